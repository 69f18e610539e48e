#!/usr/bin/env python3
"""test_statuses.py PROGRAM BOOKS: the statuses that `check` reports, and `--lockstep`."""

import json
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

PROGRAM, BOOKS = sys.argv[1], Path(sys.argv[2])

COUNTER = """
(defstobj n$c (count$c :type integer :initially 0))
(defun n$ap (x) (declare (xargs :guard t)) (integerp x))
(defun create-n$a () (declare (xargs :guard t)) 0)
(defun total$a (x) (declare (xargs :guard (n$ap x))) x)
(defun bump$a (x) (declare (xargs :guard (n$ap x))) (+ x 1))
(defun bump$c (n$c) (declare (xargs :stobjs n$c)) (update-count$c (mod (+ (count$c n$c) 1) 3) n$c))
(defun n$corr (n$c x) (declare (xargs :stobjs n$c)) (equal (count$c n$c) x))
(defabsstobj n :exports ((total :exec count$c) bump))
"""


def check(text, *options, **other_books):
    with tempfile.TemporaryDirectory() as folder:
        for name, contents in {"book": text, **other_books}.items():
            (Path(folder) / f"{name}.lisp").write_text('(in-package "ACL2")' + contents)
        output = subprocess.run([PROGRAM, "check", "--json", *options, f"{folder}/book.lisp"],
                                capture_output=True, text=True).stdout
    return {claim["name"]: claim for claim in map(json.loads, output.splitlines())}


def run_in_lockstep(text, calls):
    """The replies to `calls`, after `text` is admitted with its obligations stated but not checked."""
    with tempfile.NamedTemporaryFile("w", suffix=".lisp") as book:
        book.write(text)
        book.flush()
        stated = subprocess.run([PROGRAM, "obligations", book.name], capture_output=True, text=True).stdout
    session = text.replace("(defabsstobj", stated + "(defabsstobj") + " ".join(calls)
    output = subprocess.run([PROGRAM, "repl", "--json", "--proofs", "skip", "--lockstep"], input=session,
                            capture_output=True, text=True).stdout
    return [json.loads(line) for line in output.splitlines()][-len(calls):]


class Statuses(unittest.TestCase):
    def test_a_proof_from_an_axiom_is_conditional_and_names_it(self):
        claims = check("""(defstub f (x) t) (defaxiom f-nat (natp (f x))) (defaxiom f-idem (equal (f (f x)) (f x)))
                          (defthm needs (< -1 (f x)) :rule-classes nil)
                          (defthm does-without (equal (+ 0 (* 1 (len (f x)))) (len (f x))) :rule-classes nil)""")
        self.assertEqual(claims["NEEDS"]["status"], "conditional")
        self.assertEqual(claims["NEEDS"]["depends_on"], ["F-NAT"])
        self.assertEqual(claims["DOES-WITHOUT"]["status"], "proved")

    def test_a_definition_that_does_not_terminate_proves_nothing(self):
        claims = check("""(defun liar (x) (if (consp x) t (not (liar x))))
                          (defun up (n) (if (natp n) (+ 1 (up (+ n 1))) 0))
                          (defthm absurd (or (consp x) (equal (liar x) 3))
                            :rule-classes nil :hints (("Goal" :use liar)))
                          (defthm up-natp (natp (up n)) :rule-classes nil)""")
        self.assertEqual(claims["LIAR"]["status"], "refuted")
        self.assertEqual(claims["UP"]["status"], "assumed")
        self.assertEqual(claims["ABSURD"]["status"], "assumed")
        self.assertEqual(claims["UP-NATP"]["depends_on"], ["UP"])

    def test_a_refuted_theorem_is_not_used(self):
        claims = check("""(defstub f (x) t) (defthm wrong (equal (len x) 0))
                          (defthm by-wrong (equal (len (f x)) 0) :hints (("Goal" :use (:instance wrong (x (f x))))))""")
        self.assertEqual([claims[name]["status"] for name in ("WRONG", "BY-WRONG")], ["refuted", "assumed"])

    def test_what_follows_from_a_false_assumption_is_still_refuted(self):
        claims = check("(skip-proofs (defthm wrong (equal (len x) 0))) (defthm same (equal (len (cdr y)) 0))")
        self.assertEqual(claims["SAME"]["status"], "refuted")

    def test_skipped_termination_is_proved_on_demand(self):
        claims = check('(include-book "other") (defthm copy-len (equal (len (copy x)) (len x)))',
                       other="(defun copy (x) (if (consp x) (cons (car x) (copy (cdr x))) nil))")
        self.assertEqual(claims["COPY-LEN"]["status"], "proved")

    def test_only_cases_that_meet_the_hypotheses_count(self):
        claims = check("""(defthm often (implies (nat-listp x) (true-listp x)) :rule-classes nil)
                          (defthm none (implies (and (consp x) (symbolp x)) (equal x 1)) :rule-classes nil)""",
                       "--proofs", "test")
        self.assertGreater(claims["OFTEN"]["cases"], 100)
        self.assertEqual(claims["NONE"]["status"], "assumed")

    def test_a_counterexample_is_shrunk(self):
        claims = check("(defthm small (implies (natp n) (< n 1000)) :rule-classes nil)")
        self.assertEqual(claims["SMALL"]["counterexample"], {"N": "1000"})

    def test_an_obligation_is_refuted_by_the_shortest_sequence_of_calls(self):
        claim = check(COUNTER)["BUMP{CORRESPONDENCE}"]
        self.assertEqual(claim["status"], "refuted")
        self.assertEqual(claim["explanation"].count("BUMP$C"), 3)

    def test_a_failed_proof_shows_its_subgoal(self):
        claims = check("(defstub f (x) t) (defthm stuck (implies (natp x) (and (<= 0 x) (consp (f x)))))")
        self.assertIn("(CONSP (F X))", claims["STUCK"]["explanation"])

    def test_the_even_memory_needs_no_lemma(self):
        forms = (BOOKS / "examples" / "even-memory.lisp").read_text().split("\n(")
        lemma_free = "\n(".join(form for form in forms if not form.startswith("defthm"))
        obligations = [claim["status"] for name, claim in check(lemma_free).items() if "{" in name]
        self.assertEqual(obligations, ["proved"] * 10)


class Lockstep(unittest.TestCase):
    def test_it_stops_at_the_call_that_breaks_the_correspondence(self):
        replies = run_in_lockstep(COUNTER, ["(bump n)"] * 3)
        self.assertEqual([reply["status"] for reply in replies], ["ok", "ok", "error"])
        self.assertIn("(BUMP N): the states no longer satisfy N$CORR", replies[2]["message"])

    def test_it_stops_at_a_result_that_differs(self):
        text = COUNTER.replace("(n$ap x))) x)", "(n$ap x))) (* x x))")
        replies = run_in_lockstep(text, ["(bump n)", "(total n)"] * 2)
        self.assertEqual([reply["status"] for reply in replies], ["ok", "ok", "ok", "error"])
        self.assertIn("COUNT$C returned 2, but TOTAL$A returned 4", replies[3]["message"])


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
