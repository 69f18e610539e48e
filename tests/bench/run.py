#!/usr/bin/env python3
"""Runs Lockstep beside each peer that is installed, checks that their results agree, and prints a table.

Every time is that of a whole process: its wall time, or with --cpu its CPU time.
"""
import argparse
import math
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Callable, Optional, Sequence, Union

HERE = Path(__file__).resolve().parent
PROGRAMS = HERE / "programs"
Y86_PROGRAMS = ["popcount", "sort", "fib"]
LISP_PROGRAMS = ["sieve", "machine64", "lists", "bignums", "sparse-memory"]
ALL_STEPS = 1_000_000_000
SKIP_PROOFS = "(set-ld-skip-proofsp t state)\n"
Command = Sequence[Union[str, Path, int]]


@dataclass
class Run:
    seconds: float
    megabytes: float
    output: str


class Disagreement(Exception):
    pass


def run_once(command: Command, text: str, cpu: bool = False) -> Run:
    with tempfile.TemporaryFile("w+") as source, tempfile.TemporaryFile("w+") as sink:
        source.write(text)
        source.seek(0)
        start = time.perf_counter()
        process = subprocess.Popen([str(word) for word in command], stdin=source, stdout=sink, stderr=sink)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = usage.ru_utime + usage.ru_stime if cpu else time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        sink.seek(0)
        output = sink.read()
    if process.returncode != 0 or "ACL2 Error" in output:
        raise Disagreement(f"{' '.join(map(str, command))} failed:\n{output[-2000:]}")
    return Run(seconds, usage.ru_maxrss / 1024, output)


def best_of(count: int, command: Command, text: str = "", cpu: bool = False) -> Run:
    return min((run_once(command, text, cpu) for _ in range(count)), key=lambda run: run.seconds)


def in_turn(count: int, *commands: Command, cpu: bool = False) -> list[Run]:
    """The best run of each command, taking turns so that a change of load falls on all alike."""
    rounds = [[run_once(command, "", cpu) for command in commands] for _ in range(count)]
    return [min(runs, key=lambda run: run.seconds) for runs in zip(*rounds)]


def agree(work: str, ours: object, theirs: object) -> None:
    if ours != theirs:
        raise Disagreement(f"{work}: Lockstep gives {ours}, its peer {theirs}")


def find(pattern: str, text: str) -> tuple[str, ...]:
    found = list(re.finditer(pattern, text, re.MULTILINE))
    if not found:
        raise Disagreement(f"no match for {pattern} in:\n{text[-2000:]}")
    return found[-1].groups()


def y86_result(run: Run) -> tuple[int, int]:
    """The steps taken and %eax."""
    eax = re.search(r"%eax:\s+\S+\s+(\S+)", run.output)
    return int(find(r"Stopped in (\d+) steps", run.output)[0]), int(eax[1], 16) if eax else 0


def paper_instructions() -> int:
    """How many instructions the program in acl2-y86.lisp executes, as its loops count bits."""
    return 5 + sum(8 + 6 * n.bit_length() + 2 * bin(n).count("1") for n in range(1, 2_000_001))


def duration(seconds: float) -> str:
    return f"{seconds * 1000:.0f} ms" if seconds < 0.3 else f"{seconds:.2f} s"


class Benchmark:
    def __init__(self, options: argparse.Namespace, scratch: Path) -> None:
        self.lockstep = options.build / "lockstep"
        self.baseline = options.build / "y86-baseline"
        self.acl2 = shutil.which(options.acl2)
        self.books = options.system_books if (options.system_books / "models/y86").is_dir() else None
        self.runs = options.runs
        self.run_once = partial(run_once, cpu=options.cpu)
        self.best_of = partial(best_of, cpu=options.cpu)
        self.in_turn = partial(in_turn, cpu=options.cpu)
        self.acl2_clock = "runtime" if options.cpu else "realtime"
        self.scratch = scratch
        self.paper_rate: Optional[float] = None

    @staticmethod
    def row(work: str, ours: str, peer: str = "", theirs: str = "", ratio: str = "", target: str = "",
            met: Optional[bool] = None) -> None:
        verdict = {None: "", True: "met", False: "**missed**"}[met]
        print("| " + " | ".join([work, ours, peer, theirs, ratio, target, verdict]) + " |", flush=True)

    def compare(self, work: str, ours: float, peer: str, theirs: Optional[float], least: float) -> None:
        if theirs is None:
            self.row(work, duration(ours), peer, "not installed")
        else:
            self.row(work, duration(ours), peer, duration(theirs), f"{theirs / ours:.2f}×", f"{least:g}×",
                     theirs / ours >= least)

    def y86(self, program: Path, steps: int, *options: str) -> Command:
        return [self.lockstep, "y86", "run", program, "--steps", steps, *options]

    def listing(self, name: str) -> Path:
        path = self.scratch / f"{name}.yo"
        if not path.exists():
            self.run_once([self.lockstep, "y86", "asm", PROGRAMS / f"{name}.ys", "-o", path], "")
        return path

    def lisp_program(self, name: str, least: float) -> tuple[Run, Optional[Run]]:
        source = PROGRAMS / f"{name}.lisp"
        books = ["--system-books", self.books] if self.books else []
        ours = self.best_of(self.runs, [self.lockstep, "run", *books, source])
        theirs = None
        if self.acl2:
            theirs = self.run_once([self.acl2], SKIP_PROOFS + source.read_text())
            value = find(r"bytes allocated\)\.\n(.*)$", theirs.output)[0]
            agree(name, find(r"^([(\d].*)$", ours.output)[0].upper(), value.upper())
        self.compare(f"`{name}.lisp`", ours.seconds, "ACL2", theirs.seconds if theirs else None, least)
        return ours, theirs

    def paper(self) -> None:
        if not self.books:
            self.row("`acl2-y86.lisp`", "ACL2's books are not installed")
            return
        _, theirs = self.lisp_program("acl2-y86", 8)
        if theirs:
            seconds = float(find(rf"([\d.]+) seconds {self.acl2_clock}", theirs.output)[0])
            self.paper_rate = paper_instructions() / seconds

    def programs(self) -> None:
        pairs = [self.lisp_program(name, 1) for name in LISP_PROGRAMS]
        ratios = [theirs.seconds / ours.seconds for ours, theirs in pairs if theirs]
        if ratios:
            mean = math.prod(ratios) ** (1 / len(ratios))
            self.row("geometric mean of those five", "", "ACL2", "", f"{mean:.2f}×", "4×", mean >= 4)

    def native(self) -> None:
        for name in Y86_PROGRAMS:
            listing = self.listing(name)
            ours, theirs = self.in_turn(self.runs, self.y86(listing, ALL_STEPS), [self.baseline, listing, ALL_STEPS])
            agree(name, y86_result(ours), tuple(map(int, theirs.output.split())))
            self.compare(f"Y86 book, `{name}`", ours.seconds, "C++", theirs.seconds, 1)

    def interpreted(self) -> None:
        steps = 50_000_000
        for name in Y86_PROGRAMS:
            ours = self.run_once(self.y86(self.listing(name), steps, "--jit", "off"), "")
            theirs = self.run_once([self.baseline, self.listing(name), steps], "")
            agree(name, y86_result(ours), tuple(map(int, theirs.output.split())))
            work, rate = f"Y86 book, `{name}`, `--jit off`", steps / ours.seconds
            if self.paper_rate:
                self.row(work, f"{rate / 1e6:.1f} M/s", "ACL2, the paper's model", f"{self.paper_rate / 1e6:.1f} M/s",
                         f"{rate / self.paper_rate:.2f}×", "1×", rate >= self.paper_rate)
            else:
                self.row(work, f"{rate / 1e6:.1f} M/s")

    def abstraction(self) -> None:
        listing = self.listing("sort")
        abstract, concrete = self.in_turn(self.runs, *(self.y86(listing, ALL_STEPS, "--model", model)
                                                       for model in ["abstract", "two-level"]))
        agree("abstraction", abstract.output, concrete.output)
        self.compare("abstract stobj, `sort`", abstract.seconds, "its concrete stobj", concrete.seconds, 0.95)

    def scaling(self) -> None:
        forever = self.scratch / "forever.ys"
        forever.write_text("irmovl $256, %esp\nloop: pushl %eax\npopl %ebx\niaddl $1, %eax\njmp loop\n")
        few, many = self.in_turn(1, self.y86(forever, ALL_STEPS // 5), self.y86(forever, 2 * ALL_STEPS))
        met = many.seconds <= 10.5 * few.seconds and many.megabytes <= 1.05 * few.megabytes
        self.row("Y86 book, 2,000 million steps", f"{duration(many.seconds)}, {many.megabytes:.0f} MB",
                 "a tenth of the steps", f"{duration(few.seconds)}, {few.megabytes:.0f} MB", "",
                 "10× the time, same memory", met)

    def start(self) -> None:
        ours = self.best_of(20, [self.lockstep, "run", "-e", "(+ 1 2)"])
        agree("start-up", ours.output.strip(), "3")
        theirs = self.best_of(20, [self.acl2], "(+ 1 2)\n").seconds if self.acl2 else None
        self.compare("start-up and `(+ 1 2)`", ours.seconds, "ACL2", theirs, 3)
        small = self.best_of(10, self.y86(HERE.parents[1] / "books/y86/programs/popcount.ys", 10000))
        self.row("Y86 book: load and run a small program", f"{duration(small.seconds)}, {small.megabytes:.0f} MB",
                 target="200 ms, 50 MB", met=small.seconds < 0.2 and small.megabytes < 50)

    def loading(self) -> None:
        if not self.books:
            return
        form = '(include-book "models/y86/y86-two-level-abs/y86/y86" :dir :system)'
        ours = self.best_of(5, [self.lockstep, "run", "--system-books", self.books, "-e", form])
        theirs = self.run_once([self.acl2], SKIP_PROOFS + form).seconds if self.acl2 else None
        self.compare("including the paper's model from source", ours.seconds, "ACL2", theirs, 10)


SECTIONS: dict[str, Callable[[Benchmark], None]] = {
    "paper": Benchmark.paper, "programs": Benchmark.programs, "native": Benchmark.native,
    "interpreted": Benchmark.interpreted, "abstraction": Benchmark.abstraction, "scaling": Benchmark.scaling,
    "start": Benchmark.start, "loading": Benchmark.loading,
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, default=HERE.parents[1] / "build", help="the build folder")
    parser.add_argument("--acl2", default=os.environ.get("ACL2", "acl2-sbcl"), help="ACL2 built on SBCL")
    parser.add_argument("--system-books", type=Path,
                        default=os.environ.get("ACL2_SYSTEM_BOOKS", "/usr/share/acl2-8.5dfsg/books"))
    parser.add_argument("--runs", type=int, default=3, help="runs of each long program, apart from those in ACL2")
    parser.add_argument("--cpu", action="store_true", help="count the CPU time of all threads, for a busy machine")
    parser.add_argument("--only", nargs="+", choices=SECTIONS, default=list(SECTIONS))
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        benchmark = Benchmark(options, Path(scratch))
        print("| work | Lockstep | peer | its figure | Lockstep is faster by | target | |\n" + "|---" * 7 + "|")
        try:
            for section in options.only:
                SECTIONS[section](benchmark)
        except (Disagreement, OSError) as problem:
            print(f"error: {problem}", file=sys.stderr)
            return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
