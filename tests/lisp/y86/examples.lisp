(include-book "../../../books/examples/even-memory")
(update-cell 7 42 ram) ;=> <ram>
(update-cell 7 43 ram) ;=> error guard
(list (cell 7 ram) (cell 8 ram)) ;=> (42 0)

(include-book "../../../books/examples/const-stobj")
(blip nil gauge) ;=> <gauge>
(blip t gauge) ;=> error runtime
(level gauge) ;=> 0
