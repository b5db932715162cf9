id: least-unused
title: The first free locker
statement: >-
  Lockers are numbered from 0. You get a list of 0 to 30 lockers that are taken, each from 0 to 255, in any
  order and perhaps with repeats. Give the least number that is not in the list. The list comes as its length
  and then its numbers.
hints:
  - >-
    With at most 30 lockers taken, the answer is never above 30. The order of the list does not matter.
  - >-
    Keep a mark for each locker from 0 to 30. Go through the list and mark those that are taken, passing over larger
    numbers. Then count up from 0 to the first locker with no mark.
difficulty: 4
points: 400
languages: [runes, kreslo, azimuth]
steps: 500000
scoring: all
par: { runes: 30, kreslo: 26, azimuth: 17 }
examples:
  - { input: "[3 0 1 5 1]", output: 2 }
  - { input: "[7 2]", output: 0 }
tests:
  - { input: "[]" }
  - { input: "[0]" }
  - { input: "[255 0 42 1 2 254]" }
  - { input: "[29 28 27 26 25 24 23 22 21 20 19 18 17 16 15 14 13 12 11 10 9 8 7 6 5 4 3 2 1 0]" }
  - { input: "[0 7 14 21 5 12 19 3 10 17 1 8 15 22 6 13 20 4 11 18 2 9 16 200]" }
  - { input: "[0 5 10 15 1 6 11 16 2 7 12 17 3 8 13 18 4 9]" }
draw:
  count: 12
  input:
    - { min: 0, max: 9, length: { min: 10, max: 30 } }
reference:
  language: azimuth
  source: |
    INIT
    N <- 3 << 2
    S <- ARR N
    GOTO T
    LABEL M
    X <- B[I]
    S[X] <- 1
    I <- I + 1
    LABEL T
    IF I < A
    GOTO M
    LABEL F
    X <- S[Z]
    Z <- Z + X
    IF X = 1
    GOTO F
    HALT
