id: max-of-three
title: The largest of three
statement: >-
  You get three numbers, each from 0 to 255. Give the largest. Some of them may be equal.
hints:
  - >-
    Look at the numbers one by one, and remember only the largest so far.
  - >-
    Take the first as the largest. If the second is larger, take that instead, and then do the same with the third.
    In Runes, “get $0”, “minus $1” and “or” leave 1 in W if cell 1 holds the larger, and “if” can test that. In
    Kreslo, “dup $M < skip? =M” keeps the larger in M.
difficulty: 2
points: 200
languages: [runes, kreslo, azimuth]
steps: 100000
scoring: all
par: { runes: 19, kreslo: 13, azimuth: 7 }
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
