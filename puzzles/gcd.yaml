id: gcd
title: Greatest common divisor
statement: >-
  You get two numbers, each from 1 to 255. Find the largest number that divides both.
hints:
  - >-
    Whatever divides both numbers also divides their difference.
  - >-
    While the two numbers differ, take the smaller from the larger. When they are equal, that is the answer.
difficulty: 3
points: 300
languages: [runes, kreslo, azimuth]
steps: 100000
scoring: all
par: { runes: 21, kreslo: 16, azimuth: 8 }
examples:
  - { input: 84 36, output: 12 }
  - { input: 17 5, output: 1 }
tests:
  - { input: 128 192 }
  - { input: 233 144 }
  - { input: 85 255 }
  - { input: 210 126 }
  - { input: 91 143 }
  - { input: 250 100 }
  - { input: 34 51 }
draw:
  count: 13
  input:
    - { min: 1, max: 255 }
    - { min: 1, max: 255 }
reference:
  language: azimuth
  source: |
    INIT
    LABEL L
    Z <- B
    B <- A % B
    A <- Z
    IF B > 0
    GOTO L
    HALT
