#!/usr/bin/env python3
"""Compares every built-in with ACL2's. Exits with 77 if ACL2 is not installed.

Each name must exist there as the same kind of thing, with the same value, or the same formals, outputs and mode. Each
function of ordinary values is called on seeded random arguments, once with guard checking on and once with it off,
and must give the same value or fail in both systems. Lockstep runs first; ACL2 is then handed its answers and reports
those it disagrees with.
"""

import argparse
import json
import re
import shutil
import subprocess
import sys
from collections import Counter
from random import Random

from arguments import random_arguments
from core_library import Definition, definitions

SKIPPED = 77
TIMEOUT_S = 900
# These have effects or read the world; tests/lisp/builtins covers them.
UNCALLED_TOPICS = {"errors", "evaluation", "output", "state", "stobj-reflection", "world"}
UNCALLED = {"pkg-imports", "hons-clear", "hons-wash", "clear-memoize-tables", "clear-memoize-statistics",
            "termp", "term-listp", "logic-fnsp", "logic-fns-listp", "logic-termp", "logical-name-type",
            # What ACL2 runs for these departs from its own logical definitions.
            "search-fn-guard", "flush-compress", "compress2"}
# Outside their guards, these give another value than ACL2's; docs/builtins.md names them.
GUARDED_ONLY = {"search-fn", "merge-sort-symbol<", "strict-merge-sort-symbol<", "sort-symbol-listp", "defstobj-fnname",
                "pkg-witness", "count-fn", "string-prefixp", "subcor-var", "subst-var",
                "remove-lambdas", "subcor-var-lst"}

JUDGE = """
(set-state-ok t)
(set-slow-alist-action nil)
(assign slow-array-action nil)
(program)
(set-fmt-hard-right-margin 100000 state)
(set-fmt-soft-right-margin 100000 state)
(defun reduced (values) ; On GCL, (expt 3/2 0) is the ratio 1/1.
  (if (and (consp values) (rationalp (car values)))
      (cons (/ (numerator (car values)) (denominator (car values))) (cdr values))
    values))
(defun judge (what ours theirs)
  (if (equal ours (reduced theirs))
      (cw "~%@agree~%") (cw "~%@differ ~f0: ~f1 here, ~f2 in ACL2~%" what ours theirs)))
(defun in-order (name value)
  (if (eq name '*common-lisp-symbols-from-main-lisp-package*) (merge-sort-lexorder value) value))
(defun judge-name (name kind formals-or-value state)
  (judge (list name)
         (list kind (in-order name formals-or-value))
         (cond ((function-symbolp name (w state))
                (list 'function (list (subst 'state 'state-state (formals name (w state)))
                                      (getpropc name 'stobjs-out)
                                      (programp name (w state)))))
               ((getpropc name 'macro-body) '(macro nil))
               ((getpropc name 'const) (list 'constant (in-order name (unquote (getpropc name 'const))))))))
(defun judge-call (fn args ours state)
  (mv-let (failed value) (magic-ev-fncall fn args state nil nil)
    (judge (list fn args (@ guard-checking-on)) ours (if failed :error (list value)))))
"""


def callable_at_random(definition: Definition) -> bool:
    return (definition.kind == "function" and definition.topic not in UNCALLED_TOPICS
            and definition.name not in UNCALLED and not re.search(":mode :program|:unsupported t", definition.text))


def lockstep_answers(program: str, forms: list[str]) -> list[str]:
    """For each form, its value in a list, or :error."""
    run = subprocess.run([program, "repl", "--json"], input="\n".join(forms), capture_output=True, text=True,
                         timeout=TIMEOUT_S)
    replies = [json.loads(line) for line in run.stdout.splitlines()]
    if len(replies) != len(forms):
        sys.exit(f"Lockstep stopped at {forms[len(replies)]}\n{run.stderr}")
    for form, reply in zip(forms, replies):
        if reply["status"] != "ok" and reply["kind"] not in ("guard", "runtime"):
            sys.exit(f"{form}: {reply['message']}")
    return [f"({reply['value']})" if reply["status"] == "ok" else ":error" for reply in replies]


def name_questions(program: str, library: list[Definition]) -> list[str]:
    forms = {"function": "(list (formals '{0} (w state)) (getpropc '{0} 'stobjs-out) (programp '{0} (w state)))",
             "constant": "{0}", "macro": "nil"}
    answers = lockstep_answers(program, [forms[entry.kind].format(entry.name) for entry in library])
    return [f"(judge-name '{entry.name} '{entry.kind} (car '{answer}) state)"
            for entry, answer in zip(library, answers)]


def call_questions(program: str, calls: list[tuple[str, list[str]]], checking: str) -> list[str]:
    setting = f"(set-guard-checking {checking})"
    forms = ["(" + " '".join([name, *arguments]) + ")" for name, arguments in calls]
    answers = lockstep_answers(program, [setting, *forms])[1:]
    return [setting] + [f"(judge-call '{name} '({' '.join(arguments)}) '{answer} state)"
                        for (name, arguments), answer in zip(calls, answers)]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program")
    parser.add_argument("--cases", type=int, default=12, help="calls of each function")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    acl2 = shutil.which("acl2-sbcl") or shutil.which("acl2")
    if acl2 is None:
        print("ACL2 is not installed")
        return SKIPPED

    library = definitions()
    random = Random(options.seed)
    functions = [entry for entry in library if callable_at_random(entry)]
    calls = [(entry.name, random_arguments(entry, random)) for entry in functions for _ in range(options.cases)]
    questions = (name_questions(options.program, library)
                 + call_questions(options.program, calls, "t")
                 + call_questions(options.program, [call for call in calls if call[0] not in GUARDED_ONLY], ":none"))
    report = subprocess.run([acl2], input=JUDGE + "\n".join(questions), capture_output=True, text=True,
                            encoding="latin-1", timeout=TIMEOUT_S).stdout

    differences = re.findall(r"^@differ \((\S+?)[ )](.*)", report, re.M)
    shown: Counter[str] = Counter()
    for name, detail in differences:
        shown[name] += 1
        if shown[name] <= 2:
            print(f"({name} {detail}"[:400])
    asked = sum(question.startswith("(judge") for question in questions)
    agreed = report.count("\n@agree")
    print(f"{len(library)} names, {len(functions)} functions called: "
          f"{agreed} of {asked} comparisons agree, {len(differences)} differ")
    return 0 if agreed == asked else 1


if __name__ == "__main__":
    sys.exit(main())
