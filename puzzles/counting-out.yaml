id: counting-out
title: Counting out
statement: >-
  You get n, from 1 to 100, and then k, from 1 to 20. Children numbered 1 to n stand in a circle. Counting
  starts at child 1, every k-th child leaves, and the count starts again at the next child. Which child is left
  at the end? With 5 and 2, the children leave in the order 2 4 1 5, so 3 is left.
hints:
  - >-
    Once the first child has left, the rest is the same game with one child fewer, starting from another place.
  - >-
    Number the places from 0. In a circle of one, place 0 is left. For each size from 2 up to n, add k to that place
    and take the remainder after dividing by the size. At the end, add 1.
difficulty: 4
points: 400
languages: [runes, kreslo, azimuth]
steps: 2000000
scoring: all
max_size: 400
par: { runes: 25, kreslo: 23, azimuth: 9 }
examples:
  - { input: 5 2, output: 3 }
  - { input: 41 3, output: 31 }
tests:
  - { input: 64 2 }
  - { input: 2 20 }
  - { input: 7 7 }
draw:
  count: 15
  input:
    - { min: 1, max: 100 }
    - { min: 1, max: 20 }
reference:
  language: azimuth
  source: |
    INIT
    LABEL L
    I <- I + 1
    Z <- Z + B
    Z <- Z % I
    IF I < A
    GOTO L
    Z <- Z + 1
    HALT
