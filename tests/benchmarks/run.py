"""Measures calcnote against its targets: `make bench`, or `make bench BENCH="crane rebuild --runs 5"`."""

import argparse
import compileall
import os
import platform
import statistics
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from measuring import Measure, sampling
from works import FEEDBACK_STUDENTS, WORKS


class Target(NamedTuple):
    """The `figure` of a work, or its ratio to that of another, is at `most` this. With none, it is shown.

    With `beyond`, the figure is what it takes more than that work.
    """

    work: str
    most: float | None
    against: str | None = None
    figure: str = "seconds"
    beyond: str | None = None


TARGETS = {
    "steps": [Target("300 steps", 0.15, "handcalcs"), Target("300 steps", None, "typst")],
    "crane": [
        Target("crane", 0.6, "handcalcs"),
        Target("crane", 300, figure="megabytes"),
        Target("crane", 2, figure="file_megabytes"),
    ],
    "rebuild": [Target(name, 0.4, "crane") for name in WORKS if name.startswith("crane, ")],
    "office": [Target("office", 1.3, "crane"), Target("office, new span", 1.3, "crane, new span")],
    "check": [Target("check", 1.5, "pint")],
    "help": [Target("help", 0.5, "pint")],
    "many-steps": [Target("3000 steps", 11, "300 steps", figure) for figure in ("seconds", "megabytes")],
    "many-checks": [Target("3000 chained", 11, "300 chained", each) for each in ("seconds", "megabytes")],
    "many-students": [Target("5000 students", 11, "500 students", each) for each in ("seconds", "megabytes")],
    "choose": [
        Target("1000 candidates", 2, beyond="stated size"),
        Target("10000 candidates", 11, "1000 candidates"),
    ],
    "rows": [Target("10000 rows", 11, "1000 rows")],
    "design": [Target(f"design{which}", 3) for which in ("", ", 16 t", ", 20 t", ", 50 t")],
    "marking": [Target("500 students", 20)],
    "variants": [Target("100 variants", 30), Target("100 variants, no codes", 30)],
    "designed-variants": [Target("100 variants, designed", None)],
    "feedback": [Target("feedback", FEEDBACK_STUDENTS * 1)],
    "reports": [Target("100 reports", 90), Target("100 reports", 11, "10 reports")],
    "returned": [Target("100 reports, returned", None)],
    "register": [Target("register", 30), Target("register", 11, "100 notes")],
    "preview": [
        Target("preview, lug", 0.3),
        Target("preview, crane", 1.2),
        Target("preview, crane saved", 1.2),
        Target("preview, whole crane", None),
    ],
}


def medians(names: list[str], runs: int) -> dict[str, Measure]:
    """The works take turns, so that a slow spell of the machine falls on all alike."""
    sampling.set()
    with tempfile.TemporaryDirectory() as scratch:
        prepared, measures = {}, {name: [] for name in names}
        for name in names:
            (Path(scratch) / name).mkdir()
            prepared[name] = WORKS[name](Path(scratch) / name)
        # Memory has a turn of its own, unless there is only one.
        for turn in range(0 if runs > 1 else 1, runs + 1):
            for name, run in prepared.items():
                measures[name].append(run())
                print(f"{turn}/{runs} {name}: {measures[name][-1].seconds:.2f} s", file=sys.stderr)
            sampling.clear()
    timed = {name: zip(*each[-runs:], strict=True) for name, each in measures.items()}
    return {
        name: Measure(*map(statistics.median, timed[name]))._replace(megabytes=measures[name][0].megabytes)
        for name in names
    }


def report(targets: list[Target], measures: dict[str, Measure]) -> bool:
    """Prints two Markdown tables, and tells whether every target is met."""
    print(f"{platform.system()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    print("\n| Work | Seconds | CPU seconds | Peak MB |\n|---|--:|--:|--:|")
    for name, (seconds, cpu, megabytes, _) in measures.items():
        print(f"| {name} | {seconds:.2f} | " + (f"{cpu:.2f} | {megabytes:.0f} |" if cpu else " | |"))
    print("\n| Figure | Measured | At most | |\n|---|--:|--:|---|")
    missed = False
    for work, most, against, figure, beyond in targets:
        value = getattr(measures[work], figure) / (getattr(measures[against], figure) if against else 1)
        value -= getattr(measures[beyond], figure) if beyond else 0
        verdict = "" if most is None else "met" if value <= most else f"missed by {value / most - 1:.0%}"
        missed |= verdict.startswith("missed")
        name = f"{work} / {against}" if against else f"{work} − {beyond}" if beyond else work
        print(f"| {name}: {figure.replace('_', ' ')} | {value:.2f} | {most or ''} | {verdict} |")
    return not missed


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help=f"Among {', '.join(TARGETS)}. Default: all.")
    parser.add_argument("--runs", type=int, default=3, help="Of each work. Default: 3.")
    options = parser.parse_args()
    if set(options.names) - TARGETS.keys() or options.runs < 1:
        parser.error(f"the names are {', '.join(TARGETS)}, and there is at least one run")
    targets = [target for name in options.names or TARGETS for target in TARGETS[name]]
    for folder in ("calc", "figures", "notes", "templates"):
        compileall.compile_dir(Path(__file__).parents[2] / folder, quiet=1)
    named = {part for target in targets for part in target if part in WORKS}
    # `crane, new span` starts from the cache that `crane` leaves.
    needed = [
        name for name in WORKS if name in named or any(each.startswith(f"{name}, new") for each in named)
    ]
    sys.exit(0 if report(targets, medians(needed, options.runs)) else 1)


if __name__ == "__main__":
    main()
