// `..|@: stream` holds the whole stream before it looks at the state. If the stream has nothing to do with that state,
// each value can be added as it comes.
import { isRemovable, isRemovableItself } from '../../analysis/removable.js';
import { Uses } from '../../analysis/uses.js';
import { isAtMostOne } from '../../count.js';
import type { Expr, ExprOf, Program, Variable } from '../../nodes.js';
import { behaviourOf, traitsOf } from '../../operations/index.js';
import { contains, rewriteProgram, routineCalledBy, variableUsedBy, walk } from '../../traverse.js';

export function streamIntoStates(program: Program): void {
  const uses = new Uses(program);
  // A library goes on after a failure, and would find a part of the stream in the state.
  const mayFail = program.kind !== 'library';
  rewriteProgram(program, (node) => {
    if (node.kind !== 'let' || isAtMostOne(node.value.count)) return node;
    const [use, other] = uses.of(node.variable);
    const stage = use && !other ? uses.parentOf(use) : undefined;
    if (stage?.kind !== 'each' || stage.source !== use || !isSureToRunOnce(stage, node, uses)) return node;
    if (!(mayFail || isRemovable(node.value)) || !areIndependent(node.value, node.body)) return node;
    stage.source = node.value;
    stage.schedule = 'buffered';
    return node.body;
  });
}

function isSureToRunOnce(expr: Expr, within: ExprOf<'let'>, uses: Uses): boolean {
  const parent = uses.parentOf(expr);
  if (!parent || parent === within) return parent === within;
  const mayNot = parent.kind === 'if' || parent.kind === 'each' || parent.kind === 'loop';
  return !mayNot && isSureToRunOnce(parent, within, uses);
}

/** Whether it only calculates, fails, or changes a variable. */
function isSelfContained(node: Expr): boolean {
  if (node.kind === 'operation')
    return (
      ['pure', 'fails', 'mutates'].includes(behaviourOf(node.operation)) &&
      !routineCalledBy(node) &&
      !traitsOf(node.operation).drawsOnInput
    );
  return isRemovableItself(node) || ['set', 'expect', 'single', 'fail'].includes(node.kind);
}

function areIndependent(stream: Expr, statement: Expr): boolean {
  const mentioned = new Set<Variable | undefined>();
  walk(stream, (node) => mentioned.add(variableUsedBy(node)));
  return (
    !contains(stream, (node) => !isSelfContained(node) || node.kind === 'set') &&
    !contains(
      statement,
      (node) => !isSelfContained(node) || (node.kind === 'set' && mentioned.has(node.variable)),
    )
  );
}
