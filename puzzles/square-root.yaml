id: square-root
title: The biggest square
statement: >-
  You get a number of tiles, from 0 to 255. How long is the side of the biggest full square that you can lay
  with them? That is the square root of the number, rounded down.
hints:
  - >-
    There is no need to write out each square. Let a loop try larger and larger ones. Going from
    one to the next takes 1 more tile, then 3, then 5, then 7.
  - >-
    Take 1, 3, 5 and so on from the tiles, for as long as enough are left. The number of times that you could do so
    is the side.
difficulty: 3
points: 300
languages: [runes, kreslo, azimuth]
steps: 100000
scoring: all
max_size: { runes: 76, azimuth: 48 }
par: { runes: 18, kreslo: 16, azimuth: 9 }
examples:
  - { input: 40, output: 6 }
  - { input: 49, output: 7 }
# Every answer is tested, so that a list cannot leave some out to fit max_size.
tests:
  - { input: 1 }
  - { input: 3 }
  - { input: 4 }
  - { input: 15 }
  - { input: 16 }
  - { input: 35 }
  - { input: 64 }
  - { input: 99 }
  - { input: 100 }
  - { input: 143 }
  - { input: 144 }
  - { input: 195 }
  - { input: 224 }
  - { input: 225 }
draw:
  count: 4
  input:
    - { min: 0, max: 255 }
reference:
  language: azimuth
  source: |
    INIT
    LABEL L
    Z <- R
    R <- R + 1
    S <- R * R
    IF S > A
    JUMP
    GOTO L
    HALT
