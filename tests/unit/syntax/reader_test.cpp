#include "fixture.h"
#include "value/lists.h"

namespace lockstep::core {

TEST_CASE_FIXTURE(Reading, "numbers") {
  CHECK(echo("+17 -0 007 12. 6/4 -10/5") == "17 0 7 12 3/2 -2");
  CHECK(echo("#xFF #x-1a #b1011 #o777 #x10/3 #3r12 #36rZ") == "255 -26 11 511 16/3 5 35");
  CHECK(echo("#xFFFFFFFFFFFFFFFFF 00000000000000000000000001") == "295147905179352825855 1");
  CHECK(echo("#u1_000 #ux_ff #ub1_0 #u-1_0") == "1000 255 2 -10");
  CHECK(echo("#f1.5 #f-1_0.25e-1 #fx1.8p2") == "3/2 -41/40 6");
  CHECK(echo("#c(1 2) #C(1 0) #c(1/2 -3)") == "#C(1 2) 1 #C(1/2 -3)");
  CHECK(echo("1/0 #b2 #1r0 #c(a 1) 1.5 1e5 .5d0") ==
        "syntax@1:1 syntax@1:5 syntax@1:9 syntax@1:14 syntax@1:22 syntax@1:26 syntax@1:30");
  CHECK(failsSaying("1.5", "floating-point"));
  CHECK(echo("#f1e9999999999999") == "limit@1:1");
}

TEST_CASE_FIXTURE(Reading, "symbols read and print as in ACL2") {
  CHECK(echo(R"(FoO |foo| |FOO| a\b a|b c|d || 1+ - a.b :k keyword::k keyword:k :|| a#b)") ==
        "FOO |foo| FOO |Ab| |Ab cD| || 1+ - A.B :K :K :K :|| |A#B|");
  const char* escaped = R"(|1E5| |1.| + |.| |1/2| |A\|B| |-1X| |1A| 1AB |_1| 1- |1/| +. /1 64-BIT |32B| 1*)";
  CHECK(echo(escaped) == escaped);
  CHECK(echo("acl2::foo common-lisp::car cl:car acl2-pc::car acl2-user::defthm") ==
        "FOO CAR CAR ACL2-PC::CAR DEFTHM");
  CHECK(echo("#!acl2-pc(a 'b #!\"ACL2\" c) d") == "(ACL2-PC::A (QUOTE ACL2-PC::B) C) D");
  CHECK(echo("acl2:foo a::b::c acl2:: #:g ..") ==
        "syntax@1:1 syntax@1:14 syntax@1:23 syntax@1:25 syntax@1:29");
  CHECK(failsSaying("nowhere::x", "\"NOWHERE\""));
  CHECK(failsSaying("#!nowhere x", "\"NOWHERE\""));
}

TEST_CASE_FIXTURE(Reading, "characters and strings") {
  CHECK(echo(R"x((#\a #\( #\) #\; #\\ #\| #\" #\space #\RETURN #\ ))x") ==
        R"x((#\a #\( #\) #\; #\\ #\| #\" #\Space #\Return #\Space))x");
  CHECK(echo(R"("" "a\"b\\c\n" #{"""a "b" \n"""})") == R"("" "a\"b\\cn" "a \"b\" \\n")");
  CHECK(echo(R"(#\Null 1)") == "syntax@1:1 1");
}

TEST_CASE_FIXTURE(Reading, "lists, labels and constants") {
  CHECK(echo("() (a . b) (a . (b)) ((())) 'a #'f") == "NIL (A . B) (A B) ((NIL)) (QUOTE A) (FUNCTION F)");
  CHECK(echo("(#1=(a) #1# #.*width*)") == "((A) (A) 32)");
  CHECK(echo("(. a) (a .) (a . b c) (') ) 1") ==
        "syntax@1:2 syntax@1:11 syntax@1:20 syntax@1:24 syntax@1:27 1");
  CHECK(echo("#1=(a . #1#) #.(+ 1 2) #.*none* #(1 2) 3") ==
        "syntax@1:9 syntax@1:14 syntax@1:24 syntax@1:33 3");
}

TEST_CASE_FIXTURE(Reading, "comments and conditionals") {
  CHECK(echo("(1 #| a #| b |# ) |# 2 ; )\n 3 #||#)") == "(1 2 3)");
  CHECK(echo("(#+acl2 1 #-acl2 2 #+(or x :acl2) 3 #+(and acl2 x) 4 #+(not x) 5)") == "(1 3 5)");
  CHECK(echo(R"x((#+x (no::such 1.5 #(1) #\Null ")" ,a) #+x #p"f" #+x '#!no a 1))x") == "(1)");
  CHECK(echo("(#+x #+y 1 2 3) (#+x #+acl2 1 2) (a . #+x b c) #+x last") == "(3) (2) (A . C)");
  CHECK(echo("(#+(xor a) 1) (#+x) 2") == "syntax@1:2 syntax@1:16 2");
}

TEST_CASE_FIXTURE(Reading, "every symbol of two characters reads back") {
  for (int codes = 0; codes < 0x10000; ++codes) {
    const std::string name = {static_cast<char>(codes >> 8), static_cast<char>(codes)};
    const Value symbol = heap.symbols().intern(name, "ACL2");
    REQUIRE(read(print(heap.symbols(), symbol)) == symbol);
  }
}

TEST_CASE_FIXTURE(Reading, "backquote") {
  CHECK(echo("`(a ,b ,@c d . ,e)") == "(CONS (QUOTE A) (CONS B (BINARY-APPEND C (CONS (QUOTE D) E))))");
  CHECK(echo("`(a (b) 1) `(,@c) `,a `x") == "(QUOTE (A (B) 1)) C A (QUOTE X)");
  CHECK(echo("`',a") == "(CONS (QUOTE QUOTE) (CONS A (QUOTE NIL)))");
  CHECK(echo("``(,,e)") == "(CONS (QUOTE CONS) (CONS E (QUOTE ((QUOTE NIL)))))");
  CHECK(echo("``(,,@e)") == "(CONS (QUOTE CONS) (BINARY-APPEND E (QUOTE ((QUOTE NIL)))))");
  CHECK(echo(",a `,,a `,@a `(a . ,@b) (`#1=,a #1#)") ==
        "syntax@1:1 syntax@1:6 syntax@1:10 syntax@1:20 syntax@1:27");
}

TEST_CASE_FIXTURE(Reading, "positions") {
  const Value form = read("\n (f x\n  (g \"\xC3\xA9\" y) `(a ,(h) ,z))");
  CHECK(place(positions.ofList(form)) == "2:2");
  CHECK(place(positions.ofElement(cdr(form))) == "2:5");
  CHECK(place(positions.ofList(nth(2, form))) == "3:3");
  CHECK(place(positions.ofElement(nthCdr(2, nth(2, form)))) == "3:10");
  CHECK(positions.ofList(form).lineText() == " (f x");
  CHECK_FALSE(positions.ofList(cdr(form)).known());
  CHECK_FALSE(positions.ofList(heap.cons(kT, kNil)).known());

  const Value afterA = nth(2, nth(3, form));
  CHECK(place(positions.ofList(nth(1, afterA))) == "3:18");
  CHECK(place(positions.ofElement(cdr(nth(2, afterA)))) == "3:23");

  const Value other = read("(b)");
  CHECK(positions.ofList(other).lineText() == "(b)");
  CHECK(positions.ofList(form).lineText() == " (f x");
}

TEST_CASE_FIXTURE(Reading, "what is never closed is reported where it opened") {
  CHECK(echo("1\n(defun f (x)\n  (g x)\n(defun h (x) x)") == "1 syntax@2:1");
  CHECK(echo("(a \"b)") == "syntax@1:4");
  CHECK(echo("(a #| b)") == "syntax@1:4");
  CHECK(echo("(a |b)") == "syntax@1:4");
  CHECK(echo("'") == "syntax@1:1");
}

TEST_CASE_FIXTURE(Reading, "characters pasted from a document are named") {
  CHECK(failsSaying("\u2019a", "typographic quote"));
  CHECK(failsSaying("(cw \u201Chi\u201D)", "typographic quote"));
  CHECK(failsSaying("(cw \x93hi\x94)", "typographic quote"));
  CHECK(failsSaying("(+\u00A01 2)", "no-break space"));
  CHECK(failsSaying("\u22121", "minus sign"));
  CHECK(echo("(+\u00A01 2)") == "syntax@1:3");
  CHECK(heap.symbols().name(read("voil\u00E0")) == "VOIL\u00E0");
  CHECK(stringOf(read("\"\u2019\" ; \u00A0")) == "\u2019");
}

TEST_CASE_FIXTURE(Reading, "depth is limited, but not by the C stack") {
  const auto nested = [](size_t depth) { return std::string(depth, '(') + "A" + std::string(depth, ')'); };
  CHECK(echo(nested(200'000)) == nested(200'000));
  CHECK(echo(nested(200'001) + " 1") == "limit@1:200001 1");
  CHECK(echo(std::string(1'000'000, '\'') + "a") == "limit@1:200001");
  CHECK(echo(std::string(60, '`') + "(a " + std::string(60, ',') + "b)").starts_with("limit@"));
}

TEST_CASE("the end of a form is found without reading it") {
  CHECK(completeFormLength(" (a \")\" #\\) ; )\n) b") == 17);
  CHECK(completeFormLength("'a ") == 2);
  CHECK(completeFormLength("#+x a b c") == 7);
  CHECK(completeFormLength("#!p (a) b") == 7);
  CHECK(completeFormLength(") a") == 1);
  for (const char* partial :
       {"", "; a\n", "(a", "abc", "'", "\"a", "#| a", "#+x a ", "#+(or", "#c", "#\\a", "|a "}) {
    CHECK_MESSAGE(!completeFormLength(partial), partial);
  }
}

}  // namespace lockstep::core
