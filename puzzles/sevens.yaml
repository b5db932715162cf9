id: sevens
title: Seven for ever
statement: >-
  Print the number 7, again and again, for ever. There is no input. The first 200 numbers are checked.
hints:
  - >-
    The program does not have to stop, so nothing needs counting.
  - >-
    Make the number 7, and print it in a loop that has no way out. It is the value 7 that is wanted, not the code of
    the digit.
difficulty: 1
points: 100
languages: [runes, kreslo, brainfuck]
steps: 100000
match: prefix
length: 200
scoring: all
max_size: 190
par: { runes: 2, kreslo: 2, brainfuck: 10 }
examples:
  - { output: 7 7 7 7 7 }
tests:
  - { output: 7 7 7 7 7 7 7 7 7 7 7 7 }
  - { output: 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 }
  - {}
reference:
  language: kreslo
  source: |
    7 out
