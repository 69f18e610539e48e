; A book with a package, local events, a book of its own and a system book.
(include-book "books/outer")
(list (from-outer 2) *from-inner* (table-alist 'books (w state)))
