// Puts the body of a function in place of a call to it.
import { block, branch, localSlot, nullOf, sequenceOf, zeroOfType } from './build.js';
import { withParts, type Code, type FunctionDefinition, type Local, type Name } from './tree.js';

/** `chosen` gives the functions to inline. Calls that are seldom made, or that end in a failure, stay. */
export function inlineCalls(
  caller: FunctionDefinition,
  chosen: (name: Name) => FunctionDefinition | undefined,
): FunctionDefinition {
  const locals: Local[] = [...caller.locals];
  const visit = (code: Code): Code => {
    if (isFatal(code)) return code;
    const rare =
      code.kind === 'if' && code.hint ? (code.hint === 'likely' ? code.otherwise : code.then) : undefined;
    const visited = withParts(code, (part) => (part === rare ? part : visit(part)));
    const callee = code.kind === 'call' && code.op === 'call' ? chosen(code.name) : undefined;
    if (!callee) return visited;
    const first = caller.parameters.length + locals.length;
    for (const { name, type } of [...callee.parameters, ...callee.locals])
      locals.push({ name: `${name}.${caller.parameters.length + locals.length}`, type, isScratch: true });
    return expansion(callee, visited.operands, first);
  };
  const body = visit(caller.body);
  return { ...caller, locals, body };
}

function isFatal({ kind, operands }: Code): boolean {
  const last = kind === 'sequence' ? operands.at(-1) : undefined;
  return last?.kind === 'plain' && last.op === 'unreachable' && operands.length === 2;
}

/** The callee's locals are the caller's from `first` on. */
function expansion(
  { name, locals, result, body }: FunctionDefinition,
  operands: readonly Code[],
  first: number,
): Code {
  // The null of a function type is not that of the data types.
  const zeros = locals.map(({ type }) => (typeof type === 'string' ? zeroOfType(type) : nullOf(type.heap)));
  const initial = [...operands, ...zeros];
  const end: Name = `${name}.${first}`;
  const moved = (code: Code): Code => {
    const inner = withParts(code, moved);
    if (inner.kind === 'local') return { ...inner, index: first + inner.index };
    const [value] = inner.operands;
    return inner.kind === 'plain' && inner.op === 'return'
      ? value
        ? branch(end, value)
        : branch(end)
      : inner;
  };
  return sequenceOf(result, [
    ...initial.map((value, i) => localSlot(first + i).set(value)),
    block(result, end, moved(body)),
  ]);
}
