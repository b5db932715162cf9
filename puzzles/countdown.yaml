id: countdown
title: Lift-off
statement: >-
  You get a number from 1 to 200. Count down from it to 0, giving every number on the way, both ends included.
hints:
  - >-
    The number that you get can be the counter itself. Mind the end: 0 is part of the answer.
  - >-
    While the number is above 0, make it the next number of your answer and take 1 from it. Then add the final 0.
    The answer has one number more than the number that you got.
difficulty: 1
points: 100
languages: [runes, kreslo, azimuth, brainfuck]
steps: 100000
max_size: { runes: 100, kreslo: 150, azimuth: 100, brainfuck: 300 }
par: { runes: 7, kreslo: 10, azimuth: 10, brainfuck: 6 }
examples:
  - { input: 5, output: 5 4 3 2 1 0 }
  - { input: 1, output: 1 0 }
draw:
  count: 18
  input:
    - { min: 1, max: 200 }
reference:
  language: azimuth
  source: |
    INIT
    N <- A + 1
    Z <- ARR N
    LABEL L
    Z[I] <- A
    I <- I + 1
    A <- A - 1
    IF A > 0
    GOTO L
    HALT
