// How the runs of one program at different levels may differ.

export type Ending =
  | { kind: 'finished'; output: string }
  | { kind: 'failed'; message: string }
  /** Out of stack, memory or time. */
  | { kind: 'exhausted'; message: string };

/**
 * Fused stages may write more before a failure, or meet another failure first. Optimized code may also need less
 * stack, memory or time than plain code. Nothing else may differ.
 */
export function agree(plain: Ending, optimized: Ending): boolean {
  if (plain.kind === 'exhausted') return true;
  if (plain.kind === 'failed') return optimized.kind === 'failed';
  return optimized.kind === 'finished' && optimized.output === plain.output;
}

export const described = (ending: Ending): string =>
  `${ending.kind}:\n${ending.kind === 'finished' ? ending.output : ending.message}`;
