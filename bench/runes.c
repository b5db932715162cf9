// A plain switch interpreter of Runes: the yardstick for the benchmarks.
// Usage: runes REPEATS 'PROGRAM IN LETTERS' [INPUT...]
// Prints the steps made, the sum of the output, and the seconds taken. It handles what the benchmarks' programs
// need: parameters must fit an int, and memory is never filled with pi.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define MAX 4096
#define W 42

typedef struct {
  char command;
  int is_bare, depth, base, label;
} Instruction;

static Instruction program[MAX];
static int count, input[MAX], input_count;
static long long output_sum;

static void parse(char *text) {
  static char *words[MAX];
  for (char *word = strtok(text, " "); word && count < MAX; word = strtok(NULL, " ")) words[count++] = word;
  for (int i = 0; i < count; i++) {
    Instruction *in = &program[i];
    const char *rune = words[i] + 1;
    *in = (Instruction){.command = words[i][0], .is_bare = !*rune, .label = -1};
    for (; *rune == 'l'; rune++) in->depth++;
    if (!*rune) in->base = W;
    for (; *rune; rune++) in->base = in->base * 3 + (*rune - 'a') % 3;
    for (int j = count - 1; j >= 0; j--)
      if (words[j][0] == 'l' && !strcmp(words[j] + 1, words[i] + 1)) in->label = j;
  }
}

static long long run(void) {
  unsigned char memory[256] = {0};
  int flag = 0, read = 0;
  long long steps = 0;
  for (int place = 0; place < count; steps++) {
    const Instruction *in = &program[place++];
    int p = in->base;
    for (int depth = in->depth; depth > 0; depth--) p = memory[p & 255];
    switch (in->command) {
      case 'a': memory[W] = p; break;
      case 'b': memory[p & 255] = memory[W]; break;
      case 'c': flag = memory[W] + p > 255; memory[W] += p; break;
      case 'd': flag = memory[W] < p; memory[W] -= p; break;
      case 'e': memory[W] &= p; break;
      case 'f': memory[W] = in->is_bare ? flag : memory[W] | p; break;
      case 'g':
        if (in->label >= 0) place = in->label;
        else if (p >= 1 && p <= count) place = p - 1;
        else memset(memory, 42, sizeof memory), place = 0;
        break;
      case 'h': if (read == input_count) return steps; memory[p & 255] = input[read++]; break;
      case 'i': output_sum += p; break;
      case 'j': if (!memory[p & 255]) place++; break;
      case 'k': memory[W] ^= p; break;
    }
  }
  return steps;
}

int main(int argc, char **argv) {
  if (argc < 3) return 2;
  parse(argv[2]);
  for (int i = 3; i < argc && input_count < MAX; i++) input[input_count++] = atoi(argv[i]);
  struct timespec start, end;
  long long steps = 0;
  clock_gettime(CLOCK_MONOTONIC, &start);
  for (int left = atoi(argv[1]); left > 0; left--) steps += run();
  clock_gettime(CLOCK_MONOTONIC, &end);
  printf("%lld %lld %f\n", steps, output_sum, end.tv_sec - start.tv_sec + (end.tv_nsec - start.tv_nsec) / 1e9);
  return 0;
}
