id: max-of-three
title: The largest of three
statement: >-
  You get three numbers, each from 0 to 255. Give the largest. Some of them may be equal.
difficulty: 2
points: 200
languages: [runes, kreslo, azimuth]
steps: 100000
examples:
  - { input: 12 200 7, output: 200 }
  - { input: 5 5 9, output: 9 }
tests:
  - { input: 130 128 127 }
  - { input: 77 77 3 }
  - { input: 1 2 3 }
  - { input: 4 90 90 }
draw:
  count: 14
  input:
    - { min: 0, max: 255 }
    - { min: 0, max: 255 }
    - { min: 0, max: 255 }
reference:
  language: azimuth
  source: |
    INIT
    Z <- A
    IF B > Z
    Z <- B
    IF C > Z
    Z <- C
    HALT
