id: count-to-100
title: Count to a hundred
statement: >-
  Give the numbers from 1 to 100 in order, and then stop. There is no input.
hints:
  - >-
    There is no need to write out a hundred numbers. Let one counter take each value in turn.
  - >-
    Start a counter at 0. In a loop, add 1 to it and make it the next number of your answer. Leave the loop after
    the hundredth lap: compare with 100, or count a second number down from 100. In Runes, “xor 100” leaves 0 at
    100. In Azimuth, “N <- 1 << 2” makes 100, and “Z <- ARR N” makes room for the answer.
difficulty: 1
points: 100
languages: [runes, kreslo, azimuth, brainfuck]
steps: 100000
max_size: { runes: 99, kreslo: 190, azimuth: 99 }
par: { runes: 8, kreslo: 12, azimuth: 10, brainfuck: 33 }
examples:
  - output: >-
      1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40
      41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77
      78 79 80 81 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100
reference:
  language: azimuth
  source: |
    INIT
    N <- 1 << 2
    Z <- ARR N
    LABEL L
    J <- I + 1
    Z[I] <- J
    I <- J
    IF I < N
    GOTO L
    HALT
