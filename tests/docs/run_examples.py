#!/usr/bin/env python3
"""run_examples.py BUILD PAGE...: runs the examples of Markdown pages, and checks their links.

The ```lisp blocks of a page are one Lisp case, run in one REPL from the repository's root. A comment on the line above
a block of any language asks for more:

  <!-- file: NAME -->   adds the block to the file NAME, in a scratch folder of the page
  <!-- run -->          runs each `$ COMMAND` of the block in that folder; the lines below it are all that it must
                        print, where ... stands for any text
  <!-- run: fails -->   the same, for commands whose exit status must be 1

Commands find the program and the library of the build folder, and the books as books/.
"""

import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Iterator, NamedTuple

ROOT = Path(__file__).resolve().parents[2]
sys.path.append(str(ROOT / "tests/lisp"))
from run_cases import TIMEOUT_SECONDS, run_text  # noqa: E402

BLOCK = re.compile(r"(?:^<!-- (?P<request>.*) -->\n)?^ *```(?P<language>\S*)\n(?P<body>(?:.*\n)*?) *```$", re.MULTILINE)
LINK = re.compile(r"\]\((?P<file>[\w./-]*)(?:#(?P<section>[\w-]+))?\)")


class Block(NamedTuple):
    line: int
    request: str
    language: str
    body: str


def blocks_of(text: str) -> list[Block]:
    return [
        Block(text.count("\n", 0, found.start("body")) + 1, found["request"] or "", found["language"], found["body"])
        for found in BLOCK.finditer(text)
    ]


def check_lisp(build: Path, page: Path, blocks: list[Block]) -> list[str]:
    case = ""
    for block in blocks:
        if block.language == "lisp":
            # Each form keeps its line, so a failure points into the page.
            case += "\n" * (block.line - 1 - case.count("\n")) + block.body
    return run_text(str(build / "lockstep"), case, ROOT, str(page)) if case else []


def matches(printed: str, expected: str) -> bool:
    """A line of only ... may also stand for no line at all."""
    pattern = ".*".join(map(re.escape, re.split(r"(?m)^\.\.\.\n|\.\.\.", expected)))
    return re.fullmatch(pattern, printed, re.DOTALL) is not None


def check_transcript(build: Path, folder: Path, block: Block) -> Iterator[str]:
    environment = {
        **os.environ,
        "PATH": f"{build}:{os.environ['PATH']}",
        "PKG_CONFIG_PATH": str(build / "lib/pkgconfig"),
    }
    status = int(block.request == "run: fails")
    before, *entries = re.split(r"(?m)^\$ ", block.body)
    if before or not entries:
        yield "a transcript must start with `$ `"
    for entry in entries:
        command, _, expected = entry.partition("\n")
        done = subprocess.run(
            command, shell=True, cwd=folder, env=environment, timeout=TIMEOUT_SECONDS,
            stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, errors="replace",
        )
        if done.returncode != status or not matches(done.stdout, expected):
            yield f"`{command}` had exit status {done.returncode}, and printed:\n{done.stdout[-4000:]}"


def check_requests(build: Path, page: Path, blocks: list[Block]) -> Iterator[str]:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        (folder / "books").symlink_to(ROOT / "books")
        for block in blocks:
            if block.request.startswith("file: "):
                with (folder / block.request.removeprefix("file: ")).open("a") as file:
                    file.write(block.body)
            elif block.request in ("run", "run: fails"):
                yield from (f"{page}:{block.line}: {fault}" for fault in check_transcript(build, folder, block))
            elif block.request:
                yield f"{page}:{block.line}: unknown request `{block.request}`"


def sections_of(page: Path) -> list[str]:
    headings = re.findall(r"(?m)^#+ (.*)", BLOCK.sub("", page.read_text()))
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def check_links(page: Path) -> Iterator[str]:
    for link in LINK.finditer(re.sub(r"`[^`\n]*`", "", BLOCK.sub("", page.read_text()))):
        target = page.parent / link["file"] if link["file"] else page
        if not target.exists() or (link["section"] and link["section"] not in sections_of(target)):
            yield f"{page}: the link {link.group()[1:]} leads nowhere"


def main(build_folder: str, *pages: str) -> int:
    build = Path(build_folder).resolve()
    failures: list[str] = []
    for page in map(Path, pages):
        blocks = blocks_of(page.read_text())
        failures += [*check_lisp(build, page, blocks), *check_requests(build, page, blocks), *check_links(page)]
    print("\n".join(failures) or "every example holds")
    return int(bool(failures))


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 2 else __doc__)
