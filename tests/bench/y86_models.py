#!/usr/bin/env python3
"""Compares the Y86 books with each other: what the memory's invariant costs, and Y86-64 against 32-bit Y86.

Times are processor time, the best of several runs.
"""
import argparse
import resource
import sys
from pathlib import Path

from run import ALL_STEPS, HERE, PROGRAMS, Y86_PROGRAMS, Command, Disagreement, Run, agree, find, run_once

BOOKS = HERE.parents[1] / "books" / "y86"
MACHINES = {"basic": "y86-basic", "two-level": "y86$c", "abstract": "y86"}
COUNTER = "(assemble '(again (iaddl 1 %eax) (jmp again)) 32)"


def timed(command: Command) -> Run:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    run = run_once(command, "")
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return Run(after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime, run.megabytes, run.output)


def best(runs: int, command: Command) -> Run:
    return min((timed(command) for _ in range(runs)), key=lambda run: run.seconds)


def stepping(lockstep: Path, model: str, blocks: int, calls: int) -> Command:
    """Writes to `blocks` blocks, then steps from a :program function, which checks guards as the top level does."""
    name = MACHINES[model]
    marks = " ".join(f"({block * 65536 + 100} 1)" for block in range(blocks))
    forms = [f'(include-book "{BOOKS / model}")',
             f"({name}-load (append {COUNTER} '({marks})) {name})",
             f"""(defun step-singly (n {name}) (declare (xargs :stobjs {name} :mode :program))
                   (if (zp n) {name} (let (({name} (ec-call ({name}-step {name})))) (step-singly (1- n) {name}))))""",
             f"(step-singly {calls} {name})", f"({name}-reg 0 {name})"]
    return [lockstep, "run", *(word for form in forms for word in ("-e", form))]


def cost_of_a_call(lockstep: Path, runs: int, model: str, blocks: int) -> str:
    """The difference between making some calls and three times as many, so that loading and compiling cancel."""
    calls = 50 if model == "two-level" else 10_000_000
    few, many = (best(runs, stepping(lockstep, model, blocks, count)) for count in (calls, 3 * calls))
    agree(model, many.output.split()[-1], str(3 * calls // 2))
    return f"{(many.seconds - few.seconds) / (2 * calls) * 1e9:,.0f} ns"


def invariant(lockstep: Path, runs: int) -> None:
    print("| memory written | " + " | ".join(f"`{model}`" for model in MACHINES) + " |\n" + "|---" * 4 + "|")
    for blocks in (1, 16):
        costs = [cost_of_a_call(lockstep, runs, model, blocks) for model in MACHINES]
        print(f"| {blocks} × 64 KiB | " + " | ".join(costs) + " |", flush=True)


def widths(lockstep: Path, runs: int) -> None:
    print("| program | Y86 | Y86-64 | ratio (target: at most 1.5) |\n" + "|---" * 4 + "|")
    for name in Y86_PROGRAMS:
        pair = [best(runs, [lockstep, "y86", "run", PROGRAMS / f"{name}{width}.ys", "--steps", ALL_STEPS])
                for width in ("", "-64")]
        narrow, wide = (run.seconds / int(find(r"Stopped in (\d+) steps.*'HLT'", run.output)[0]) for run in pair)
        print(f"| `{name}` | {narrow * 1e9:.2f} ns | {wide * 1e9:.2f} ns | {wide / narrow:.2f} |", flush=True)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, default=HERE.parents[1] / "build", help="the build folder")
    parser.add_argument("--runs", type=int, default=3, help="runs of each program, of which the best counts")
    options = parser.parse_args()
    try:
        print("One guard-checked call of the step function:\n")
        invariant(options.build / "lockstep", options.runs)
        print("\nOne instruction on `abstract`, whole process:\n")
        widths(options.build / "lockstep", options.runs)
    except (Disagreement, OSError) as problem:
        print(f"error: {problem}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
