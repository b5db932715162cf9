id: greeting
title: Say hi
statement: >-
  You get a name of 1 to 12 letters. Greet its owner: print Hi, a comma and a space, then the name, and then an
  exclamation mark. The codes are 72 for H, 105 for i, 44 for the comma, 32 for the space and 33 for the exclamation
  mark. Nothing marks the end of the text: after its last character, reading leaves the cell as it is. So set the
  cell to 0 before each read, and stop when it stays 0.
hints:
  - >-
    The answer has three parts, and only the middle one depends on the input. A loop that multiplies makes a large
    code quickly.
  - >-
    Build the codes of H, i, the comma and the space in cells of their own, and print them. In a fresh cell, read
    and print until the name ends. The exclamation mark is one more than the space.
difficulty: 2
points: 200
values: text
languages: [brainfuck]
steps: 100000
par: { brainfuck: 75 }
examples:
  - { input: Ada, output: "Hi, Ada!" }
  - { input: Bartholomew, output: "Hi, Bartholomew!" }
draw:
  count: 18
  input:
    - { letters: A-Z }
    - { letters: a-z, length: { min: 0, max: 11 } }
  separator: ""
reference:
  language: brainfuck
  source: |
    ++++++++[>+++++++++>+++++++++++++>+++++>++++<<<<-]
    >.>+.>++++.>.
    >,[.[-],]
    <+.
