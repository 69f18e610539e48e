; A protected export that changes a field of every shape.
(include-book "books/tree")
(scramble 53 tree)
(look tree)

(scramble 40 tree)
(look tree)
