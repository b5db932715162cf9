id: all-ones
title: Double and add one
statement: >-
  Print 0 1 3 7 15 and so on: each number is twice the one before, plus one. There is no input. The first nine
  numbers are checked, the last of them being 255.
hints:
  - >-
    You only ever need the number that you printed last. Doubling it is adding it to itself.
  - >-
    Start from 0 and repeat for ever: print the number, double it, add one. Only nine numbers are checked, so the
    loop needs no way out.
difficulty: 2
points: 200
languages: [runes, kreslo, brainfuck]
steps: 100000
match: prefix
length: 9
scoring: all
par: { runes: 5, kreslo: 8, brainfuck: 14 }
examples:
  - { output: 0 1 3 7 15 }
tests:
  - { output: 0 1 3 7 15 31 }
  - { output: 0 1 3 7 15 31 63 }
  - { output: 0 1 3 7 15 31 63 127 }
  - {}
reference:
  language: kreslo
  source: |
    $N out $N 2 * 1 + =N
