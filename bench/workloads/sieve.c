#include <string.h>

#include "twin.h"

static int64_t count_primes(int limit) {
  bool *is_prime = malloc((limit + 1) * sizeof *is_prime);
  memset(is_prime, true, limit + 1);
  is_prime[0] = is_prime[1] = false;
  for (int n = 2; n * n <= limit; n++) {
    if (is_prime[n]) {
      for (int multiple = n * n; multiple <= limit; multiple += n) is_prime[multiple] = false;
    }
  }
  int count = 0;
  for (int n = 1; n <= limit; n++) count += is_prime[n];
  free(is_prime);
  return count;
}

void run(char **args, FILE *out) {
  int64_t limit = atoll(args[0]), rounds = atoll(args[1]), total = 0;
  for (int64_t round = 1; round <= rounds; round++) total += count_primes(limit + round);
  fprintf(out, "%" PRId64 "\n", total);
}
