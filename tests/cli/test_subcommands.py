"""The command line's contract: what goes to which stream, and the exit status."""

import re
import shutil
import signal
import subprocess
import time
import unittest

from support import EVEN_MEMORY, LOCKSTEP, PATIENCE_S, SOURCE, ProgramTest

CLAIMS = """
(defun down (n) (declare (xargs :guard (natp n))) (if (zp n) 0 (down (1- n))))
(defthm wrong (implies (natp x) (< 0 x)))
(value-triple (cw "chatter~%"))
(defstub unknown (x) t)
(defaxiom given (equal (unknown x) 1))
(defthm follows (equal (+ 1 (unknown x)) 2))
(defthm right (equal (cdr (cons x y)) y))
"""


class Usage(ProgramTest):
    def test_wrong_usage_is_status_2_with_nothing_on_standard_output(self):
        for arguments in (
            ["frobnicate"], ["run"], ["check"], ["check", "a", "b"], ["repl", "--jit", "maybe"], ["run", "-e"], ["y86"],
            ["repl", "--step-budget", "-1"], ["repl", "--step-budget", "1e3"], ["certify", "a", "--proofs", "skip"],
        ):
            with self.subTest(arguments):
                output, errors = self.lockstep(*arguments, status=2)
                self.assertEqual(output, "")
                self.assertIn("--help", errors)

    def test_version(self):
        self.assertRegex(self.lockstep("--version")[0], r"^lockstep \d+\.\d+\.\d+\n$")

    def test_each_help_has_examples_and_its_options_are_in_the_manuals(self):
        man_page = (SOURCE / "lang/cli/lockstep.1").read_text().replace("\\-", "-")
        manual = (SOURCE / "docs/cli.md").read_text()
        for subcommand in ([], ["repl"], ["run"], ["obligations"], ["check"], ["certify"]):
            text = self.lockstep(*subcommand, "--help")[0]
            self.assertIn("Examples:", text)
            for option in re.findall(r"--[a-z][a-z-]+", text):
                self.assertIn(option, man_page)
                self.assertIn(option, manual)


class Run(ProgramTest):
    def test_it_says_when_theorems_are_only_assumed(self):
        output, errors = self.lockstep("run", "-e", "(defthm same (equal x x) :rule-classes nil)", "-e", "1")
        self.assertEqual(output, "1\n")
        self.assertIn("assumed: 1 theorem,", errors)

    def test_files_then_forms_and_no_value_for_an_event(self):
        first = self.write("first.lisp", "(defstobj st f) (update-f 1 st)")
        second = self.write("second, [2].lisp", '(cw "no newline") (mv (f st) st)')
        output, errors = self.lockstep("--jit", "off", "run", "-e", "(f st)", first, "-e", "-1", second, "-e", "'a")
        self.assertEqual(output, "<ST>\nno newline\nNIL\n(1 <ST>)\n1\n-1\nA\n")
        self.assertEqual(errors, "")

    def test_stops_at_the_first_error_and_points_at_it(self):
        self.write("bad.lisp", "1\n(defun f (x)\n  (revers x))\n2\n")
        output, errors = self.lockstep("run", "bad.lisp", "-e", "3", status=1)
        self.assertEqual(output, "1\n")
        self.assertRegex(errors, r"^bad.lisp:3:3: error\[translate\]: .*REVERS")
        self.assertIn("    3 |   (revers x))\n      |   ^\n", errors)
        self.assertRegex(errors, "(?i)did you mean.* REVERSE")
        self.assertNotIn("\x1b", errors)

    def test_an_error_names_the_macro_that_it_came_from(self):
        self.write("macro.lisp", "(defmacro twice (x) (list 'cons x))\n(defun f (x) (twice x))\n")
        self.assertRegex(self.lockstep("run", "macro.lisp", status=1)[1], "note: .*TWICE")

    def test_a_guard_violation_shows_the_conjunct_its_values_and_the_callers(self):
        self.write("guard.lisp", """
            (defun inner (i n) (declare (xargs :guard (and (natp i) (natp n) (< i n)))) (- n i))
            (defun outer (i) (list (inner i 10)))""")
        errors = self.lockstep("run", "guard.lisp", "-e", "(outer 77)", status=1)[1]
        for part in ("error[guard]", "(< I N)", "77", "OUTER"):
            self.assertIn(part, errors)

    def test_a_missing_file_is_the_inputs_fault(self):
        self.assertIn("absent.lisp", self.lockstep("run", "absent.lisp", status=1)[1])

    def test_output_that_cannot_be_written_is_a_failure(self):
        with open("/dev/full", "w") as full:
            result = subprocess.run([LOCKSTEP, "run", "-e", "1"], stdout=full, stderr=subprocess.PIPE)
        self.assertEqual(result.returncode, 1)

    def test_proofs_are_skipped_unless_asked_for(self):
        self.lockstep("run", "-e", "(defthm wrong (consp x))")
        errors = self.lockstep("run", "--proofs=test", "-e", "(defthm wrong (consp x))", status=1)[1]
        self.assertIn("error[refuted]", errors)

    def test_system_books_come_from_the_option_or_the_environment(self):
        self.write("mine.lisp", '(in-package "ACL2") (defconst *mine* 5)')
        forms = ["-e", '(include-book "mine" :dir :system) *mine*']
        self.assertEqual(self.lockstep("run", *forms, ACL2_SYSTEM_BOOKS=str(self.folder))[0], "5\n")
        self.assertEqual(self.lockstep("run", *forms, "--system-books", ".", ACL2_SYSTEM_BOOKS="elsewhere")[0], "5\n")

    def test_budgets(self):
        for budget in (["--step-budget", "0x10000"], ["--memory-budget", "0x400000"]):
            self.write("grow.lisp", "(defun grow (x) (declare (xargs :mode :program)) (grow (cons x x))) (grow 1)")
            self.assertIn("error[limit]", self.lockstep("run", "grow.lisp", *budget, status=1)[1])

    def test_ctrl_c(self):
        process = self.start("run", "-e", "(defun spin (n) (declare (xargs :mode :program)) (spin n)) 1 (spin 0) 2")
        self.assertEqual(process.stdout.readline(), b"1\n")
        process.send_signal(signal.SIGINT)
        output, errors = process.communicate(timeout=PATIENCE_S)
        self.assertEqual((process.returncode, output), (1, b""))
        self.assertIn(b"error[interrupt]", errors)

    def test_a_third_ctrl_c_kills_a_run_that_is_blocked(self):
        process = self.start("run", self.write("one.lisp", "1"), "/dev/stdin")
        self.assertEqual(process.stdout.readline(), b"1\n")
        for _ in range(3):
            time.sleep(0.3)
            self.assertIsNone(process.poll())
            process.send_signal(signal.SIGINT)
        self.assertEqual(process.wait(PATIENCE_S), -signal.SIGINT)

    def test_profile_goes_to_standard_error(self):
        forms = "(defun busy (n) (if (zp n) 0 (busy (1- n)))) (busy 3000000)"
        output, errors = self.lockstep("run", "--profile", "-e", forms)
        self.assertEqual(output, "0\n")
        self.assertIn("BUSY", errors)

    def test_lockstep_finds_an_export_that_parts_from_its_logic(self):
        self.write("wrong.lisp", EVEN_MEMORY.read_text().replace("(cons i v)", "(cons i (if (eql i 9) 0 v))"))
        forms = ["-e", "(update-cell 1 2 ram)", "-e", "(update-cell 9 2 ram)"]
        self.lockstep("run", "wrong.lisp", *forms)
        self.lockstep("run", "--lockstep", EVEN_MEMORY, *forms)
        output, errors = self.lockstep("run", "--lockstep", "wrong.lisp", *forms, status=1)
        self.assertEqual(output, "<RAM>\n")
        self.assertIn("UPDATE-CELL", errors)


class Obligations(ProgramTest):
    def setUp(self):
        super().setUp()
        text = EVEN_MEMORY.read_text()
        self.definitions, self.event = text[: text.index("(defthm")], text[text.index("(defabsstobj"):]

    def test_what_is_printed_can_be_pasted(self):
        self.write("bare.lisp", self.definitions + '(cw "chatter~%")' + self.event)
        self.lockstep("run", "bare.lisp", status=1)
        printed = self.lockstep("obligations", "bare.lisp")[0]
        self.assertEqual(printed.count("(DEFTHM "), 10)
        self.assertEqual(printed, self.lockstep("obligations", EVEN_MEMORY)[0])
        self.lockstep("run", self.write("pasted.lisp", self.definitions + printed + self.event))

    def test_json(self):
        first, *rest = self.json_lines("obligations", EVEN_MEMORY)
        self.assertEqual(len(rest), 9)
        self.assertIn("(DEFTHM CREATE-RAM{CORRESPONDENCE}", first.pop("form"))
        self.assertEqual(first, {"stobj": "RAM", "name": "CREATE-RAM{CORRESPONDENCE}", "kind": "correspondence"})


class Check(ProgramTest):
    def test_json_goes_on_past_a_refuted_claim(self):
        claims = self.json_lines("check", self.write("claims.lisp", CLAIMS), status=1)
        self.assertEqual(
            [(claim["name"], claim["kind"], claim["status"]) for claim in claims],
            [("DOWN", "termination", "proved"), ("DOWN", "guards", "proved"), ("WRONG", "theorem", "refuted"),
             ("GIVEN", "theorem", "assumed"), ("FOLLOWS", "theorem", "conditional"), ("RIGHT", "theorem", "proved")],
        )
        self.assertEqual(claims[2]["counterexample"], {"X": "0"})
        self.assertEqual(claims[4]["depends_on"], ["GIVEN"])

    def test_table_and_progress(self):
        output, errors = self.lockstep("check", self.write("claims.lisp", CLAIMS), status=1)
        self.assertRegex(output, r"WRONG +theorem +refuted \(X = 0\)\n")
        self.assertTrue(output.endswith("6 claims: 3 proved, 1 conditional, 1 assumed, 1 refuted\n"), output)
        self.assertIn("proved: termination of DOWN", errors)

    def test_only_require_fails_what_is_merely_unproved(self):
        self.write("tested.lisp", "(defthm right (equal (cdr (cons x y)) y)) (defaxiom given (equal (len nil) 0))")
        self.assertGreater(self.json_lines("check", "tested.lisp", "--proofs", "test")[0]["cases"], 0)
        self.lockstep("check", "tested.lisp", "--proofs", "require", status=1)

    def test_an_error_ends_it_after_the_claims_so_far(self):
        output, errors = self.lockstep("check", self.write("cut.lisp", "(defthm a (equal x x)) (oops)"), status=1)
        self.assertIn("1 claim: 1 proved", output)
        self.assertIn("error[translate]", errors)


class Certify(ProgramTest):
    def test_an_assumed_claim_leaves_no_certificate(self):
        self.write("weak.lisp", '(in-package "ACL2") (skip-proofs (defthm hope (equal x x)))')
        self.assertIn("HOPE", self.lockstep("certify", "weak.lisp", "--depfile", "weak.d", status=1)[1])
        self.assertEqual([path.name for path in self.folder.iterdir()], ["weak.lisp"])

    @unittest.skipUnless(shutil.which("make"), "needs make")
    def test_make_follows_the_depfile(self):
        self.write("a $part #1.lisp", '(in-package "ACL2") (defun one () 1)')
        self.write("top.lisp", '(in-package "ACL2") (include-book "a $part #1") (defthm is-one (equal (one) 1))')
        self.write("Makefile", f"top.lcert: top.lisp\n\t'{LOCKSTEP}' certify $< --depfile top.d\n-include top.d\n")

        def make(*options):
            return subprocess.run(["make", *options], cwd=self.folder, capture_output=True).returncode

        self.assertEqual(make(), 0)
        self.assertEqual(make("--question"), 0)
        self.assertEqual(make("--question", f"--what-if={self.folder.resolve()}/a $part #1.lisp"), 1)


if __name__ == "__main__":
    unittest.main()
