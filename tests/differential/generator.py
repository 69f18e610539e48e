"""Seeded stobj programs, well-formed and nearly so.

A program has a stobj of random fields, a congruent twin, a parent that holds copies of it, functions over them,
an abstract stobj, and top-level calls. Code that skips guard checks is guard-safe by construction, since ACL2
would otherwise give garbage; only unverified code may leave a value outside its type.
"""

import copy
from dataclasses import dataclass, field, replace
from random import Random
from typing import Any, Callable, Iterator

Sexp = Any  # an integer, an atom's text, or a list of these
ORDINARY = "*"
MODES = {"verified": ":guard t", "unverified": ":verify-guards nil", "program": ":mode :program"}
WIDTHS = [1, 3, 8, 16, 31, 32, 33, 59, 62, 63, 64, 65]


def text(form: Sexp) -> str:
    return "(" + " ".join(map(text, form)) + ")" if isinstance(form, list) else str(form)


@dataclass(frozen=True)
class Type:
    spec: str
    low: int
    high: int

    def coerce(self, term: Sexp) -> Sexp:
        count = self.high - self.low + 1
        natural = ["logand", term, count - 1] if count & (count - 1) == 0 else ["mod", term, count]
        return ["+", natural, self.low] if self.low else natural


@dataclass(frozen=True)
class Field:
    name: str
    kind: str  # scalar, array, resizable or table
    type: Type
    size: int

    def declaration(self, name: str) -> Sexp:
        if self.kind == "table":
            return [name, ":type", ["hash-table", "eql" if self.size % 2 else "equal"]]
        spec = self.type.spec if self.kind == "scalar" else ["array", self.type.spec, [self.size]]
        initially = self.type.high if self.size % 2 else max(self.type.low, min(0, self.type.high))
        return [name, ":type", spec, ":initially", initially] + [":resizable", "t"] * (self.kind == "resizable")


@dataclass(frozen=True)
class Function:
    name: str
    mode: str  # verified, unverified or program
    loops: bool
    types: list[Type]
    stobjs: list[str]
    outputs: list[str]


@dataclass(frozen=True)
class Scope:
    mode: str
    stobjs: list[str]
    integers: list[str] = field(default_factory=list)
    top_level: bool = False

    def binding(self, *names: str) -> "Scope":
        return replace(self, integers=self.integers + list(names))


def values(terms: list[Sexp]) -> Sexp:
    return terms[0] if len(terms) == 1 else ["mv", *terms]


def bind(names: list[str], producer: Sexp, body: Sexp) -> Sexp:
    return ["let", [[names[0], producer]], body] if len(names) == 1 else ["mv-let", names, producer, body]


def places(form: Sexp) -> Iterator[tuple[list[Sexp], int]]:
    for index, part in enumerate(form):
        yield form, index
        if isinstance(part, list):
            yield from places(part)


class Program:
    """Every global name carries the seed, so that many programs can share one session."""

    def __init__(self, seed: int) -> None:
        self.random = Random(seed)
        self.prefix = f"p{seed}-"
        self.main, self.twin, self.parent = (self.prefix + name for name in ("st", "twin", "parent"))
        kinds = ["scalar", "scalar", "array", "array", "resizable", "table"]
        self.fields = [Field(self.prefix + letter, self.random.choice(kinds), self.type(), self.random.randint(1, 5))
                       for letter in "abcde"[:self.random.randint(1, 5)]]
        self.functions: list[Function] = []

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def type(self) -> Type:
        bits = self.random.choice(WIDTHS)
        low = self.constant()
        high = low + abs(self.constant())
        unsigned = Type(f"(unsigned-byte {bits})", 0, 2**bits - 1)
        return self.random.choice([
            unsigned, unsigned, Type(f"(signed-byte {bits})", -2**(bits - 1), 2**(bits - 1) - 1),
            Type(f"(integer {low} {high})", low, high), Type("integer", -2**70, 2**70 - 1)])

    def constant(self) -> int:
        if self.chance(0.5):
            return self.random.randint(-3, 9)
        return self.random.choice([1, 1, -1]) * int(2**self.random.choice(WIDTHS)) + self.random.randint(-1, 1)

    def typed(self, wanted: Type, scope: Scope, depth: int) -> Sexp:
        term = self.integer(scope, depth)
        return term if scope.mode == "unverified" and self.chance(0.04) else wanted.coerce(term)

    def index(self, array: Field, stobj: str, scope: Scope, depth: int) -> Sexp:
        if array.kind == "resizable":
            return ["mod", self.integer(scope, depth), [array.name + "-length", stobj]]
        return self.typed(Type("", 0, array.size - 1), scope, depth)

    def key(self, scope: Scope, depth: int) -> Sexp:
        return ["*", self.random.choice([1, 2**64]), ["mod", self.integer(scope, depth), 3]]

    def test(self, scope: Scope, depth: int) -> Sexp:
        a, b = self.integer(scope, depth), self.integer(scope, depth - 1)
        return self.random.choice([
            [self.random.choice(["<", "<=", ">", "=", "/=", "equal"]), a, b], ["evenp", a],
            ["logbitp", self.random.choice(WIDTHS), a], ["unsigned-byte-p", self.random.choice(WIDTHS), a],
            ["signed-byte-p", self.random.choice(WIDTHS), a], ["and", ["natp", a], ["<", b, self.constant()]],
            ["or", ["zerop", a], ["not", ["posp", b]]]])

    def read(self, scope: Scope, depth: int) -> Sexp:
        stobj, chosen = self.random.choice(scope.stobjs), self.random.choice(self.fields)
        if stobj == self.parent:
            if scope.top_level:
                return [self.prefix + "count", stobj]
            producer = self.integer(replace(scope, stobjs=[self.main]), depth)
            return self.with_child(scope, ["result"], producer, "result")
        if chosen.kind == "scalar":
            return [chosen.name, stobj]
        if chosen.kind == "table":
            found = [chosen.name + "-get", self.key(scope, depth), stobj]
            return ["+", [chosen.name + "-count", stobj], ["ifix", found]]
        return [chosen.name + "i", self.index(chosen, stobj, scope, depth), stobj]

    def update(self, stobj: str, scope: Scope, depth: int) -> Sexp:
        if stobj == self.parent:
            return [f"update-{self.prefix}count", ["logand", self.integer(scope, depth), 255], stobj]
        chosen = self.random.choice(self.fields)
        value = self.typed(chosen.type, scope, depth)
        if chosen.kind == "scalar":
            return ["update-" + chosen.name, value, stobj]
        if chosen.kind == "table":
            key = self.key(scope, depth - 1)
            return [chosen.name + "-rem", key, stobj] if self.chance(0.3) else [chosen.name + "-put", key, value, stobj]
        if chosen.kind == "resizable" and self.chance(0.3):
            return ["resize-" + chosen.name, ["1+", ["mod", value, 6]], stobj]
        return [f"update-{chosen.name}i", self.index(chosen, stobj, scope, depth - 1), value, stobj]

    def with_child(self, scope: Scope, results: list[str], producer: Sexp, consumer: Sexp) -> Sexp:
        access = [self.prefix + "kid"] if self.chance(0.5) else [self.prefix + "kidsi", "slot"]
        form = ["stobj-let", [[self.main, [*access, self.parent]]], results, producer, consumer]
        return ["let", [["slot", ["logand", self.integer(scope, 0), 1]]], form]

    def call(self, scope: Scope, depth: int, fits: Callable[[list[str]], bool]) -> tuple[Sexp, list[str]] | None:
        """A call whose outputs fit, with those outputs. Congruent stobjs stand in for each other."""
        renaming = {self.main: self.twin, self.twin: self.main} if self.chance(0.4) else {}
        for callee in self.random.sample(self.functions, len(self.functions)):
            stobjs = [renaming.get(name, name) for name in callee.stobjs]
            outputs = [renaming.get(name, name) for name in callee.outputs]
            allowed = scope.top_level or callee.mode in ("verified", scope.mode)
            if allowed and set(stobjs) <= set(scope.stobjs) and fits(outputs):
                count = [self.random.randint(0, 40 if scope.top_level else 2)] * callee.loops
                arguments = [self.typed(each, scope, depth) for each in callee.types]
                return [callee.name, *count, *arguments, *stobjs], outputs
        return None

    def arithmetic(self, scope: Scope, depth: int) -> Sexp:
        a, b, wanted = self.integer(scope, depth), self.integer(scope, depth), self.type()
        divisor = (self.constant() or 1) if self.chance(0.6) else ["logior", b, 1]
        count = self.random.choice([1, -1]) * self.random.choice(WIDTHS)
        common = [self.random.choice(["+", "+", "-", "*", "logand", "logior", "logxor", "min", "max"]), a, b]
        return self.random.choice([
            common, common, common, wanted.coerce(common), ["the", wanted.spec, wanted.coerce(a)],
            [self.random.choice(["floor", "mod", "truncate", "rem", "ceiling", "round"]), a, divisor],
            ["ash", a, count], ["ash", a, ["-", ["logand", b, 127], self.random.choice([0, 64, 127])]],
            [self.random.choice(["-", "abs", "lognot", "logcount", "integer-length", "signum", "nfix"]), a],
            ["numerator", ["/", a, divisor]], ["nth", ["logand", a, 1], ["list", b, self.constant()]]])

    def integer(self, scope: Scope, depth: int) -> Sexp:
        if depth <= 0 or self.chance(0.1):
            return self.random.choice(scope.integers) if scope.integers and self.chance(0.7) else self.constant()
        depth -= 1
        if scope.stobjs and self.chance(0.3):
            return self.read(scope, depth)
        if self.chance(0.15) and (call := self.call(scope, depth, lambda outputs: outputs == [ORDINARY])):
            return call[0]
        if not scope.stobjs and not scope.top_level and self.chance(0.2):
            producer = self.body(replace(scope, stobjs=[self.main]), [ORDINARY, self.main], depth + 1)
            return ["with-local-stobj", self.main, ["mv-let", ["result", self.main], producer, "result"]]
        return self.body(scope, [ORDINARY], depth) if self.chance(0.2) else self.arithmetic(scope, depth)

    def body(self, scope: Scope, outputs: list[str], depth: int,
             finish: Callable[[Scope], Sexp] | None = None) -> Sexp:
        """A term that returns `outputs`, and may update the stobjs among them."""
        def rest(*names: str) -> Sexp:
            return self.body(scope.binding(*names), outputs, depth - 1, finish)

        writable = [name for name in outputs if name != ORDINARY]
        small = min(depth, 2)
        if depth <= 0:
            if finish and self.chance(0.8):
                return finish(scope)
            return values([self.integer(scope, 2 * bool(writable)) if name == ORDINARY else name for name in outputs])
        if self.chance(0.15):
            return ["if", self.test(scope, small), rest(), rest()]
        if self.chance(0.05):
            return ["case", ["logand", self.integer(scope, small), 3], [0, rest()], [[1, 3], rest()], ["t", rest()]]
        if len(writable) == 2 and not scope.top_level and self.chance(0.15):
            return bind(writable, ["swap-stobjs", *writable], rest())
        if self.parent in writable and not scope.top_level and self.chance(0.5):
            producer = self.body(replace(scope, stobjs=[self.main]), [ORDINARY, self.main], small)
            return self.with_child(scope, ["x", self.main], producer, rest("x"))
        if self.chance(0.3) and (call := self.call(scope, 1, lambda results: set(results) <= {ORDINARY, *writable})):
            names = [f"r{i}" if name == ORDINARY else name for i, name in enumerate(call[1])]
            return bind(names, call[0], rest(*(name for name in names if name not in writable)))
        if writable and self.chance(0.75):
            stobj = self.random.choice(writable)
            return bind([stobj], self.update(stobj, scope, small), rest())
        first, second = self.random.sample(["x", "y", "z", "u"], 2)
        bindings = [[first, self.integer(scope, small)], [second, self.integer(scope, 1)]]
        return [self.random.choice(["let", "let*"]), bindings, rest(first, second)]

    def define(self, name: str) -> Sexp:
        stobjs = self.random.choice([[], [self.main], [self.main], [self.main, self.twin], [self.parent]])
        outputs = [stobj for stobj in stobjs if self.chance(0.75)] + [ORDINARY] * self.random.randint(0, 2)
        self.random.shuffle(outputs)
        types = [self.type() for _ in range(self.random.randint(1, 3))]
        mode = self.random.choice(["verified", "verified", "unverified", "program"])
        function = Function(name, mode, self.chance(0.4), types, stobjs, outputs or [ORDINARY])
        formals = ["x", "y", "z"][:len(types)]
        scope = Scope(mode, stobjs, formals)

        def again(inner: Scope) -> Sexp:
            return [name, ["1-", "n"], *(self.typed(each, inner, 2) for each in types), *stobjs]

        body = self.body(scope, function.outputs, 4, again if function.loops else None)
        declarations = [["type", each.spec, formal] for each, formal in zip(types, formals)]
        xargs = ["xargs", MODES[mode], *[":stobjs", stobjs] * bool(stobjs)]
        if function.loops:
            body = ["if", ["zp", "n"], self.body(scope, function.outputs, 0), body]
            declarations.append(["type", "(unsigned-byte 8)", "n"])
        self.functions.append(function)
        return ["defun", name, ["n"] * function.loops + formals + stobjs, ["declare", *declarations, xargs], body]

    def mutant(self, definition: Sexp, name: str) -> Sexp:
        """The definition with one slip in its use of stobjs. It may still be legal, and is never run."""
        mutant = copy.deepcopy(definition)
        stobjs = [self.main, self.twin, self.parent]
        for holder, at in places(mutant):
            if holder[at] == definition[1]:
                holder[at] = name
        spots = [(holder, at) for holder, at in places(mutant[4]) if holder[at] in stobjs + ["x"]]
        if not spots:
            return mutant
        holder, at = self.random.choice(spots)
        stobj = holder[at] if holder[at] in stobjs else self.main
        update = self.update(stobj, Scope("verified", []), 0)
        slip = self.random.choice([*stobjs, "x", update, ["if", "x", stobj, stobj], ["prog2$", "x", stobj],
                                   bind([stobj], update, stobj), ["car", ["list", stobj]], None])
        if slip is None:
            holder[at], holder[-1] = holder[-1], holder[at]
        else:
            holder[at] = slip
        return mutant

    def abstract_stobj(self) -> Iterator[Sexp]:
        """Its theorems are false and are not proved: what is compared is :protect's analysis, and execution."""
        name, reader, writer = (self.prefix + each for each in ("abs", "peek", "poke"))
        scope = Scope("verified", [self.main], ["x"])
        holds, corresponds = [name + "$ap", name], [name + "$corr", self.main, name]
        yield ["defun", name + "$ap", ["x"], "(declare (xargs :guard t))", "t"]
        yield ["defun", name + "$corr", ["x", "y"], "(declare (xargs :guard t))", "t"]
        yield ["defun", f"create-{name}$a", [], "(declare (xargs :guard t))", "nil"]
        claims = {f"create-{name}{{correspondence}}": [name + "$corr", ["create-" + self.main], [f"create-{name}$a"]],
                  f"create-{name}{{preserved}}": [name + "$ap", [f"create-{name}$a"]],
                  writer + "{preserved}": ["implies", holds, [name + "$ap", [writer + "$a", "x", name]]]}
        for export, output, relation in ((reader, ORDINARY, "equal"), (writer, self.main, name + "$corr")):
            body = bind(["x"], ["ifix", "x"], self.body(scope, [output], self.random.randint(1, 3)))
            yield ["defun", export + "$c", ["x", self.main], ["declare", ["xargs", ":stobjs", self.main]], body]
            yield ["defun", export + "$a", ["x", name], ["declare", ["xargs", ":guard", holds]], name]
            conclusion = [relation, [export + "$c", "x", self.main], [export + "$a", "x", name]]
            claims[export + "{correspondence}"] = ["implies", ["and", corresponds, holds], conclusion]
        for claim, statement in claims.items():
            yield ["defthm", claim, statement, ":rule-classes", "nil"]
        event = ["defabsstobj", name, ":foundation", self.main,
                 ":recognizer", [name + "p", ":logic", name + "$ap", ":exec", self.main + "p"],
                 ":creator", ["create-" + name, ":exec", "create-" + self.main], ":exports", [reader, writer]]
        yield event
        yield event + [":protect-default", "t"]
        for _ in range(3):
            yield [writer, self.constant(), name]
            yield [reader, self.constant(), name]

    def contents(self, stobj: str) -> Sexp:
        parts: list[Sexp] = []
        for each in self.fields:
            if each.kind == "scalar":
                parts.append([each.name, stobj])
            elif each.kind == "table":
                parts += [[each.name + "-get", key, stobj] for key in (0, 1, 2, 2**64, 2**65)]
            else:
                length = [each.name + "-length", stobj]
                parts += [["and", ["<", i, length], [each.name + "i", i, stobj]] for i in range(6)]
        return ["list", *parts]

    def forms(self) -> Iterator[Sexp]:
        yield ["defstobj", self.main, *(each.declaration(each.name) for each in self.fields)]
        yield ["defstobj", self.twin, *(each.declaration(each.name + "2") for each in self.fields),
               ":congruent-to", self.main]
        yield ["defstobj", self.parent, [self.prefix + "kid", ":type", self.main],
               [self.prefix + "kids", ":type", ["array", self.main, [2]]],
               [self.prefix + "count", ":type", "(unsigned-byte 8)", ":initially", 0]]
        for i in range(6):
            definition = self.define(f"{self.prefix}f{i}")
            yield definition
            yield self.mutant(definition, f"{self.prefix}slip{i}")
        yield from self.abstract_stobj()

        top = Scope("unverified", [self.main, self.twin, self.parent], top_level=True)
        for _ in range(12):
            if call := self.call(top, 1, lambda outputs: True):
                yield call[0]
            if self.chance(0.3):
                yield self.body(top, [ORDINARY, self.random.choice(top.stobjs)], 2)
        yield self.contents(self.main)
        yield self.contents(self.twin)
