# What /example says of each program, in the order that it shows them. A stranger sees the first.
countdown.kreslo: The run follows the arrows, and prints a number on each lap, from 5 down to 1.
hello.kreslo: It multiplies 6 by 7 and prints 42, one square at a time.
sum.kreslo: It reads four numbers, keeps a running total and prints it.
reverse.kreslo: Five numbers go onto a stack, and come off it backwards.
factorial.kreslo: It multiplies all the numbers from 30 down to 1, and loses none of the 33 digits.
primes.kreslo: It tries to divide each number up to 50, and prints the primes.
sort.kreslo: Each of six numbers slides into its place, and then they are printed in order.

hello.runes: It adds 2 to 40 and prints the sum.
countdown.runes: It prints a number, takes 1 away and jumps back, from 5 down to 1.
fibonacci.runes: Each number is the sum of the two before it, for as long as that fits in a byte.
primes.runes: It finds the primes up to 50, and divides by subtracting over and over.
power.runes: It doubles a number 100 times, digit by digit, and prints all 31 digits.
pi.runes: One rune fills the memory with π, and a loop prints the first 20 digits.

hello.cpu: It loads one letter after another and prints HELLO.
alphabet.cpu: One short loop counts from A to Z.
order.cpu: It compares U with P, and prints the earlier one first.
caesar.cpu: Each letter moves on by one, so HAL becomes IBM.
fibonacci.cpu: Each letter is the sum of the two before it, where A is 1 and B is 2.
rewrite.cpu: It changes one of its own instructions on every lap, to spell RUNEBOX.
quine.cpu: It reads its own memory, and prints the 26 letters that it is made of.

hello.azimuth: The run walks down three cards, and prints 6 times 7.
gcd.azimuth: It takes remainders until it has 21, the largest number that divides both 1071 and 462.
fibonacci.azimuth: The run goes round a ring of cards 300 times, adding the last two numbers.
collatz.azimuth: It halves an even number, or triples an odd one and adds 1, and counts the turns from 27 to 1.
sort.azimuth: Each of six numbers is swapped towards the front until the array is in order.
primes.azimuth: It crosses out the multiples of each prime, which leaves the primes up to 100.
hanoi.azimuth: It works out the seven moves that take three discs from the first peg to the third.

hello.b: A loop counts up to the codes of the letters, and then the program prints Hello!
alphabet.b: It counts up to the code of A, and then prints all 26 letters.
reverse.b: It reads “stressed” onto the tape, and walks back to print “desserts”.
shout.b: It takes 32 from the code of each letter, so runebox becomes RUNEBOX.
add.b: It adds 3 and 4 by moving one cell into another, 1 at a time.
stairs.b: It prints six rows of stars, each one star wider than the last.
