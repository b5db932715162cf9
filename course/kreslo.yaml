- id: print
  title: Print a number
  idea: >-
    A Kreslo program is a row of squares with spaces between, walked from the left. A digit is picked up, `out` prints
    it, and `end` stops the walk.
  demo: { source: 7 out end }
  task: Make the program print 9.
  start: 7 out end
  examples: [{ output: 9 }]
  hints:
    - Only the first square has to change.
  solution: 9 out end

- id: stack
  title: Sums on a stack
  idea: >-
    Numbers pile up on a stack. `+`, `-`, `*`, `/` and `%` take the top two and leave their result, so the sign comes
    last. A square holds just one digit, and larger numbers are built.
  demo: { source: 3 4 + out end }
  task: Print 42.
  start: 6 7 + out end
  examples: [{ output: 42 }]
  hints:
    - 42 is 6 times 7.
    - "The sign for times is `*`."
  solution: 6 7 * out end

- id: input
  title: Read the input
  idea: A puzzle hands your program numbers, and a different lot in each test. `in` puts the next one on the stack.
  demo: { source: in in - out end, input: 9 2 }
  task: Read a number, and print three times as much.
  start: 5 3 * out end
  examples:
    - { input: 5, output: 15 }
    - { input: 100, output: 300 }
  hints:
    - The program always starts from 5. It should start from the input.
    - "Put `in` in place of the 5."
  solution: in 3 * out end

- id: dup
  title: Use a number twice
  idea: Whatever uses a number takes it off the stack. `dup` copies the top one first, and `pop` throws it away.
  demo: { source: in dup out out end, input: 8 }
  task: Read a number, and print it times itself.
  start: in out end
  examples:
    - { input: 6, output: 36 }
    - { input: 12, output: 144 }
  hints:
    - "`*` needs two numbers, and you have one."
    - "Put `dup *` after `in`."
  solution: in dup * out end

- id: arrows
  title: Turn corners
  idea: >-
    Each line is a row of a board, and `.` is an empty square. Arrows turn the walk: type `->`, `<-`, `^` and `v`. Plain
    `>` and `<` are no arrows. At an edge the walk comes back in on the far side.
  demo:
    source: |
      5 v
      . -> out end
  task: The walk never gets to `out`. Put the missing arrow in.
  in_chat: Tap **Change a square**. `r2c3` means row 2, column 3.
  edit: board
  start: |
    in  dup v
    end out .
  examples:
    - { input: 4, output: 4 }
    - { input: 77, output: 77 }
  hints:
    - The walk goes down the third column. It should turn left in the second row.
    - "Put `<-` in `r2c3`."
  solution: |
    in  dup v
    end out <-

- id: registers
  title: Keep things in registers
  idea: >-
    The registers A to Z each keep a number. `=B` moves the top of the stack into B, and `$B` puts a copy back. `+B` and
    `-B` count it up and down. D is special, so use the others.
  demo: { source: in =B +B $B out end, input: 4 }
  task: Read two numbers. Print the second, the first, and the second again.
  start: in =B in =C $C out end
  examples:
    - { input: 3 8, output: 8 3 8 }
    - { input: 20 1, output: 1 20 1 }
  hints:
    - The first number is in B and the second in C.
    - "Put `$B out $C out` before `end`."
  solution: in =B in =C $C out $B out $C out end

- id: skip
  title: Decide with skip?
  idea: >-
    `>`, `<` and `=` compare the top two numbers, and leave 1 for yes or 0 for no. `skip?` takes that, and hops over the
    next square unless it is 0.
  demo: { source: in dup 5 > skip? out end, input: 3 }
  task: Read a number and print it, but print nothing if it is below 3.
  start: in dup 5 > skip? out end
  examples:
    - { input: 7, output: 7 }
    - { input: 2, output: "" }
    - { input: 3, output: 3 }
  hints:
    - "`out` is skipped when the answer is yes. What should the question be?"
    - "Ask `3 <` in place of `5 >`."
  solution: in dup 3 < skip? out end

- id: loop
  title: Go round again
  idea: >-
    A loop is a ring of arrows. Put `skip?` before one of them, and the walk hops out of the ring when the answer is
    yes. `not` turns 0 into 1, and anything else into 0. No need to count dots: `c10:` puts the next square in column 10.
  demo:
    source: |
      2 =N -> 7 out -N $N not skip? v end
      c3:  ^  c10:                  <-
  task: Read a number, and count down from it to 1. Two squares are wrong.
  start: |
    in =N -> 7 out -N $N not skip? v end
    c10:                           <-
  examples:
    - { input: 3, output: 3 2 1 }
    - { input: 1, output: 1 }
    - { input: 5, output: 5 4 3 2 1 }
  hints:
    - It should print N and not 7. And the way back never turns up again.
    - "Put `$N` in `r1c4`, and `^` in `r2c3`, so that the second row is `c3: ^ c10: <-`."
  solution: |
    in =N -> $N out -N $N not skip? v end
    c3:   ^  c10:                   <-

- id: list
  title: A loop over the input
  idea: >-
    When the input has run out, `in` turns the walk to its right. So a ring with `in` on it reads everything, and what
    stands below the `in` comes last.
  demo:
    source: |
      0 -> in  + v
      . ^  .   . <-
      . .  out
      . .  end
    input: 4 5 6
  task: Print all the numbers of the input multiplied together.
  start: |
    0 -> in  + v
    . ^  .   . <-
    . .  out
    . .  end
  examples:
    - { input: 2 3 7, output: 42 }
    - { input: 5, output: 5 }
    - { input: 10 10 10 2, output: 2000 }
  hints:
    - "Changing `+` to `*` is half of it. What is 0 times anything?"
    - "Put `1` in `r1c1`, and `*` in `r1c4`."
  solution: |
    1 -> in  * v
    . ^  .   . <-
    . .  out
    . .  end

- id: row
  title: A loop in one row
  idea: >-
    A row is a ring by itself, as the walk comes back in on the left. `skip` always hops over the next square, so at the
    row's end it keeps the first square from running again.
  demo: { source: 3 dup out 1 - dup skip? end skip }
  task: Read a number. Print it and halve it, until it is 0.
  start: in dup out 2 / =N $N skip? end $N
  examples:
    - { input: 20, output: 20 10 5 2 1 }
    - { input: 3, output: 3 1 }
  hints:
    - The second lap meets `in` again, and there is no input left.
    - "Put `skip` at the end of the row."
  solution: in dup out 2 / =N $N skip? end $N skip
