id: all-ones
title: Double and add one
statement: >-
  Print 0 1 3 7 15 and so on: each number is twice the one before, plus one. There is no input. The first nine
  numbers are checked, the last of them being 255.
difficulty: 2
points: 200
languages: [runes, kreslo, brainfuck]
steps: 100000
match: prefix
length: 9
scoring: all
max_size: { runes: 8, kreslo: 16, brainfuck: 17 }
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
