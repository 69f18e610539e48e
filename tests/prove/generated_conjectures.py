#!/usr/bin/env python3
"""generated_conjectures.py PROGRAM [COUNT [SEED]]: checks verdicts on random conjectures against the evaluator.

Each conjecture is evaluated at every combination of a pool of awkward values. One that is false anywhere must be
refuted, and its counterexample must evaluate to NIL. Of the others, nine in ten must be proved or refuted.
"""

import json
import random
import subprocess
import sys
import tempfile
from pathlib import Path

POOL = "(0 1 -1 2 3 -4 7 1/2 -3/2 #c(0 1) nil t a \"s\" (1) (nil) (0 . 2) (2 1) ((1 . 2) (a)) (3 -1 . a))"
DEFINITIONS = f"""(set-ignore-ok t)
(defun flip (x) (if (consp x) (append (flip (cdr x)) (list (car x))) nil))
(defun total (x) (if (consp x) (+ (car x) (total (cdr x))) 0))
(defun below (n x) (if (zp n) t (and (natp (nth (- n 1) x)) (below (- n 1) x))))
(defconst *pool* '{POOL})
"""
# N is a number, L a list, S a small count, A anything.
SHAPES = {
    "N": ["(+ N N)", "(- N N)", "(* 2 N)", "(* N N)", "(- N)", "(/ N 2)", "(/ N)", "(floor N 2)", "(floor N N)",
          "(mod N 4)", "(mod N -3)", "(truncate N 2)", "(rem N 2)", "(ceiling N 2)", "(ash N S)", "(ash N -1)",
          "(logand N 3)", "(logand N -2)", "(logand N N)", "(logior N N)", "(logxor N 5)", "(logxor N N)", "(lognot N)",
          "(len L)", "(nfix N)", "(ifix N)", "(fix N)", "(abs N)", "(max N N)", "(total L)", "(acl2-count A)",
          "(expt 2 S)", "(if B N N)"],
    "L": ["(cons A L)", "(cdr L)", "(append L L)", "(flip L)", "(update-nth S A L)", "(nthcdr S L)", "(take S L)",
          "(resize-list L S A)", "(list A)", "(put-assoc-equal A A L)", "(true-list-fix L)", "(if B L L)"],
    "A": ["N", "L", "(car L)", "(nth S L)", "(assoc-equal A L)", "(or A A)"],
    "B": ["(< N N)", "(<= N N)", "(equal N N)", "(equal L L)", "(equal A A)", "(integerp N)", "(natp N)", "(zp N)",
          "(rationalp N)", "(acl2-numberp A)", "(consp L)", "(true-listp L)", "(nat-listp L)", "(evenp N)",
          "(member-equal A L)", "(below S L)", "(not B)", "(and B B)", "(or B B)", "(unsigned-byte-p 2 N)"],
}
LEAVES = {"N": ["x", "y", "x", "y", "0", "1", "-1"], "L": ["x", "y", "x", "y", "nil"], "A": ["x", "y", "0", "nil"],
          "S": ["0", "1", "2", "(if (and (natp y) (< y 9)) y 0)"], "B": ["x", "(integerp x)", "(consp y)"]}


def term(rng: random.Random, kind: str, depth: int) -> str:
    if kind == "S" or depth == 0 or (kind != "B" and rng.random() < 0.25):
        return rng.choice(LEAVES[kind])
    return "".join(term(rng, c, depth - 1) if c in LEAVES else c for c in rng.choice(SHAPES[kind]))


def conjecture(rng: random.Random) -> str:
    hypotheses = " ".join(term(rng, "B", rng.choice((1, 1, 2))) for _ in range(rng.randrange(3)))
    return f"(implies (and {hypotheses}) {term(rng, 'B', rng.choice((2, 3)))})"


def evaluate(program: str, forms: list[str]) -> list[str]:
    text = "(set-guard-checking :none)\n" + DEFINITIONS + "\n".join(forms)
    output = subprocess.run([program, "repl", "--json", "--proofs", "skip"], input=text, capture_output=True, text=True)
    replies = [json.loads(line) for line in output.stdout.splitlines()]
    assert all(reply["status"] == "ok" for reply in replies), [r for r in replies if r["status"] != "ok"][0]
    return [reply["value"] for reply in replies[len(replies) - len(forms):]]


def count_failures(program: str, formulas: list[str]) -> list[int]:
    forms = []
    for i, formula in enumerate(formulas):
        forms += [f"""(defun failures{i} (xs ys) (declare (xargs :mode :program))
                        (cond ((endp xs) 0) ((endp ys) (failures{i} (cdr xs) *pool*))
                              (t (+ (let ((x (car xs)) (y (car ys))) (if {formula} 0 1))
                                    (failures{i} xs (cdr ys))))))""",
                  f"(failures{i} *pool* *pool*)"]
    return [int(value) for value in evaluate(program, forms)[1::2]]


def main(program: str, count: str = "150", seed: str = "1") -> int:
    rng = random.Random(int(seed))
    candidates = list(dict.fromkeys(conjecture(rng) for _ in range(int(count) * 6)))
    # The true ones and the nearly true ones are those that could expose an unsound step.
    ranked = sorted(zip(count_failures(program, candidates), range(len(candidates)), candidates))
    true = [entry for entry in ranked if entry[0] == 0][:int(count) // 2]
    chosen = true + [entry for entry in ranked if entry[0] > 0][:int(count) - len(true)]
    with tempfile.TemporaryDirectory() as folder:
        book = Path(folder) / "conjectures.lisp"
        book.write_text(DEFINITIONS + "".join(f"(defthm c{i} {f} :rule-classes nil)\n" for _, i, f in chosen))
        output = subprocess.run([program, "check", "--json", str(book)], capture_output=True, text=True).stdout
    verdicts = {claim["name"]: claim for claim in map(json.loads, output.splitlines())}

    faults, witnesses, settled = [], [], 0
    for failures, i, formula in chosen:
        claim = verdicts[f"C{i}"]
        if claim["status"] == "refuted":
            bindings = " ".join(f"({name} '{value})" for name, value in claim.get("counterexample", {}).items())
            witnesses.append(f"(let ({bindings}) {formula})")
        elif failures > 0:
            faults.append(f"false, but {claim['status']}: {formula}")
        if failures == 0 and claim["status"] in ("proved", "refuted"):
            settled += 1
        elif failures == 0:
            print(f"not settled: {formula}")
    faults += [f"no counterexample: {w}" for w, value in zip(witnesses, evaluate(program, witnesses)) if value != "NIL"]
    print(*faults, f"{len(witnesses)} refuted; {settled} of {len(true)} that hold on the pool are settled", sep="\n")
    return 1 if faults or settled < 0.9 * len(true) else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
