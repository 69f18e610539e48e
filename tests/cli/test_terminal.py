"""The REPL as a person uses it, through a pseudo-terminal."""

import os
import pty
import re
import select
import signal
import termios
import time
import unittest

from support import LOCKSTEP, PATIENCE_S, ProgramTest

UP, LEFT, BACKSPACE, TAB = "\x1b[A", "\x1b[D", "\x7f", "\t"
CTRL_A, CTRL_C, CTRL_D, CTRL_E = "\x01", "\x03", "\x04", "\x05"
PROMPT = "ACL2> "
RED = "\x1b[1;31m"


class Terminal:
    def __init__(self, folder, environment):
        self.pid, self.descriptor = pty.fork()
        if self.pid == 0:
            os.chdir(folder)
            os.execve(LOCKSTEP, [LOCKSTEP], {"TERM": "xterm", "HOME": str(folder), **environment})
        self.unread = b""
        self.wait_for_prompt()

    def type(self, keys):
        os.write(self.descriptor, keys.encode())

    def wait_for(self, text):
        """Returns what was shown up to `text`."""
        while text.encode() not in self.unread:
            if not select.select([self.descriptor], [], [], PATIENCE_S)[0]:
                raise AssertionError(f"expected {text!r} after {self.unread!r}")
            self.unread += os.read(self.descriptor, 4096).replace(b"\r", b"")
        before, _, self.unread = self.unread.partition(text.encode())
        return before.decode()

    def wait_for_prompt(self, prompt=PROMPT):
        shown = self.wait_for("\n" + prompt)
        # The prompt comes a moment before the terminal is ready for editing keys.
        deadline = time.monotonic() + PATIENCE_S
        while termios.tcgetattr(self.descriptor)[3] & termios.ICANON and time.monotonic() < deadline:
            time.sleep(0.005)
        return shown

    def enter(self, keys):
        """Returns what the REPL answered, without its echo of the line."""
        self.type(keys + "\r")
        return self.wait_for_prompt().partition("\n")[2]

    def leave(self, keys):
        self.type(keys)
        pid, self.pid = self.pid, None
        return os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])

    def close(self):
        if self.pid:
            os.kill(self.pid, signal.SIGKILL)
            os.waitpid(self.pid, 0)
        os.close(self.descriptor)


class Interaction(ProgramTest):
    def open(self, **environment):
        terminal = Terminal(self.folder, environment)
        self.addCleanup(terminal.close)
        return terminal

    def test_editing(self):
        terminal = self.open()
        self.assertEqual(terminal.enter(f"+ 1 9{BACKSPACE}2{CTRL_A}({CTRL_E})"), "3")
        self.assertEqual(terminal.enter(f"{UP}{LEFT}0"), "21")
        self.assertEqual(terminal.enter('"é"'), '"é"')

    def test_a_form_of_several_lines_comes_back_whole_in_a_later_run(self):
        terminal = self.open()
        terminal.type("(* 6 ; six\r")
        terminal.wait_for_prompt("....  ")
        self.assertEqual(terminal.enter("7)"), "42")
        self.assertEqual(terminal.leave(CTRL_D), 0)

        self.assertTrue(self.open().enter(UP).endswith("\n42"))

    def test_completion(self):
        terminal = self.open(NO_COLOR="1")
        terminal.enter("(defun zebra-stripes (n) (* 2 n)) (defun zebra-legs () 4)")
        self.assertEqual(terminal.enter(f"(zebra-s{TAB}4)"), "8")
        self.assertEqual(terminal.enter(f"(revappen{TAB}'(1 2) nil)"), "(2 1)")
        self.assertIn("Formals    (N)", terminal.enter(f":arg{TAB}zebra-s{TAB}"))

        terminal.type(f"(zeb{TAB}{TAB}")
        self.assertRegex(terminal.wait_for(PROMPT + "(zebra-"), "zebra-legs +zebra-stripes")
        self.assertEqual(terminal.enter(f"l{TAB})"), "4")

    def test_ctrl_c_drops_an_unfinished_form(self):
        terminal = self.open()
        terminal.type("(list 1\r")
        terminal.wait_for_prompt("....  ")
        terminal.type("2")
        terminal.wait_for("2")
        time.sleep(0.1)
        terminal.type(CTRL_C)
        terminal.wait_for_prompt()
        self.assertEqual(terminal.enter("(len (make-list 100000))"), "100000")

    def test_ctrl_c_in_a_protected_export_rolls_it_back(self):
        self.write("twin.lisp", self.stalling_twin())
        terminal = self.open()
        self.assertTrue(terminal.enter('(ld "twin.lisp")').endswith(":EOF"))
        terminal.enter("(set-both 5 twin)")
        terminal.type("(set-both 13 twin) (set-both 6 twin)\r")
        terminal.wait_for("half way")
        terminal.type(CTRL_C)
        self.assertRegex(terminal.wait_for_prompt(), r"(?s)error\[interrupt\].*SET-BOTH")
        self.assertEqual(terminal.enter("(fetch twin)"), "5")
        self.assertEqual(re.findall(r"(\w+) = (\d+)", terminal.enter(":show twin")), [("ONE", "5"), ("TWO", "5")])

    def test_undo(self):
        terminal = self.open()
        terminal.enter("(defun f () 1)")
        self.assertIn("error[event]", terminal.enter("(defun f () 2)"))
        self.assertIn("(DEFUN F NIL 1)", terminal.enter(":u"))
        terminal.enter(UP + UP)
        self.assertEqual(terminal.enter("(f)"), "2")
        self.assertEqual(terminal.leave(":q\r"), 0)

    def test_colour_unless_refused(self):
        self.assertIn(RED, self.open().enter("(oops)"))
        self.assertNotIn("\x1b", self.open(NO_COLOR="1").enter("(oops)"))


if __name__ == "__main__":
    unittest.main()
