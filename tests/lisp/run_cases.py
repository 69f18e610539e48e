#!/usr/bin/env python3
"""run_cases.py PROGRAM [OPTION...] PATH...: runs Lisp cases through `PROGRAM repl --json`.

A case is a file of top-level forms; a PATH that is a folder stands for its .lisp files. A comment after a form says
what it must give, and a form without one must succeed:

  ;=> ok                      it succeeds
  ;=> (1 . <ST>)              this value, spacing and the case of symbols aside
  ;=> error KIND|KIND "TEXT"  it fails; the kinds, and a text that the message must hold, are optional
  ;=> provable                a true claim, which must be admitted

A line `;! args ...` adds options of its own. Write an OPTION's value with `=`, as in --jit=off.
"""

import json
import re
import subprocess
import sys
from pathlib import Path
from typing import Iterator, NamedTuple, Sequence

TIMEOUT_SECONDS = 300
LEXEME = re.compile(
    r"""(?P<expectation>;=>.*) | (?P<blank>\s+|;.*|\#\|[\s\S]*?\|\#) | (?P<prefix>,@|[,'`]|\#[.']|\#[cC](?=\())
      | [()] | "(?:[^"\\]|\\[\s\S])*" | \#\\[\s\S][^\s()]* | (?:[^\s()'`,";|\\]|\\.|\|(?:[^|\\]|\\.)*\|)+""",
    re.VERBOSE,
)


class Step(NamedTuple):
    line: int
    expected: str


def steps_of(text: str) -> list[Step]:
    """The top-level forms of a case, each with what it must give."""
    steps: list[Step] = []
    depth = 0
    for lexeme in LEXEME.finditer(text):
        if lexeme.lastgroup == "expectation" and steps and depth == 0:
            steps[-1] = steps[-1]._replace(expected=lexeme.group()[3:].strip())
        elif lexeme.lastgroup is None:
            depth = max(0, depth + (lexeme.group() == "(") - (lexeme.group() == ")"))
            if depth == 0:
                steps.append(Step(text.count("\n", 0, lexeme.start()) + 1, "ok"))
    return steps


def spelling(value: str) -> list[str]:
    words = (lexeme.group() for lexeme in LEXEME.finditer(value) if lexeme.lastgroup != "blank")
    return [word if re.search(r'["|\\]', word) else word.upper() for word in words]


def satisfies(reply: dict[str, str], expected: str) -> bool:
    if failure := re.fullmatch(r'error(?: ([\w|-]+))?(?: "(.*)")?', expected):
        kinds, text = failure.groups()
        right_kind = not kinds or reply.get("kind") in kinds.split("|")
        return reply["status"] == "error" and right_kind and (text or "") in reply["message"]
    if reply["status"] != "ok":
        return False
    return expected in ("ok", "provable") or spelling(reply["value"]) == spelling(expected)


def run_text(program: str, text: str, folder: Path, label: str, options: Sequence[str] = ()) -> list[str]:
    """Runs the forms of `text` in one REPL, and describes each expectation that fails."""
    own_options = " ".join(re.findall(r"^;! args (.*)", text, re.MULTILINE)).split()
    command = [program, "repl", "--json", *options, *own_options]
    done = subprocess.run(command, input=text.encode(), cwd=folder, capture_output=True, timeout=TIMEOUT_SECONDS)
    replies = [json.loads(line) for line in done.stdout.splitlines()]
    steps = steps_of(text)
    failures = [
        f"{label}:{step.line}: expected {step.expected}, got {json.dumps(reply)[:600]}"
        for step, reply in zip(steps, replies)
        if not satisfies(reply, step.expected)
    ]
    if len(replies) != len(steps) or done.returncode not in (0, 1):
        failures.append(f"{label}: {len(steps)} forms gave {len(replies)} replies and exit status {done.returncode}")
    return failures


def cases_in(paths: Sequence[str]) -> Iterator[Path]:
    for path in map(Path, paths):
        yield from sorted(path.glob("*.lisp")) if path.is_dir() else [path]


def main(program: str, *arguments: str) -> int:
    options = [argument for argument in arguments if argument.startswith("--")]
    cases = list(cases_in([argument for argument in arguments if argument not in options]))
    failed = 0
    for case in cases:
        failures = run_text(str(Path(program).resolve()), case.read_text(), case.parent, str(case), options)
        failed += bool(failures)
        for failure in failures:
            print(failure)
    print(f"{len(cases) - failed} of {len(cases)} cases hold")
    return int(failed > 0 or not cases)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 2 else __doc__)
