id: backwards
title: Four letters backwards
statement: >-
  You get four letters, each from A to Z. Print them in reverse order.
difficulty: 1
points: 100
languages: [cpu, brainfuck]
steps: 20000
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
