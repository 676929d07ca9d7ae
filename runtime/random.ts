const WORD = 2 ** 32;

/** `random` is as `Math.random`. */
export function randomBelow(bound: bigint, random: () => number): bigint {
  const below = (limit: number): bigint => BigInt(Math.floor(random() * limit));
  if (bound <= WORD) return below(Number(bound));
  // One double has too few random bits. With 96 of them, the remainder's bias is under one in 2^33.
  return ((below(WORD) << 64n) | (below(WORD) << 32n) | below(WORD)) % bound;
}
