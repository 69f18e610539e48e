#!/usr/bin/env python3
"""Runs generated programs as quick, optimized and native code, and compares each result with Python's.

The programs do arithmetic near the edges of 32, 63 and 64 bits, under tests that narrow ranges, through calls,
loops, multiple values and stobj fields. Some break a guard for some inputs, which must be a guard error everywhere.
"""
import argparse
import json
import operator
import random
import subprocess
import sys

WIDTHS = [1, 7, 8, 16, 31, 32, 33, 61, 62, 63, 64, 65]
EDGES = sorted({sign * (1 << width) + step for width in WIDTHS for sign in (1, -1) for step in (-1, 0, 1)} | {0, 10})
TYPES = ([(f"(unsigned-byte {n})", 0, (1 << n) - 1) for n in (4, 6, 8, 32, 32, 62, 63, 64, 64, 65)] +
         [(f"(signed-byte {n})", -(1 << n - 1), (1 << n - 1) - 1) for n in (6, 8, 16, 32, 63, 64, 64, 65)] +
         [("integer", -(1 << 70), 1 << 70)])
FIELDS = list(dict.fromkeys(TYPES))
CALLS_TO_OPTIMIZE = 1100


class GuardError(Exception):
    pass


def truncate(a, b):
    return abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)


def dividing(function):
    def checked(a, b):
        if b == 0:
            raise GuardError
        return function(a, b)
    return checked


def shift(a, count):
    return a << count if count >= 0 else a >> -count


def within(kind, value):
    if kind[0] != "integer" and not kind[1] <= value <= kind[2]:
        raise GuardError
    return value


BINARY = {"+": operator.add, "-": operator.sub, "*": operator.mul, "logand": operator.and_, "logior": operator.or_,
          "logxor": operator.xor, "min": min, "max": max}
DIVISIONS = {"floor": operator.floordiv, "mod": operator.mod, "truncate": truncate,
             "rem": lambda a, b: a - b * truncate(a, b)}
UNARY = {"-": operator.neg, "lognot": operator.invert, "abs": abs, "1+": lambda a: a + 1, "nfix": lambda a: max(a, 0)}
RELATIONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq,
             "/=": operator.ne, "equal": operator.eq}


class Generator:
    """An expression is its text and a function from a dictionary of variables to its value."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.functions = []
        self.names = 0

    def fresh(self):
        self.names += 1
        return f"v{self.names}"

    @staticmethod
    def constant(n):
        return str(n), lambda _: n

    @staticmethod
    def call(name, function, *parts):
        return (f"({name} {' '.join(text for text, _ in parts)})",
                lambda env: function(*[value(env) for _, value in parts]))

    def leaf(self, variables):
        if self.random.random() < 0.3:
            return self.constant(self.random.choice(EDGES))
        name = self.random.choice(variables)
        return name, lambda env: env[name]

    def fitted(self, kind, expression):
        """Within `kind`, but now and then not where fast code would notice: it checks the ranges that fit a word."""
        if kind[0] == "integer" or (kind[2] - kind[1] < 1 << 64 and self.random.random() < 0.01):
            return expression
        if kind[1] == 0 and self.random.random() < 0.3:
            return self.call("mod", operator.mod, expression, self.constant(kind[2] + 1))
        masked = self.call("logand", operator.and_, expression, self.constant(kind[2] - kind[1]))
        return self.call("+", operator.add, masked, self.constant(kind[1]))

    def test(self, variables, depth):
        pick, choose = self.random.random(), self.random.choice
        x = self.expression(variables, choose([0, 1, depth - 1]))
        if pick < 0.5:
            name = choose(list(RELATIONS))
            return self.call(name, RELATIONS[name], *self.random.sample([x, self.leaf(variables)], 2))
        if pick < 0.6:
            return self.call("unsigned-byte-p", lambda n, a: 0 <= a < 1 << n, self.constant(choose(WIDTHS)), x)
        if pick < 0.7:
            width = self.constant(choose(WIDTHS))
            return self.call("signed-byte-p", lambda n, a: -1 << n - 1 <= a < 1 << n - 1, width, x)
        if pick < 0.75:
            return self.call("logbitp", lambda n, a: a >> n & 1, self.constant(choose(WIDTHS)), x)
        if pick < 0.8:
            return self.call("evenp", lambda a: a % 2 == 0, x)
        a, b = self.test(variables, depth - 1), self.test(variables, depth - 1)
        if pick < 0.9:
            return f"(and {a[0]} (not {b[0]}))", lambda env: a[1](env) and not b[1](env)
        return f"(or {a[0]} {b[0]})", lambda env: a[1](env) or b[1](env)

    def binding(self, variables, depth):
        names = [self.fresh(), self.fresh()]
        test = self.test(variables, depth - 1)
        arms = [[self.expression(variables, depth - 2) for _ in names] for _ in range(2)]
        body = self.expression(variables + names * 2, depth - 1)
        values = [f"(mv {first[0]} {second[0]})" for first, second in arms]
        text = (f"(mv-let ({' '.join(names)}) (if {test[0]} {values[0]} {values[1]})"
                f" (declare (ignorable {' '.join(names)})) {body[0]})")
        return text, lambda env: body[1](env | {name: value(env) for name, (_, value)
                                                in zip(names, arms[0 if test[1](env) else 1])})

    def cases(self, variables, depth):
        key = self.call("logand", operator.and_, self.expression(variables, depth - 1), self.constant(7))
        arms = {n: self.expression(variables, depth - 2) for n in self.random.sample(range(8), 5)}
        other = self.leaf(variables)
        text = f"(case {key[0]} {' '.join(f'({n} {arm[0]})' for n, arm in arms.items())} (t {other[0]}))"
        return text, lambda env: arms.get(key[1](env), other)[1](env)

    def expression(self, variables, depth):
        pick, choose = self.random.random(), self.random.choice
        if depth <= 0:
            return self.leaf(variables)

        def part():
            return self.expression(variables, depth - choose([1, 1, 2]))
        if pick < 0.3:
            name = choose(list(BINARY))
            return self.call(name, BINARY[name], part(), part())
        if pick < 0.36:
            name = choose(list(UNARY))
            return self.call(name, UNARY[name], part())
        if pick < 0.48:
            counts = [self.constant(choose(WIDTHS) * choose([1, -1])), self.constant(-choose([64, 70, 127, 128])),
                      ("k", lambda env: env["k"]), ("(- k)", lambda env: -env["k"]),
                      ("(- k 32)", lambda env: env["k"] - 32)]
            return self.call("ash", shift, part(), choose(counts + counts[:1]))
        if pick < 0.56:
            name = choose(list(DIVISIONS))
            odd = self.call("logior", operator.or_, part(), self.constant(1))
            divisor = choose([self.constant(choose(EDGES)), odd])
            return self.call(name, dividing(DIVISIONS[name]), part(), divisor)
        if pick < 0.68:
            kind = choose(TYPES)
            return self.call(f"the {kind[0]}", lambda a: within(kind, a), self.fitted(kind, part()))
        if pick < 0.82:
            test, a, b = self.test(variables, depth - 1), part(), part()
            return f"(if {test[0]} {a[0]} {b[0]})", lambda env: (a if test[1](env) else b)[1](env)
        if pick < 0.87:
            return self.binding(variables, depth)
        if pick < 0.90:
            return self.cases(variables, depth)
        if pick < 0.95 or not self.functions:
            index = self.random.randrange(len(FIELDS))
            kind = FIELDS[index]
            return self.call(f"through{index}", lambda a: within(kind, a), self.fitted(kind, part()))
        name, kinds, function = choose(self.functions[:8])
        return self.call(name, function, *[self.fitted(kind, part()) for kind in kinds])

    def definition(self):
        """A function of K, X and Y. Half of them loop, with K modulo 4 turns."""
        name = f"f{len(self.functions)}"
        kinds = [("(unsigned-byte 6)", 0, 63), self.random.choice(TYPES), self.random.choice(TYPES)]
        variables = ["k", "x", "x", "y", "y"]
        body = self.expression(variables, 4)
        turn = self.fitted(kinds[1], self.expression(variables, 2)) if self.random.random() < 0.5 else None
        text = f"(if (zp (logand k 3)) {body[0]} ({name} (1- k) {turn[0]} y))" if turn else body[0]

        def function(*arguments):
            env = {variable: within(kind, value) for variable, kind, value in zip("kxy", kinds, arguments)}
            return function(env["k"] - 1, turn[1](env), env["y"]) if turn and env["k"] & 3 else body[1](env)
        self.functions.append((name, kinds, function))
        declared = " ".join(f"(type {kind[0]} {variable})" for variable, kind in zip("kxy", kinds))
        return f"(defun {name} (k x y) (declare (ignorable k x y) {declared}) {text})"

    def argument(self, kind):
        inside = [n for n in EDGES if kind[1] <= n <= kind[2]]
        anywhere = self.random.randint(kind[1], kind[2])
        return self.random.choice([kind[1], kind[2], anywhere] + self.random.sample(inside, 3))


def field_definitions():
    """THROUGHi passes a value through an element and a scalar of type i."""
    for i, (text, _, _) in enumerate(FIELDS):
        yield f"(defstobj box{i} (one{i} :type {text} :initially 0) (many{i} :type (array {text} (3)) :initially 0))"
        yield (f"(defun through{i} (x) (declare (type {text} x)) (with-local-stobj box{i} (mv-let (x box{i})"
               f" (let* ((box{i} (update-many{i}i 1 x box{i})) (box{i} (update-one{i} (many{i}i 1 box{i}) box{i})))"
               f" (mv (+ (many{i}i 0 box{i}) (many{i}i 2 box{i}) (one{i} box{i})) box{i})) x)))")


def script(seed, count):
    """Forms, each with its expected value or kind of error; None for an event."""
    generator = Generator(seed)
    forms = [(form, None) for form in field_definitions()]
    for _ in range(count):
        forms.append((generator.definition(), None))
        name, kinds, function = generator.functions[-1]
        good, bad = [], []
        for _ in range(24):
            arguments = [generator.argument(kind) for kind in kinds]
            try:
                good.append((" ".join(map(str, arguments)), function(*arguments)))
            except GuardError:
                bad.append((f"({name} {' '.join(map(str, arguments))})", "guard"))
        forms.append((f"(defun map-{name} (xs) (declare (xargs :mode :program))"
                      f" (and xs (cons ({name} (caar xs) (cadar xs) (caddar xs)) (map-{name} (cdr xs)))))", None))
        forms.append((f"(defun heat-{name} (n xs) (declare (xargs :mode :program))"
                      f" (if (zp n) nil (prog2$ (map-{name} xs) (heat-{name} (1- n) xs))))", None))
        inputs = "'(" + " ".join(f"({text})" for text, _ in good) + ")"
        checks = [(f"(map-{name} {inputs})", "(" + " ".join(str(value) for _, value in good) + ")" if good else "NIL")]
        heating = (f"(heat-{name} {CALLS_TO_OPTIMIZE // max(len(good), 1) + 1} {inputs})", "NIL")
        forms += checks + bad[:2] + [heating] + checks + bad[:2]
    return forms


def faults(program, jit, forms):
    lines = subprocess.run([program, "repl", "--json", "--proofs", "skip", "--jit", jit], text=True, timeout=300,
                           input="\n".join(form for form, _ in forms), capture_output=True).stdout.splitlines()
    for index, (form, expected) in enumerate(forms):
        if index >= len(lines):
            yield f"no answer to {form}"
            return
        answer = json.loads(lines[index])
        got = answer["value"] if answer["status"] == "ok" else answer["kind"]
        if got != expected and (expected is not None or answer["status"] != "ok"):
            definition = [text for text, _ in forms[:index + 1] if text.startswith(("(defun f", "(defstobj"))][-1]
            yield f"{definition}\n{form}\n  expected {expected}\n  got {lines[index]}"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program")
    parser.add_argument("--seeds", type=int, nargs="+", default=[1])
    parser.add_argument("--functions", type=int, default=60)
    parser.add_argument("--jit", nargs="+", default=["off", "always"])
    options = parser.parse_args()
    sys.set_int_max_str_digits(0)
    for seed in options.seeds:
        forms = script(seed, options.functions)
        for jit in options.jit:
            for fault in faults(options.program, jit, forms):
                print(f"seed {seed}, --jit {jit}:\n{fault}")
                return 1
    print(f"{len(options.seeds) * options.functions} functions agree")
    return 0


if __name__ == "__main__":
    sys.exit(main())
