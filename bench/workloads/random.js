const MULTIPLIER = 48271;
const MODULUS = 2147483647;
const QUOTIENT = Math.trunc(MODULUS / MULTIPLIER);
const REMAINDER = MODULUS % MULTIPLIER;

/** A Lehmer generator, the twin of random.tt. Schrage's method keeps its products within 32 bits. */
export class Random {
  constructor(seed) {
    this.state = seed;
  }

  below(bound) {
    const next = MULTIPLIER * (this.state % QUOTIENT) - REMAINDER * Math.trunc(this.state / QUOTIENT);
    this.state = next > 0 ? next : next + MODULUS;
    return this.state % bound;
  }
}
