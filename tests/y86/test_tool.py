"""test_tool.py LOCKSTEP: `lockstep y86 asm`, `run` and `repl`, as a course would use them."""

import json
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

LOCKSTEP = sys.argv.pop(1)
PROGRAMS = Path(__file__).resolve().parents[2] / "books" / "y86" / "programs"


class ToolCase(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, text, name="p.ys"):
        (self.folder / name).write_bytes(text.encode())
        return name

    def y86(self, *args, status=0, stdin=""):
        result = subprocess.run([LOCKSTEP, "y86", *map(str, args)], cwd=self.folder, input=stdin, text=True,
                                capture_output=True, timeout=60, check=False)
        self.assertEqual(result.returncode, status, result.stderr)
        return result

    def listing(self, text, *args, status=0):
        return self.y86("asm", self.write(text), "-o", "-", *args, status=status)

    def state(self, text, *args):
        return json.loads(self.y86("run", self.write(text), "--json", *args).stdout)


def code(listing):
    return "".join(line.partition("|")[0].partition(":")[2].strip() for line in listing.stdout.splitlines())


def diagnostics(result):
    return [line.removeprefix("p.ys:") for line in result.stderr.splitlines() if line.startswith("p.ys:")]


class Assembling(ToolCase):
    def test_32_bit_layout_lists_high_addresses_in_full(self):
        self.assertEqual(self.listing("# start\nx: irmovl $-0x10,%eax\n.pos 0x1000\n.long x\n").stdout,
                         "                      | # start\n"
                         "  0x000: 30f0f0ffffff | x: irmovl $-0x10,%eax\n"
                         "  0x1000:              | .pos 0x1000\n"
                         "  0x1000: 00000000     | .long x\n")

    def test_64_bit_layout_widens_above_fff(self):
        self.assertEqual(self.listing("pushq %r14\nend: .pos 0x1000\n\n.quad end\n").stdout,
                         "0x000: a0ef                 | pushq %r14\n"
                         "0x1000:                      | end: .pos 0x1000\n"
                         "                             | \n"
                         "0x1000:0200000000000000      | .quad end\n")

    def test_loose_syntax(self):
        listing = self.listing(".pos0x10\nL :irmovl$$ 010,%eax\nmrmovl $L,%ecx\n"
                               "rmmovl %eax,(%ebx)\n.align 3\njmp M\nM:")
        self.assertEqual(code(listing), "30f00a000000" "501f10000000" "400300000000" "7029000000")
        self.assertEqual(listing.stderr, "")

    def test_misreadings_keep_their_result_and_warn(self):
        listing = self.listing("a: .byte 256\na: .long a,2\n/* */ halt\nrmmovl %eax,\n.long 99999999999999999999\n")
        self.assertEqual(code(listing), "00" "00000000" "400f00000000" "ffffffff")
        self.assertEqual([text.partition(": warning: ")[0] for text in diagnostics(listing)],
                         ["1:10", "2:1", "2:11", "3:7", "4:13", "5:7", "5:7"])

    def test_all_errors_at_once(self):
        source = "jmp nowhere\naddl %eax %ebx\npushl %rax\nnop;\nmovl\n.align 0\n.pos -1\nmrmovl 4(%ebp,%eax\njmp: nop"
        result = self.listing(source, status=1)
        self.assertEqual(result.stdout, "")
        self.assertEqual(diagnostics(result), [
            "1:5: error: undefined label 'nowhere'",
            "2:11: error: expected ',', found '%ebx'",
            "3:7: error: unknown register '%rax': it belongs to Y86-64, and this program is read as 32-bit Y86"
            " (see --isa)",
            "4:4: error: unexpected ';'",
            "5:1: error: unknown instruction 'movl'",
            "6:8: error: an alignment must be at least 1",
            "7:6: error: an address cannot be negative",
            "8:14: error: expected ')', found ','",
            "9:1: error: 'jmp' is a reserved word and cannot be a label"])

    def test_end_of_the_address_space(self):
        self.assertEqual(code(self.listing(".pos 0xfffffffffffffff8\n.quad 1\n")), "0100000000000000")
        self.assertEqual(diagnostics(self.listing(".pos 0xffffffff\npushl %eax\n", status=1)),
                         ["2:1: error: this passes the end of the address space"])

    def test_width_is_detected_or_given(self):
        self.assertEqual(code(self.listing("jmp 1\n")), "700100000000000000")
        self.assertEqual(code(self.listing("jmp 1\n", "--isa", 32)), "7001000000")
        self.assertEqual(code(self.listing("jmp 1\nleave\n")), "7001000000d0")

    def test_many_labels(self):
        source = "".join(f"l{i}: .long l{19999 - i}\n" for i in range(20000))
        self.assertEqual(code(self.listing(source))[:8], (4 * 19999).to_bytes(4, "little").hex())

    def test_output_file_is_written_only_on_success(self):
        self.assertEqual(self.y86("asm", self.write("halt\n")).stdout, "")
        self.y86("asm", self.write("hlt\n"), status=1)
        self.assertEqual((self.folder / "p.yo").read_text(), "0x000: 00                   | halt\n")

    def test_files_that_cannot_be_used(self):
        self.assertIn("cannot read absent.ys", self.y86("asm", "absent.ys", status=1).stderr)
        self.assertIn("would overwrite", self.y86("asm", self.write("halt\n"), "-o", "p.ys", status=1).stderr)
        self.assertIn("cannot write", self.y86("asm", "p.ys", "-o", "absent/p.yo", status=1).stderr)


class Running(ToolCase):
    def test_report(self):
        self.assertEqual(self.y86("run", PROGRAMS / "popcount.ys").stdout,
                         "Stopped in 129 steps at PC = 0x17.  Status 'HLT', CC Z=1 S=0 O=0\n"
                         "Changes to registers:\n"
                         "%eax:\t0x00000000\t0x00000018\n"
                         "%ecx:\t0x00000000\t0x7fffffff\n"
                         "%esp:\t0x00000000\t0x00000100\n"
                         "\nChanges to memory:\n"
                         "0x003c:\t0x00000000\t0x00000018\n"
                         "0x00fc:\t0x00000000\t0x00000011\n")

    def test_every_model_and_width(self):
        for model in ("basic", "two-level", "abstract"):
            for program, register, count in (("popcount.ys", "%eax", 24), ("popcount-64.ys", "%rax", 42)):
                state = json.loads(self.y86("run", PROGRAMS / program, "--model", model, "--json").stdout)
                self.assertEqual((state["model"], state["registers"][register]), (model, hex(count)))

    def test_faults(self):
        for source, status, fault, stack in (
                ("jmp 0x2000", "ADR", "Invalid instruction address", 0),
                ("jmp 0x1ffe\n.pos 0x1ffe\n.word 0xf030", "ADR", "Invalid instruction address", 0),
                (".byte 0xe7", "INS", "Invalid instruction e7", 0),
                (".word 0x9020", "INS", "Invalid register ID 0x9", 0),
                ("mrmovl 0x1ffd,%eax", "ADR", "Invalid data address 0x1ffd", 0),
                ("rmmovl %eax,0x7ffffffe", "ADR", "Invalid data address 0x7ffffffe", 0),
                ("call 0", "ADR", "Invalid stack address 0xfffffffc", 0xfffffffc),
                ("irmovl 0x2000,%esp\nret", "ADR", "Invalid stack address 0x2000", 0x2000),
                ("irmovl 0x2000,%ebp\nleave", "ADR", "Invalid stack address 0x2000", 0x2004)):
            state = self.state(source, "--isa", 32)
            self.assertEqual((state["status"], state["fault"], state["registers"]["%esp"]), (status, fault, hex(stack)))
        self.assertRegex(self.y86("run", self.write(".byte 0xd0"), "--isa", 32).stdout, "^Stopped in 2 steps")
        self.assertRegex(self.y86("run", "p.ys", "--isa", 64).stdout, "^PC = 0x0, Invalid instruction d0\nStopped")

    def test_step_limit(self):
        for args, steps in (((), 10000), (("--steps", 0), 0), ((7,), 7)):
            state = self.state("a: jmp a", *args)
            self.assertEqual((state["status"], state["steps"]), ("AOK", steps))

    def test_changes_anywhere_in_a_large_memory(self):
        source = "irmovq -1,%rax\npushq %rax\nrmmovq %rax,0xfffffffc\nrmmovq %rbx,d\nhalt\n.pos 0x50000\nd: .quad 5"
        expected = [{"address": "0x50000", "old": "0x5", "new": "0x0"},
                    {"address": "0xfffffff8", "old": "0x0", "new": "0xffffffff00000000"},
                    {"address": "0x100000000", "old": "0x0", "new": "0xffffffff"},
                    {"address": "0xfffffffffffffff8", "old": "0x0", "new": "0xffffffffffffffff"}]
        self.assertEqual(self.state(source, "--memory", "all")["memory"], expected)
        traced = self.y86("run", "p.ys", "--memory", 2 ** 64, "--trace", "--json").stdout.splitlines()
        self.assertEqual(json.loads(traced[-1])["memory"], expected)
        self.assertEqual(json.loads(traced[1]), {"pc": "0xa", "instruction": "pushq %rax", "flags": {},
                                                 "registers": {"%rsp": "0xfffffffffffffff8"}, "memory": expected[3:]})
        self.assertEqual(self.state("pushl %esp\npopl %eax\nhalt", "--memory", "4G")["status"], "HLT")

    def test_program_must_fit(self):
        refused = self.y86("run", self.write(".pos 8192\nhalt"), status=1)
        self.assertIn("p.ys:2:1: error: the bytes at 0x2000", refused.stderr)
        self.y86("run", "p.ys", "--memory", 8193)
        self.y86("run", "p.ys", "--memory", "lots", status=2)

    def test_object_files(self):
        image = self.write("junk\n 0X0 : 30f001000000 | irmovl\n0x2:07\n0x6:\n", "p.yo")
        self.assertIn("%eax:\t0x00000000\t0x00000007", self.y86("run", image).stdout)
        for text in ("0x0 10\n", "0x2000: 00\n", "| nothing\n"):
            self.assertEqual(self.y86("run", self.write(text, "p.yo"), status=1).stdout, "Exiting\n")

    def test_trace(self):
        source = "irmovl 64,%esp\nsubl %esp,%eax\nrmmovl %eax,-4(%esp)\njl 21\nnop\nnop\n.byte 0xf0"
        self.assertEqual(self.y86("run", self.write(source), "--trace").stdout.splitlines()[:6], [
            "0x000: irmovl $0x40, %esp          %esp: 0x0 -> 0x40",
            "0x006: subl %esp, %eax             %eax: 0x0 -> 0xffffffc0  Z=0  S=1",
            "0x008: rmmovl %eax, -0x4(%esp)     M[0x3c]: 0x0 -> 0xffffffc0",
            "0x00e: jl 0x15",
            "0x015: .byte 0xf0",
            "PC = 0x15, Invalid instruction f0"])


class Debugging(ToolCase):
    def test_stepping_and_looking(self):
        output = self.y86("repl", PROGRAMS / "popcount.ys",
                          stdin=":next\n:run-to again\n:registers\n:run-on\n:memory input 2\n(y86-reg 0 y86)\n").stdout
        for expected in ("%esp: 0x0 -> 0x100", "AOK at 0x021: iaddl $0x1, %eax", "%edx:\t0xdeadbeef",
                         "Ran 123 steps.", "0x0038:\t0xdeadbeef\n0x003c:\t0x00000018", "24\n"):
            self.assertIn(expected, output)

    def test_loading_starts_afresh_unless_it_fails(self):
        self.write("irmovq 5,%rbx\nrmmovq %rbx,0x100\nhalt", "first.ys")
        self.write("mrmovq 0x100,%rax\nEnd: halt", "second.ys")
        self.write("hlt", "bad.ys")
        result = self.y86("repl", stdin=':load-program "first.ys"\n:run-on\n:load-program "bad.ys"\n'
                                        '(list :kept (y86-64-reg 3 y86-64))\n:load-program "second.ys"\n:run-to end\n'
                                        '(list :fresh (y86-64-reg 0 y86-64) (y86-64-pc y86-64))\n:run-to absent\n')
        self.assertIn("(:KEPT 5)", result.stdout)
        self.assertIn("(:FRESH 0 10)", result.stdout)
        self.assertIn("bad.ys:1:1: error", result.stderr)
        self.assertIn("no label 'absent'", result.stderr)


unittest.main()
