id: add
title: Two and two
statement: >-
  You get two numbers, each from 0 to 100. Give their sum.
hints:
  - >-
    Both numbers have to end up in one place. Does your language add for you, or can it only count up and down by
    one?
  - >-
    Take both numbers, add the second to the first, and give the result. If you can only count, move the second
    number over one at a time, until nothing of it is left.
difficulty: 1
points: 100
languages: [runes, kreslo, azimuth, brainfuck]
steps: 100000
par: { runes: 4, kreslo: 5, azimuth: 3, brainfuck: 11 }
examples:
  - { input: 19 23, output: 42 }
  - { input: 2 2, output: 4 }
draw:
  count: 18
  input:
    - { min: 0, max: 100 }
    - { min: 0, max: 100 }
reference:
  language: azimuth
  source: |
    INIT
    Z <- A + B
    HALT
