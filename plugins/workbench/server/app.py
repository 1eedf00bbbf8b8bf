"""The routes. The server keeps no state: each request carries its whole case."""

import json
import signal
import socket
from collections.abc import Sequence
from contextlib import closing, suppress
from pathlib import Path

import uvicorn
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Route

from clausewise.plugin_api import open_engine

from ..protocol import JOBS, Answer, refusal
from .guard import Guard
from .workers import Workers

_STATIC = Path(__file__).parent.parent / "static"
_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript"}


def _page_files() -> dict[str, Answer]:
    """Read once, so that no request leads to the disk."""
    files = {
        file.name: Answer(file.read_bytes(), _MEDIA_TYPES[file.suffix])
        for file in _STATIC.iterdir()
        if file.suffix in _MEDIA_TYPES
    }
    html = open_engine().registry.html
    stylesheet = html.stylesheet() if html else ""
    return files | {"report.css": Answer(stylesheet.encode(), "text/css")}


async def _answer(request: Request, workers: Workers) -> Answer:
    name = request.path_params["job"]
    if not (job := JOBS.get(name)):
        return refusal("There is no such job.", 404)
    # Another site's form cannot send this type without asking first.
    if request.headers.get("content-type", "").partition(";")[0] != "application/json":
        return refusal("A request is sent as application/json.", 415)
    too_large = refusal(f"The request is larger than the limit of {job.max_bytes:,} bytes.", 413)
    if int(request.headers.get("content-length", 0)) > job.max_bytes:
        return too_large
    data = bytearray()
    try:
        async for chunk in request.stream():
            data += chunk
            if len(data) > job.max_bytes:
                return too_large
        body = json.loads(data)
        # Half of a surrogate pair is legal JSON, but no text.
        json.dumps(body, ensure_ascii=False).encode()
    except (ValueError, RecursionError, ClientDisconnect):
        body = None
    if not isinstance(body, dict):
        return refusal("A request is one JSON object of Unicode text.")
    return await run_in_threadpool(workers.run, name, body, job.seconds, job.is_long)


def make_app(workers: Workers, port: int) -> Guard:
    files = _page_files()

    def respond(answer: Answer) -> Response:
        return Response(answer.content, answer.status, media_type=answer.media_type)

    async def page(request: Request) -> Response:
        name = request.path_params.get("name", "index.html")
        return respond(files.get(name) or refusal("There is no such page.", 404))

    async def api(request: Request) -> Response:
        return respond(await _answer(request, workers))

    routes = [Route("/", page), Route("/{name}", page), Route("/api/{job}", api, methods=["POST"])]
    return Guard(Starlette(routes=routes), port)


def run(listener: socket.socket, folders: Sequence[Path], catalogs: Sequence[Path]) -> None:
    """Serve until interrupted."""
    # uvicorn raises the signal again once it has shut down, and the workers must still be stopped.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with closing(Workers(folders, catalogs)) as workers, suppress(KeyboardInterrupt):
        config = uvicorn.Config(
            make_app(workers, listener.getsockname()[1]),
            log_level="warning",
            lifespan="off",
            ws="none",
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=1,
        )
        uvicorn.Server(config).run([listener])
