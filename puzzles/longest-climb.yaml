id: longest-climb
title: The longest climb
statement: >-
  You get a list of 1 to 40 heights, each from 0 to 255. Cross out as few as you can, so that each one left is
  higher than the one left before it. How many are left? From 3 1 4 1 5 9 2 6 you can keep four, such as 1 4 5
  6. The list comes as its length and then its numbers.
hints:
  - >-
    Ask a smaller question for each height: how long is the longest climb that ends just there?
  - >-
    Go through the heights in order, and keep that length for each. It is 1 more than the greatest length among the
    earlier heights that are lower, or 1 if none is. The answer is the greatest length of all.
difficulty: 5
points: 500
languages: [runes, kreslo, azimuth]
steps: 1000000
scoring: all
par: { runes: 35, kreslo: 42, azimuth: 20 }
examples:
  - { input: "[3 1 4 1 5 9 2 6]", output: 4 }
  - { input: "[7 7 7]", output: 1 }
tests:
  - {
      input: "[0 6 12 18 24 30 36 42 48 54 60 66 72 78 84 90 96 102 108 114 120 126 132 138 144 150 156 162 168 174 180 186 192 198 204 210 216 222 228 234]",
    }
  - { input: "[9 8 7 6 5]" }
  - { input: "[200 201 202 1 2 3 4]" }
  - { input: "[0 255 1 254 2 253 3]" }
draw:
  count: 14
  input:
    - { min: 0, max: 255, length: { min: 1, max: 40 } }
reference:
  language: azimuth
  source: |
    INIT
    T <- ARR A
    LABEL H
    X <- B[I]
    J <- 0 - 1
    LABEL S
    J <- J + 1
    IF J = Z
    GOTO P
    Y <- T[J]
    IF Y < X
    GOTO S
    LABEL P
    T[J] <- X
    IF J = Z
    Z <- Z + 1
    I <- I + 1
    IF I < A
    GOTO H
    HALT
