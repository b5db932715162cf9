id: reverse-digits
title: Back to front
statement: >-
  You get a number from 0 to 999,999,999. Give the one number that you get by reading its decimal digits from
  right to left. Zeros that end up in front vanish, so 1200 becomes 21.
hints:
  - >-
    Dividing by 10 takes a digit off the end of a number. Multiplying by 10 makes room for one at the end of
    another.
  - >-
    Start the result at 0. While the number is above 0, multiply the result by 10, add the number's last digit, and
    divide the number by 10, dropping the fraction. Then give the result.
difficulty: 2
points: 200
languages: [kreslo, azimuth]
steps: 100000
par: { kreslo: 26, azimuth: 9 }
examples:
  - { input: 1234, output: 4321 }
  - { input: 1200, output: 21 }
tests:
  - { input: 5 }
  - { input: 100000000 }
  - { input: 90807 }
  - { input: 12321 }
draw:
  count: 14
  input:
    - { min: 0, max: 999999999 }
reference:
  language: azimuth
  source: |
    INIT
    T <- 1 << 1
    LABEL L
    D <- A % T
    Z <- 10 * Z + D
    A <- A >> 1
    IF A > 0
    GOTO L
    HALT
