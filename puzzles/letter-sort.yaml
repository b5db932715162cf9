id: letter-sort
title: Three letters in order
statement: >-
  You get three letters, each from A to Y. Print them in alphabetical order, but print a letter only once even
  if you got it more often. The hard part is fitting it all into 26 cells.
hints:
  - >-
    There is no room to swap letters about. But the alphabet is already in order.
  - >-
    Walk the spare register from A to Y. At each letter, compare it with the three that you got, and print it once
    if any is equal. Stop at Z. To save a jump, put the printing in the last cells, from where the run wraps round
    to the start.
difficulty: 5
points: 500
languages: [cpu]
steps: 20000
par: { cpu: 25 }
examples:
  - { input: THE, output: EHT }
  - { input: POP, output: OP }
tests:
  - { input: ABC }
  - { input: BCA }
  - { input: YXW }
  - { input: KKD }
  - { input: DKK }
draw:
  count: 13
  input:
    - { letters: A-Y }
    - { letters: A-Y }
    - { letters: A-Y }
reference:
  language: cpu
  source: |
    # D walks through the alphabet. The last instruction runs on into the first.
    JD SAD TX SBD TX SCD TX
    HDZ MZ Z
    X: VD
