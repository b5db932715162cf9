id: huge-power
title: The tail of a huge power
statement: >-
  You get a, from 1 to 1,000,000, then b, from 0 to 1,000,000,000,000, then m, from 2 to 1,000,000. Give the
  remainder when a to the power b is divided by m. There are far too few steps to multiply b times.
hints:
  - >-
    Squaring a number doubles its exponent in one go. And you may take the remainder after every multiplication
    without changing the answer.
  - >-
    Start the result at 1. While b is above 0: if b is odd, multiply the result by a; then square a, and halve b,
    dropping the fraction. After each multiplication, keep only the remainder after dividing by m.
difficulty: 4
points: 400
languages: [kreslo, azimuth]
steps: 100000
scoring: all
par: { kreslo: 41, azimuth: 13 }
examples:
  - { input: 2 10 1000, output: 24 }
  - { input: 7 1000000000000 13, output: 9 }
tests:
  - { input: 5 0 7 }
  - { input: 123 1 100 }
  - { input: 3 200 1000 }
  - { input: 999 5000 9973 }
draw:
  count: 14
  input:
    - { min: 1, max: 1000000 }
    - { min: 0, max: 1000000000000 }
    - { min: 2, max: 1000000 }
reference:
  language: azimuth
  source: |
    INIT
    Z <- 1
    LABEL L
    R <- B % 2
    IF R = 1
    Z <- Z * A
    Z <- Z % C
    A <- A * A
    A <- A % C
    B <- B / 2
    IF B > 0
    GOTO L
    HALT
