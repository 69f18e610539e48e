"""Runs forms in a REPL that has a cap on its memory and its time."""

import contextlib
import json
import os
import resource
import subprocess
from dataclasses import dataclass
from pathlib import Path
from threading import Thread, Timer
from typing import IO

LAST_FORM = '"the last form"'
WALL_SECONDS_PER_SECOND = 4


@dataclass
class Run:
    replies: list[dict[str, str]]
    status: int
    seconds: float  # of processor time
    megabytes: float  # resident, at the peak


def feed(pipe: IO[bytes], text: str) -> None:
    with contextlib.suppress(BrokenPipeError, ValueError):
        pipe.write(text.encode())
        pipe.flush()


def run_repl(program: str, text: str, folder: Path, megabytes: int, seconds: int, tier: str = "auto") -> Run:
    """`megabytes` bounds the address space, as `ulimit -v` does; 0 leaves it alone."""
    def cap() -> None:
        resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        if megabytes:
            resource.setrlimit(resource.RLIMIT_AS, (megabytes << 20, megabytes << 20))

    command = [os.path.abspath(program), "repl", "--json", "--proofs", "skip", "--jit", tier]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL,
                          cwd=folder, preexec_fn=cap) as process:
        assert process.stdin and process.stdout
        Thread(target=feed, args=(process.stdin, f"{text}\n{LAST_FORM}\n")).start()
        # A REPL that never gives the last value would wait for input for ever.
        watchdog = Timer(WALL_SECONDS_PER_SECOND * seconds, process.kill)
        watchdog.start()
        replies, peak = [], 0.0
        for reply in map(json.loads, process.stdout):
            if reply.get("value") == LAST_FORM:
                # Asked while the process lives: its peak at exit would include the Python that it was forked from.
                peak = int(Path(f"/proc/{process.pid}/status").read_text().split("VmHWM:")[1].split()[0]) / 1024
                break
            replies.append(reply)
        watchdog.cancel()
        with contextlib.suppress(BrokenPipeError):
            process.stdin.close()
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    return Run(replies, process.returncode, usage.ru_utime + usage.ru_stime, peak)
