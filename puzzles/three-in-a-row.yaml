id: three-in-a-row
title: Three in a row
statement: >-
  You get one letter from A to Z. Print it and the two letters that follow it in the alphabet. After Z comes A
  again.
hints:
  - >-
    The next letter is one step on from this one. What does that step do to Z in your language?
  - >-
    Print the letter, move it on, print, move it on and print. In CPU, Z turns into A by itself. In Brainfuck, check
    after each step whether the code has reached 91, and if so make it 65: take 91 from a copy, and use a flag
    to act when that leaves 0.
difficulty: 1
points: 100
languages: [cpu, brainfuck]
steps: 20000
max_size: { brainfuck: 900 }
par: { cpu: 11, brainfuck: 93 }
examples:
  - { input: K, output: KLM }
  - { input: Y, output: YZA }
tests:
  - { input: X }
draw:
  count: 17
  input:
    - { letters: A-Z }
reference:
  language: cpu
  source: |
    VA JA VA JA VA Z
