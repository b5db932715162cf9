/* The yardstick for Brainfuck: a plain switch with one case per command.
 * Usage: brainfuck REPEATS < program. Prints the steps, the sum of the output, and the seconds. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { MOST = 1 << 18, CELLS = 1 << 16 };

static char program[MOST];
static int partner[MOST], open[MOST];
static unsigned char tape[CELLS];

int main(int argc, char **argv) {
  int length = 0, depth = 0;
  for (int c; (c = getchar()) != EOF && length < MOST;) {
    if (!c || !strchr("+-<>.,[]", c)) continue;
    if (c == '[') open[depth++] = length;
    if (c == ']') partner[partner[length] = open[--depth]] = length;
    program[length++] = c;
  }

  long long steps = 0, sum = 0;
  clock_t start = clock();
  for (int repeats = argc > 1 ? atoi(argv[1]) : 1; repeats > 0; repeats--) {
    memset(tape, 0, CELLS);
    unsigned char *cell = tape;
    for (int place = 0; place < length; place++, steps++) {
      switch (program[place]) {
        case '+': ++*cell; break;
        case '-': --*cell; break;
        case '<': cell--; break;
        case '>': cell++; break;
        case '.': sum += *cell; break;
        case ',': break;
        case '[': if (!*cell) place = partner[place]; break;
        case ']': if (*cell) place = partner[place]; break;
      }
    }
  }
  printf("%lld %lld %f\n", steps, sum, (double)(clock() - start) / CLOCKS_PER_SEC);
}
