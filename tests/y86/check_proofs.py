"""check_proofs.py LOCKSTEP BOOK: every claim of one of the Y86 models is proved, the obligations among them."""

import json
import subprocess
import sys
from collections import Counter
from pathlib import Path

lockstep, name = sys.argv[1:]
book = Path(__file__).resolve().parents[2] / "books" / "y86" / f"{name}.lisp"
checked = subprocess.run([lockstep, "check", book, "--json"], stdout=subprocess.PIPE, text=True, check=True)
claims = [json.loads(line) for line in checked.stdout.splitlines()]
kinds = Counter(claim["kind"] for claim in claims)
print(len(claims), dict(kinds))

unproved = [(claim["name"], claim["status"]) for claim in claims if claim["status"] != "proved"]
assert kinds["guards"] > 0 and not unproved, unproved
if name.startswith("abstract"):
    assert (kinds["correspondence"], kinds["preserved"], kinds["guard-thm"]) == (21, 11, 6)
    assert name.replace("abstract", "y86").upper() + "-READ-OVER-WRITE" in [claim["name"] for claim in claims]
