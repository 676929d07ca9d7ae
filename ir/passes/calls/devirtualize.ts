// A send whose class is known, and whose receiver carries nothing that the caller cannot see, becomes a call.
import { afterEffectsOf } from '../../analysis/removable.js';
import { call, sequence, withFacts } from '../../build.js';
import { mayYield } from '../../count.js';
import type { Class, Expr, Program, Variable } from '../../nodes.js';
import { rewriteProgram, walkProgram } from '../../traverse.js';
import { soleMember } from '../../type.js';

export function devirtualize(program: Program): void {
  if (program.classes.size === 0) return;
  rewriteProgram(program, widenClosureScope);
  // The outermost scope is entered once, so all objects of its classes are alike.
  const outermost = new Set(
    program.entries.flatMap(({ routine: { body } }) => (body.kind === 'scope' ? body.classes : [])),
  );
  const madeInSight = new Map<Variable, Class>();
  walkProgram(program, (node) => {
    if (node.kind === 'let' && node.value.kind === 'object') madeInSight.set(node.variable, node.value.class);
  });

  const visibleClass = (receiver: Expr): Class | undefined => {
    if (receiver.kind === 'object') return receiver.class;
    const member = soleMember(receiver.type);
    if (member?.kind === 'object' && member.class && outermost.has(member.class)) return member.class;
    return receiver.kind === 'get' ? madeInSight.get(receiver.variable) : undefined;
  };

  rewriteProgram(program, (node) => {
    if (node.kind !== 'send') return node;
    const method = visibleClass(node.receiver)?.methods.get(node.method);
    return method
      ? afterEffectsOf([node.receiver], withFacts(call(node.span, method, ...node.operands), node))
      : node;
  });
}

/** `let f = (scope … object) in body` becomes `scope … let f = object in body`, so the body sees the class. */
function widenClosureScope(node: Expr): Expr {
  if (node.kind !== 'let' || !endsInObject(node.value)) return node;
  const outer = node.value;
  const last = outer.kind === 'sequence' ? outer.items.at(-1) : undefined;
  if (outer.kind === 'sequence' && last)
    return withFacts(
      sequence(...outer.items.slice(0, -1), widenClosureScope({ ...node, value: last })),
      node,
    );
  if (outer.kind !== 'scope' && outer.kind !== 'let') return node;
  return withFacts({ ...outer, body: widenClosureScope({ ...node, value: outer.body }) }, node);
}

function endsInObject(expr: Expr): boolean {
  if (expr.kind === 'sequence') {
    const [last, ...others] = expr.items.toReversed();
    return last !== undefined && !others.some(({ count }) => mayYield(count)) && endsInObject(last);
  }
  return expr.kind === 'scope' || expr.kind === 'let' ? endsInObject(expr.body) : expr.kind === 'object';
}
