// Where exactly one value is needed of a stream that has at most one, the check moves to the places that yield none.
// The value then never has to be held as one that may be missing.
import { fail, letIn, sequence, withFacts } from '../../build.js';
import { Count, isAtMostOne, mayYield } from '../../count.js';
import type { Expr, ExprOf, Program } from '../../nodes.js';
import { rewriteProgram } from '../../traverse.js';
import { NEVER } from '../../type.js';

export function sinkSingles(program: Program): void {
  rewriteProgram(program, (node) =>
    node.kind === 'single' && node.value.count === Count.optional ? checked(node.value, node) : node,
  );
}

function checked(stream: Expr, check: ExprOf<'single'>): Expr {
  if (stream.count === Count.one || stream.count === Count.never) return stream;
  const within = (part: Expr): Expr => checked(part, check);
  const facts = { type: stream.type, count: Count.one };
  if (!mayYield(stream.count))
    return withFacts(sequence(stream, fail(check.span, check.ifNone)), { type: NEVER, count: Count.never });
  const last = stream.kind === 'sequence' ? stream.items.at(-1) : undefined;
  if (
    stream.kind === 'sequence' &&
    last &&
    stream.items.every((item) => item === last || !mayYield(item.count))
  )
    return { ...stream, ...facts, items: [...stream.items.slice(0, -1), within(last)] };
  if (stream.kind === 'if')
    return { ...stream, ...facts, then: within(stream.then), otherwise: within(stream.otherwise) };
  if (stream.kind === 'let' || stream.kind === 'scope')
    return { ...stream, ...facts, body: within(stream.body) };
  if (stream.kind === 'each' && isAtMostOne(stream.source.count))
    return letIn(stream.variable, within(stream.source), within(stream.body));
  return { ...check, ...facts, value: stream };
}
