"""check_corpus.py LOCKSTEP MATERIAL: compares `lockstep y86` with the textbook's tools on a corpus of public programs.

The corpus and its checker belong to others and are read in place, from MATERIAL. Exits with 77 if they are not there.
"""

import subprocess
import sys
from pathlib import Path

lockstep, material = sys.argv[1], Path(sys.argv[2])
checker = material / "tools" / "y86-check"
folders = [material / "y86" / "corpus" / name for name in ("y86-32", "y86-64")]
if not all(path.exists() for path in (checker, *folders)):
    print(f"no corpus under {material}")
    sys.exit(77)
checks = [subprocess.Popen([sys.executable, checker, lockstep, folder]) for folder in folders]
sys.exit(max(abs(check.wait()) for check in checks))
