id: unpack
title: Unpack the message
statement: >-
  A text was packed into 1 to 8 pairs of characters. Each pair is a digit from 0 to 9 and then a small letter, and
  stands for that many copies of the letter. Print the unpacked text. A digit arrives as its code, which is 48 for
  0, 49 for 1 and so on. Nothing marks the end of the text: after its last character, reading leaves the cell as it
  is. So set the cell to 0 before each read, and stop when it stays 0.
hints:
  - >-
    Take the text a pair at a time. The digit can count a loop's laps, once it is a number and not a code.
  - >-
    Read a digit and take 48 from it. Read the letter into the next cell. While the count is not 0, print the letter
    and take 1 from the count. Then read the next digit, and stop if there is none.
difficulty: 3
points: 300
values: text
languages: [brainfuck]
steps: 200000
scoring: all
par: { brainfuck: 37 }
examples:
  - { input: 1b3o1m, output: booom }
  - { input: 2z0q4y, output: zzyyyy }
tests:
  - { input: 9x }
  - { input: 1o1k }
  - { input: 0a0b5c }
  - { input: 1m1i2s1i2s1i2p1i }
  - { input: 2h7e3l8o0w }
draw:
  count: 13
  input:
    - { min: 0, max: 9 }
    - { letters: a-z }
    - { min: 0, max: 9 }
    - { letters: a-z }
    - { min: 0, max: 9 }
    - { letters: a-z }
    - { min: 0, max: 9 }
    - { letters: a-z }
  separator: ""
reference:
  language: brainfuck
  source: |
    ,[ >++++++[<-------->-] ,<[>.<-] >[-]< ,]
