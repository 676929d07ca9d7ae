#include "twin.h"

static int gcd(int a, int b) {
  while (b != 0) {
    int remainder = a % b;
    a = b;
    b = remainder;
  }
  return a;
}

void run(char **args, FILE *out) {
  int limit = atoi(args[0]);
  int64_t sum = 0;
  for (int a = 1; a <= limit; a++) {
    for (int b = 1; b <= a; b++) sum += gcd(a, b);
  }
  fprintf(out, "%" PRId64 "\n", sum);
}
