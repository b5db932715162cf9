# A pack of puzzles for Runebox. Change it, and send it with /contest upload. A # starts a comment.
# Sending a puzzle with the same id again mends it. To add pictures, send a .zip of this file and them.
puzzles:
  # A plain puzzle: ten hidden tests, and two examples with different answers, so that no constant scores.
  - id: double
    title: Twice as much
    statement: You get a number. Print twice that.
    examples:
      - { input: 4, output: 8 }
      - { input: 15, output: 30 }
    tests:
      - { input: 0, output: 0 }
      - { input: 1, output: 2 }
      - { input: 2, output: 4 }
      - { input: 7, output: 14 }
      - { input: 10, output: 20 }
      - { input: 25, output: 50 }
      - { input: 33, output: 66 }
      - { input: 64, output: 128 }
      - { input: 99, output: 198 }
      - { input: 127, output: 254 }

  # Less to type, and harder to cheat on: tests drawn at random, answered by your own solution.
  - id: triangle
    title: Triangular number
    # After |, the indented lines may hold anything, even a colon.
    statement: |
      You get **n**, from 0 to 500. Print this sum: `1 + 2 + … + n`.
    markdown: true # Otherwise the stars show as stars.
    # image: triangle.png
    difficulty: 2 # From 1 to 5 stars. The default is 1.
    points: 200 # The default is 100.
    languages: [kreslo, azimuth] # By default, each of runes, kreslo and azimuth that suits the numbers.
    steps: 50000 # For each test. The default is 100000.
    scoring: all # No points for passing only some tests.
    examples:
      - { input: 4, output: 10 }
      - { input: 100, output: 5050 }
    draw:
      count: 12
      input:
        - { min: 0, max: 500 } # One line for each value. A list: { min: 0, max: 9, length: { min: 1, max: 8 } }
    reference:
      language: kreslo
      source: in dup 1 + * 2 / out end
    hints: # Up to five, the gentlest first.
      - Pair the first number with the last, the second with the last but one, and so on.
      - "Every pair has the same sum: n + 1."
    start: # Code to begin from, by language. It need not be a whole program.
      kreslo: in dup
    par: { kreslo: 9 } # A size to beat, by language.

  # Several right answers. A test can list them in outputs. Or a checker decides: it gets the test's input,
  # then the solution's output as a list, and prints 1 to accept.
  - id: two-parts
    title: In two parts
    statement: You get a number from 2 to 200. Print two numbers, each above 0, that add up to it.
    examples:
      - { input: 3, outputs: [1 2, 2 1] }
      - { input: 4, outputs: [1 3, 2 2, 3 1] }
    draw:
      count: 12
      input:
        - { min: 2, max: 200 }
    checker:
      language: azimuth
      # A is the input, B is how many values were printed, and C is their array.
      # It has to cope with any output, so it subtracts: the sum of two huge numbers would overflow.
      source: |
        INIT
        IF B != 2
        HALT
        X <- C[0]
        Y <- C[1]
        IF X < 1
        HALT
        IF Y < 1
        HALT
        X <- A - X
        IF X = Y
        Z <- 1
        HALT

  # Exact text, for Brainfuck. Without values: text, letters are read as capitals, with no spaces or commas.
  - id: echo
    title: "Echo #1" # A text with a # needs quotes.
    statement: Print the text that you get. After its end, reading leaves the cell as it is.
    values: text
    examples:
      - { input: "Hello, world\n", output: "Hello, world\n" } # In double quotes, \n is a line break.
      - { input: Bye, output: Bye }
    draw:
      count: 12
      input:
        - { pick: [Hello, Good morning] }
        - { letters: a-z, length: { min: 1, max: 8 }, words: { min: 1, max: 3 } }
    reference:
      language: brainfuck
      source: ",[.[-],]"

  # A boundary. Random tests seldom hit 44 or 45, so without these two a program with > for ≥ would get full marks.
  - id: passed
    title: Pass or fail
    statement: You get a mark from 0 to 100. Print 1 if it is at least 45, and otherwise 0.
    scoring: all
    examples:
      - { input: 80, output: 1 }
      - { input: 20, output: 0 }
    tests: # With no output, the reference gives it.
      - { input: 44 }
      - { input: 45 }
    draw:
      count: 12
      input:
        - { min: 0, max: 100 }
    reference:
      language: kreslo
      source: in 5 9 * < not out end
