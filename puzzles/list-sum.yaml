id: list-sum
title: The bill
statement: >-
  You get a list of 0 to 12 prices, each from 0 to 20. Give their total, which is 0 for an empty list. The list
  comes as its length and then its numbers.
hints:
  - >-
    The length comes first, and tells you how many laps your loop needs. That may be none.
  - >-
    Start a total at 0. While the length is above 0, add one more price to the total and take 1 from the length.
    Then give the total. Test before the first lap too: in Runes, “if” and a “goto” lead into the lap, and the line
    after them is reached at 0.
difficulty: 2
points: 200
languages: [runes, kreslo, azimuth, brainfuck]
steps: 100000
par: { runes: 15, kreslo: 9, azimuth: 11, brainfuck: 16 }
examples:
  - { input: "[4 15 8]", output: 27 }
  - { input: "[20]", output: 20 }
tests:
  - { input: "[0 0 7]" }
draw:
  count: 17
  input:
    - { min: 0, max: 20, length: { min: 0, max: 12 } }
reference:
  language: azimuth
  source: |
    INIT
    GOTO T
    LABEL L
    X <- B[A]
    Z <- Z + X
    LABEL T
    A <- A - 1
    IF A < 0
    JUMP
    GOTO L
    HALT
