"""The REPL on a pipe: the JSON protocol and the commands."""

import json
import select
import signal
import unittest

from support import EVEN_MEMORY, PATIENCE_S, ProgramTest


class Protocol(ProgramTest):
    def answers(self, text):
        return [reply.get("value", reply.get("kind")) for reply in self.json_lines("repl", stdin=text)]

    def test_the_shape_of_replies(self):
        ok, event, error = self.json_lines("repl", stdin='(cw "hi~%")\n(defun f (x) x)\n\n (f)')
        self.assertEqual(ok, {"status": "ok", "value": "NIL", "output": "hi\n"})
        self.assertEqual(event["value"], "F")
        self.assertIn("F", error.pop("message"))
        self.assertEqual(error, {"status": "error", "kind": "translate", "line": 4, "column": 2})

    def test_each_form_is_answered_as_it_arrives(self):
        process = self.start("repl", "--json")
        in_pieces = [b'(list "a', b')" ; (\n', b"1", b"2)"]
        for pieces, value in [([b"(+ 1 2)"], "3"), (in_pieces, '("a)" 12)'), ([b"7\n"], "7")]:
            for piece in pieces:
                self.assertFalse(select.select([process.stdout], [], [], 0.05)[0])
                process.stdin.write(piece)
                process.stdin.flush()
            self.assertTrue(select.select([process.stdout], [], [], PATIENCE_S)[0])
            self.assertEqual(json.loads(process.stdout.readline())["value"], value)

    def test_it_goes_on_after_text_that_cannot_be_read(self):
        self.assertEqual(
            self.answers("1 ) 2 (a . b c) 3 (no::such 1) 4 #\\Nonsense 5 (open"),
            ["1", "syntax", "2", "syntax", "3", "syntax", "4", "syntax", "5", "syntax"],
        )

    def test_a_form_may_be_much_larger_than_the_pipe(self):
        self.assertEqual(self.answers(f"(len '({'1234567 ' * 500_000})) 1"), ["500000", "1"])

    def test_comments_and_skipped_forms_get_no_reply(self):
        self.assertEqual(self.answers("; (\n#| #| ) |# |# 1 #-acl2 (oops) :key ; last"), ["1", ":KEY"])
        self.assertEqual(self.answers("#| open"), ["syntax"])
        self.assertEqual(self.answers(""), [])

    def test_line_ends_and_a_byte_order_mark(self):
        replies = self.json_lines("repl", stdin=b'\xef\xbb\xbf(length "a\r\nb") ; c\r(oops)\r\n(oops)')
        self.assertEqual([reply.get("value", reply.get("line")) for reply in replies], ["3", 3, 4])

    def test_any_bytes_make_valid_json(self):
        every_character = " ".join(f"(code-char {code})" for code in range(256))
        text = f"(coerce (list {every_character}) 'string) \"é\u2028\" ".encode() + b'"\xed\xa0\x80" (\xff)'
        values = [reply.get("value") for reply in self.json_lines("repl", stdin=text)]
        escaped = "".join(map(chr, range(256))).replace("\\", "\\\\").replace('"', '\\"')
        self.assertEqual(values, [f'"{escaped}"', '"é\u2028"', '"\xed\xa0\x80"', None])

    def test_statuses_are_said_on_standard_error(self):
        forms = "(defthm same (equal x x)) (oops) (skip-proofs (defthm hope (natp (len x))))"
        output, errors = self.lockstep(stdin=forms)
        self.assertEqual(output, "SAME\nHOPE\n")
        self.assertRegex(errors, r"(?s)proved: SAME\n.*<stdin>:1:27: error.*assumed: HOPE")

    def test_ctrl_c_under_poison_breaks_the_stobj_until_it_is_reset(self):
        process = self.start("repl", "--protect", "poison", "--json", "--proofs", "skip")
        # Output is held for the reply, but a timing goes to standard error at once, from inside the export.
        script = self.stalling_twin().replace('(cw "half way~%")', "(time$ v)")
        process.stdin.write(f"{script} (set-both 13 twin) (fetch twin) (reset-stobj twin) (fetch twin)".encode())
        process.stdin.close()
        next(line for line in process.stderr if not line.startswith((b"assumed", b" ")))
        process.send_signal(signal.SIGINT)
        replies = [json.loads(line) for line in process.stdout][-4:]
        self.assertEqual([reply.get("kind") for reply in replies], ["interrupt", "atomicity", None, None])
        self.assertEqual(replies[-1]["value"], "0")


class Commands(ProgramTest):
    def shown(self, setup, *commands):
        """What each command printed, or else the kind of its error."""
        replies = self.json_lines("repl", "--proofs", "skip", stdin="\n".join([setup, *commands]))
        return [reply.get("kind", reply.get("output")) for reply in replies[-len(commands):]]

    def test_history_and_undo(self):
        three = "(defun a () 1) (+ 1 2) (defstobj st b) (defun c () 3)"
        everything, last_two, undone, call, undone_too, left, unknown = self.shown(
            three, ":pbt", ":pbt :x-1", ":u", "(c)", "(ubt 'update-b)", ":pbt 0", ":ubt c"
        )
        self.assertEqual(everything, "    1  (DEFUN A NIL 1)\n    2  (DEFSTOBJ ST B)\n    3  (DEFUN C NIL 3)\n")
        self.assertEqual(last_two, everything.split("\n", 1)[1])
        self.assertEqual([undone, call], ["Undone:\n    3  (DEFUN C NIL 3)\n", "translate"])
        self.assertEqual(undone_too, "Undone:\n    2  (DEFSTOBJ ST B)\n")
        self.assertEqual([left, unknown], ["    1  (DEFUN A NIL 1)\n", "event"])
        self.assertEqual(self.shown(three, ":ubu b"), [undone])
        self.assertEqual(self.shown("", ":u"), ["event"])

    def test_looking_at_names(self):
        setup = '(defstobj st fld) (defun f (n st) "Halves." (declare (xargs :stobjs st :guard (natp n))) (mv n st))'
        event, arguments, doc, built_in, special, macro, term, once, unknown = self.shown(
            setup, ":pe fld", ":args f", ":doc f", ":doc revappend", ":doc defstobj", ":args and",
            ":trans\n(and a (+ b 1))", ":trans1 (cadr x)", ":pe nothing",
        )
        self.assertEqual(event, "(DEFSTOBJ ST FLD)\n")
        self.assertIn("Signature  (F * ST) => (MV * ST)\nGuard      (AND (STP ST) (NATP N))\n", arguments)
        self.assertEqual(doc, "Halves.\n" + arguments)
        self.assertIn("(defun revappend", built_in)
        self.assertIn(":initially", special)
        self.assertIn("&REST", macro)
        self.assertEqual([term, once, unknown], ["(IF A (BINARY-+ B '1) 'NIL)\n", "(CAR (CDR X))\n", "translate"])

    def test_obligations_status_and_show(self):
        obligations, table, one, _, fields, cut = self.shown(
            f'(ld "{EVEN_MEMORY}") (update-cell 7 42 ram)',
            ":obligations ram", ":status", ":status even-cellsp", "(update-cell 9 2 ram)", ":show ram", ":show ram 1",
        )
        self.assertEqual(obligations.count("; assumed: "), 10)
        self.assertIn("(DEFTHM CELL{GUARD-THM}", obligations)
        self.assertRegex(table, r"CELL\{GUARD-THM\} +\S+ +assumed")
        self.assertIn("assumed: termination of EVEN-CELLSP", one)
        self.assertIn("all 0 but for\n    [7] = 42\n    [9] = 2\n  NOTE$C = NIL\n", fields)
        self.assertIn("[7] = 42\n    ...\n", cut)

    def test_ld_keeps_what_came_before_an_error(self):
        self.write("script.lisp", "(defun a () 1) (a)\n(oops)")
        failed, history = self.json_lines("repl", stdin=':ld "script.lisp"\n:pbt')
        self.assertEqual((failed["file"], failed["line"], failed["output"]), ("script.lisp", 2, "1\n"))
        self.assertEqual(history["output"], "    1  (DEFUN A NIL 1)\n")

    def test_trace_and_disassemble(self):
        _, traced, _, untraced, code = self.shown(
            "(defun down (n) (if (zp n) 0 (down (1- n))))",
            "(trace$ down)", "(down 1)", "(untrace$)", "(down 1)", "(disassemble$ 'down)",
        )
        self.assertEqual(traced, "1> (DOWN 1)\n  2> (DOWN 0)\n  <2 (DOWN 0)\n<1 (DOWN 0)\n")
        self.assertEqual(untraced, "")
        self.assertIn("DOWN", code)

    def test_a_keyword_calls_any_function(self):
        text = "(defstobj st fld) :update-fld (a b)\n:fld\n:set-guard-checking nil\n(car 1)"
        values = [reply.get("value") for reply in self.json_lines("repl", stdin=text)]
        self.assertEqual([values[1], values[2], values[4]], ["<ST>", "(A B)", "NIL"])

    def test_a_users_function_wins_over_the_call_form_of_a_command(self):
        self.assertEqual(self.lockstep(stdin="(defun u () 5) (u) (defun show (x) x) (show 6)")[0], "U\n5\nSHOW\n6\n")

    def test_leaving(self):
        for command in (":q", "(exit)", "(good-bye)"):
            self.assertEqual(self.lockstep(stdin=f"1 {command} 2")[0], "1\n")
        self.lockstep(stdin="(exit 3)", status=3)
        self.assertEqual(self.shown("", ":pe"), ["syntax"])


if __name__ == "__main__":
    unittest.main()
