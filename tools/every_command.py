"""Run each command once, through this computer's shell, on a copy of the examples.

It needs the installed `clausewise` on the PATH, with the extras fast, web and cluster.
"""

import re
import shutil
import subprocess
import sys
import tempfile
import urllib.request
from contextlib import suppress
from pathlib import Path

import psutil

from clausewise.cli.main import cli

TUBES = "aisc-1989/rect-tube aisc-360-22/rect-tube"
ANGLES = "jec-127/angle jec-127-proposed/angle"
COLUMN = "aisc-360-22/rect-tube --case column.yaml"
FRAMES = "batch aisc-360-22/rect-tube loads=service --table tables/sap2000-frames.csv"
FRAMES += ' --members tables/members.csv --combinations "ASD*"'
# The command, its exit status, and something that it prints.
RUNS = [
    (f"check {COLUMN} L=11ft6in -o c.pdf -o c.docx -o c.html -o c.xlsx -o c.json", 0, "0.818"),
    ("verify c.pdf", 0, "aisc-360-22/rect-tube"),
    (f"compare {TUBES} --case column.yaml -o c.md", 0, "0.882"),
    (f"diff {ANGLES}", 0, "allowable_stress"),
    (f"sweep {ANGLES} --case web-angle.yaml --vary L=20cm:420cm:20 -o s.png -o s.csv", 0, "Wrote"),
    (f"rate {COLUMN} --solve loads", 0, "aisc-360-22/rect-tube"),
    (f"size {COLUMN} --family HSS --max d=16in", 0, "HSS"),
    ("list angle", 0, "jec-127/angle"),
    ("show jec-127/angle --graph -o g.svg", 0, "Wrote"),
    ("plugins", 0, "workbench"),
    ("new rules/web.yaml --extends jec-127/angle --replace allowable_stress", 0, "Wrote"),
    ("test rules/web.yaml", 0, "0 failed"),
    ("lint jec-127/angle", 0, "No findings"),
    ("schema -o schema.json", 0, "Wrote"),
    (f"{FRAMES} -o b.csv -o b.parquet -o b.xlsx --bom", 0, "Wrote b.csv"),
    (
        "batch aisc-360-22/rect-tube loads=service Fy=46ksi --table tables/etabs-columns.xlsx",
        0,
        "0.608",
    ),
    (f"{FRAMES} --backend numba", 0, "ASD"),
    (f"{FRAMES} --cluster local", 0, "ASD"),
    (
        "calibrate wakabayashi-1965/jezek --case tables/l90x90x7.yaml --measured stress"
        " --tests wakabayashi-1965-tests.csv --predicted critical_stress -o t.svg",
        0,
        "57",
    ),
    (
        f'impact {ANGLES} --case web-angle.yaml --vary L=20cm:380cm:19 --vary "role=post,web"',
        0,
        "clausewise compare",
    ),
    (
        f"reliability {TUBES} --model tube-model.yaml section=HSS8x8x1/2 Fy=46ksi L=15ft",
        0,
        "aisc-360-22/rect-tube",
    ),
    ("job pipe-rack/job.yaml -o rack.pdf -o rack.xlsx", 1, "D-2"),
    ("pole transmission-pole.yaml asce-48-19/pole-section -o p.pdf", 0, "PASS"),
    ("fleet fleet.csv asce-48-19/pole-section --workers 2 -o f.csv", 1, "14-07"),
]


def fault_of(command: str, status: int, text: str, folder: Path) -> str:
    ran = subprocess.run(
        f"clausewise {command}",
        shell=True,
        cwd=folder,
        stdin=subprocess.DEVNULL,
        capture_output=True,
    )
    printed = (ran.stdout + ran.stderr).decode("ascii", "backslashreplace")
    if ran.returncode == status and text in printed and "Traceback" not in printed:
        return ""
    return f"Expected status {status} and '{text}'; got {ran.returncode}:\n{printed[-1500:]}"


def fault_of_serve() -> str:
    """A job is asked for as well as the page, since jobs run in processes of their own."""
    words = ["clausewise", "serve", "--no-browser", "--port", "0"]
    server = psutil.Popen(words, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True)
    try:
        (address,) = re.findall(r"http://\S+", server.stdout.readline())
        opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        job = urllib.request.Request(f"{address}api/library", b"{}")
        job.add_header("Content-Type", "application/json")
        page, library = (opener.open(each, timeout=300).read() for each in (address, job))
        return "" if b"<html" in page and b"jec-127/angle" in library else "A wrong answer."
    except (OSError, ValueError) as error:
        return str(error)
    finally:
        for process in [*server.children(recursive=True), server]:
            with suppress(psutil.NoSuchProcess):
                process.terminate()


def main() -> int:
    tried = {"serve", *(command.split()[0] for command, *_ in RUNS)}
    faults = [f"{name} is not tried." for name in cli.list_commands(None) if name not in tried]
    print(*faults, sep="\n", end="\n" if faults else "")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        # A space and a letter beyond ASCII, as a user's own folder may have.
        folder = shutil.copytree(Path(__file__).parent.parent / "examples", Path(scratch, "Zoë K"))
        for command, status, text in RUNS:
            faults.append(fault_of(command, status, text, folder))
            print(f"{command[:70]}: {faults[-1] or 'ok'}", flush=True)
    faults.append(fault_of_serve())
    print(f"serve: {faults[-1] or 'ok'}")
    return 1 if any(faults) else 0


if __name__ == "__main__":
    sys.exit(main())
