; The programs that the other books here prove correct. Each starts at MAIN and ends on the halt at FINISH.
(in-package "ACL2")
(include-book "../isa/assembler")

; The two instructions that the paper could not run symbolically on its concrete stobj.
(defconst *simple*
  '((pos 80)
    main   (irmovl 1023 %eax)
    finish (halt)))

; Passes %edx on the stack to a routine that tests one bit in each round, and leaves the count in %eax.
; Its two ways round the loop differ in length, so after a few rounds no two inputs are in step.
(defconst *popcount-by-testing*
  '(main     (pushl %edx)
             (call popcount)
             (popl %edx)
    finish   (halt)
    popcount (pushl %ebx)
             (mrmovl (8 %esp) %edx)
             (xorl %eax %eax)
             (irmovl 1 %ebx)
    test     (rrmovl %edx %ecx)
             (andl %ebx %ecx)
             (je next)
             (iaddl 1 %eax)
    next     (addl %ebx %ebx)
             (jne test)
             (popl %ebx)
             (ret)))

; Clears the lowest 1 bit of %edx in each round.
(defconst *popcount-by-clearing*
  '(main   (xorl %eax %eax)
           (andl %edx %edx)
           (je finish)
    again  (iaddl 1 %eax)
           (rrmovl %edx %ecx)
           (iaddl -1 %ecx)
           (andl %ecx %edx)
           (jne again)
    finish (halt)))

; A planted bug: the loop takes what is left for a signed number, and stops if that is negative.
(defconst *popcount-with-a-bug*
  (subst 'jg 'jne *popcount-by-clearing*))

(defconst *popcount-64*
  '(main     (call popcount)
    finish   (halt)
    popcount (xorq %rax %rax)
             (andq %rdx %rdx)
             (je done)
    again    (iaddq 1 %rax)
             (rrmovq %rdx %rcx)
             (iaddq -1 %rcx)
             (andq %rcx %rdx)
             (jne again)
    done     (ret)))

(defun repeated (count instructions)
  (declare (xargs :mode :program))
  (if (zp count) nil (append instructions (repeated (1- count) instructions))))

; No jumps: 32 times, counts the sign of %edx by a conditional move and doubles it.
(defconst *popcount-branch-free*
  `(main (xorl %eax %eax)
    ,@(repeated 32 '((rrmovl %eax %ecx) (iaddl 1 %ecx) (andl %edx %edx) (cmovl %ecx %eax) (addl %edx %edx)))
    finish (halt)))

; Sorts the four signed words at DATA by insertion. %esi points at the next to place, %edi at the gap.
(defconst *sort*
  '(main   (irmovl 4 %esi)
    place  (mrmovl (data %esi) %eax)
           (rrmovl %esi %edi)
    shift  (mrmovl (before-data %edi) %ebx)
           (rrmovl %ebx %ecx)
           (subl %eax %ecx)
           (jle drop)
           (rmmovl %ebx (data %edi))
           (iaddl -4 %edi)
           (jne shift)
    drop   (rmmovl %eax (data %edi))
           (iaddl 4 %esi)
           (rrmovl %esi %ecx)
           (iaddl -16 %ecx)
           (jne place)
    finish (halt)
           (pos 252)
    before-data (long 0)
    data))
