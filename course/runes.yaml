- id: print
  title: Print a number
  idea: A Runes program is a list of instructions, one on each line. `write` prints the number after it.
  demo: { source: write 7 }
  task: Make the program print 42.
  start: write 7
  examples: [{ output: 42 }]
  hints:
    - Only the number has to change.
  solution: write 42

- id: w
  title: The working register
  idea: >-
    Sums are done in one place, called W. `get` puts a number into W, and `plus` and `minus` change it. To print what W
    holds, `write $`.
  demo:
    source: |
      get 6
      plus 1
      write $
  task: W starts at 50 here. Take 8 away from it before it is printed.
  start: |
    get 50
    write $
  examples: [{ output: 42 }]
  hints:
    - You need one new line between the two.
    - "`minus 8` takes 8 from W."
  solution: |
    get 50
    minus 8
    write $

- id: input
  title: Read the input
  idea: >-
    A puzzle hands your program numbers, and a different lot in each test. `read` takes the next one and puts it into W.
  demo:
    source: |
      read
      plus 1
      write $
    input: 4
  task: Read a number, and print it plus 10.
  start: |
    get 5
    plus 10
    write $
  examples:
    - { input: 5, output: 15 }
    - { input: 90, output: 100 }
  hints:
    - The program always starts from 5. It should start from the input.
    - "Put `read` in place of `get 5`."
  solution: |
    read
    plus 10
    write $

- id: cells
  title: Keep things in cells
  idea: >-
    There are 256 cells to keep numbers in, each holding 0 to 255. `read 0` reads into cell 0, and `set 0` copies W
    there. `$0` means "what cell 0 holds", where a plain `0` is just the number.
  demo:
    source: |
      read 0
      write 0
      write $0
    input: 9
  task: Read two numbers, and print them the other way round.
  start: |
    read 0
    write $0
  examples:
    - { input: 3 8, output: 8 3 }
    - { input: 20 1, output: 1 20 }
  hints:
    - The second number needs a cell of its own.
    - "Add `read 1`, and print `$1` before `$0`."
  solution: |
    read 0
    read 1
    write $1
    write $0

- id: sums
  title: Sums with cells
  idea: Wherever a number can stand, a cell can too. `get $0` copies cell 0 into W, and `plus $1` adds what cell 1 holds.
  demo:
    source: |
      read 0
      get $0
      plus $0
      write $
    input: 21
  task: Read two numbers, and print the first minus the second.
  start: |
    read 0
    read 1
    get $0
    write $
  examples:
    - { input: 9 2, output: 7 }
    - { input: 100 58, output: 42 }
  hints:
    - W holds the first number. The second is in cell 1.
    - "Add `minus $1` before the last line."
  solution: |
    read 0
    read 1
    get $0
    minus $1
    write $

- id: if
  title: Decide with if
  idea: >-
    `if` alone skips the next line when W is 0. `if 3` tests cell 3 instead. After `if`, a number
    already names a cell, so write no `$`.
  demo:
    source: |
      read
      if
      write 1
      write 2
    input: 0
  task: Read a number and print it, but print nothing if it is 0.
  start: |
    read
    write $
  examples:
    - { input: 6, output: 6 }
    - { input: 0, output: "" }
    - { input: 200, output: 200 }
  hints:
    - The line that prints should be skipped when W is 0.
    - "Put `if` just before `write $`."
  solution: |
    read
    if
    write $

- id: loop
  title: Go round again
  idea: >-
    `label again` marks a place, and `goto again` jumps to it. Put `if` before the `goto`, and the loop ends when W has
    come down to 0.
  demo:
    source: |
      get 3
      label again
      write 7
      minus 1
      if
      goto again
  task: Read a number, and count down from it to 1.
  start: |
    read
    label again
    write $
    minus 1
  examples:
    - { input: 3, output: 3 2 1 }
    - { input: 1, output: 1 }
    - { input: 6, output: 6 5 4 3 2 1 }
  hints:
    - Nothing jumps back to the label yet.
    - "End with `if` and then `goto again`."
  solution: |
    read
    label again
    write $
    minus 1
    if
    goto again

- id: list
  title: A loop over the input
  idea: >-
    A list arrives as its length, then its numbers. Keep the length in a cell, read one number each time round, and
    count the cell down. `plus $` adds W to itself.
  demo:
    source: |
      read 0
      label next
      read
      write $
      get $0
      minus 1
      set 0
      if
      goto next
    input: "[5 9]"
  task: Print each number of the list doubled.
  start: |
    read 0
    label next
    read
    write $
    get $0
    minus 1
    if
    goto next
  examples:
    - { input: "[5 9]", output: 10 18 }
    - { input: "[1 2 3 50]", output: 2 4 6 100 }
  hints:
    - Two lines are missing. One doubles W before it is printed.
    - "The other stores the lowered count: `set 0`, after `minus 1`."
  solution: |
    read 0
    label next
    read
    plus $
    write $
    get $0
    minus 1
    set 0
    if
    goto next

- id: letters
  title: The short way, in letters
  idea: >-
    Each instruction also has a letter: `a` get, `b` set, `c` plus, `d` minus, `h` read, `i` write. An `l` after it
    stands for `$`. So `h il` is `read` and `write $`. A program is all words or all letters.
  demo: { source: h cl il, input: 21 }
  task: In letters, read a number and print four times as much.
  start: h cl il
  examples:
    - { input: 3, output: 12 }
    - { input: 25, output: 100 }
  hints:
    - "`cl` is `plus $`, which doubles W."
    - Double it twice.
  solution: h cl cl il

- id: runes
  title: Numbers, and the runes
  idea: >-
    In letters, a number is spelled in base 3: `a` is 0, `b` is 1 and `c` is 2. So `bc` is 1×3 + 2 = 5, and `ibc` prints
    5. Each letter is really a rune: ♒ is `a`, ♋ is `b`, ♆ is `c` and ♏ is `i`.
  demo: { source: ♏♋♆ }
  task: In letters or runes, print 7.
  in_chat: "`/convert` translates between letters and runes."
  start: ibc
  examples: [{ output: 7 }]
  hints:
    - 7 is 2×3 + 1.
    - "2 is `c` and 1 is `b`."
  solution: icb

- id: compare
  title: Compare with the flag
  idea: >-
    Back to words. A `minus` that goes below 0 raises the flag. `or` alone puts the flag into W, as 1 or 0. So
    `minus 10` and `or` ask "was W less than 10?", and `if` can act on the answer.
  demo:
    source: |
      read
      minus 10
      or
      write $
    input: 7
  task: Read two numbers. Print the first, but only if it is less than the second.
  start: |
    read 0
    read 1
    get $0
    minus $1
    if
    write $0
  examples:
    - { input: 3 8, output: 3 }
    - { input: 9 2, output: "" }
    - { input: 5 5, output: "" }
  hints:
    - "`if` sees the difference, which is 0 only for equal numbers. It should see the flag."
    - "Put `or` between `minus $1` and `if`."
  solution: |
    read 0
    read 1
    get $0
    minus $1
    or
    if
    write $0

- id: equal
  title: Equal, or else
  idea: >-
    `xor 7` leaves 0 only if W was 7, as `minus 7` does. Then `if` and a `goto` jump away when the two differ, so the
    lines after them run when they are equal.
  demo:
    source: |
      read
      xor 7
      if
      goto differ
      write 1
      label differ
    input: 7
  task: Read two numbers. Print 1 if they are equal, and 0 if not.
  start: |
    read 0
    read
    if
    goto differ
    write 1
    goto done
    label differ
    write 0
    label done
  examples:
    - { input: 4 4, output: 1 }
    - { input: 9 2, output: 0 }
    - { input: 6 0, output: 0 }
  hints:
    - W holds the second number, and nothing compares it with cell 0 yet.
    - "Put `xor $0` before `if`."
  solution: |
    read 0
    read
    xor $0
    if
    goto differ
    write 1
    goto done
    label differ
    write 0
    label done
