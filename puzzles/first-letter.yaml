id: first-letter
title: First in the dictionary
statement: >-
  You get three letters, each from A to Z, and some may be the same. Print the one that comes first in the
  alphabet.
hints:
  - >-
    You can only compare two letters at a time. The later of the two can never be the answer.
  - >-
    Compare the first letter with the second. Compare whichever is earlier with the third, and print the earlier of
    those. Where two are the same, either will do.
difficulty: 3
points: 300
languages: [cpu]
steps: 20000
scoring: all
par: { cpu: 26 }
examples:
  - { input: PEN, output: E }
  - { input: ZOO, output: O }
tests:
  - { input: CAT }
  - { input: BOX }
  - { input: TOE }
  - { input: MMX }
  - { input: YZY }
draw:
  count: 13
  input:
    - { letters: A-Z }
    - { letters: A-Z }
    - { letters: A-Z }
reference:
  language: cpu
  source: |
    SAB ML SBC MT BQ
    L: SAC MW
    Q: VC Z
    T: VB Z
    W: VA Z
