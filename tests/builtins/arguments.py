"""Random arguments for a built-in function, as Lisp text. Most have the types that its guard asks for."""

import re
from random import Random
from typing import Callable

from core_library import Definition

Maker = Callable[[Random], str]


def one_of(*choices: str) -> Maker:
    return lambda random: random.choice(choices)


def either(*makers: Maker) -> Maker:
    return lambda random: random.choice(makers)(random)


def list_of(element: Maker, longest: int = 4) -> Maker:
    return lambda random: "(" + " ".join(element(random) for _ in range(random.randint(0, longest))) + ")"


def shaped(template: str, *parts: Maker) -> Maker:
    return lambda random: template.format(*(part(random) for part in parts))


def tree(random: Random) -> str:
    return either(ATOM, ATOM, list_of(ATOM), shaped("({} . {})", tree, tree), list_of(shaped("({} . {})", ATOM, ATOM)))(
        random)


def term(random: Random) -> str:
    leaf = one_of("x", "y", "'t", "'nil", "'3", "'(1 2)")
    call = either(shaped("({} {})", one_of("car", "not", "consp", "len"), term),
                  shaped("({} {} {})", one_of("cons", "equal", "binary-+"), term, term),
                  shaped("(if {} {} {})", term, leaf, leaf),
                  shaped("((lambda (x) (car x)) {})", term))
    return either(leaf, leaf, call)(random)


def ordinal(random: Random) -> str:
    return either(NATURAL, shaped("(({} . {}) . {})", ordinal, NATURAL, ordinal), NATURAL)(random)


def array(key: Maker, dimensions: str) -> Maker:
    header = shaped(f"(:header :dimensions {dimensions} :maximum-length {{}} :default 1 {{}})",
                    one_of("13", "14", "40"), one_of("", "", ":order >", ":order :none"))
    return shaped("({1} . {0})", list_of(shaped("({} . {})", key, NATURAL), 13), header)


NATURAL = one_of("0", "0", "1", "1", "2", "2", "3", "4", "5", "8", "10", "15", "16")
SMALL_INTEGER = either(NATURAL, one_of("-1", "-2", "-7", "64", "255", "256"))
WIDE_INTEGER = either(SMALL_INTEGER, SMALL_INTEGER, one_of(*(str(s * (2**k + d)) for s in (1, -1)
                                                             for k in (31, 62, 64, 100) for d in (-1, 0))))
FRACTION = one_of("1/2", "-1/2", "5/2", "-7/3", "3/2")
CHARACTER = one_of(*(f"#\\{c}" for c in ("a", "a", "b", "z", "A", "Z", "0", "9", "@", "[", "{", "Space", "Tab")))
STRING = one_of('""', '"a"', '"A"', '"ab"', '"abab"', '"Ba"', '"b a9"', '"ACL2"', '"KEYWORD"')
SYMBOL = one_of("nil", "t", "a", "a", "b", "x", ":a", ":header", "*c*", "&key", "car", "pi", "quote", "list", "string")
FIELD_KIND = one_of(":array", ":hash-table", ":stobj-table")
ATOM = either(SMALL_INTEGER, SYMBOL, SYMBOL, CHARACTER, STRING, FRACTION, one_of("#c(1 2)", "#c(1 -1/2)"))
# Long enough for the natives that switch to hashing.
LIST = either(list_of(ATOM), list_of(SYMBOL), list_of(tree), list_of(either(NATURAL, STRING, list_of(NATURAL, 1)), 60))

BY_RECOGNIZER = {
    "natp": NATURAL, "posp": NATURAL, "integerp": SMALL_INTEGER, "print-base-p": one_of("2", "8", "10", "16"),
    "rationalp": either(SMALL_INTEGER, FRACTION), "acl2-numberp": either(SMALL_INTEGER, FRACTION, one_of("#c(2 1)")),
    "characterp": CHARACTER, "stringp": STRING, "symbolp": either(SYMBOL, SYMBOL, FIELD_KIND),
    "keywordp": one_of(":a", ":b"), "atom": ATOM,
    "true-listp": LIST, "listp": LIST, "true-list-listp": list_of(LIST), "symbol-listp": list_of(SYMBOL),
    "eqlable-listp": list_of(SYMBOL), "nat-listp": list_of(NATURAL), "lexp": list_of(NATURAL),
    "character-listp": list_of(CHARACTER), "standard-char-listp": list_of(CHARACTER), "string-listp": list_of(STRING),
    "good-atom-listp": list_of(ATOM), "alistp": list_of(shaped("({} . {})", ATOM, tree)),
    "symbol-alistp": list_of(shaped("({} . {})", one_of("x", "y"), term)),
    "eqlable-alistp": list_of(shaped("({} . {})", SYMBOL, ATOM)),
    "standard-string-alistp": list_of(shaped("({} . {})", STRING, ATOM)),
    "keyword-value-listp": list_of(shaped("{} {}", one_of(":a", ":b", ":c"), ATOM)),
    "pseudo-termp": term, "pseudo-term-listp": list_of(term, 3), "o-p": ordinal, "o<g": ordinal,
    "array1p name": array(NATURAL, "(12)"),
    "array2p name": array(shaped("({} . {})", one_of("0", "1", "2"), one_of("0", "1", "3")), "(3 4)"),
}
ANYTHING = either(tree, tree, tree, term, ordinal, list_of(SYMBOL), list_of(NATURAL), list_of(CHARACTER))
# Where the guard says nothing, or says it through a helper.
BY_FORMAL = {
    ("arrays", "name"): one_of("a"),
    ("arrays", "l"): either(BY_RECOGNIZER["array1p name"], BY_RECOGNIZER["array2p name"]),
    ("sequences", "seq1"): one_of('"a"', '"ab"', '""', "(1)"), ("sequences", "seq2"): one_of('"abAb"', "(2 1 1)"),
    ("sequences", "test"): one_of("equal", "char-equal"), ("sequences", "start1"): one_of("0"),
    ("sequences", "start2"): one_of("0", "1"), ("sequences", "end1"): one_of("1"), ("sequences", "end2"): one_of("3"),
    ("sequences", "from-end"): one_of("t", "nil"), ("sequences", "end1p"): one_of("t", "nil"),
    ("sequences", "end2p"): one_of("t", "nil"), ("primitives", "y"): one_of("list", "string"),
    ("stobj-names", "key1"): one_of(":recognizer", ":accessor", ":updater", ":creator", ":length", ":remove", ":init"),
    ("term-building", "fn"): one_of("car", "cons", "not", "if", "equal", "binary-+", "len"),
}
# A large exponent or quotient would take either system too long.
WIDE_TOPICS = {"bits", "division", "numbers"}
NARROW_FUNCTIONS = {"expt", "mod-expt", "ash", "logbitp", "nonnegative-integer-quotient"}


def makers_for(function: Definition, formal: str) -> list[Maker]:
    makers = [maker for recognizer, maker in BY_RECOGNIZER.items() if f"({recognizer} {formal})" in function.text]
    if SMALL_INTEGER in makers and re.search(rf"\(<=? 0 {re.escape(formal)}\)", function.text):
        makers.append(NATURAL)
    if makers and function.topic in WIDE_TOPICS and function.name not in NARROW_FUNCTIONS and formal != "bits":
        makers.append(WIDE_INTEGER)
    return makers or [BY_FORMAL.get((function.topic, formal), ANYTHING)]


def random_arguments(function: Definition, random: Random) -> list[str]:
    stray = random.choice((0.0, 0.0, 0.4))
    return [(ANYTHING if random.random() < stray else random.choice(makers_for(function, formal)))(random)
            for formal in function.formals]
