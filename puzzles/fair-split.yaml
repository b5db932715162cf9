id: fair-split
title: Two rucksacks
statement: >-
  You get a list of 1 to 20 weights, each from 1 to 50. Every one must go into one of two rucksacks, and a
  rucksack may stay empty. Give the least possible difference between the weights of the two. The list comes as
  its length and then its numbers.
hints:
  - >-
    There are too many ways to split 20 weights, but one rucksack can only weigh from 0 to 1,000. Which of those
    totals can be made?
  - >-
    Keep a table of the totals that can be made, at first only 0. For each weight, go through the table from high to
    low, and mark each marked total plus that weight. Then find the largest marked total that is at most half the
    sum, and take it twice from the sum.
difficulty: 5
points: 500
languages: [kreslo, azimuth]
steps: 5000000
scoring: all
par: { kreslo: 68, azimuth: 29 }
examples:
  - { input: "[8 5 14 20]", output: 3 }
  - { input: "[3 3 2 2 2]", output: 0 }
tests:
  - { input: "[37]" }
  - { input: "[50 1 2 3]" }
  - { input: "[50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 7 1]" }
  - { input: "[47 47 47 47 47 47 47 47 47 47 47 47 47 47 47 47 47 47 47]" }
  - { input: "[6 12 18 24 30 36 42 48 6 12 18 24 30 36 42 48 6]" }
  - { input: "[40 40 40 9 9 9]" }
  - { input: "[20 20 20 30 30 4]" }
  - { input: "[50 45 40 35 30 25 20]" }
  - { input: "[44 44 44 44 44 44 44 44 44 44 44 44 44 44 44 44 44 3 5 7]" }
  - { input: "[31 17 29]" }
draw:
  count: 12
  input:
    - { min: 1, max: 50, length: { min: 1, max: 20 } }
reference:
  language: azimuth
  source: |
    INIT
    N <- 1 << 3
    N <- N + 1
    T <- ARR N
    T[0] <- 1
    LABEL W
    W <- B[K]
    I <- S + 1
    LABEL I
    I <- I - 1
    X <- T[I]
    J <- I + W
    IF X = 1
    T[J] <- 1
    IF I > 0
    GOTO I
    S <- S + W
    K <- K + 1
    IF K < A
    GOTO W
    I <- S / 2
    LABEL F
    X <- T[I]
    Z <- S - I
    Z <- Z - I
    I <- I - 1
    IF X = 0
    GOTO F
    HALT
