id: fibonacci
title: Fibonacci numbers
statement: >-
  The Fibonacci numbers start 1 1, and each one after that is the sum of the two before it. You get a limit from
  1 to 255. Give, in order, all the Fibonacci numbers that are not above the limit.
hints:
  - >-
    There is no need to compare with each Fibonacci number in turn. Two numbers are enough to remember: the current
    one and the next.
  - >-
    Start with 1 and 1. While the first is not above the limit, add it to your answer, and replace the pair by the
    second and the sum of both. Where numbers wrap at 256, stop after 233. Where the answer is an array, count the
    numbers first.
difficulty: 3
points: 300
languages: [runes, kreslo, azimuth]
steps: 100000
scoring: all
max_size: { runes: 57, azimuth: 80 }
par: { runes: 22, kreslo: 19, azimuth: 18 }
examples:
  - { input: 20, output: 1 1 2 3 5 8 13 }
  - { input: 1, output: 1 1 }
tests:
  - { input: 2 }
  - { input: 4 }
  - { input: 7 }
  - { input: 8 }
  - { input: 33 }
  - { input: 34 }
  - { input: 55 }
  - { input: 89 }
  - { input: 232 }
  - { input: 233 }
draw:
  count: 8
  input:
    - { min: 1, max: 255 }
reference:
  language: azimuth
  source: |
    INIT
    Y <- 1
    LABEL C
    N <- N + 1
    Y <- X + Y
    X <- Y - X
    IF Y > A
    JUMP
    GOTO C
    Z <- ARR N
    LABEL F
    N <- N - 1
    Z[N] <- X
    X <- Y - X
    Y <- Y - X
    IF N > 0
    GOTO F
    HALT
