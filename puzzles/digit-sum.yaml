id: digit-sum
title: Add up the digits
statement: >-
  You get a number from 0 to 999,999,999,999. Give the sum of its decimal digits.
hints:
  - >-
    The remainder after dividing by 10 is the last digit. What does the division itself leave?
  - >-
    Start a total at 0. Add the last digit to it, and divide the number by 10, dropping the fraction. Repeat until
    the number is 0, and give the total.
difficulty: 2
points: 200
languages: [kreslo, azimuth]
steps: 100000
par: { kreslo: 24, azimuth: 9 }
examples:
  - { input: 2013, output: 6 }
  - { input: 999, output: 27 }
tests:
  - { input: 7 }
  - { input: 10 }
  - { input: 100000000001 }
draw:
  count: 15
  input:
    - { min: 0, max: 999999999999 }
reference:
  language: azimuth
  source: |
    INIT
    T <- 1 << 1
    LABEL L
    D <- A % T
    Z <- Z + D
    A <- A >> 1
    IF A > 0
    GOTO L
    HALT
