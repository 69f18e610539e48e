"""Runs generated stobj programs on ACL2 and on both tiers of Lockstep: the same forms must be accepted and refused,
with the same values."""

import argparse
import json
import re
import shutil
import subprocess
import sys
from collections import Counter

from generator import Program, text

SKIPPED = 77
TIMEOUT_S = 900
PROGRAMS_PER_SESSION = 20
REFUSED = "refused"
SETTINGS = ["(set-ignore-ok t)", "(set-irrelevant-formals-ok t)"]
ACL2_SETTINGS = """
(set-ld-skip-proofsp t state) (set-ld-prompt nil state) (set-check-invariant-risk t)
(set-inhibit-output-lst (remove 'error *valid-output-names*))
(set-fmt-hard-right-margin 1000000 state) (set-fmt-soft-right-margin 1000000 state)
(defmacro tripled-quotient (f a b) `(,f (* 3 ,a) (* 3 ,b)))
(defmacro tripled-remainder (f a b) `(/ (tripled-quotient ,f ,a ,b) 3))
"""


def sparing_gcl(form: str) -> str:
    """ACL2 on GCL divides -2^63 wrongly: its (mod (- (expt 2 63)) 9) is -8. No multiple of 3 is that number."""
    form = re.sub(r"\((?=(floor|ceiling|truncate|round) )", "(tripled-quotient ", form)
    return re.sub(r"\((?=(mod|rem) )", "(tripled-remainder ", form)


def verdict(form: str, value: str) -> str:
    return "admitted" if form.startswith(("(def", "(set-")) else " ".join(value.upper().split())


def ask_acl2(acl2: str, forms: list[str]) -> list[str]:
    script = ACL2_SETTINGS + "".join(f"'next-form\n{sparing_gcl(form)}\n" for form in forms)
    output = subprocess.run([acl2], input=script + "'next-form", capture_output=True, text=True, errors="replace",
                            timeout=TIMEOUT_S).stdout
    answers = output.split("NEXT-FORM")[1:-1]
    if len(answers) != len(forms):
        sys.exit(f"ACL2 stopped at {forms[len(answers)]}\n{output[-1000:]}")
    return [REFUSED if re.search("ACL2 Error|HARD ACL2|FAILED", answer) else verdict(form, answer)
            for form, answer in zip(forms, answers)]


def ask_lockstep(program: str, tier: str, forms: list[str]) -> list[tuple[str, str]]:
    """For each form, the verdict and the reason."""
    run = subprocess.run([program, "repl", "--json", "--proofs", "skip", "--jit", tier], input="\n".join(forms),
                         capture_output=True, text=True, timeout=TIMEOUT_S)
    replies = [json.loads(line) for line in run.stdout.splitlines()]
    answers = [(verdict(form, reply["value"]), "") if reply["status"] == "ok" else (REFUSED, reply["message"])
               for form, reply in zip(forms, replies)]
    death = ("nothing", f"exit status {run.returncode}: {run.stderr[-300:]}")
    return answers + [death] * min(1, len(forms) - len(answers))


def compare(program: str, acl2: str, seeds: range, tally: Counter[str]) -> None:
    labelled = [(-1, form) for form in SETTINGS]
    labelled += [(seed, text(form)) for seed in seeds for form in Program(seed).forms()]
    forms = [form for _, form in labelled]
    expected = ask_acl2(acl2, forms)
    tally.update(answer if answer in ("admitted", REFUSED) else "values" for answer in expected)
    for tier in ("off", "always"):
        # After one difference the two states differ, so the rest of that program says nothing.
        parted = set()
        for (seed, form), theirs, (ours, why) in zip(labelled, expected, ask_lockstep(program, tier, forms)):
            if ours != theirs and seed not in parted:
                parted.add(seed)
                print(f"seed {seed}, --jit {tier}: {form[:200]}")
                print(f"  ACL2: {theirs[:200]}\n  ours: {ours[:200]} {why[:300]}")
        tally["differences"] += len(parted)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", help="the lockstep program")
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    parser.add_argument("--count", type=int, default=100, help="how many programs")
    parser.add_argument("--show", action="store_true", help="print the programs instead of running them")
    parser.add_argument("--acl2", default="acl2", help="the command that starts ACL2")
    options = parser.parse_args()
    seeds = range(options.first, options.first + options.count)
    if options.show:
        print(*SETTINGS, *(text(form) for seed in seeds for form in Program(seed).forms()), sep="\n")
        return 0
    acl2 = shutil.which(options.acl2)
    if acl2 is None:
        print("ACL2 is not installed")
        return SKIPPED

    tally: Counter[str] = Counter()
    for start in range(0, len(seeds), PROGRAMS_PER_SESSION):
        compare(options.program, acl2, seeds[start:start + PROGRAMS_PER_SESSION], tally)
    print(f"{len(seeds)} programs: ACL2 admitted {tally['admitted']} events, gave {tally['values']} values and "
          f"refused {tally[REFUSED]} forms; {tally['differences']} differences")
    return int(tally["differences"] > 0 or tally["values"] == 0)


if __name__ == "__main__":
    sys.exit(main())
