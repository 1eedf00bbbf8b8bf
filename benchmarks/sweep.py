"""A 300 x 300 map of two provisions against a cold `check`, both from the command line."""

from harness import COLD_CHECK, EXAMPLES, best_times, command, report

PAIR = ("sweep", "aisc-1989/rect-tube", "aisc-360-22/rect-tube", "--case", EXAMPLES / "column.yaml")
MAP = (*PAIR, "--vary", "L=5ft:40ft:300", "--vary", "t=0.2in:0.75in:300")


def main() -> None:
    times = best_times(
        {
            "check": command(*COLD_CHECK),
            "map": command(*MAP),
            "json": command(*MAP, "--json"),
            "curves": command(*PAIR, "--vary", "L=5ft:40ft:200"),
        }
    )
    report("A 300 x 300 map of two provisions / a cold check", times["map"], times["check"], 5)
    report("The same, printing its 90,000 points as JSON", times["json"], times["check"])
    report("Two curves of 200 points, with their branches", times["curves"], times["check"])


if __name__ == "__main__":
    main()
