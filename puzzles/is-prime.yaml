id: is-prime
title: Prime or not
statement: >-
  You get a number from 1 to 255. Give 1 if it is a prime, and 0 if it is not. A prime has exactly two divisors,
  1 and itself, so 1 is not a prime.
hints:
  - >-
    The numbers are small enough to try every possible divisor.
  - >-
    Count the numbers from 1 to n that divide n with nothing left over, and give 1 if there are exactly two. If you
    cannot divide, take the divisor away again and again, and see whether you land exactly on 0.
difficulty: 3
points: 300
languages: [runes, kreslo, azimuth]
steps: 1000000
scoring: all
examples:
  - { input: 13, output: 1 }
  - { input: 91, output: 0 }
tests:
  - { input: 2 }
  - { input: 3 }
  - { input: 5 }
  - { input: 17 }
  - { input: 67 }
  - { input: 97 }
  - { input: 127 }
  - { input: 181 }
  - { input: 211 }
  - { input: 241 }
  - { input: 251 }
  - { input: 4 }
  - { input: 121 }
  - { input: 169 }
  - { input: 247 }
draw:
  count: 7
  input:
    - { min: 1, max: 255 }
reference:
  language: azimuth
  source: |
    INIT
    LABEL L
    I <- I + 1
    R <- A % I
    IF R = 0
    C <- C + 1
    IF I < A
    GOTO L
    IF C = 2
    Z <- 1
    HALT
