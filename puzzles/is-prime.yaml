id: is-prime
title: Prime or not
statement: >-
  You get a number from 1 to 255. Give 1 if it is a prime, and 0 if it is not. A prime has exactly two divisors,
  1 and itself, so 1 is not a prime.
hints:
  - >-
    There is no need to list the primes. The numbers are small enough to try every possible divisor.
  - >-
    Count the numbers from 1 to n that divide n with nothing left over, and give 1 if there are exactly two. If you
    cannot divide, take the divisor away again and again, and see whether you land exactly on 0.
difficulty: 3
points: 300
languages: [runes, kreslo, azimuth]
steps: 1000000
scoring: all
max_size: { kreslo: 270, azimuth: 110 }
par: { runes: 27, kreslo: 24, azimuth: 11 }
examples:
  - { input: 13, output: 1 }
  - { input: 91, output: 0 }
# Every prime is tested, so that a list cannot leave some out to fit max_size.
tests:
  - { input: 2 }
  - { input: 3 }
  - { input: 5 }
  - { input: 7 }
  - { input: 11 }
  - { input: 17 }
  - { input: 19 }
  - { input: 23 }
  - { input: 29 }
  - { input: 31 }
  - { input: 37 }
  - { input: 41 }
  - { input: 43 }
  - { input: 47 }
  - { input: 53 }
  - { input: 59 }
  - { input: 61 }
  - { input: 67 }
  - { input: 71 }
  - { input: 73 }
  - { input: 79 }
  - { input: 83 }
  - { input: 89 }
  - { input: 97 }
  - { input: 101 }
  - { input: 103 }
  - { input: 107 }
  - { input: 109 }
  - { input: 113 }
  - { input: 127 }
  - { input: 131 }
  - { input: 137 }
  - { input: 139 }
  - { input: 149 }
  - { input: 151 }
  - { input: 157 }
  - { input: 163 }
  - { input: 167 }
  - { input: 173 }
  - { input: 179 }
  - { input: 181 }
  - { input: 191 }
  - { input: 193 }
  - { input: 197 }
  - { input: 199 }
  - { input: 211 }
  - { input: 223 }
  - { input: 227 }
  - { input: 229 }
  - { input: 233 }
  - { input: 239 }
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
