// What an operation does with the containers that it is given, and where those that it yields come from.
import { Count } from '../../count.js';
import { integerConstant, type Expr, type ExprOf } from '../../nodes.js';
import { behaviourOf, onlyLooksAt, traitsOf } from '../../operations/index.js';
import { isOperation } from '../../traverse.js';
import { elementType, isOnly, soleMember, type Member } from '../../type.js';
import {
  demandOnPart,
  ELEMENT,
  except,
  fieldStep,
  SHELL,
  through,
  WHOLE,
  type Demand,
  type Index,
  type Step,
} from './demand.js';

type Node = ExprOf<'operation'>;

export interface OperandRole {
  /**
   * To `share` is to keep parts of it, and to mark it so at run time. To `change` it is the front end's right, since it
   * has just come from `own`.
   */
  readonly does: 'look' | 'share' | 'keep' | 'change';
  readonly demand: Demand | undefined;
}

export type Yield = Readonly<
  | { kind: 'part'; step: Step } // of the first operand
  | { kind: 'literal'; steps: readonly (Step | undefined)[] } // where each operand goes
  | { kind: 'new' } // its flag tells the truth
  | { kind: 'unknown' } // it may be a part of something that has other holders
>;

export interface Role {
  readonly yields: Yield;
  readonly operands: readonly OperandRole[];
}

/** `demand` is that on the operation's values. */
export function roleOf(
  node: Node,
  demand: Demand | undefined,
  indexAt: (position: Expr) => Index | undefined,
): Role {
  const { operation, operands } = node;
  const { owns, inPlace } = traitsOf(operation);
  const role = (yields: Yield, first: OperandRole): Role => ({
    yields,
    operands: operands.map((_, i) => (i === 0 ? first : usualRole(node, i))),
  });
  const element = (): Step => ({ ...ELEMENT, index: operands[1] && indexAt(operands[1]) });
  const selecting = (step: Step, read: Demand = through(step, demand)): Role =>
    role({ kind: 'part', step }, { does: 'look', demand: read });
  const changing = (kept: Demand): Role => role({ kind: 'new' }, { does: 'change', demand: kept });
  const literal = (steps: (Step | undefined)[]): Role => ({
    yields: { kind: 'literal', steps },
    operands: steps.map((step) => ({ does: 'look', demand: step && demandOnPart(demand, step) })),
  });
  const result = demand ?? SHELL;

  switch (operation.name) {
    case 'field':
      // The message about a missing field shows the whole structure.
      return selecting(fieldStep(operation.key), mayLack(node, operation.key) ? WHOLE : undefined);
    case 'element':
      return selecting(element());
    case 'deconstruct':
      return operands.every(({ type }) => isOnly(type, 'array'))
        ? selecting(ELEMENT)
        : role({ kind: 'unknown' }, usualRole(node, 0));
    case 'structure':
      return literal(operation.keys.map(fieldStep));
    case 'array':
      return literal([undefined, ELEMENT]);
    case 'selection':
      return role({ kind: 'new' }, usualRole(node, 0));
    case 'putField':
    case 'removeField':
      return changing(except(result, fieldStep(operation.key)));
    case 'putElement':
      return changing(except(result, element()));
    case 'removeElement':
      return changing(except(WHOLE, element()));
    default:
      if (owns) return role({ kind: 'new' }, { does: 'keep', demand: result });
      if (behaviourOf(operation) === 'mutates' && operands[0]) return changing(WHOLE);
      return role({ kind: inPlace ? 'new' : 'unknown' }, usualRole(node, 0));
  }
}

function usualRole(node: Node, index: number): OperandRole {
  const { operation, type } = node;
  const { shares, onlyMeasures } = traitsOf(operation);
  if (onlyMeasures) return { does: 'look', demand: SHELL };
  if (onlyLooksAt(operation, index)) return { does: shares ? 'share' : 'look', demand: WHOLE };
  const hasNoPlaceForIt =
    ['pure', 'fails', 'output', 'errors'].includes(behaviourOf(operation)) && type.members.every(isScalar);
  return { does: hasNoPlaceForIt ? 'look' : 'keep', demand: WHOLE };
}

const isScalar = (member: Member): boolean =>
  'label' in member || ['boolean', 'bytes', 'symbol'].includes(member.kind);

const mayLack = ({ operands }: Node, key: string): boolean =>
  operands.some(({ type }) =>
    type.members.some((m) => m.kind === 'array' || (m.kind === 'structure' && !m.shape?.includes(key))),
  );

export const itemsOf = (stream: Expr): Expr[] => (stream.kind === 'sequence' ? stream.items : [stream]);

/** `[before…, array..., after…]`, which can be made by adding to the array. */
export interface Base {
  readonly before: readonly Expr[];
  readonly array: Expr;
  readonly after: readonly Expr[];
}

export function baseOf(literal: Expr): Base | undefined {
  const stream = isOperation(literal, 'array') ? literal.operands[1] : undefined;
  const items = stream ? itemsOf(stream) : [];
  const at = items.findIndex(({ count }) => count !== Count.one);
  const spread = items[at];
  const [array] = isOperation(spread, 'deconstruct') ? spread.operands : [];
  return array && canBecome(array, literal)
    ? { before: items.slice(0, at), array, after: items.slice(at + 1) }
    : undefined;
}

/** Whether the array has the first index of the literal, and its way of storing elements. */
export function canBecome(array: Expr, literal: Expr): boolean {
  const [first] = isOperation(literal, 'array') ? literal.operands : [];
  const [from, to] = [soleMember(array.type), soleMember(literal.type)];
  return (
    from?.kind === 'array' &&
    to?.kind === 'array' &&
    first !== undefined &&
    integerConstant(first) !== undefined &&
    from.origin.first === integerConstant(first) &&
    from.origin.label === to.origin.label &&
    from.element.name === elementType(literal.type).name
  );
}
