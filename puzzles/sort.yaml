id: sort
title: From least to greatest
statement: >-
  You get a list of 1 to 20 numbers, each from 0 to 255. Give them in order from least to greatest, keeping any
  repeats. The list comes as its length and then its numbers.
hints:
  - >-
    Which number must come first? Once that one is out of the way, the same question is left for the rest.
  - >-
    Keep the whole list. For each place from the first, compare its number with every later one, and swap the two
    whenever the later is smaller. Then give the list in order.
difficulty: 4
points: 400
languages: [runes, kreslo, azimuth]
steps: 2000000
par: { runes: 33, kreslo: 40, azimuth: 18 }
examples:
  - { input: "[31 4 15 4]", output: 4 4 15 31 }
  - { input: "[9]", output: 9 }
tests:
  - { input: "[255 0 255 0 42]" }
  - { input: "[200 190 180 170 160 150 140 130 120 110 100 90 80 70 60 50 40 30 20 10]" }
  - { input: "[1 2 3 4 5 6]" }
draw:
  count: 15
  input:
    - { min: 0, max: 255, length: { min: 1, max: 20 } }
reference:
  language: azimuth
  source: |
    INIT
    Z <- B
    LABEL I
    J <- I
    LABEL J
    X <- Z[I]
    Y <- Z[J]
    IF Y < X
    Z[I] <- Y
    IF Y < X
    Z[J] <- X
    J <- J + 1
    IF J < A
    GOTO J
    I <- I + 1
    IF I < A
    GOTO I
    HALT
