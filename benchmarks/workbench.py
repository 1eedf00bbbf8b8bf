"""How soon the workbench answers a keystroke on loopback, against a budget of 100 ms."""

import http.client
import json
import re
import statistics
import subprocess
import sys
import time

from harness import report

BUDGET = 0.100
ROUNDS = 41
PROVISIONS = ["aisc-1989/i-shape", "aisc-360-22/i-shape"]
CASE = {"loads": "service", "section": "W14x90", "Fy": "50 ksi"}
CASE |= {"P": "200 kip", "Mx": "120 kip-ft", "My": "20 kip-ft"}
# The page asks for the verdicts and for the open tab at once.
VIEWS = {
    "the verdicts alone": ["verdicts"],
    "with the explanation and the sketch": ["verdicts", "summary"],
    "with the curve": ["verdicts", "curve"],
    "with the typeset working": ["verdicts", "working"],
}


def keystroke(connections: list[http.client.HTTPConnection], jobs: list[str], inches: int) -> float:
    body = json.dumps({"provisions": PROVISIONS, "case": CASE | {"L": f"{inches} in"}}).encode()
    start = time.perf_counter()
    for connection, job in zip(connections, jobs, strict=False):
        connection.request("POST", f"/api/{job}", body, {"Content-Type": "application/json"})
    answers = [each.getresponse().read() for each in connections[: len(jobs)]]
    seconds = time.perf_counter() - start
    for answer in map(json.loads, answers):
        if not (answer.get("ran") or answer.get("html") or answer.get("svg")):
            raise SystemExit(f"No result: {answer}")
    return seconds


def main() -> None:
    command = [sys.executable, "-m", "clausewise", "serve", "--no-browser", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            port = int(re.findall(r":(\d+)/", server.stdout.readline())[0])
            connections = [http.client.HTTPConnection("127.0.0.1", port) for _ in range(2)]
            times: dict[str, list[float]] = {view: [] for view in VIEWS}
            # Each round has a length of its own, so no answer can come from a cache.
            for inches in range(120, 120 + ROUNDS):
                for view, jobs in VIEWS.items():
                    times[view].append(keystroke(connections, jobs, inches))
        finally:
            server.terminate()
    for view, seconds in times.items():
        title = f"A keystroke under two I-shape provisions, {view} (median), over 100 ms"
        report(title, statistics.median(seconds), BUDGET, at_most=1)


if __name__ == "__main__":
    main()
