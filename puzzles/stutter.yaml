id: stutter
title: Seeing double
statement: >-
  You get a text of 1 to 30 characters. Print each of them twice, spaces and signs included. Nothing marks the end
  of the text: after its last character, reading leaves the cell as it is. So set the cell to 0 before each read,
  and stop when it stays 0.
hints:
  - >-
    Printing a cell does not change it. And you never need more than one character at a time.
  - >-
    Read a character. While the cell is not 0, print it twice, set the cell to 0 and read again.
difficulty: 1
points: 100
values: text
languages: [brainfuck]
steps: 100000
par: { brainfuck: 9 }
examples:
  - { input: cat, output: ccaatt }
  - { input: "Hi!", output: "HHii!!" }
tests:
  - { input: "Well, 2 or 3?" }
  - { input: bookkeeper }
draw:
  count: 16
  input:
    - { letters: a-zA-Z0-9, length: { min: 1, max: 9 }, words: { min: 1, max: 3 } }
reference:
  language: brainfuck
  source: |
    ,[..[-],]
