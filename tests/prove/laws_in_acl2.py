#!/usr/bin/env python3
"""laws_in_acl2.py LAWS: has ACL2 prove each law that the kernel takes for granted. Exits 77 without ACL2."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

SKIPPED = 77


def main(laws: str) -> int:
    acl2 = shutil.which("acl2-sbcl") or shutil.which("acl2")
    if not acl2:
        return SKIPPED
    text = Path(laws).read_text()
    script = Path(__file__).with_name("laws_in_acl2.lisp").read_text() + text
    output = subprocess.run([acl2], input=script, capture_output=True, text=True, timeout=600).stdout
    if "BOOKS-MISSING" in output:
        return SKIPPED
    stated = re.findall(r"^\(deflaw (\S+)", text, re.M)
    proved = set(re.findall(r"LAW-PROVED (\S+)", output))
    missing = [name for name in stated if name.upper() not in proved]
    print(f"ACL2 proved {len(stated) - len(missing)} of {len(stated)} laws", *missing, sep="\n")
    return 1 if missing or not stated else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
