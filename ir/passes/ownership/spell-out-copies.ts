// `{$s, k: v}` of known shapes becomes a literal with a field for each key. Then the old `k` is seen to be dead, and
// the other fields can be moved or passed one by one.
import { bindAll, operate, withFacts } from '../../build.js';
import { Count } from '../../count.js';
import { present } from '../../invariant.js';
import type { Expr, ExprOf, Program } from '../../nodes.js';
import { contains, isOperation, rewriteProgram } from '../../traverse.js';
import { soleShape } from '../../type.js';

const MOST_FIELDS = 32;

export function spellOutCopies(program: Program): void {
  // A copy of a record from outside keeps the order of its keys.
  if (
    program.entries.some(({ routine }) => contains(routine.body, (node) => isOperation(node, 'withKeyOrder')))
  )
    return;
  rewriteProgram(program, (node) => (isOperation(node, 'combine') ? spelledOut(node) : node));
}

function spelledOut(combine: ExprOf<'operation'>): Expr {
  const { operands: parts, span } = combine;
  const keys = soleShape(combine.type);
  if (!keys || keys.length > MOST_FIELDS) return combine;
  if (!parts.every(({ type, count }) => count === Count.one && soleShape(type))) return combine;
  const values = parts.flatMap((part): [keys: readonly string[], value: Expr, isField: boolean][] =>
    part.kind === 'operation' && part.operation.name === 'structure'
      ? part.operation.keys.map((key, i) => [[key], present(part.operands[i], 'field'), true])
      : [[present(soleShape(part.type), 'shape'), part, false]],
  );
  const literal = bindAll(
    'part',
    values.map(([, value]) => value),
    (mentions) => {
      const fieldFor = (key: string): Expr => {
        const last = values.findLastIndex(([given]) => given.includes(key));
        const value = present(mentions[last], 'part')();
        return values[last]?.[2] ? value : operate(span, { name: 'field', key }, value);
      };
      return withFacts(operate(span, { name: 'structure', keys }, ...keys.map(fieldFor)), combine);
    },
  );
  return withFacts(literal, combine);
}
