id: letter-distance
title: How far apart
statement: >-
  You get two letters, each from A to Z. How many steps forward through the alphabet lead from the first to the
  second? After Z comes A again. Print the answer as a letter: A for 1, B for 2 and so on up to Y for 25, or Z
  if the two are the same.
hints:
  - >-
    You cannot subtract, but you can walk from one letter to the other and count the steps. In counting, Z is 0.
  - >-
    Start a counter at Z. Until the first letter equals the second, move both the first letter and the counter on by
    one. Compare before the first step too. Then print the counter.
difficulty: 2
points: 200
languages: [cpu]
steps: 20000
scoring: all
par: { cpu: 14 }
examples:
  - { input: DH, output: D }
  - { input: YB, output: C }
tests:
  - { input: MM }
  - { input: NM }
draw:
  count: 16
  input:
    - { letters: A-Z }
    - { letters: A-Z }
reference:
  language: cpu
  source: |
    SAB TK JA JC BZ
    K: VC Z
