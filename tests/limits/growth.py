"""Measures time and memory for jobs at one and at ten times their size, and prints a table."""

import argparse
import sys
from pathlib import Path
from typing import Callable

from repl import Run, run_repl

SECONDS = 120


def events(n: int) -> tuple[str, int]:
    chain = "".join(f"(defun f{i + 1} (x) (declare (xargs :guard (natp x))) (if (< x {i}) (f{i} x) (+ x {i})))\n"
                    f"(defthm f{i + 1}-is-natural (implies (natp x) (natp (f{i + 1} x))))\n" for i in range(n // 2))
    return f"(defun f0 (x) (declare (xargs :guard t)) x)\n{chain}(f{n // 2} {n})", n + n // 2 - 1


def fields(n: int, name: str = "st") -> tuple[str, int]:
    declared = " ".join(f"(f{i} :type (unsigned-byte 32) :initially {i})" for i in range(n))
    return f"(defstobj {name} {declared})\n(f{n - 1} {name})", n - 1


def exports(n: int) -> tuple[str, int]:
    forms = [fields(1, "st$c")[0], "(defun st$ap (x) (declare (xargs :guard t)) (natp x))",
             "(defun create-st$a () (declare (xargs :guard t)) 0)",
             "(defun-nx st$corr (st$c st) (equal (f0 st$c) st))",
             "(defthm create-st{correspondence} (st$corr (create-st$c) (create-st$a)) :rule-classes nil)",
             "(defthm create-st{preserved} (st$ap (create-st$a)) :rule-classes nil)"]
    for i in range(n):
        forms += [f"(defun get{i}$c (st$c) (declare (xargs :stobjs st$c)) (+ {i} (f0 st$c)))",
                  f"(defun get{i}$a (st) (declare (xargs :guard (st$ap st))) (+ {i} st))",
                  f"(defthm get{i}{{correspondence}} (implies (and (st$corr st$c st) (st$ap st))"
                  f" (equal (get{i}$c st$c) (get{i}$a st))) :rule-classes nil)"]
    forms.append(f"(defabsstobj st :exports ({' '.join(f'get{i}' for i in range(n))}))")
    return "\n".join([*forms, f"(get{n - 1} st)"]), n - 1


def list_length(n: int) -> tuple[str, int]:
    return ("(defun upto (n acc) (declare (xargs :guard (natp n))) (if (zp n) acc (upto (1- n) (cons n acc))))\n"
            f"(let ((x (upto {n} nil))) (len (append (reverse x) x)))"), 2 * n


def recursion(n: int) -> tuple[str, int]:
    return ("(defun down (n) (declare (xargs :guard (natp n))) (if (zp n) nil (cons n (down (1- n)))))\n"
            f"(len (down {n}))"), n


def bindings(n: int) -> tuple[str, int]:
    bound = " ".join(f"(x{i + 1} (logxor x{i} {i} {i + 1}))" for i in range(n))
    return f"(defun long (x0) (declare (xargs :guard (natp x0))) (let* ({bound}) x{n}))\n(long 0)", n


def clique(n: int) -> tuple[str, int]:
    members = "".join(f"(defun m{i} (n) (declare (xargs :guard (natp n))) (if (zp n) {i} (m{(i + 1) % n} (1- n))))\n"
                      for i in range(n))
    return f"(mutual-recursion {members})\n(m0 {n - 1})", n - 1


def undoing(n: int) -> tuple[str, int]:
    return "".join(f"(defconst *table* (make-list 10000 :initial-element {i}))\n(defstobj st cell)\n"
                   "(defun f (st) (declare (xargs :stobjs st)) (cons (cell st) *table*))\n(len (f st))\n:ubt *table*\n"
                   for i in range(n)) + str(n), n


JOBS: dict[str, tuple[Callable[[int], tuple[str, int]], int]] = {
    "events": (events, 4000),
    "fields in a stobj": (fields, 2000),
    "exports": (exports, 1000),
    "list length": (list_length, 1000000),
    "recursion depth": (recursion, 100000),
    "bindings in a function": (bindings, 2000),
    "functions in a `mutual-recursion`": (clique, 1000),
    "defining, running and undoing": (undoing, 1000),
}


def measure(program: str, text: str, value: int) -> Run:
    runs = [run_repl(program, text, Path("."), 0, SECONDS) for _ in range(3)]
    errors = [reply["message"] for reply in runs[0].replies if reply["status"] != "ok"]
    if errors or [reply["value"] for reply in runs[0].replies[-1:]] != [str(value)]:
        sys.exit(f"expected {value}, but the exit status is {runs[0].status} and the errors are {errors[:3]}")
    return min(runs, key=lambda run: run.seconds)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", help="the lockstep program")
    parser.add_argument("jobs", nargs="*", default=list(JOBS))
    options = parser.parse_args()
    print("| job | size | time | at 10 times | memory | at 10 times |\n|---|--:|--:|--:|--:|--:|")
    for name in options.jobs:
        job, size = JOBS[name]
        small, large = (measure(options.program, *job(n)) for n in (size, 10 * size))
        print(f"| {name} | {size:,} | {small.seconds:.2f} s | {large.seconds:.2f} s "
              f"| {small.megabytes:.0f} MB | {large.megabytes:.0f} MB |", flush=True)


if __name__ == "__main__":
    main()
