#!/usr/bin/env python3
"""Checks that docs/builtins.md lists every built-in name once, and no other."""

import re
import sys
from collections import Counter

from core_library import ROOT, definitions


def listed_names(page: str) -> Counter[str]:
    """The names in the last column of the tables whose last heading is `names`."""
    names: Counter[str] = Counter()
    for table in re.findall(r"\| names \|\n((?:\|.*\n)+)", page):
        for row in table.splitlines():
            names.update(re.findall(r"`([^`]+)`", row.split("|")[-2]))
    return names


def main() -> int:
    listed = listed_names((ROOT / "docs/builtins.md").read_text())
    defined = Counter(definition.name for definition in definitions())
    problems = {
        "defined twice": [name for name, count in defined.items() if count > 1],
        "not listed": list(defined - listed),
        "listed twice, or not defined": list(listed - defined),
    }
    for problem, names in problems.items():
        if names:
            print(f"{problem}: {' '.join(names)}")
    print(f"{len(defined)} built-in names")
    return 1 if any(problems.values()) else 0


if __name__ == "__main__":
    sys.exit(main())
