#include <math.h>

#include "twin.h"

static const double TICK = 0.001;

typedef struct {
  double x, y, z, vx, vy, vz, mass;
} Body;

static void advance(Body *bodies, int64_t count) {
  for (Body *a = bodies; a < bodies + count; a++) {
    double vx = a->vx, vy = a->vy, vz = a->vz;
    for (Body *b = a + 1; b < bodies + count; b++) {
      double dx = a->x - b->x, dy = a->y - b->y, dz = a->z - b->z;
      double square = dx * dx + dy * dy + dz * dz, scale = TICK / (square * sqrt(square));
      double on_a = b->mass * scale, on_b = a->mass * scale;
      vx -= dx * on_a;
      vy -= dy * on_a;
      vz -= dz * on_a;
      b->vx += dx * on_b;
      b->vy += dy * on_b;
      b->vz += dz * on_b;
    }
    a->vx = vx;
    a->vy = vy;
    a->vz = vz;
  }
  for (Body *body = bodies; body < bodies + count; body++) {
    body->x += body->vx * TICK;
    body->y += body->vy * TICK;
    body->z += body->vz * TICK;
  }
}

void run(char **args, FILE *out) {
  int64_t count = atoll(args[0]), steps = atoll(args[1]);
  Body *bodies = malloc(count * sizeof(Body));
  bodies[0] = (Body){.mass = 40};
  for (int64_t n = 2; n <= count; n++) {
    bodies[n - 1] = (Body){.x = n, .z = n / 50.0, .vy = sqrt(40.0 / n), .mass = n / 1000.0};
  }
  for (int64_t step = 0; step < steps; step++) advance(bodies, count);
  fprintf(out, "%" PRId64 "\n", (int64_t)(bodies[count - 1].x * 1e9));
  free(bodies);
}
