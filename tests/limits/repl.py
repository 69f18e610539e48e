"""Runs forms in a REPL that has a cap on its memory and its time."""

import json
import os
import resource
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path


@dataclass
class Run:
    replies: list[dict[str, str]]
    status: int
    seconds: float  # of processor time
    megabytes: float  # resident, at the peak


def run_repl(program: str, text: str, folder: Path, megabytes: int, seconds: int, tier: str = "auto") -> Run:
    """`megabytes` bounds the address space, as `ulimit -v` does; 0 leaves it alone."""
    def cap() -> None:
        resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        if megabytes:
            resource.setrlimit(resource.RLIMIT_AS, (megabytes << 20, megabytes << 20))

    with tempfile.TemporaryFile() as forms, tempfile.TemporaryFile() as replies:
        forms.write(text.encode())
        forms.seek(0)
        process = subprocess.Popen([os.path.abspath(program), "repl", "--json", "--proofs", "skip", "--jit", tier],
                                   stdin=forms, stdout=replies, stderr=subprocess.DEVNULL, cwd=folder, preexec_fn=cap)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        replies.seek(0)
        lines = [json.loads(line) for line in replies if line.endswith(b"\n")]
    return Run(lines, process.returncode, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)
