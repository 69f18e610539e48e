#!/usr/bin/env python3
"""Certifies our books in ACL2 itself, with proofs on, together with the books that they include.

Lockstep trusts the theorems of these books, so ACL2 must be able to prove them. Exits with 77 if there is no ACL2.
"""

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

SKIPPED = 77
TIMEOUT_S = 600
OUR_BOOKS = Path(__file__).resolve().parents[2] / "stdlib" / "books"
RELATIVE_INCLUDE = re.compile(r'^(?:\(local )?\(include-book "([^"]+)"\)', re.M)
SYSTEM_LD = re.compile(r'\(ld "([^"]+)" :dir :system\)')


def portcullis_of(book: Path) -> str:
    for path in (book.with_suffix(".acl2"), book.parent / "cert.acl2"):
        if path.exists():
            return path.read_text()
    return ""


def certify(acl2: str, book: Path, done: set[Path]) -> bool:
    if book in done:
        return True
    portcullis = portcullis_of(book)
    for name in RELATIVE_INCLUDE.findall(portcullis + book.read_text()):
        if not certify(acl2, (book.parent / f"{name}.lisp").resolve(), done):
            return False
    log = subprocess.run([acl2], input=f'{portcullis}\n(certify-book "{book.stem}" ? nil)\n', cwd=book.parent,
                         capture_output=True, text=True, timeout=TIMEOUT_S).stdout
    if not book.with_suffix(".cert").exists():
        print(f"ACL2 does not certify {book.name}:\n{log[-4000:]}")
        return False
    done.add(book)
    return True


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("books", nargs="+", help="names as in include-book, such as misc/records")
    parser.add_argument("--folder", type=Path, default=OUR_BOOKS, help="where the books are (default stdlib/books)")
    arguments = parser.parse_args()
    acl2 = shutil.which(os.environ.get("ACL2", "acl2-sbcl"))
    if acl2 is None:
        print("skipped: no ACL2; name its program in the variable ACL2")
        return SKIPPED
    with tempfile.TemporaryDirectory() as folder:
        root = Path(shutil.copytree(arguments.folder, Path(folder).resolve() / "books"))
        for package in root.rglob("*.lsp"):  # ACL2's own system directory may lack the package files
            package.write_text(SYSTEM_LD.sub(lambda match: f'(ld "{root / match[1]}")', package.read_text()))
        done: set[Path] = set()
        certified = all([certify(acl2, root / f"{name}.lisp", done) for name in arguments.books])
    print(f"certified {len(done)} books")
    return 0 if certified else 1


if __name__ == "__main__":
    sys.exit(main())
