id: primes
title: The primes
statement: >-
  Print the primes in order: 2 3 5 7 11 and so on. A prime has exactly two divisors, 1 and itself. There is no
  input. The first 54 primes are checked, the last of them being 251.
hints:
  - >-
    A number from 2 up is a prime when the first number from 2 up that divides it is the number itself.
  - >-
    For each candidate from 2 upwards, try the divisors 2, 3, 4 and so on until one leaves no remainder. Print the
    candidate if that divisor equals it. If you cannot divide, subtract again and again. The outer loop needs no
    end.
difficulty: 4
points: 400
languages: [runes, kreslo]
steps: 5000000
match: prefix
length: 54
scoring: all
par: { runes: 28, kreslo: 27 }
examples:
  - { output: 2 3 5 7 11 }
tests:
  - { output: 2 3 5 7 11 13 17 19 23 29 }
  - { output: 2 3 5 7 11 13 17 19 23 29 31 37 41 43 47 53 }
  - { output: 2 3 5 7 11 13 17 19 23 29 31 37 41 43 47 53 59 61 67 71 73 79 83 89 97 }
  - output: >-
      2 3 5 7 11 13 17 19 23 29 31 37 41 43 47 53 59 61 67 71 73 79 83 89 97 101 103 107 109 113 127 131 137 139 149
      151 157 163 167 173
  - {}
reference:
  language: runes
  source: |
    # Cell 0 is the candidate, 1 the divisor and 2 what is left. A prime is its own first divisor.
    get 1; set 0
    label candidate
    get $0; plus 1; set 0
    get 1; set 1
    label divisor
    get $1; plus 1; set 1
    get $0
    label subtract
    minus $1; set 2; or
    if; goto divisor
    get $2
    if; goto subtract
    get $1; xor $0
    if; goto candidate
    write $0
    goto candidate
