id: pi-digits
title: Digits of π
statement: >-
  You get a number n from 1 to 100. Give the first n decimal digits of π as n separate numbers, starting with
  the 3 and without rounding. One of the languages knows them by heart, if you ask it the right way.
hints:
  - >-
    In Runes, read what each instruction does when it has no parameter. In Kreslo and Azimuth, numbers have no
    limit, so π times a large power of ten is just a whole number.
  - >-
    In Runes, fill memory with π and print it cell by cell, but save cell 42 first, as it is W. Otherwise start with
    a term of 2 times a power of ten, with some eight digits to spare. For k = 1, 2, 3 and so on, add the term to a
    sum, then multiply it by k and divide it by 2k + 1, until it is 0. Give the sum's first n digits.
difficulty: 3
points: 300
languages: [runes, kreslo, azimuth]
steps: 5000000
scoring: all
max_size: { runes: 99, azimuth: 99 }
par: { runes: 21, kreslo: 69, azimuth: 28 }
examples:
  - { input: 6, output: 3 1 4 1 5 9 }
  - { input: 1, output: 3 }
tests:
  - { input: 33 }
  - { input: 42 }
  - { input: 43 }
  - { input: 44 }
draw:
  count: 14
  input:
    - { min: 1, max: 100 }
reference:
  language: runes
  source: |
    # Cell 42 is the working register, so its digit moves to cell 202 first.
    or; set 202
    read 200
    get 0; set 201
    label digit
    get $201; xor 42
    if; goto plain
    write $202; goto next
    label plain
    write $$201
    label next
    get $201; plus 1; set 201
    xor $200
    if; goto digit
