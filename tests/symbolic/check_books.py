"""check_books.py LOCKSTEP y86|paper: every def-gl-thm about our Y86, or about the paper's, must be proved."""
import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
OUR_BOOKS = ROOT / "books/y86/symbolic"
SYSTEM_BOOKS = Path("/usr/share/acl2-8.5dfsg/books")
PAPER = SYSTEM_BOOKS / "models/y86/y86-two-level-abs"


def check(lockstep, book):
    command = [lockstep, "check", book, "--json"] + (["--system-books", SYSTEM_BOOKS] if PAPER.is_dir() else [])
    run = subprocess.run(command, capture_output=True, text=True, timeout=600)
    claims = [json.loads(line) for line in run.stdout.splitlines()]
    return run, {claim["name"]: claim for claim in claims if claim["kind"] == "theorem"}


def expect_proved(lockstep, book):
    names = re.findall(r"^ *\(def-gl-thm (\S+)", book.read_text(), re.MULTILINE)
    assert names, f"{book} has no def-gl-thm"
    run, claims = check(lockstep, book)
    assert run.returncode == 0, run.stderr
    for name in names:
        claim = claims[name.upper()]
        assert claim["status"] == "proved", claim
        print(name, claim["status"])


def expect_proved_again(lockstep, book):
    """Restates the book's def-gl-thms after including it, since checking all its other claims takes a minute."""
    events = re.findall(r"^\(def-gl-thm (.*?\))\s*(?:\n\n|\Z)", book.read_text(), re.MULTILINE | re.DOTALL)
    assert len(events) == book.read_text().count("\n(def-gl-thm ")
    with tempfile.TemporaryDirectory() as folder:
        again = Path(folder) / "again.lisp"
        again.write_text(f'(in-package "ACL2")\n(include-book "{book.with_suffix("")}")\n' +
                         "".join(f"(def-gl-thm again-{event}\n" for event in events))
        expect_proved(lockstep, again)


def expect_planted_bug(lockstep):
    run, claims = check(lockstep, OUR_BOOKS / "planted-bug.lisp")
    claim = claims["BUGGY-POPCOUNT-IS-LOGCOUNT"]
    assert run.returncode == 1 and claim["status"] == "refuted", claim
    assert 2**31 <= int(claim["counterexample"]["N"]) < 2**32, claim


def main(lockstep, books):
    if books == "y86":
        for name in ("abstract", "concrete", "abstract-64"):
            expect_proved(lockstep, OUR_BOOKS / f"{name}.lisp")
        expect_planted_bug(lockstep)
    elif PAPER.is_dir():
        expect_proved_again(lockstep, PAPER / "examples/popcount.lisp")
        expect_proved(lockstep, ROOT / "tests/bench/programs/acl2-popcount.lisp")
        expect_proved(lockstep, Path(__file__).with_name("paper-concrete.lisp"))
    else:
        sys.exit(77)


if __name__ == "__main__":
    main(*sys.argv[1:])
