id: growing-word
title: A word grows
statement: >-
  You get a word of 1 to 12 small letters. Print its first letter on one line, its first two letters on the next,
  and so on up to the whole word. Every line, the last one too, ends with a line break, whose code is 10. Nothing
  marks the end of the text: after its last character, reading leaves the cell as it is. So set the cell to 0 before
  each read, and stop when it stays 0.
hints:
  - >-
    Each line needs all the letters so far, so keep them side by side on the tape. A cell with 0 at each end lets a
    loop find the ends.
  - >-
    Put 10 in the first cell and leave the second at 0. After reading each letter into a new cell, walk left to the
    0, and print your way right. Go back to print the 10, then walk to the first empty cell after the word and read
    again.
difficulty: 2
points: 200
values: text
languages: [brainfuck]
steps: 100000
par: { brainfuck: 35 }
examples:
  - { input: cat, output: "c\nca\ncat\n" }
  - { input: moon, output: "m\nmo\nmoo\nmoon\n" }
draw:
  count: 18
  input:
    - { letters: a-z, length: { min: 1, max: 12 } }
reference:
  language: brainfuck
  source: |
    ++++++++++>>
    ,[ [<]>[.>] <[<]<. >>[>] ,]
