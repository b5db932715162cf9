id: last-vowel
title: The nearest vowel behind
statement: >-
  The vowels are A, E, I, O and U. You get one letter from A to Z. If it is a vowel, print it. Otherwise print
  the last vowel that comes before it in the alphabet.
hints:
  - >-
    A comparison and a jump for each vowel takes too many cells. But cells can hold data too, and a register can
    point at one.
  - >-
    Keep the vowels in memory, from U back to A, and point at the first. Load the vowel and move the pointer on.
    Repeat while your letter comes before the vowel that you loaded, and then print that vowel.
difficulty: 4
points: 400
languages: [cpu]
steps: 20000
scoring: all
par: { cpu: 21 }
examples:
  - { input: R, output: O }
  - { input: E, output: E }
tests:
  - { input: A }
  - { input: B }
  - { input: C }
  - { input: D }
  - { input: F }
  - { input: G }
  - { input: H }
  - { input: I }
  - { input: J }
  - { input: K }
  - { input: L }
  - { input: M }
  - { input: N }
  - { input: O }
  - { input: P }
  - { input: Q }
  - { input: S }
  - { input: T }
  - { input: U }
  - { input: V }
  - { input: W }
  - { input: X }
  - { input: Y }
  - { input: Z }
reference:
  language: cpu
  source: |
    KBU
    C: OCB JB SAC MC VC Z
    U: UOIEA
