id: collatz
title: Hailstones
statement: >-
  You get a number from 1 to 10,000. If it is even, halve it; if it is odd, triple it and add one. How many such
  moves does it take to reach 1 for the first time? From 6 it takes eight: 3 10 5 16 8 4 2 1. From 1 it takes
  none.
hints:
  - >-
    Two things change as you go: the number, and how many moves you have made. The remainder after dividing by 2
    tells odd from even.
  - >-
    Start a count at 0. While the number is not 1, halve it or triple it and add one, and add 1 to the count. Test
    for 1 before the first move too. Then give the count.
difficulty: 3
points: 300
languages: [kreslo, azimuth]
steps: 200000
max_size: 400
par: { kreslo: 26, azimuth: 13 }
examples:
  - { input: 6, output: 8 }
  - { input: 27, output: 111 }
tests:
  - { input: 2 }
  - { input: 1024 }
  - { input: 6171 }
draw:
  count: 15
  input:
    - { min: 1, max: 10000 }
reference:
  language: azimuth
  source: |
    INIT
    GOTO T
    LABEL L
    Z <- Z + 1
    R <- A % 2
    B <- A * 3
    A <- A / 2
    IF R = 1
    A <- B + 1
    LABEL T
    IF A > 1
    GOTO L
    HALT
