id: backwards
title: Four letters backwards
statement: >-
  You get four letters, each from A to Z. Print them in reverse order.
hints:
  - >-
    The letter that you must print first is the one that you get last, so all four have to be kept somewhere.
  - >-
    Have each letter in a place of its own. Then print the fourth, the third, the second and the first, and stop. No
    loop is needed.
difficulty: 1
points: 100
languages: [cpu, brainfuck]
steps: 20000
par: { cpu: 9, brainfuck: 11 }
examples:
  - { input: STOP, output: POTS }
  - { input: LIVE, output: EVIL }
draw:
  count: 18
  input:
    - { letters: A-Z }
    - { letters: A-Z }
    - { letters: A-Z }
    - { letters: A-Z }
reference:
  language: cpu
  source: |
    VD VC VB VA Z
