#include "twin.h"

static int64_t escape(double real, double imaginary, int64_t most) {
  double x = 0, y = 0;
  int64_t steps = 0;
  for (; steps != most && x * x + y * y <= 4; steps++) {
    double next = x * x - y * y + real;
    y = 2 * x * y + imaginary;
    x = next;
  }
  return steps;
}

void run(char **args, FILE *out) {
  int64_t side = atoll(args[0]), most = atoll(args[1]), total = 0;
  for (int64_t row = 0; row < side; row++) {
    double imaginary = 2.5 * row / side - 1.25;
    for (int64_t column = 0; column < side; column++) total += escape(2.5 * column / side - 2, imaginary, most);
  }
  fprintf(out, "%" PRId64 "\n", total);
}
