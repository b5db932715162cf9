id: initials
title: In short
statement: >-
  You get 1 to 6 words of small letters, with one space between each two. Print the first letter of every word as a
  capital, with nothing between them. The code of a space is 32, and a capital's code is 32 less than its small
  letter's. Nothing marks the end of the text: after its last character, reading leaves the cell as it is. So set
  the cell to 0 before each read, and stop when it stays 0.
hints:
  - >-
    A letter starts a word when it is the very first, or comes after a space. One cell can remember that.
  - >-
    Keep a flag that starts at 1. For each character, if the flag is set, print the character less 32. Then set the
    flag again only if the character is a space, which is when taking 32 from it leaves 0.
difficulty: 3
points: 300
values: text
languages: [brainfuck]
steps: 500000
scoring: all
par: { brainfuck: 63 }
examples:
  - { input: as soon as possible, output: ASAP }
  - { input: rune box, output: RB }
tests:
  - { input: a b c d e f }
  - { input: zebra }
draw:
  count: 16
  input:
    - { letters: a-z, length: { min: 1, max: 8 }, words: { min: 1, max: 6 } }
reference:
  language: brainfuck
  source: |
    The cells are: a word starts here / character / spare
    +>,[
      <[->>++++[<-------->-]<.<]
      >>++++[<-------->-]<
      <+>[<->[-]]
    ,]
