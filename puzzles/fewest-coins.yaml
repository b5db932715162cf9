id: fewest-coins
title: Strange money
statement: >-
  You get an amount from 1 to 200, and then a list of 1 to 6 coin values, each from 1 to 50. You have as many of
  each coin as you like. Give the fewest coins that make exactly the amount, or 0 if it cannot be done. Taking
  the biggest coin first is not always best. The list comes as its length and then its numbers.
hints:
  - >-
    Whichever coin you pay last, the others must make a smaller amount with as few coins as possible.
  - >-
    Fill a table of the fewest coins for each amount, from 0 upwards. Amount 0 takes none. For any other, try each
    coin that fits, and keep the least of one plus the entry for what is left. Mark the amounts that cannot be made,
    and give 0 for such a one.
difficulty: 5
points: 500
languages: [kreslo, azimuth]
steps: 1000000
scoring: all
par: { kreslo: 71, azimuth: 31 }
examples:
  - { input: "6 [1 3 4]", output: 2 }
  - { input: "7 [2 4]", output: 0 }
tests:
  - { input: "30 [25 10 1]" }
  - { input: "199 [1 2 5 10 20 50]" }
  - { input: "43 [6 9 20]" }
  - { input: "44 [6 9 20]" }
  - { input: "200 [1]" }
  - { input: "50 [50]" }
  - { input: "163 [7 23 41 7]" }
  - { input: "98 [50 49 1]" }
draw:
  count: 12
  input:
    - { min: 1, max: 200 }
    - { min: 1, max: 50, length: { min: 3, max: 6 } }
reference:
  language: azimuth
  source: |
    INIT
    N <- A + 1
    T <- ARR N
    T[0] <- 1
    LABEL C
    V <- C[K]
    I <- V
    GOTO T
    LABEL I
    J <- I - V
    X <- T[J]
    Y <- T[I]
    IF Y = 0
    Y <- N + 1
    IF X = 0
    GOTO N
    X <- X + 1
    IF X < Y
    T[I] <- X
    LABEL N
    I <- I + 1
    LABEL T
    IF I < N
    GOTO I
    K <- K + 1
    IF K < B
    GOTO C
    Z <- T[A]
    IF Z > 0
    Z <- Z - 1
    HALT
