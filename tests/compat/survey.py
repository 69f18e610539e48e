#!/usr/bin/env python3
"""Loads books that were written for ACL2, unchanged and in place, with `lockstep run`.

  survey.py PROGRAM               every book that has a defstobj or defabsstobj: how many load, and why others do not
  survey.py PROGRAM --list FILE   the books that FILE names, one a line; fails unless all of them load

Exits with 77 if ACL2's books are not installed.
"""

import argparse
import os
import re
import subprocess
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Optional

SKIPPED = 77
DEBIAN_BOOKS = "/usr/share/acl2-8.5dfsg/books"
NOT_CODE = re.compile(r'#\\.|;[^\n]*|#\|.*?\|#|#\{""".*?"""\}|"(?:\\.|[^"\\])*"', re.S)
STOBJ_EVENT = re.compile(r"\((?:\w+::)?def(?:abs)?stobj\s+[^\s(]", re.I)
ERROR_LINE = re.compile(r"^(?P<place>\S+:\d+:\d+): (?:\w[\w-]* )?error[^:]*: (?P<message>.*)$", re.M)

# The first pattern that an error message matches gives its reason.
REASONS = [
    (r"^time limit|^crash", "crashes or runs out of time"),
    (r"trust tag|raw lisp", "needs a trust tag or raw Lisp"),
    (r"apply\$|defun\$|loop\$|\[projects/apply", "needs apply$ or loop$"),
    (r"part of ACL2's own implementation", "calls ACL2's prover, translator or file reader while it loads"),
    (r"is not a defined function or macro|the constant \S+ is not defined", "uses a name that we do not define"),
    (r"there is no package", "needs a package whose file Debian omits"),
    (r"the assertion .* failed|was to fail|unexpectedly succeeded", "asserts something of ACL2 that differs here"),
]


def has_stobj(book: Path) -> bool:
    text = book.read_text(errors="replace")
    return "stobj" in text.lower() and STOBJ_EVENT.search(NOT_CODE.sub(" ", text)) is not None


def listed_books(listing: Path, root: Path) -> list[Path]:
    lines = (line.strip() for line in listing.read_text().splitlines())
    return [root / line for line in lines if line and not line.startswith("#")]


def load(program: str, root: Path, book: Path, timeout: float) -> Optional[str]:
    """Gives None if the book loads, and otherwise the error."""
    try:
        result = subprocess.run([program, "run", "--system-books", str(root), str(book)], stdin=subprocess.DEVNULL,
                                capture_output=True, text=True, errors="replace", timeout=timeout)
    except subprocess.TimeoutExpired:
        return f"time limit of {timeout:g} s passed"
    if result.returncode == 0:
        return None
    if result.returncode != 1:
        return f"crash with status {result.returncode}"
    errors = result.stderr.replace(f"{root}/", "")
    match = ERROR_LINE.search(errors)
    return f"{match['message']} [{match['place']}]" if match else errors.strip()


def reason_for(error: str) -> str:
    return next((reason for pattern, reason in REASONS if re.search(pattern, error, re.I)), "other")


def report_reasons(failures: dict[str, str], verbose: bool) -> None:
    groups: dict[str, list[str]] = defaultdict(list)
    for book, error in failures.items():
        groups[reason_for(error)].append(book)
    for reason, books in sorted(groups.items(), key=lambda group: -len(group[1])):
        print(f"{len(books):4}  {reason}")
        for book in books if verbose else []:
            print(f"        {book}: {failures[book]}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("program", help="the lockstep program")
    parser.add_argument("--list", type=Path, help="a file of book paths, relative to the system books")
    parser.add_argument("--system-books", type=Path, default=os.environ.get("ACL2_SYSTEM_BOOKS", DEBIAN_BOOKS))
    parser.add_argument("--timeout", type=float, default=120, help="seconds for each book (default 120)")
    parser.add_argument("--jobs", type=int, default=2, help="books loaded at once (default 2)")
    parser.add_argument("--verbose", action="store_true", help="name each book that fails, with its error")
    arguments = parser.parse_args()

    root = arguments.system_books.resolve()
    if not root.is_dir():
        print(f"skipped: no ACL2 books at {root}")
        return SKIPPED
    books = listed_books(arguments.list, root) if arguments.list else sorted(filter(has_stobj, root.rglob("*.lisp")))
    with ThreadPoolExecutor(arguments.jobs) as pool:
        errors = pool.map(lambda book: load(arguments.program, root, book, arguments.timeout), books)
        failures = {str(book.relative_to(root)): error for book, error in zip(books, errors) if error is not None}

    print(f"{len(books) - len(failures)} of {len(books)} books load")
    report_reasons(failures, arguments.verbose or arguments.list is not None)
    return 1 if not books or (arguments.list and failures) else 0


if __name__ == "__main__":
    sys.exit(main())
