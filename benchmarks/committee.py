"""`impact` over a million members and a 50-point curve of β, each against a cold `check`."""

import os
from collections.abc import Callable

from harness import COLD_CHECK, EXAMPLES, best_times, command, report

TARGET = 25
TUBES = ("aisc-1989/rect-tube", "aisc-360-22/rect-tube")
ANGLES = ("jec-127/angle", "jec-127-proposed/angle")
COLUMN = ("d=8in", "b=8in", "t=0.5in", "wall=actual", "Fy=46ksi", "L=180in")
BETA = ("reliability", *TUBES, "--model", EXAMPLES / "tube-model.yaml", *COLUMN)


def varied(*ranges: str) -> list[str]:
    return [word for each in ranges for word in ("--vary", each)]


STUDIES = {
    "impact of 1989 to 2022, over 1,050,000 tubes": (
        *("impact", *TUBES, "loads=service", "Mx=20kip-ft", "--family", "HSS"),
        *varied("L=4ft:30ft:50", "Fy=46ksi,50ksi", "P=10kip:200kip:20"),
    ),
    "impact of an amendment, over 1,000,000 angles": (
        *("impact", *ANGLES, "section=L90x90x7", "Fy=2300kgf/cm2"),
        *varied("L=20cm:380cm:1000", "P=1tf:15tf:500", "role=post,web"),
    ),
    "Two curves of β against length, 50 points each": (*BETA, *varied("L=5ft:40ft:50")),
    "Two curves of β against L/D, 50 points each": (*BETA, *varied("L/D=0.5:5:50")),
}


def main() -> None:
    processor: dict[str, list[float]] = {}

    def counted(title: str, job: Callable[[], None]) -> Callable[[], None]:
        def run() -> None:
            before = os.times()
            job()
            after = os.times()
            user = after.children_user - before.children_user
            system = after.children_system - before.children_system
            processor.setdefault(title, []).append(user + system)

        return run

    commands = STUDIES | {"check": COLD_CHECK}
    jobs = {title: counted(title, command(*words)) for title, words in commands.items()}
    clock = best_times(jobs, rounds=5)
    for title in STUDIES:
        report(f"{title} / a cold check", clock[title], clock["check"], TARGET)
        report("  In processor time", min(processor[title]), min(processor["check"]), TARGET)


if __name__ == "__main__":
    main()
