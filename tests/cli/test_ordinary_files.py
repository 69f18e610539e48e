"""However a file was saved, and wherever it lies, it gives the result of the clean one."""

import unittest

from support import ProgramTest

# COMMENT stands for the text of a comment.
BOOK = """(in-package "ACL2") ; COMMENT
#| COMMENT |#
(defstobj tally (total :type integer :initially 40))
(defconst *two-lines* "a
b")
(defun answer (tally)
  (declare (xargs :stobjs tally))
  (+ (total tally) (length *two-lines*)))
"""
SOURCE = """# COMMENT
    irmovq $21, %rax  # COMMENT
again:
    addq %rax, %rax  /* COMMENT */
    halt
"""
OBJECT = """                            | # COMMENT
0x000: 30f01500000000000000 |     irmovq $21, %rax
0x00a: 6000                 |     addq %rax, %rax  # COMMENT
0x00c: 00                   |     halt
"""
FOLDERS = ["my books", "mod\u00e8les \u00e9t\u00e9", "\u6a21\u578b", "it's $HOME; #1 (new)"]
PASTED = {"\u2019": "typographic quote", "\u201c": "typographic quote", "\u00a0": "no-break space",
          "\u2013": "en dash"}


def saved_ways(template):
    """The name and the bytes of each way to save a text; the clean one first."""
    def commented(words):
        return template.replace("COMMENT", words)

    clean = commented("plain")
    ways = {
        "clean": clean.encode(),
        "byte-order mark": clean.encode("utf-8-sig"),
        "CRLF": clean.replace("\n", "\r\n").encode(),
        "CR": clean.replace("\n", "\r").encode(),
        "Latin-1": commented("d\u00e9j\u00e0\u00a0vu \u00ff").encode("latin-1"),
        "Windows-1252": commented("\u201cit\u2019s\u201d \u2026").encode("cp1252"),
        "other scripts": commented("\u03bb \u0436 \u6a21\u578b \u05d0 \U0001f600 \u2028").encode(),
        "tabs": clean.replace(" ", "\t").encode(),
        "form feeds": ("\f" + clean + "\f\n").replace("\n ", "\n\f ").encode(),
        "no final newline": clean.rstrip().encode(),
        "Ctrl-Z": clean.encode() + b"\x1a",
    }
    notepad = commented("\u6a21\u0a0d \U0001f600").replace("\n", "\r\n")
    for encoding in ("utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"):
        ways[encoding] = notepad.encode(encoding)
        ways[encoding + " with a mark"] = ("\ufeff" + notepad).encode(encoding)
    return ways.items()


class OrdinaryFiles(ProgramTest):
    def save(self, name, content):
        (self.folder / name).parent.mkdir(exist_ok=True)
        (self.folder / name).write_bytes(content)
        return name

    def check_every_way(self, template, name, result, expected):
        """`result` is given the path of the file."""
        cases = [(way, name, content) for way, content in saved_ways(template)]
        cases += [(folder, f"{folder}/{folder}{name}", cases[0][2]) for folder in FOLDERS]
        for way, path, content in cases:
            with self.subTest(way):
                self.assertEqual(result(self.save(path, content)), expected)

    def test_a_loaded_file(self):
        self.check_every_way(BOOK, "b.lisp", lambda path: self.lockstep("run", path, "-e", "(answer tally)")[0], "43\n")

    def test_a_certified_and_included_book(self):
        def status(path):
            self.lockstep("certify", path)
            forms = f'(include-book "{path.removesuffix(".lisp")}") (answer tally) :status answer'
            _, value, listing = self.json_lines("repl", stdin=forms)
            return value["value"], listing["output"].split()[0]

        self.check_every_way(BOOK, "b.lisp", status, ("43", "proved:"))

    def test_standard_input(self):
        for way, content in saved_ways(BOOK + "(answer tally)\n  (oops)\n"):
            with self.subTest(way):
                value, error = self.json_lines("repl", "--proofs", "skip", stdin=content)[-2:]
                self.assertEqual((value["value"], error["line"]), ("43", 10))

    def test_y86_programs(self):
        def outcome(path):
            [state] = self.json_lines("y86", "run", path)
            return state["status"], state["steps"], int(state["registers"]["%rax"], 16)

        self.check_every_way(SOURCE, "p.ys", outcome, ("HLT", 3, 42))
        self.check_every_way(OBJECT, "p.yo", outcome, ("HLT", 3, 42))

    def test_a_pasted_character_is_named(self):
        files = {"p.lisp": (["run"], "\n(list {}a)"), "p.ys": (["y86", "run"], "nop\npushq {}%rax"),
                 "p.yo": (["y86", "run"], "0x000: 10\n0x001:{}00 | halt")}
        for name, (command, text) in files.items():
            for character, words in PASTED.items():
                for encoding in ("utf-8", "utf-16", "cp1252"):
                    with self.subTest(name=name, words=words, encoding=encoding):
                        path = self.save(name, text.format(character).encode(encoding))
                        self.assertRegex(self.lockstep(*command, path, status=1)[1], f"^{name}:2:7: .*{words}")

    def test_an_unclosed_parenthesis_is_shown_where_it_opened(self):
        path = self.write("open.lisp", "(defun f (x) x)\n\n (defun g (x)\n  (car x)\n\n(defun h (x) x)\n")
        self.assertRegex(self.lockstep("run", path, status=1)[1], r"^open.lisp:3:2: error\[syntax\]")

    def test_a_stream_is_run_up_to_a_fault_in_its_encoding(self):
        output, errors = self.lockstep(stdin="(+ 1 2) (list ".encode("utf-16") + b"\x00\xdc)\x00", status=1)
        self.assertEqual(output, "3\n")
        self.assertIn("not valid at byte 30", errors)

    def test_an_endless_file_is_refused(self):
        for command in (["run"], ["y86", "run"]):
            self.assertIn("256 MiB", self.lockstep(*command, "/dev/zero", status=1)[1])


if __name__ == "__main__":
    unittest.main()
