#!/usr/bin/env python3
"""Times the paper's popcount theorem: all of `lockstep check`, loading included, against GL's proof alone.

GL takes over three minutes and 3 GB, after half a minute of loading.
"""
import argparse
import os
import shutil
import sys
from pathlib import Path

from run import PROGRAMS, Disagreement, best_of, find, run_once

BOOK = PROGRAMS / "acl2-popcount.lisp"
THEOREM = "POPCOUNT-FOR-ALL-INPUTS"
TARGET = 100


def seconds_in_acl2(acl2: str, text: str, last_event: str) -> float:
    """How long ACL2 takes over the event that ends `text`, and starts with `last_event`."""
    start = text.rindex(last_event)
    output = run_once([acl2], f"{text[:start]}(time$ {text[start:]})\n").output
    return float(find(r"([\d.]+) seconds realtime", output)[0])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, default=PROGRAMS.parents[2] / "build", help="the build folder")
    parser.add_argument("--acl2", default=os.environ.get("ACL2", "acl2-sbcl"), help="ACL2 built on SBCL")
    parser.add_argument("--alone", action="store_true", help="do not run GL")
    options = parser.parse_args()
    acl2 = None if options.alone else shutil.which(options.acl2)
    try:
        ours = best_of(5, [options.build / "lockstep", "check", BOOK])
        status = find(rf"^{THEOREM} +theorem +(proved|conditional)", ours.output)[0]
        print(f"Lockstep: {ours.seconds:.2f} s, {ours.megabytes:.0f} MB, {status}", flush=True)
        if acl2:
            theirs = seconds_in_acl2(acl2, BOOK.read_text(), "(def-gl-thm")
            print(f"GL: {theirs:.0f} s; Lockstep is {theirs / ours.seconds:.0f} times as fast (target {TARGET})")
    except (Disagreement, OSError) as problem:
        print(f"error: {problem}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
