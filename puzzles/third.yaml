id: third
title: A third, rounded up
statement: >-
  A boat carries three people. You get the number of people waiting, from 0 to 255. How many boats do they need?
  That is a third of the number, rounded up.
hints:
  - >-
    There is no room to list the answers. A boat is needed for the first person, the fourth, the seventh and so on,
    however few come after them.
  - >-
    Where numbers can pass 255, add 2 and divide by 3, dropping the fraction. Otherwise, while anybody is waiting,
    count one more boat and take up to three people away, one at a time, never going below 0. In Runes, “or” after a
    “minus” puts 1 in W if it went below 0. In Brainfuck, take one away only inside a loop that runs once, and test a
    copy of the cell.
difficulty: 2
points: 200
languages: [runes, kreslo, azimuth, brainfuck]
steps: 100000
max_size: { runes: 100, kreslo: 400, azimuth: 100, brainfuck: 400 }
par: { runes: 15, kreslo: 7, azimuth: 4, brainfuck: 36 }
examples:
  - { input: 10, output: 4 }
  - { input: 9, output: 3 }
tests:
  - { input: 1 }
  - { input: 2 }
  - { input: 3 }
  - { input: 253 }
  - { input: 254 }
draw:
  count: 13
  input:
    - { min: 0, max: 255 }
reference:
  language: azimuth
  source: |
    INIT
    A <- A + 2
    Z <- A / 3
    HALT
