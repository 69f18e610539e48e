"""Builds the example hosts as a user would, outside the checkout, and runs them.

LOCKSTEP_BUILD names a finished build folder.
"""

import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ["LOCKSTEP_BUILD"])
HOST_OUTPUT = "1 + ... + 10 = 55\n1 + ... + 1000 = 500500\n-1 in a register: guard error\n"
C_HOST_OUTPUT = "%eax = 42\n"
COMMON_HEADERS = "algorithm atomic deque filesystem functional map memory optional set span unordered_map unordered_set"
SKIPPED = 77


def needs(*programs):
    return unittest.skipUnless(all(map(shutil.which, programs)), f"needs {', '.join(programs)}")


class Consumer(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory(prefix="lockstep-consumer-")))

    def run_(self, *command, status=0, **environment):
        result = subprocess.run(
            [str(word) for word in command],
            cwd=self.folder,
            env={**os.environ, **environment},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            errors="replace",
        )
        self.assertEqual(result.returncode, status, f"{command}\n{result.stdout[-6000:]}")
        return result.stdout

    def build(self, example, targets, *settings):
        project = self.folder / example
        shutil.copytree(SOURCE / "books/examples" / example, project, ignore=shutil.ignore_patterns("build"))
        self.run_("cmake", "-S", project, "-B", project / "build", *settings)
        self.run_("cmake", "--build", project / "build", "--parallel", os.cpu_count(), "--target", *targets)
        return project / "build"

    def linked_libraries(self, binary):
        """Names only: the load addresses and temporary paths that ldd prints are random, and can spell anything."""
        return " ".join(Path(line.split()[0]).name for line in self.run_("ldd", binary).splitlines())

    def check_prefix(self, prefix):
        """The program, and a host built against the prefix, find everything inside it."""
        built = self.build("embedding", ["y86_host"], f"-DCMAKE_PREFIX_PATH={prefix}")
        self.assertEqual(self.run_(built / "y86_host"), HOST_OUTPUT)
        self.assertIn(str(prefix), self.run_("ldd", built / "y86_host"))

        link = self.folder / "lockstep"
        link.symlink_to(prefix / "bin/lockstep")
        popcount = prefix / "share/lockstep/books/y86/programs/popcount.ys"
        self.assertRegex(self.run_(link, "y86", "run", popcount), r"%eax:\t0x00000000\t0x00000018")

        # The loader's log shows where each module came from.
        log = self.run_(
            link, "run", "--jit", "always", "--proofs", "require",
            "-e", "(defun f (x) (declare (xargs :guard t)) (cons x x)) (f 1)",
            "-e", "(defthm odd (implies (and (integerp x) (integerp y)) (not (equal (* 2 x) (+ 1 (* 2 y))))))",
            LD_DEBUG="files",
        )
        loaded = re.findall(r"file=(\S+/lib/lockstep/\S+)", log)
        self.assertTrue(loaded)
        for module in loaded:
            self.assertTrue(Path(module).resolve().is_relative_to(prefix.resolve()), module)


class InstalledPrefix(Consumer):
    def test_a_moved_prefix_serves_cmake_and_pkg_config(self):
        self.run_("cmake", "--install", BUILD, "--prefix", self.folder / "first")
        prefix = (self.folder / "first").rename(self.folder / "moved")
        self.check_prefix(prefix)
        self.assertTrue((prefix / "share/man/man1/lockstep.1").is_file())

        flags = self.run_("pkg-config", "--cflags", "--libs", "lockstep", PKG_CONFIG_PATH=f"{prefix}/lib/pkgconfig")
        strictly = ["-std=c99", "-Wall", "-Wextra", "-Wpedantic", "-Werror"]
        self.run_("cc", *strictly, "embedding/y86_host.c", *shlex.split(flags), "-o", "c_host")
        self.assertEqual(self.run_(self.folder / "c_host"), C_HOST_OUTPUT)

        for header in (prefix / "include/lockstep").glob("*.h"):
            for included in re.findall(r'#include ["<](.*)[">]', header.read_text()):
                self.assertRegex(included, r"^(lockstep/\w+\.h|stdint\.h|\w+)$", header)
        libraries = self.linked_libraries(prefix / "lib/liblockstep.so")
        self.assertIn("libgmp", libraries)
        self.assertNotRegex(libraries, "LLVM|z3|bdd")


@needs("cpack", "dpkg-deb", "dpkg-shlibdeps", "file")
class DebianPackage(Consumer):
    def test_the_unpacked_package_is_a_prefix(self):
        self.run_("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder / "package")
        [package] = (self.folder / "package").glob("lockstep_*.deb")
        self.assertIn("libgmp10", self.run_("dpkg-deb", "--field", package, "Depends"))
        self.run_("dpkg-deb", "--extract", package, self.folder / "root")
        self.check_prefix(self.folder / "root/usr")


@needs("git")
class FetchContent(Consumer):
    """This compiles the whole library again, so the one build also serves for ThreadSanitizer."""

    def test_a_fetched_library_runs_clean_on_eight_threads(self):
        repository = self.folder / "repository"
        for name in ("books", "cmake", "lang", "runtime", "stdlib"):
            shutil.copytree(SOURCE / name, repository / name, ignore=shutil.ignore_patterns("build"))
        shutil.copy(SOURCE / "CMakeLists.txt", repository)
        git = ["git", "-C", repository, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
        self.run_(*git, "init", "--initial-branch=main")
        self.run_(*git, "add", ".")
        self.run_(*git, "commit", "--no-gpg-sign", "--message=Snapshot")

        # Unoptimized, most of the compiler's time would go on the same standard headers in each file.
        common = self.folder / "standard.h"
        common.write_text("".join(f"#include <{name}>\n" for name in COMMON_HEADERS.split()))
        self.run_(os.environ.get("CXX", "c++"), "-std=gnu++20", "-fPIC", "-fsanitize=thread", "-xc++-header", common)

        built = self.build(
            "embedding", ["y86_host", "y86_threads"],
            f"-DLOCKSTEP_GIT_URL={repository.as_uri()}", "-DLOCKSTEP_MODULES=OFF",
            f"-DCMAKE_CXX_FLAGS=-fsanitize=thread -include {common}",
        )
        self.assertIn("__tsan_", self.run_("nm", "--dynamic", built / "_deps/lockstep-build/lib/liblockstep.so"))
        self.assertEqual(self.run_(built / "y86_host"), HOST_OUTPUT)
        sums = "".join(f"{n * (n + 1) // 2} interrupt\n" for n in range(500, 4001, 500))
        self.assertEqual(self.run_(built / "y86_threads"), sums)


@needs("verilator")
class Cosimulation(Consumer):
    def test_the_core_agrees_with_the_book_until_its_bug_is_switched_on(self):
        cosim = self.build("cosim", ["cosim"], f"-DCMAKE_PREFIX_PATH={BUILD}") / "cosim"

        def simulate(program, *options, status=0):
            self.run_(BUILD / "lockstep", "y86", "asm", program, "-o", "program.yo")
            return self.run_(cosim, "+program=program.yo", *options, status=status)

        self.assertRegex(simulate("cosim/sort.ys"), r"agree on \d{3} instructions; status HLT")
        self.assertIn("status HLT", simulate(SOURCE / "books/y86/programs/popcount.ys"))
        faults = {"pushl %eax": "ADR", "jmp 0x2000": "ADR", ".byte 0xe0": "INS", ".word 0x0f20": "INS"}
        for text, ending in faults.items():
            (self.folder / "fault.ys").write_text(f"nop\n{text}\n")
            self.assertIn(f"status {ending}", simulate("fault.ys"))

        # The second SUBL is the first whose result changes sign.
        report = simulate("cosim/sort.ys", "+bug", status=1)
        self.assertRegex(report, r"Instruction 28 differs, at 0x3d: +subl +%edi, %eax")
        self.assertIn("OF: the core has 0x1, the book 0x0", report)


if __name__ == "__main__":
    outcome = unittest.main(exit=False).result
    sys.exit(1 if not outcome.wasSuccessful() else SKIPPED if outcome.skipped else 0)
