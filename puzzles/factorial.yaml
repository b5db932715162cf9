id: factorial
title: A very long queue
statement: >-
  You get a number of people, from 0 to 100. In how many orders can they stand in a queue? For n people that is
  1 × 2 × … × n, and for nobody it is 1. Give every digit: the answer can be huge.
difficulty: 2
points: 200
languages: [kreslo, azimuth]
steps: 100000
examples:
  - { input: 5, output: 120 }
  - { input: 20, output: 2432902008176640000 }
tests:
  - { input: 1 }
  - { input: 2 }
draw:
  count: 16
  input:
    - { min: 0, max: 100 }
reference:
  language: azimuth
  source: |
    INIT
    Z <- 1
    LABEL L
    IF A > 0
    Z <- Z * A
    A <- A - 1
    IF A > 0
    GOTO L
    HALT
