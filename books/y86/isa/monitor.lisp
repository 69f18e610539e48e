; Looking at a machine and running it under observation. `lockstep y86 run` and the REPL's commands are built on
; these; they return data, and change the machine only through y86-step.
(in-package "ACL2")
(include-book "../template")
(include-book "disassembler")

; The (key old new) of each key whose value differs between two alists with the same keys.
(defun changes (before after)
  (declare (xargs :guard t))
  (cond ((or (atom before) (atom after)) nil)
        ((and (consp (car before)) (consp (car after)) (not (equal (cdar before) (cdar after))))
         (cons (list (caar before) (cdar before) (cdar after)) (changes (cdr before) (cdr after))))
        (t (changes (cdr before) (cdr after)))))

; PAGES is a fast alist whose keys are the numbers of 4 KiB pages.
(defun note-page (address pages)
  (declare (type integer address))
  (let ((page (ash address -12)))
    (if (hons-get page pages) pages (hons-acons page t pages))))

(deftemplate define-monitor

  ;; Looking

  (defun y86-first-registers (n done y86)
    (declare (xargs :stobjs y86) (type (integer 0 <registers>) n))
    (if (zp n)
        done
      (y86-first-registers (1- n) (cons (cons (register-name (1- n) <bits>) (y86-reg (1- n) y86)) done) y86)))

  (defun y86-registers (y86)
    (declare (xargs :stobjs y86))
    (y86-first-registers <registers> nil y86))

  (defun y86-flags (y86)
    (declare (xargs :stobjs y86))
    (list (cons 'z (y86-zf y86)) (cons 's (y86-sf y86)) (cons 'o (y86-of y86))))

  ; N bytes from ADDRESS up, or as many as memory has.
  (defun y86-bytes (address n y86)
    (declare (xargs :stobjs y86 :measure (nfix n) :guard (and (natp address) (natp n))))
    (if (or (zp n) (< (y86-last-address y86) address))
        nil
      (cons (y86-read-byte address y86) (y86-bytes (1+ address) (1- n) y86))))

  ; An alist of the N words from ADDRESS up, without the zeros unless ZEROS is true, in front of DONE.
  (defun y86-words (address n zeros done y86)
    (declare (xargs :stobjs y86 :guard (and (natp address) (natp n))))
    (if (zp n)
        done
      (let* ((last (+ address (* <bytes> (1- n))))
             (word (and (<= last (y86-last-address y86))
                        (<= last (- <max-word> (1- <bytes>)))
                        (y86-read-word last y86))))
        (y86-words address (1- n) zeros (if (and word (or zeros (/= word 0))) (cons (cons last word) done) done) y86))))

  ; The words that are not zero in a list of page numbers, in front of DONE.
  (defun y86-words-in-pages (pages done y86)
    (declare (xargs :stobjs y86 :guard (nat-listp pages)))
    (if (endp pages)
        done
      (y86-words-in-pages (cdr pages) (y86-words (* 4096 (car pages)) (floor 4096 <bytes>) nil done y86) y86)))

  (defun y86-next-instruction (y86)
    (declare (xargs :stobjs y86))
    (disassemble-item (y86-bytes (y86-pc y86) (+ 2 <bytes>) y86) <bits>))

  ; (pc status flags registers fault)
  (defun y86-summary (y86)
    (declare (xargs :stobjs y86))
    (list (y86-pc y86) (status-name (y86-status y86)) (y86-flags y86) (y86-registers y86) (y86-fault y86)))

  ; Whether the next instruction may store a word, and where.
  (defun y86-next-store (y86)
    (declare (xargs :stobjs y86))
    (let ((pc (y86-pc y86)))
      (case (ash (y86-read-byte pc y86) -4)
        (#x4 (if (y86-in-memoryp pc (+ 2 <bytes>) y86)
                 (mv t (y86-wrap (+ (y86-read-word (+ pc 2) y86)
                                    (y86-reg-or-zero (logand (y86-read-byte (+ pc 1) y86) 15) y86))))
               (mv nil 0)))
        ((#x8 #xa) (mv t (y86-wrap (- (y86-reg *stack-pointer* y86) <bytes>))))
        (otherwise (mv nil 0)))))

  (local (monitor-lemmas y86 <bits>))

  ;; Running. The first three return how many of their N steps are left.

  (defun y86-run-counting (n y86)
    (declare (xargs :stobjs y86 :measure (nfix n)) (type (unsigned-byte 60) n))
    (if (or (zp n) (not (y86-runningp y86)))
        (mv n y86)
      (let ((y86 (y86-step y86)))
        (y86-run-counting (1- n) y86))))

  ; Also stops when a step brings the PC to ADDRESS.
  (defun y86-run-to (address n y86)
    (declare (xargs :stobjs y86 :measure (nfix n)) (type (unsigned-byte <bits>) address) (type (unsigned-byte 60) n))
    (if (or (zp n) (not (y86-runningp y86)))
        (mv n y86)
      (let ((y86 (y86-step y86)))
        (if (= (y86-pc y86) address)
            (mv (1- n) y86)
          (y86-run-to address (1- n) y86)))))

  ; Also adds the pages that may have been written to PAGES: a memory too large to search is searched there only.
  ; RECENT is the last page noted, or -1; most stores fall in it.
  (defun y86-run-noting-pages (n recent pages y86)
    (declare (xargs :stobjs y86 :measure (nfix n)) (type (unsigned-byte 60) n) (type (signed-byte 53) recent))
    (if (or (zp n) (not (y86-runningp y86)))
        (mv n pages y86)
      (mv-let (stores address) (y86-next-store y86)
        (let* ((end (y86-wrap (+ address (1- <bytes>))))
               (new (and stores (not (and (= (ash address -12) recent) (= (ash end -12) recent)))))
               (y86 (y86-step y86)))
          (y86-run-noting-pages (1- n)
                                (if new (ash address -12) recent)
                                (if new (note-page end (note-page address pages)) pages)
                                y86)))))

  ; Steps once and returns (pc instruction registers flags memory); the last three list each change as (place old new).
  (defun y86-step-traced (y86)
    (declare (xargs :stobjs y86))
    (mv-let (stores address) (y86-next-store y86)
      (let* ((pc (y86-pc y86))
             (instruction (y86-next-instruction y86))
             (registers (y86-registers y86))
             (flags (y86-flags y86))
             (stored (if stores 1 0))
             (memory (y86-words address stored t nil y86))
             (y86 (y86-step y86)))
        (mv (list pc
                  instruction
                  (changes registers (y86-registers y86))
                  (changes flags (y86-flags y86))
                  (changes memory (y86-words address stored t nil y86)))
            y86))))

  ; The traces of up to N steps, oldest first. DONE holds the earlier ones, newest first.
  (defun y86-run-traced (n done y86)
    (declare (xargs :stobjs y86 :measure (nfix n) :guard (and (natp n) (true-listp done))))
    (if (or (zp n) (not (y86-runningp y86)))
        (mv (revappend done nil) y86)
      (mv-let (trace y86) (y86-step-traced y86)
        (y86-run-traced (1- n) (cons trace done) y86)))))
