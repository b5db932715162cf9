id: mirror-byte
title: A byte in the mirror
statement: >-
  You get a number from 0 to 255. Write it as eight bits, with zeros in front if need be, and read them
  backwards. Give the number that this makes. For example, 13 is 00001101, and 10110000 is 176.
hints:
  - >-
    There is no room to list the answers, so work on the bits. The lowest bit says whether a number is odd. Doubling
    a number moves all its bits one place up.
  - >-
    Start the result at 0. Go through all eight bits of the number, from the lowest: each time double the result,
    and add 1 if the bit is set. To get at the bits, halve the number each lap, or test it against 1, 2, 4 and so
    on.
difficulty: 3
points: 300
languages: [runes, kreslo, azimuth]
steps: 100000
max_size: { runes: 300, kreslo: 700, azimuth: 200 }
par: { runes: 19, kreslo: 25, azimuth: 10 }
examples:
  - { input: 13, output: 176 }
  - { input: 1, output: 128 }
tests:
  - { input: 128 }
  - { input: 170 }
  - { input: 15 }
  - { input: 129 }
draw:
  count: 14
  input:
    - { min: 0, max: 255 }
reference:
  language: azimuth
  source: |
    INIT
    LABEL L
    B <- A % 2
    A <- A / 2
    Z <- Z * 2
    Z <- Z + B
    I <- I + 1
    IF I < 8
    GOTO L
    HALT
