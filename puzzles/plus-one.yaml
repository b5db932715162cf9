id: plus-one
title: One more
statement: >-
  You get a whole number above 0, written as 1 to 25 decimal digits, so it may be far too big for a cell. Print the
  number that is one more, in digits too, with no zero in front. A digit arrives as its code, which is 48 for 0 and
  57 for 9. Nothing marks the end of the text: after its last character, reading leaves the cell as it is. So set
  the cell to 0 before each read, and stop when it stays 0.
hints:
  - >-
    Do it as on paper, from the right. Only the nines at the end and the digit before them change.
  - >-
    Store all the digits, with spare cells between them for testing. From the last digit, turn each 9 into 0 and
    move left, then add 1 to the first digit that is not 9. If there is none, print a 1 in front. Then print the
    digits from the left.
difficulty: 4
points: 400
values: text
languages: [brainfuck]
steps: 1000000
scoring: all
par: { brainfuck: 177 }
examples:
  - { input: "2026", output: "2027" }
  - { input: "1999", output: "2000" }
  - { input: "99", output: "100" }
tests:
  - { input: "9" }
  - { input: "8" }
  - { input: "909" }
  - { input: "990" }
  - { input: "18446744073709551615" }
draw:
  count: 14
  input:
    - { letters: 1-9 }
    - { letters: 0-9, length: { min: 0, max: 20 } }
    - { letters: "9", length: { min: 0, max: 4 } }
  separator: ""
reference:
  language: brainfuck
  source: |
    Each digit has four cells: present / code less 57 / the same once changed / carry
    >>>>>--------->>>>
    ,[ <+> >+++++++[<-------->-]<- >>>>,]
    Carry leftwards until a digit is not a nine
    <<+[ -<--------- <<<+>> [[>+<-]>++++++++++<<<->>] <<]
    Print the digit in front if the carry reached it and then the rest
    >[<<<<] >>[>+++++++[<++++++++>-]<+.[-]]
    >>[ >[>+<-] >>+++++++[<++++++++>-]<+. >>]
