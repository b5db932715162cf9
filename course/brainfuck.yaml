- id: print
  title: Print a number
  idea: >-
    A Brainfuck program works on a cell that starts at 0. `+` adds one to it, `-` takes one away, and `.` prints it.
  demo: { source: "+++." }
  task: Make the program print 5.
  start: "+++."
  examples: [{ output: 5 }]
  hints:
    - Each `+` adds one, and there are three so far.
  solution: "+++++."

- id: input
  title: Read the input
  idea: A puzzle hands your program numbers, and a different lot in each test. `,` reads the next one into the cell.
  demo: { source: ",+.", input: 4 }
  task: Read a number, and print it minus 2.
  start: ",."
  examples:
    - { input: 5, output: 3 }
    - { input: 90, output: 88 }
  hints:
    - Change the cell after it is read, and before it is printed.
    - Put two `-` between the comma and the full stop.
  solution: ",--."

- id: letters
  title: Letters are numbers
  idea: >-
    A cell holds 0 to 255, and text is such numbers too: A is 65, B is 66 and so on. Some puzzles read and print
    text, and others numbers.
  demo: { source: ",.+.", input: A }
  task: Read a letter. Print it, and then the two that come after it.
  in_chat: "`/run` reads and prints text, unless you tap **As numbers**."
  start: ",.+."
  examples:
    - { input: A, output: ABC }
    - { input: R, output: RST }
  hints:
    - "`+.` goes on to the next letter and prints it."
  solution: ",.+.+."

- id: tape
  title: Move along the tape
  idea: There is a whole tape of cells. `>` moves to the next one and `<` moves back. Each keeps its number meanwhile.
  demo: { source: ",>,<.>.", input: HI }
  task: Read two letters, and print them the other way round.
  start: ",>,<.>."
  examples:
    - { input: "NO", output: "ON" }
    - { input: AM, output: MA }
  hints:
    - After the second comma you are on the second letter already.
    - Print it, move back with `<`, and print again.
  solution: ",>,.<."

- id: loop
  title: Go round again
  idea: What stands between `[` and `]` is repeated until the cell is 0. So the loop has to count it down.
  demo: { source: "+++[.-]" }
  task: Read a number, and count down from it to 1.
  start: ",.-"
  examples:
    - { input: 3, output: 3 2 1 }
    - { input: 6, output: 6 5 4 3 2 1 }
  hints:
    - Printing and counting down should be repeated. Reading should not.
    - Put brackets round `.-`.
  solution: ",[.-]"

- id: add
  title: Add by moving
  idea: >-
    `[>+<-]` adds one to the next cell for each one that it takes from this cell. So it pours this cell into the next.
  demo: { source: "+++>++<[>+<-]>." }
  task: Read two numbers, and print their sum.
  start: ",>,<>."
  examples:
    - { input: 2 3, output: 5 }
    - { input: 40 2, output: 42 }
  hints:
    - After `<` you are on the first number. Pour it into the second.
    - Put `[>+<-]` after the `<`.
  solution: ",>,<[>+<-]>."

- id: multiply
  title: Multiply
  idea: With more `+` in the loop, it multiplies. That is also the short way to a large number, such as 65 for A.
  demo: { source: "++++++++[>++++++++<-]>+." }
  task: Read a number, and print three times as much.
  start: ",[>+<-]>."
  examples:
    - { input: 5, output: 15 }
    - { input: 14, output: 42 }
  hints:
    - Each lap should add three to the next cell.
  solution: ",[>+++<-]>."

- id: if
  title: Decide
  idea: >-
    A loop is skipped when its cell is 0. One that ends by clearing its cell with `[-]` runs just once otherwise. So
    that is how to say "if".
  demo: { source: "+++[.[-]]" }
  task: Read a number. Print 1 if it is not 0, and otherwise print 0.
  start: ",[>+<-]>."
  examples:
    - { input: 7, output: 1 }
    - { input: 0, output: 0 }
    - { input: 200, output: 1 }
  hints:
    - The loop should add one to the next cell only once.
    - Put `[-]` in place of the `-`.
  solution: ",[>+<[-]]>."

- id: list
  title: A loop over the input
  idea: >-
    A list arrives as its length, then its numbers. Keep the length in the first cell, read into the next one each time
    round, and come back to count down.
  demo: { source: ",[>,.<-]", input: "[5 9]" }
  task: Print each number of the list plus one.
  start: ",>,+.<-"
  examples:
    - { input: "[5 9]", output: 6 10 }
    - { input: "[1 2 3 50]", output: 2 3 4 51 }
  hints:
    - This deals with the first number only.
    - Put brackets round all but the first comma.
  solution: ",[>,+.<-]"

- id: copy
  title: Copy a cell
  idea: >-
    Pouring empties a cell. To keep its number, pour it into two cells at once with `[>+>+<<-]`, and then pour one of
    them back.
  demo: { source: "+++[>+>+<<-]>.>." }
  task: Read a number. Count up from 1 to it, and then print it once more.
  start: ",[>+.>+<<-]>>[-]<<."
  examples:
    - { input: 3, output: 1 2 3 3 }
    - { input: 1, output: 1 1 }
  hints:
    - The third cell has a copy, but `[-]` throws it away. Pour it back into the first.
    - Put `[<<+>>-]` in place of `[-]`.
  solution: ",[>+.>+<<-]>>[<<+>>-]<<."

- id: equal
  title: Equal, or else
  idea: >-
    A loop runs when its cell is not 0. To act when it is 0, put 1 in the next cell as a flag, and let the loop clear
    that. A cell equals 3 if `---` leaves 0.
  demo: { source: ",--->+<[>-<[-]]>.", input: 3 }
  task: Read two numbers. Print 1 if they are equal, and 0 if not.
  start: ",>,<>+<[>-<[-]]>."
  examples:
    - { input: 4 4, output: 1 }
    - { input: 9 2, output: 0 }
    - { input: 0 6, output: 0 }
  hints:
    - Take the second number from the first before the test. That also empties the cell for the flag.
    - Put `[<->-]` after the second comma.
  solution: ",>,[<->-]<>+<[>-<[-]]>."
