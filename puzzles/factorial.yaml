id: factorial
title: A very long queue
statement: >-
  You get a number of people, from 0 to 100. In how many orders can they stand in a queue? For n people that is
  1 × 2 × … × n, and for nobody it is 1. Give every digit: the answer can be huge.
hints:
  - >-
    There is no room to list the answers. The answer for n people is n times the answer for one fewer. Numbers here
    can be as long as they need.
  - >-
    Start a product at 1. While n is above 0, multiply the product by n and take 1 from n. Test before you multiply,
    so that 0 gives 1.
difficulty: 2
points: 200
languages: [kreslo, azimuth]
steps: 100000
max_size: { kreslo: 200, azimuth: 100 }
par: { kreslo: 13, azimuth: 9 }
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
