id: staircase
title: Longer and longer
statement: >-
  Count to 1, then to 2, then to 3 and so on, starting from 1 each time: 1 1 2 1 2 3 1 2 3 4 and onwards. There
  is no input. The first 300 numbers are checked.
hints:
  - >-
    Two counters are at work: the number that you are at, and the top of this flight of stairs.
  - >-
    Use a loop inside a loop. The outer one never ends: it adds 1 to the top and sets the count back to 0. The inner
    one adds 1 to the count and prints it, until it has reached the top. In Runes, that is when “xor” with the top
    leaves 0. In Brainfuck, count down a copy of the top.
difficulty: 2
points: 200
languages: [runes, kreslo, brainfuck]
steps: 100000
match: prefix
length: 300
scoring: all
max_size: { runes: 290, kreslo: 290, brainfuck: 500 }
par: { runes: 15, kreslo: 15, brainfuck: 27 }
examples:
  - { output: 1 1 2 1 2 3 1 2 3 4 }
tests:
  - { output: 1 1 2 1 2 3 1 2 3 4 1 2 3 4 5 }
  - { output: 1 1 2 1 2 3 1 2 3 4 1 2 3 4 5 1 2 3 4 5 6 1 2 3 4 5 6 7 }
  - output: >-
      1 1 2 1 2 3 1 2 3 4 1 2 3 4 5 1 2 3 4 5 6 1 2 3 4 5 6 7 1 2 3 4 5 6 7 8 1 2 3 4 5 6 7 8 9 1 2 3 4 5 6 7 8 9 10
  - {}
reference:
  language: kreslo
  source: |
    +N 0 =I → $I $N <   not skip? ↓
    .  . .  ↑ .  .  out $I  +I    ←
