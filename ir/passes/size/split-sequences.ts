// Cuts very long sequences, such as a script's statements or a table's elements, into routines. Optimizers take
// more than linear time in the size of a function, and engines limit both that size and the number of locals.
import { concatenatedCount, Count, mayYield } from '../../count.js';
import type { Expr, Program } from '../../nodes.js';
import { allRoutines, childrenOf, isOperation } from '../../traverse.js';
import { join, NEVER } from '../../type.js';
import { outlined } from './outline.js';

// Sizes are in IR nodes.
const LARGEST_SEQUENCE = 5000;
const LARGEST_PIECE = 1000;
/** In a structure that is as large as such a sequence, larger values get a routine each. */
const LARGEST_FIELD = 20;

export function splitSequences(program: Program): void {
  const entries = new Set(program.entries.map(({ routine }) => routine));
  for (const routine of allRoutines(program)) {
    const traits = entries.has(routine) ? ({ runsOnce: true } as const) : {};
    /** Returns the size of what is left of the expression. */
    const split = (expr: Expr): number => {
      const sizes = childrenOf(expr).map(split);
      const size = sizes.reduce((sum, next) => sum + next, 1);
      if (size <= LARGEST_SEQUENCE) return size;
      if (isOperation(expr, 'structure')) {
        const stays = sizes.map((own) => own <= LARGEST_FIELD);
        expr.operands = expr.operands.map((field, i) =>
          stays[i] ? field : outlined(field, routine.span, traits),
        );
        return sizes.reduce((sum, own, i) => sum + (stays[i] ? own : 1), 1);
      }
      if (expr.kind !== 'sequence') return size;
      // The last item stays, since it may repeat a loop or be a tail call.
      const pieces = piecesOf(expr.items.slice(0, -1), sizes);
      expr.items = [
        ...pieces.map((items) => outlined(joined(items), routine.span, traits)),
        ...expr.items.slice(-1),
      ];
      return pieces.length + (sizes.at(-1) ?? 0);
    };
    split(routine.body);
  }
}

function piecesOf(items: readonly Expr[], sizes: readonly number[]): Expr[][] {
  const pieces: Expr[][] = [];
  for (let start = 0, end = 0; start < items.length; start = end) {
    for (let size = 0; size < LARGEST_PIECE && end < items.length; end++) size += sizes[end] ?? 0;
    pieces.push(items.slice(start, end));
  }
  return pieces;
}

/** Inference has run for the last time, so the facts are worked out here. */
function joined(items: Expr[]): Expr {
  const count = items.map((item) => item.count).reduce(concatenatedCount, Count.none);
  const type = mayYield(count) ? items.map((item) => item.type).reduce(join, NEVER) : NEVER;
  return { kind: 'sequence', items, type, count };
}
