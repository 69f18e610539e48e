"""Lists the public definitions of stdlib/core."""

import re
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
HEADING = re.compile(r"^(?:  )?\(def(un|macro|const|primitive) (\S+)", re.M)
KINDS = {"un": "function", "primitive": "function", "macro": "macro", "const": "constant"}


@dataclass(frozen=True)
class Definition:
    name: str
    kind: str
    topic: str
    text: str

    @property
    def formals(self) -> list[str]:
        return self.text[self.text.index("(") + 1:self.text.index(")")].split()


def definitions() -> list[Definition]:
    found = []
    for path in sorted((ROOT / "stdlib/core").glob("*.lisp")):
        parts = HEADING.split(re.sub(r"^ *;.*\n", "", path.read_text(), flags=re.M))
        for keyword, name, text in zip(parts[1::3], parts[2::3], parts[3::3]):
            if not name.startswith("lockstep::"):
                found.append(Definition(name, KINDS[keyword], path.stem, text))
    return found
