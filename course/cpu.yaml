- id: print
  title: Print a letter
  idea: >-
    In CPU everything is a letter. There are four registers, A to D, that hold one each. `KAH` puts into register A the
    letter H, and `VA` prints register A.
  demo: { source: KAH VA }
  task: Make the program print X.
  start: KAH VA
  examples: [{ output: X }]
  hints:
    - "The last letter of `KAH` is the one that goes into the register."
  solution: KAX VA

- id: input
  title: The input
  idea: A puzzle hands your program up to four letters. They are in the registers A, B, C and D when it starts.
  demo: { source: VA VB, input: HI }
  task: You get two letters. Print them the other way round.
  start: VA VB
  examples:
    - { input: ON, output: NO }
    - { input: MA, output: AM }
  hints:
    - The second letter is in B. Print that first.
  solution: VB VA

- id: next
  title: The next letter
  idea: "`JA` moves register A on by one letter. After Z comes A again."
  demo: { source: VA JA VA, input: H }
  task: You get a letter. Print the one that comes two after it.
  start: JA VA
  examples:
    - { input: A, output: C }
    - { input: Y, output: A }
  hints:
    - Move on twice before you print.
  solution: JA JA VA

- id: add
  title: Add letters
  idea: >-
    Letters are numbers too: A is 1, B is 2 and so on, and Z is 0. `AAB` adds to register A what register B holds.
  demo: { source: AAB VA, input: BC }
  task: You get three letters. Print their sum.
  start: AAB VA
  examples:
    - { input: ABC, output: F }
    - { input: EEE, output: O }
  hints:
    - The third letter is in register C.
    - "Put `AAC` before `VA`."
  solution: AAB AAC VA

- id: jump
  title: Addresses and jumps
  idea: >-
    The program itself lies in 26 cells, a letter in each. Their addresses are Z, A, B … Y, and it starts at Z. `M:`
    places what follows at address M, and `BM` jumps there. `Z` or an empty cell stops the run.
  demo:
    source: |
      VA BM
      M: VB
    input: OK
  task: You get two letters. Print both, by jumping to the part that prints the second.
  start: |
    VA
    P: VB
  examples:
    - { input: GO, output: GO }
    - { input: UP, output: UP }
  hints:
    - The run stops at the empty cell after `VA`.
    - "Put `BP` after `VA`."
  solution: |
    VA BP
    P: VB

- id: compare
  title: Compare and decide
  idea: >-
    `SAB` compares registers A and B, and `HAX` compares A with the letter X. Then `TK` jumps to K if they were equal,
    and `MK` jumps there if the first was earlier in the alphabet.
  demo:
    source: |
      SAB TK KCN VC
      K: KCY VC
    input: EE
  task: You get two letters. Print the one that is earlier in the alphabet.
  start: |
    SAB VB
    P: VA
  examples:
    - { input: TE, output: E }
    - { input: AS, output: A }
    - { input: OO, output: O }
  hints:
    - When A holds the earlier letter the run should jump to P.
    - "Put `MP` after `SAB`."
  solution: |
    SAB MP VB
    P: VA

- id: loop
  title: Go round again
  idea:
    A jump to an earlier address makes a loop. The program starts at address Z, so `MZ` goes back to the start if the
    last comparison said "earlier". For any other address, count letters. In `KAB VA`, `VA` is at C.
  demo: { source: VA JA HAE MZ, input: B }
  task: You get a letter before K. Print from it up to J.
  start: VA JA HAE MZ
  examples:
    - { input: G, output: GHIJ }
    - { input: B, output: BCDEFGHIJ }
  hints:
    - The loop goes on while A is earlier than E. It should go on while A is earlier than K.
  solution: VA JA HAK MZ

- id: memory
  title: Letters in memory
  idea: >-
    Cells that the run never reaches can hold data. `PBT` loads into B the cell at address T. `OBA` loads into B the
    cell whose address is in register A, which makes a table.
  demo:
    source: |
      PBU VB
      T: YES
  task: You get T, U or V. Print the letter stored at that address.
  start: |
    PBT VB
    T: YES
  examples:
    - { input: T, output: Y }
    - { input: U, output: E }
    - { input: V, output: S }
  hints:
    - The address is in register A.
    - "Put `OBA` in place of `PBT`."
  solution: |
    OBA VB
    T: YES

- id: count
  title: A loop over the input
  idea: >-
    Let one register count until it meets the input. A register that gets no input starts as Z, which is 0. Compare
    after each step, and jump back while the count is still earlier.
  demo: { source: JC VC SCA MZ, input: D }
  task: You get two letters. Print the first as many times as the second says, where A is once and B is twice.
  start: JC VC SCA MZ
  examples:
    - { input: XC, output: XXX }
    - { input: HA, output: H }
    - { input: BE, output: BBBBB }
  hints:
    - Register A has what to print and B has how often.
    - "Print with `VA`, and compare with `SCB`."
  solution: JC VA SCB MZ
