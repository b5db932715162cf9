- id: print
  title: Give a number
  idea: >-
    An Azimuth program is a column of cards, walked down from `INIT`. `Z <- 7` puts 7 into the register Z. At `HALT` the
    walk stops, and Z is printed.
  demo:
    source: |
      INIT
      Z <- 7
      HALT
  task: Make the program print 9.
  start: |
    INIT
    Z <- 7
    HALT
  examples: [{ output: 9 }]
  hints:
    - Only the digit has to change.
  solution: |
    INIT
    Z <- 9
    HALT

- id: sums
  title: One sum a card
  idea: >-
    A card does one sum, with `+`, `-`, `*`, `/` or `%`. Each side is one digit, or one of the registers A to Z. Larger
    numbers are built, and one special card helps: `B <- 10 * 2 + 5` makes 25.
  demo:
    source: |
      INIT
      B <- 3 + 4
      Z <- B * 2
      HALT
  task: Print 42.
  start: |
    INIT
    Z <- 6 + 7
    HALT
  examples: [{ output: 42 }]
  hints:
    - 42 is 6 times 7.
    - "The sign for times is `*`."
  solution: |
    INIT
    Z <- 6 * 7
    HALT

- id: input
  title: The input
  idea: A puzzle hands your program numbers, and a different lot in each test. They are in A, B, C and so on when it starts.
  demo:
    source: |
      INIT
      Z <- A - B
      HALT
    input: 9 2
  task: You get the two sides of a rectangle. Give its area.
  start: |
    INIT
    Z <- 3 * 4
    HALT
  examples:
    - { input: 3 4, output: 12 }
    - { input: 20 5, output: 100 }
  hints:
    - The sides are in A and B.
  solution: |
    INIT
    Z <- A * B
    HALT

- id: steps
  title: Longer sums
  idea: A longer sum takes several cards. A register can stand on both sides, so `Z <- Z + 1` makes Z one larger.
  demo:
    source: |
      INIT
      Z <- A * A
      Z <- Z + 1
      HALT
    input: 5
  task: You get three numbers. Give their average, rounded down as `/` does.
  start: |
    INIT
    Z <- A + B
    HALT
  examples:
    - { input: 1 2 6, output: 3 }
    - { input: 10 20 31, output: 20 }
  hints:
    - Add C and then divide by 3.
    - "That is two more cards: `Z <- Z + C` and `Z <- Z / 3`."
  solution: |
    INIT
    Z <- A + B
    Z <- Z + C
    Z <- Z / 3
    HALT

- id: if
  title: Decide with IF
  idea: >-
    `IF` compares with `=`, `!=`, `<` or `>`. If the answer is no, the walk hops over the next card. `JUMP` always hops,
    so under an `IF` it turns the question round.
  demo:
    source: |
      INIT
      IF A > 5
      Z <- 1
      HALT
    input: 8
  task: You get two numbers. Give the smaller.
  start: |
    INIT
    Z <- A
    Z <- B
    HALT
  examples:
    - { input: 8 3, output: 3 }
    - { input: 2 9, output: 2 }
    - { input: 4 4, output: 4 }
  hints:
    - "`Z <- B` should happen only sometimes."
    - "Put `IF B < A` just above it."
  solution: |
    INIT
    Z <- A
    IF B < A
    Z <- B
    HALT

- id: turn
  title: Turn corners
  idea: >-
    Cards can stand side by side, and `.` is an empty square. `FACE EAST` sends the walk to the right, and `FACE SOUTH`
    down again. Walking off the board is an error.
  demo:
    source: |
      INIT
      FACE EAST  Z <- 5  HALT
  task: The walk leaves the board. Put the missing turn in.
  in_chat: Tap **Change a square**. `r2c3` means row 2, column 3.
  edit: board
  start: |
    INIT
    FACE EAST  Z <- A  .
    .          .       HALT
  examples:
    - { input: 4, output: 4 }
    - { input: 77, output: 77 }
  hints:
    - "`HALT` is below the empty square at the end of row 2."
    - "Put `FACE SOUTH` in `r2c3`."
  solution: |
    INIT
    FACE EAST  Z <- A  FACE SOUTH
    .          .       HALT

- id: loop
  title: Go round again
  idea: >-
    `LABEL L` marks a place with a letter, and `GOTO L` jumps to it. An `IF` before the `GOTO` lets the loop end. To
    test before the first lap, put an `IF` and a `HALT` under the label.
  demo:
    source: |
      INIT
      LABEL L
      Z <- Z + 5
      A <- A - 1
      IF A > 0
      GOTO L
      HALT
    input: 3
  task: You get a number n. Give 1 + 2 + … + n.
  start: |
    INIT
    LABEL L
    Z <- Z + A
    A <- A - 1
    HALT
  examples:
    - { input: 4, output: 10 }
    - { input: 1, output: 1 }
    - { input: 100, output: 5050 }
  hints:
    - Nothing jumps back to the label yet.
    - "Put `IF A > 0` and `GOTO L` above `HALT`."
  solution: |
    INIT
    LABEL L
    Z <- Z + A
    A <- A - 1
    IF A > 0
    GOTO L
    HALT

- id: arrays
  title: Give several numbers
  idea: >-
    `Z <- ARR 2` makes Z an array of two numbers, `Z[0]` and `Z[1]`. `Z[0] <- A` fills one in. At `HALT` all of them are
    printed.
  demo:
    source: |
      INIT
      Z <- ARR 3
      Z[1] <- A
      HALT
    input: 8
  task: You get two numbers. Give them the other way round.
  start: |
    INIT
    Z <- ARR 2
    Z[0] <- B
    HALT
  examples:
    - { input: 3 8, output: 8 3 }
    - { input: 20 1, output: 1 20 }
  hints:
    - "`Z[1]` is still 0."
    - "Add the card `Z[1] <- A`."
  solution: |
    INIT
    Z <- ARR 2
    Z[0] <- B
    Z[1] <- A
    HALT

- id: list
  title: A loop over the input
  idea: >-
    A list arrives as its length in A and an array in B. `X <- B[I]` reads its element number I, so count I up from 0
    while it is below A.
  demo:
    source: |
      INIT
      Z <- 1
      LABEL L
      X <- B[I]
      Z <- Z * X
      I <- I + 1
      IF I < A
      GOTO L
      HALT
    input: "[4 5 6]"
  task: Give the largest number in the list.
  start: |
    INIT
    LABEL L
    X <- B[I]
    Z <- X
    I <- I + 1
    IF I < A
    GOTO L
    HALT
  examples:
    - { input: "[4 9 2]", output: 9 }
    - { input: "[7]", output: 7 }
    - { input: "[50 1 2 3]", output: 50 }
  hints:
    - Z should change only when X is larger than it.
    - "Put `IF X > Z` above `Z <- X`."
  solution: |
    INIT
    LABEL L
    X <- B[I]
    IF X > Z
    Z <- X
    I <- I + 1
    IF I < A
    GOTO L
    HALT

- id: fill
  title: Fill an array in a loop
  idea: >-
    A register can say how long an array is, and which element is meant. `Z <- ARR A` makes room for A numbers, and
    `Z[I] <- X` fills in number I.
  demo:
    source: |
      INIT
      Z <- ARR A
      LABEL L
      Z[I] <- 7
      I <- I + 1
      IF I < A
      GOTO L
      HALT
    input: 3
  task: You get a number n. Give the first n squares, starting from 0.
  start: |
    INIT
    Z <- ARR A
    LABEL L
    X <- I * I
    I <- I + 1
    IF I < A
    GOTO L
    HALT
  examples:
    - { input: 4, output: 0 1 4 9 }
    - { input: 2, output: 0 1 }
  hints:
    - Each square is worked out in X, but never put into the array.
    - "Put `Z[I] <- X` above `I <- I + 1`."
  solution: |
    INIT
    Z <- ARR A
    LABEL L
    X <- I * I
    Z[I] <- X
    I <- I + 1
    IF I < A
    GOTO L
    HALT

- id: tens
  title: Tens and hundreds
  idea: >-
    `<<` puts zeros after a number, so `T <- 1 << 2` makes 100. `>>` drops digits from its end, so `Z <- A >> 1` divides
    by 10. The remainder after dividing by 10 is the last digit.
  demo:
    source: |
      INIT
      T <- 1 << 1
      Z <- A % T
      HALT
    input: 472
  task: You get a number. Give its last digit but one.
  start: |
    INIT
    T <- 1 << 1
    Z <- A % T
    HALT
  examples:
    - { input: 472, output: 7 }
    - { input: 9051, output: 5 }
  hints:
    - Drop the last digit first.
    - "Put `A <- A >> 1` above `Z <- A % T`."
  solution: |
    INIT
    T <- 1 << 1
    A <- A >> 1
    Z <- A % T
    HALT
