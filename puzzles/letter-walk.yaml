id: letter-walk
title: A walk through the alphabet
statement: >-
  You get two letters, each from A to Z. Print every letter from the first to the second, both included. After Z
  comes A again. If the two are the same, print that letter just once.
hints:
  - >-
    Moving a letter on already takes it from Z to A. All you need to know is when to stop.
  - >-
    Print the first letter. If it equals the second, stop. Otherwise move it on by one, and go back to the printing.
    Test for being equal, as being earlier fails when the walk passes Z.
difficulty: 2
points: 200
languages: [cpu]
steps: 20000
par: { cpu: 12 }
examples:
  - { input: DH, output: DEFGH }
  - { input: XB, output: XYZAB }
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
    VA SAB TK JA BZ
    K: Z
