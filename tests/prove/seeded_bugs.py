#!/usr/bin/env python3
"""seeded_bugs.py PROGRAM BOOKS: plants each of ten bugs in the Y86 book's concrete memory, and requires `check` to
refute an obligation with a sequence of calls.
"""

import json
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

# Each replaces the one occurrence of a text in state/two-level.lisp.
BUGS = {
    "a mask that drops a bit of the offset": ("(logand address #xffff)", "(logand address #x7fff)"),
    "a block number that drops the top bit": ("(ash address -16)", "(logand (ash address -16) #x7fff)"),
    "a shift that is one too long": ("(ash address -16)", "(ash address -17)"),
    "a block handed out twice": ("(y86$c-set-free (+ base *block-size*) y86$c)", "(y86$c-set-free base y86$c)"),
    "blocks that overlap": ("(y86$c-set-base b base y86$c)", "(y86$c-set-base b (1- base) y86$c)"),
    "a base that is never recorded": ("(y86$c-set-base b base y86$c)", "(y86$c-set-base b 0 y86$c)"),
    "an array that does not grow": ("(resize-y86$c-bytes (* 2 base) y86$c)", "(resize-y86$c-bytes base y86$c)"),
    "a new block at each write": ("(if (eql (y86$c-base b y86$c) 0)\n        (let*", "(if t\n        (let*"),
    "a byte that loses its top bit": ("address y86$c) value y86$c)", "address y86$c) (logand value 127) y86$c)"),
    "a word written backwards": ("(byte-of (1- size) word)", "(byte-of (- <bytes> size) word)"),
}
# Only the exports that write to memory, so that no time goes on the claims that the bugs do not touch.
BOOK = """(in-package "ACL2")
(include-book "state/record")
(include-book "proofs/abstract")
(skip-proofs (define-two-level-state y86 32))
(skip-proofs (define-record-state y86 32))
(defabsstobj y86
  :foundation y86$c
  :exports ((y86-write-byte :logic y86$a-write-byte :exec y86$c-write-byte :protect t)
            (y86-write-word :logic y86$a-write-word :exec y86$c-write-word :protect t)))
"""


def refutations(program: str, books: Path, change: tuple[str, str]) -> list[dict[str, str]]:
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(shutil.copytree(books, Path(folder) / "y86", ignore=shutil.ignore_patterns("*.lcert")))
        state = copy / "state" / "two-level.lisp"
        assert state.read_text().count(change[0]) == 1, change[0]
        state.write_text(state.read_text().replace(*change))
        (copy / "bug.lisp").write_text(BOOK)
        command = [program, "check", "--json", "--proofs", "test", str(copy / "bug.lisp")]
        output = subprocess.run(command, capture_output=True, text=True).stdout
    claims = map(json.loads, output.splitlines())
    return [claim for claim in claims if claim["status"] == "refuted" and claim["kind"] == "correspondence"]


def main(program: str, books: str, *chosen: str) -> int:
    missed = 0
    for number, (bug, change) in enumerate(BUGS.items(), 1):
        if chosen and str(number) not in chosen:
            continue
        refuted = refutations(program, Path(books), change)
        found = [claim for claim in refuted if "sequence of calls" in claim.get("explanation", "")]
        missed += not found
        print(f"{number}. {bug}: " + (f"{found[0]['name']}\n{found[0]['explanation']}" if found else "NOT REFUTED"))
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
