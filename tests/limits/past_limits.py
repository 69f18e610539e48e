"""Passes each limit of docs/limits.md under a cap on memory and time. The last form of each case must give a `limit`
error, and the session must then still work and still hold its data."""

import argparse
import sys
import tempfile
from pathlib import Path

from repl import run_repl

SECONDS = 30
BEFORE = "(defstobj kept slot) (update-slot (list \"intact\" (expt 3 50)) kept)"
AFTER = "(cons (len (make-list 100000)) (slot kept))"
STILL_THERE = f'(100000 "intact" {3**50})'


def program(name: str, formals: str, body: str) -> str:
    return f"(defun {name} ({formals}) (declare (xargs :mode :program)) {body})"


DOUBLED = program("doubled", "n x", "(if (zp n) x (doubled (1- n) (list 'cons x x)))")
NESTED = program("nested", "n x", "(if (zp n) x (nested (1- n) (list 'car x)))")
# Each resize asks for half as much as the last, so together they take all the memory that they are allowed.
HALVINGS = range(32)
FILL = ["(defstobj full " + " ".join(f"(a{i} :type (array (unsigned-byte 8) (0)) :resizable t :initially 0)"
                                     for i in HALVINGS) + ")",
        *(f"(resize-a{i} {2**31 >> i} full)" for i in HALVINGS)]
ARRAY = "(defstobj box (cells :type (array t (1)) :resizable t))"

CASES = {
    "parentheses": ["(" * 10**6 + ")" * 10**6],
    "nested backquotes": ["`" * 60 + "(a " + "," * 60 + "b)"],
    "nested expansion": [NESTED, "(defmacro deep () (nested 1000000 nil))", "(deep)"],
    "shared expansion": [DOUBLED, "(defmacro wide () (doubled 80 nil))", "(wide)"],
    "shared flet": ["(flet ((f0 (x) x)) " + "".join(f"(flet ((f{i + 1} (x) (cons (f{i} x) (f{i} x)))) "
                                                    for i in range(60)) + "(len (f60 1))" + ")" * 61],
    "shared type": [program("either", "n x", "(if (zp n) x (either (1- n) (list 'or x x)))"),
                    "(defmacro typed (x) (list 'the (either 80 'integer) x))", "(typed 1)"],
    "nested encapsulate": ["(encapsulate () " * 1000 + "(defun inside (x) x)" + ")" * 1000],
    "endless macro": ["(defmacro again (x) (list 'again x))", "(again 1)"],
    "endless macro in a term": ["(defmacro again (x) (list 'again x))", "(list (again 1))"],
    "endless conditional macro": ["(defmacro again () '(if t (again) nil))", "(again)"],
    "endless nesting macro": ["(defmacro inner (x) `(car (inner ,x)))", "(inner 1)"],
    "endless event macro": ["(defmacro more () '(progn (more)))", "(more)"],
    "endless make-event": ["(defmacro anew () '(make-event '(anew)))", "(anew)"],
    "endless recursion": [program("down", "n", "(1+ (down (1+ n)))"), "(down 0)"],
    "endless mutual recursion": [
        f"(mutual-recursion {program('ping', 'n', '(cons n (pong n))')} {program('pong', 'n', '(cons n (ping n))')})",
        "(ping 0)"],
    "power": ["(expt 2 (expt 2 40))"],
    "power of a ratio": ["(expt 2/3 (- (expt 10 30)))"],
    "shift": ["(ash -1 (expt 2 100))"],
    "squaring": [program("square", "x", "(square (* x x))"), "(square 3)"],
    "constant": ["(defconst *vast* (ash 1 (expt 2 40)))"],
    "folded constant": ["(defun vast () (declare (xargs :guard t)) (expt 7 1000000000000))", "(vast)"],
    "resize": [ARRAY, "(resize-cells (expt 2 50) box)"],
    "resize by a bignum": [ARRAY, "(resize-cells (expt 2 70) box)"],
    "resize past memory": [ARRAY, "(resize-cells 2000000000 box)"],
    "hash table": ["(defstobj big (entries :type (hash-table eql)))",
                   "(defun flood (n big) (declare (xargs :mode :program :stobjs big))"
                   " (let ((big (entries-put n n big))) (if (< n 0) big (flood (1+ n) big))))", "(flood 0 big)"],
    "bignums in full memory": [*FILL, program("hoard", "n x", "(hoard (1+ n) (cons n x))"), "(hoard (expt 3 999) nil)"],
    "ratios in full memory": [*FILL, program("hoard", "n x", "(hoard (* n 3/7) (cons n x))"), "(hoard 1 nil)"],
    "conses": [program("hoard", "x", "(hoard (cons x x))"), "(hoard nil)"],
    "bignums": [program("hoard", "n x", "(hoard (1+ n) (cons n x))"), "(hoard (expt 2 8000) nil)"],
    "make-list": ["(len (make-list (expt 10 12)))"],
    "string": [program("twice", "s", "(twice (string-append s s))"), '(twice "a")'],
    "printing": [DOUBLED, "(doubled 80 nil)"],
    "formatting": [DOUBLED, '(cw "~x0" (doubled 80 nil))'],
    "cyclic include": ['(include-book "ring")'],
    "include depth": ['(include-book "chain0")'],
}
# What the message must name, where it could blame the wrong thing.
CULPRITS = {"endless macro": "AGAIN", "endless macro in a term": "AGAIN"}


def write_books(folder: Path) -> None:
    links = {"ring": "ring-back", "ring-back": "ring"} | {f"chain{i}": f"chain{i + 1}" for i in range(1200)}
    for book, included in links.items():
        (folder / f"{book}.lisp").write_text(f'(in-package "ACL2")\n(include-book "{included}")\n')


def ends_in_a_limit(forms: list[str], kinds: list[str]) -> bool:
    """`kinds` has those of the replies to BEFORE and AFTER too."""
    allowed = [{"ok"}] * 2 + [{"ok", "limit"} if form in FILL[1:] else {"ok"} for form in forms[:-1]]
    allowed += [{"limit"}, {"ok"}]
    return len(kinds) == len(allowed) and all(kind in each for kind, each in zip(kinds, allowed))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", help="the lockstep program")
    parser.add_argument("cases", nargs="*", default=list(CASES))
    parser.add_argument("--megabytes", type=int, default=800, help="of address space; 0 for no cap")
    parser.add_argument("--jit", default="auto")
    options = parser.parse_args()

    held = 0
    with tempfile.TemporaryDirectory() as folder:
        write_books(Path(folder))
        for name in options.cases:
            forms = CASES[name]
            run = run_repl(options.program, "\n".join([BEFORE, *forms, AFTER]), Path(folder), options.megabytes,
                           SECONDS, options.jit)
            kinds = [reply.get("kind", "ok") for reply in run.replies]
            holds = (ends_in_a_limit(forms, kinds) and run.replies[-1]["value"] == STILL_THERE
                     and CULPRITS.get(name, "") in run.replies[-2]["message"])
            held += holds
            messages = [reply["message"].splitlines()[0][:110] for reply in run.replies if "message" in reply]
            detail = messages[-1] if holds else f"FAILED with exit status {run.status}: {kinds} {messages}"
            print(f"{name:26}{run.seconds:5.2f} s{run.megabytes:6.0f} MB  {detail}", flush=True)
    print(f"{held} of {len(options.cases)} cases hold")
    return int(held != len(options.cases))


if __name__ == "__main__":
    sys.exit(main())
