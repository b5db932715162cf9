id: letter-product
title: Letter times letter
statement: >-
  Letters stand for numbers: A is 1, B is 2 and so on up to Y, which is 25, and Z is 0. You get two letters,
  each from A to Z. Multiply them, take the remainder after dividing by 26, and print it as a letter. C times D
  is 12, which is L.
hints:
  - >-
    Multiplying is adding again and again, and adding letters already wraps round at 26.
  - >-
    Start a total and a counter at Z. Until the counter equals the second letter, add the first letter to the total
    and move the counter on. Compare first, since the second letter may be Z. Then print the total.
difficulty: 3
points: 300
languages: [cpu]
steps: 20000
scoring: all
par: { cpu: 15 }
examples:
  - { input: CD, output: L }
  - { input: EF, output: D }
tests:
  - { input: YY }
  - { input: MB }
  - { input: QA }
draw:
  count: 15
  input:
    - { letters: A-Z }
    - { letters: A-Z }
reference:
  language: cpu
  source: |
    SCB TL ADA JC BZ
    L: VD Z
