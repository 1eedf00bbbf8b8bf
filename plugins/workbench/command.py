"""The `serve` command. It imports the web server only when it runs."""

import errno
import socket
import threading
from importlib.util import find_spec
from pathlib import Path

import click

from clausewise import InputError
from clausewise.plugin_api import library_options, listed, open_engine, show

LOOPBACK = "127.0.0.1"
# The same port at each start keeps bookmarks alive.
USUAL_PORTS = range(8765, 8785)
_BUSY, _RESERVED = "another program is using it", "the system has reserved it"
# Windows has numbers of its own for these.
_PORT_FAULTS: dict[int | None, str] = {errno.EADDRINUSE: _BUSY, errno.EACCES: _RESERVED}
_PORT_FAULTS |= {10048: _BUSY, 10013: _RESERVED}


@click.command()
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    metavar="N",
    help=f"The port; by default {USUAL_PORTS[0]} or the next that is free. 0 takes any.",
)
@click.option("--no-browser", is_flag=True, help="Print the address, and do not open it.")
@library_options
def serve(port: int | None, no_browser: bool, folders: list[Path], catalogs: list[Path]) -> int:
    """Open the workbench in a browser. Only this computer can reach it."""
    if lacking := [name for name in ("psutil", "starlette", "uvicorn") if not find_spec(name)]:
        raise InputError(
            f"The workbench needs {listed(lacking)}. Install the extra clausewise[web]."
        )
    import webbrowser

    from .server.app import run

    # A folder or a catalog at fault is refused here, where the user is looking.
    for catalog in open_engine(folders, catalogs).catalog_files:
        catalog.current()
    with _listen(port) as listener:
        address = f"http://{LOOPBACK}:{listener.getsockname()[1]}/"
        show(f"The workbench is at {address}\nPress Ctrl+C to stop it.")
        if not no_browser:
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        run(listener, folders, catalogs)
    return 0


def _listen(port: int | None) -> socket.socket:
    for candidate in USUAL_PORTS if port is None else [port]:
        try:
            listener = socket.create_server((LOOPBACK, candidate))
        except OSError as error:
            cause = _PORT_FAULTS.get(error.errno) or error.strerror
        else:
            # Connections inherit this. Without it each answer waits 40 ms for an acknowledgement.
            listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            return listener
    raise InputError(f"Cannot listen on port {candidate}: {cause}. Name another with --port.")
