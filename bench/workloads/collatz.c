#include "twin.h"

static int64_t sequence_length(uint64_t start) {
  int64_t steps = 0;
  for (uint64_t n = start; n != 1; steps++) n = n % 2 == 0 ? n / 2 : 3 * n + 1;
  return steps;
}

static void print_longest(int64_t limit, FILE *out) {
  int64_t best_start = 1, best_length = 0;
  for (int64_t start = 1; start <= limit; start++) {
    int64_t length = sequence_length(start);
    if (length >= best_length) {
      best_start = start;
      best_length = length;
    }
  }
  fprintf(out, "%" PRId64 " takes %" PRId64 " steps\n", best_start, best_length);
}

void run(char **args, FILE *out) {
  for (; *args; args++) print_longest(atoll(*args), out);
}
