#include "twin.h"

static double *times(const double *left, const double *right, int64_t size) {
  double *columns = malloc(size * size * sizeof(double)), *product = malloc(size * size * sizeof(double));
  for (int64_t j = 0; j < size; j++) {
    for (int64_t k = 0; k < size; k++) columns[j * size + k] = right[k * size + j];
  }
  for (int64_t i = 0; i < size; i++) {
    for (int64_t j = 0; j < size; j++) {
      double sum = 0;
      for (int64_t k = 0; k < size; k++) sum += left[i * size + k] * columns[j * size + k];
      product[i * size + j] = sum;
    }
  }
  free(columns);
  return product;
}

void run(char **args, FILE *out) {
  int64_t size = atoll(args[0]), rounds = atoll(args[1]);
  double *step = malloc(size * size * sizeof(double)), *power = step;
  for (int64_t i = 0; i < size; i++) {
    for (int64_t j = 0; j < size; j++) step[i * size + j] = (double)(((i + 1) * 7 + (j + 1) * 13) % 17) / (8 * size);
  }
  for (int64_t round = 0; round < rounds; round++) {
    double *next = times(power, step, size);
    if (power != step) free(power);
    power = next;
  }
  fprintf(out, "%" PRId64 "\n", (int64_t)(power[0] * 1e12));
  if (power != step) free(power);
  free(step);
}
