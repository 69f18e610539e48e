"""Whatever becomes of the process that holds Z3, the session goes on, and nothing false is proved."""

import json
import os
import signal
import time
import unittest
from pathlib import Path

from support import PATIENCE_S, ProgramTest

NEEDS_Z3 = "(thm (implies (and (integerp x) (integerp y) (< 0 x) (< x 5)) (not (equal (* 3 x) (+ 1 (* 7 y))))))"


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE_S
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def status_of(process_id):
    """Its letter and its parent."""
    try:
        letter, parent = Path(f"/proc/{process_id}/stat").read_text().rpartition(")")[2].split()[:2]
    except (FileNotFoundError, ProcessLookupError):
        return "Z", 0
    return letter, int(parent)


class SolverProcess(ProgramTest):
    def setUp(self):
        super().setUp()
        self.repl = self.start("repl", "--json", "--proofs", "require")
        self.assertEqual(self.ask(NEEDS_Z3), "ok")
        [self.worker] = [int(entry.name) for entry in Path("/proc").glob("[0-9]*")
                         if status_of(entry.name)[1] == self.repl.pid]

    def send(self, form):
        self.repl.stdin.write(form.encode())
        self.repl.stdin.flush()

    def reply(self):
        return json.loads(self.repl.stdout.readline()).get("kind", "ok")

    def ask(self, form):
        self.send(form)
        return self.reply()

    def hang_in_a_query(self):
        """The timing goes to standard error when the form has begun, after which an interrupt counts."""
        os.kill(self.worker, signal.SIGSTOP)
        self.send(f"(progn (value-triple (time$ 1)) {NEEDS_Z3})")
        next(line for line in self.repl.stderr if not line.startswith(b"proved"))
        threads = Path(f"/proc/{self.repl.pid}/task")
        wait_until(lambda: all(status_of(thread.name)[0] == "S" for thread in threads.iterdir()))

    def test_one_that_died_is_replaced(self):
        os.kill(self.worker, signal.SIGKILL)
        wait_until(lambda: status_of(self.worker)[0] == "Z")
        self.assertEqual(self.ask(NEEDS_Z3), "ok")

    def test_a_crash_loses_at_most_one_proof(self):
        self.hang_in_a_query()
        os.kill(self.worker, signal.SIGKILL)
        self.assertIn(self.reply(), ("ok", "unproved"))
        self.assertEqual(self.ask(NEEDS_Z3), "ok")

    def test_ctrl_c_ends_one_that_hangs(self):
        self.hang_in_a_query()
        self.repl.send_signal(signal.SIGINT)
        self.assertEqual(self.reply(), "interrupt")
        self.assertEqual(status_of(self.worker)[0], "Z")
        self.assertEqual(self.ask(NEEDS_Z3), "ok")

    def test_it_does_not_outlive_its_host(self):
        self.repl.kill()
        wait_until(lambda: status_of(self.worker)[0] == "Z")


if __name__ == "__main__":
    unittest.main()
