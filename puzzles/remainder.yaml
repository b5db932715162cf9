id: remainder
title: What is left over
statement: >-
  You get a number of sweets, from 0 to 255, and then a number of children, from 1 to 255. Every child gets the
  same number of sweets, as many as possible. How many sweets are left over?
hints:
  - >-
    Hand out the sweets in rounds, one to each child. When can you not finish a round?
  - >-
    What is left is the remainder of a division. If your language has no instruction for that, take the number of
    children from the sweets for as long as that does not go below 0, and give what stays. In Runes, “or” after a
    “minus” puts 1 in W if it went below 0, so keep the difference with “set” first.
difficulty: 2
points: 200
languages: [runes, kreslo, azimuth]
steps: 100000
scoring: all
par: { runes: 14, kreslo: 5, azimuth: 3 }
examples:
  - { input: 47 10, output: 7 }
  - { input: 12 4, output: 0 }
tests:
  - { input: 5 9 }
  - { input: 200 200 }
  - { input: 254 255 }
  - { input: 255 128 }
  - { input: 255 2 }
  - { input: 199 100 }
draw:
  count: 12
  input:
    - { min: 0, max: 255 }
    - { min: 1, max: 40 }
reference:
  language: azimuth
  source: |
    INIT
    Z <- A % B
    HALT
