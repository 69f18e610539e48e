// What the optimizer is relied on to do, read off the IR.
#include "lisp_fixture.h"

using namespace lockstep::core;

TEST_CASE("masked 64-bit arithmetic is never boxed") {
  Lisp lisp;
  lisp.run(R"((defun mix (a b)
                (declare (type (unsigned-byte 64) a b))
                (logand (- (* a b) (ash b 13)) #xffffffffffffffff)))");
  const std::string code = lisp.code("MIX");
  CAPTURE(code);
  CHECK(occurrences(code, "unboxed") == 2);
  CHECK(occurrences(code, "Multiply r0, r1") == 1);
  for (const char* absent : {"Box", "Num", "If", "Fail"}) CHECK(occurrences(code, absent) == 0);
}

TEST_CASE("carries and the upper half of a product come from words") {
  Lisp lisp;
  lisp.run(R"((defun flags (a b)
                (declare (type (unsigned-byte 64) a b))
                (mv (if (unsigned-byte-p 64 (+ a b 1)) 0 1) (logbitp 64 (- a b)) (ash (* a b) -64))))");
  for (const char* absent : {"Box", "Num", "Native"}) CHECK(occurrences(lisp.code("FLAGS"), absent) == 0);
  CHECK(lisp.run("(flags #xfffffffffffffffe #xffffffffffffffff)") == "(1 T 18446744073709551613)");
  CHECK(lisp.run("(flags #xfffffffffffffffd 1)") == "(0 NIL 0)");
}

TEST_CASE("a recursion that masks its result returns a word") {
  Lisp lisp;
  lisp.run(R"((defun fib (n)
                (declare (type (unsigned-byte 8) n))
                (if (< n 2) n (logand (+ (fib (- n 1)) (fib (- n 2))) #xffffffffffffffff))))");
  for (const char* absent : {"Box", "Num", "Fail"}) CHECK(occurrences(lisp.code("FIB"), absent) == 0);
  CHECK(lisp.run("(fib 25)") == "75025");
}

TEST_CASE("neighbouring bytes are read at once, unless one is written in between") {
  Lisp lisp;
  lisp.run(R"((defstobj m (mem :type (array (unsigned-byte 8) (300)) :initially 1))
              (defun half (i m)
                (declare (xargs :stobjs m) (type (unsigned-byte 8) i))
                (logior (memi i m) (ash (memi (+ i 1) m) 8)))
              (defun torn (i m)
                (declare (xargs :stobjs m) (type (unsigned-byte 8) i))
                (let* ((low (memi i m)) (m (update-memi i 0 m))) (mv (+ low (* 256 (memi (+ i 1) m))) m))))");
  CHECK(occurrences(lisp.code("HALF"), "Load") == 1);
  CHECK(occurrences(lisp.code("TORN"), "Load u8") == 2);
}

TEST_CASE("a check stays unless a range or an earlier check implies it") {
  Lisp lisp;
  lisp.run(R"((defstobj m (fixed :type (array (unsigned-byte 8) (16)) :initially 0)
                          (grown :type (array (unsigned-byte 8) (16)) :initially 0 :resizable t))
              (defun masked (i m) (declare (xargs :stobjs m) (type (unsigned-byte 32) i)) (fixedi (logand i 15) m))
              (defun wider (i m) (declare (xargs :stobjs m) (type (unsigned-byte 32) i)) (fixedi (logand i 31) m))
              (defun down (i m) (declare (xargs :stobjs m) (type (unsigned-byte 32) i)) (+ (growni (+ i 1) m) (growni i m)))
              (defun up (i m) (declare (xargs :stobjs m) (type (unsigned-byte 32) i)) (+ (growni i m) (growni (+ i 1) m))))");
  CHECK(occurrences(lisp.code("MASKED"), "Fail") == 0);
  CHECK(occurrences(lisp.code("WIDER"), "Fail") == 1);
  CHECK(occurrences(lisp.code("DOWN"), "Fail") == 1);
  CHECK(occurrences(lisp.code("UP"), "Fail") == 2);
  CHECK(lisp.kindOfFailure("(wider 16 m)") == "guard");
  CHECK(lisp.kindOfFailure("(down 15 m)") == "guard");
  CHECK(lisp.kindOfFailure("(up 15 m)") == "guard");
}

TEST_CASE("a self tail call is a loop, and words cross calls unboxed") {
  Lisp lisp;
  lisp.run(R"((defun spin (n x)
                (declare (type (unsigned-byte 64) n x))
                (if (zp n) (mv x n) (spin (1- n) (logxor x n))))
              (defun user (x)
                (declare (type (unsigned-byte 64) x))
                (mv-let (a b) (spin x x) (logxor a b))))");
  CHECK(occurrences(lisp.code("SPIN"), "Loop") == 1);
  CHECK(occurrences(lisp.code("SPIN"), "Call") == 0);
  CHECK(occurrences(lisp.code("USER"), "Call SPIN") == 1);
  CHECK(occurrences(lisp.code("USER"), "Box") + occurrences(lisp.code("USER"), "LowWord") == 0);
}

TEST_CASE("a protected export journals only the writes that something can fail after") {
  Lisp lisp;
  lisp.run(R"((defstobj p$c (a :type (unsigned-byte 8) :initially 0) (b :type (unsigned-byte 8) :initially 0))
              (defun both$c (x y p$c) (declare (xargs :stobjs p$c)) (let ((p$c (update-a x p$c))) (update-b y p$c)))
              (defn p$ap (p) (consp p))
              (defn create-p$a () '(0 . 0))
              (defn both$a (x y p) (declare (ignore p)) (cons x y))
              (defun-nx p$corr (c p) (equal c (list (car p) (cdr p))))
              (defabsstobj p :exports ((both :protect t)))
              (defun safe (x p) (declare (xargs :stobjs p) (type (unsigned-byte 8) x)) (both x x p))
              (defun risky (x y p) (declare (xargs :stobjs p) (type (unsigned-byte 8) x)) (both x y p)))");
  for (const char* absent : {"Begin", "Save", "Commit"}) CHECK(occurrences(lisp.code("SAFE"), absent) == 0);
  CHECK(occurrences(lisp.code("RISKY"), "Save") == 1);
}

TEST_CASE("the profile names the function that boxes") {
  Lisp lisp({.jit = JitMode::Off, .profile = true});
  lisp.run(R"((defun widen (x) (declare (type (unsigned-byte 32) x)) (+ x (expt 2 70)))
              (defun many (n) (declare (type (unsigned-byte 32) n)) (if (zp n) nil (cons (widen n) (many (1- n)))))
              (len (many 5000)))");
  CHECK(occurrences(lisp.engine.executor().profileReport(), " 5000  WIDEN\n") == 1);
}
