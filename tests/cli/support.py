"""What the tests of the program share. LOCKSTEP names the program."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

LOCKSTEP = os.path.abspath(os.environ["LOCKSTEP"])
SOURCE = Path(__file__).resolve().parents[2]
EVEN_MEMORY = SOURCE / "books/examples/even-memory.lisp"
PATIENCE_S = 60

# An abstract stobj whose export, given 13, says so and then never gets from its first write to its second.
STALLING_TWIN = """
(defstobj twin$c (one :initially 0) (two :initially 0))
(defun spin (n) (declare (xargs :guard (natp n))) (if (zp n) nil (spin (1- n))))
(defun set-both$c (v twin$c)
  (declare (xargs :stobjs twin$c))
  (let ((twin$c (update-one v twin$c)))
    (prog2$ (and (equal v 13) (prog2$ (cw "half way~%") (spin (expt 2 60))))
            (update-two v twin$c))))
(defun twin$ap (x) (declare (xargs :guard t) (ignore x)) t)
(defun create-twin$a () (declare (xargs :guard t)) 0)
(defun fetch$a (x) (declare (xargs :guard t)) x)
(defun set-both$a (v x) (declare (xargs :guard t) (ignore x)) v)
(defun twin$corr (twin$c x) (declare (xargs :stobjs twin$c)) (and (equal (one twin$c) x) (equal (two twin$c) x)))
(defabsstobj twin :exports ((fetch :exec one) (set-both :protect t)))
"""


class ProgramTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def write(self, name, text):
        (self.folder / name).write_text(text)
        return name

    def lockstep(self, *arguments, stdin=b"", status=0, **environment):
        """Returns standard output and standard error."""
        result = subprocess.run(
            [LOCKSTEP, *map(str, arguments)],
            input=stdin if isinstance(stdin, bytes) else stdin.encode(),
            cwd=self.folder,
            env={**os.environ, **environment},
            capture_output=True,
            timeout=PATIENCE_S,
        )
        output, errors = result.stdout.decode(errors="replace"), result.stderr.decode(errors="replace")
        self.assertEqual(result.returncode, status, errors)
        return output, errors

    def json_lines(self, *arguments, **settings):
        return [json.loads(line) for line in self.lockstep(*arguments, "--json", **settings)[0].splitlines()]

    def stalling_twin(self):
        """STALLING_TWIN with its obligations stated."""
        obligations = self.lockstep("obligations", self.write("bare-twin.lisp", STALLING_TWIN))[0]
        return STALLING_TWIN.replace("(defabsstobj", obligations + "(defabsstobj")

    def start(self, *arguments):
        pipe = subprocess.PIPE
        process = subprocess.Popen([LOCKSTEP, *arguments], cwd=self.folder, stdin=pipe, stdout=pipe, stderr=pipe)
        self.enterContext(process)
        self.addCleanup(process.kill)
        return process
