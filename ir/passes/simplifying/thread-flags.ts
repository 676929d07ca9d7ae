// Tailspin has no booleans, so a predicate yields a constant such as 1 or 0, which its caller compares. Once the
// predicate is inlined, each of its constants is compared where it arises, and the back end can jump from there.
import { Uses } from '../../analysis/uses.js';
import { boolean, constantType } from '../../build.js';
import { Count } from '../../count.js';
import { diverges, type Constant, type Expr, type ExprOf, type Program } from '../../nodes.js';
import { isOperation, replaceTails, rewriteProgram } from '../../traverse.js';

/** Leaves the facts untrue. */
export function threadFlags(program: Program): void {
  const uses = new Uses(program);
  rewriteProgram(program, (node) => {
    if (node.kind !== 'let' || node.value.count !== Count.one) return node;
    const { body } = node;
    const outcome = outcomeOf(node, body.kind === 'if' ? body.condition : body, uses);
    return !outcome ? node : body.kind === 'if' ? { ...body, condition: outcome } : outcome;
  });
}

/** The flag's own code, changed to yield the outcome of the test, if that is all the flag is for. */
function outcomeOf({ variable, value }: ExprOf<'let'>, test: Expr, uses: Uses): Expr | undefined {
  const [flag, wanted] = isOperation(test, 'equal') ? test.operands : [];
  if (flag?.kind !== 'get' || flag.variable !== variable || wanted?.kind !== 'constant') return undefined;
  const tails: Expr[] = [];
  replaceTails(value, (tail) => (tails.push(tail), tail));
  const isDecided = (tail: Expr): boolean =>
    tail.kind === 'constant'
      ? constantType(tail.constant).name === constantType(wanted.constant).name
      : tail.kind === 'repeat' || diverges(tail);
  if (!tails.every(isDecided) || uses.of(variable).length > 1) return undefined;
  return replaceTails(value, (tail) =>
    tail.kind === 'constant' ? boolean(areEqual(tail.constant, wanted.constant)) : tail,
  );
}

const areEqual = (a: Constant, b: Constant): boolean => a.value === b.value;
