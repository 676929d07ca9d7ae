// Arrays without a header: a Wasm array of numbers, or one of such rows. Their origin is in their type.
import { present } from '../../ir/invariant.js';
import { isOnly, soleMember, type Cell, type MemberOf } from '../../ir/type.js';
import { advance, elementAt, lengthOf } from '../buffers.js';
import { DISCARD, withCount, type Consumer, type Destination, type Fill } from '../destination.js';
import type { Generator } from '../generator.js';
import { BARE_FLOAT, bareArrayName, type Value } from '../representation.js';
import { support } from '../support/library.js';
import {
  cast,
  elementSlot,
  extended,
  filledArray,
  i32,
  i64,
  newArray,
  nonNull,
  op,
  refTo,
  sequence,
  signedElement,
  statements,
  whileTrue,
  wrapped,
  zeroOfType,
} from '../wasm/build.js';
import type { Code, Name } from '../wasm/tree.js';
import { magnitudeOf } from './labels.js';
import { operandOf, resultOf, withOperands, type Node } from './operands.js';
import { positionOf, ifInside } from './positions.js';

const CELLS_PER_WORD = { i8: 8, i32: 2, i64: 1, f64: 1 } as const;

/** Nothing if the node has no bare array to make or to work on. */
export function generateOnBareArray(g: Generator, node: Node, destination: Destination): Code | undefined {
  const { name } = node.operation;
  const makes = name === 'bareCopy' || name === 'bareFilled';
  const member = soleMember((makes ? node : (node.operands[0] ?? node)).type);
  if (member?.kind !== 'array' || !member.bare) return undefined;
  const array = new BareArray(g, node, member, member.bare);
  switch (name) {
    case 'deconstruct':
      return array.deconstruct(destination.kind === 'stream' ? destination : DISCARD);
    case 'bareCopy':
    case 'bareFilled':
    case 'length':
    case 'lastIndex':
    case 'position':
    case 'element':
    case 'elementIfAny':
    case 'putElement':
      return g.deliver(
        withOperands(g, node, (operand) => resultOf(g, node, array[name](operand))),
        destination,
      );
    default:
      throw new Error(`internal error: ${name} of a bare array`);
  }
}

type Operands = (index: number) => Value;

class BareArray {
  private readonly type: Name;
  private readonly first: bigint;
  private readonly hasRows: boolean;

  constructor(
    private readonly g: Generator,
    private readonly node: Node,
    private readonly member: MemberOf<'array'>,
    private readonly cell: Cell,
  ) {
    this.hasRows = isOnly(member.element, 'array');
    this.type = bareArrayName(cell, this.hasRows);
    this.first = present(member.origin.first, 'origin');
  }

  bareFilled(operand: Operands): Code {
    const { g, type } = this;
    const before = this.node.operands.slice(3).map((_, i) => this.stored(operand(3 + i)));
    const [from, to] = [magnitudeOf(g, operand(0)), magnitudeOf(g, operand(1))];
    const length = support('$bare_length', from, to, i32(before.length), i32(CELLS_PER_WORD[this.cell]));
    const made = g.locals.fresh(refTo(type), 'bare');
    return sequence(
      refTo(type),
      made.set(filledArray(type, this.stored(operand(2)), length)),
      ...before.map((value, i) => elementSlot(type, made.get, i32(i)).set(value)),
      made.get,
    );
  }

  bareCopy(operand: Operands): Code {
    const { g, type, cell } = this;
    const source = operand(0).code;
    const made = g.locals.fresh(refTo(type), 'bare');
    const blank = this.hasRows
      ? newArray(bareArrayName(cell, false), [])
      : zeroOfType(cell === 'i8' ? 'i32' : cell);
    return sequence(
      refTo(type),
      made.set(filledArray(type, blank, support('$claimed', lengthOf(source)))),
      this.forEachPosition(made.get, (at) =>
        elementSlot(type, made.get, at).set(this.stored(elementAt(g, source, at, this.member.element))),
      ),
      made.get,
    );
  }

  length(operand: Operands): Code {
    return op('i64.extend_i32_u', op('array.len', operand(0).code));
  }

  lastIndex(operand: Operands): Code {
    return op('i64.add', this.length(operand), i64(BigInt.asIntN(64, this.first - 1n)));
  }

  position(operand: Operands): Code {
    const { g, node, first } = this;
    const length = op('array.len', operand(0).code);
    const label = g.tables.label(present(this.member.origin.label, 'label'));
    return positionOf(g, node, [magnitudeOf(g, operand(1)), i64(first)], length, (position) =>
      support('$fail_in_bare', i64(first), label, length, position, g.site(node.span)),
    );
  }

  element(operand: Operands): Code {
    return this.read(operand(0).code, wrapped(magnitudeOf(this.g, operand(1))));
  }

  elementIfAny(operand: Operands): Code {
    const { g, node } = this;
    return ifInside(
      magnitudeOf(g, operand(1)),
      op('array.len', operand(0).code),
      resultOf(g, node, this.element(operand)),
    );
  }

  putElement(operand: Operands): Code {
    const array = operand(0).code;
    const slot = elementSlot(this.type, array, wrapped(magnitudeOf(this.g, operand(1))));
    return sequence(refTo(this.type), slot.set(this.stored(operand(2))), array);
  }

  deconstruct(consumer: Consumer): Code {
    const { g, node } = this;
    const [setUp, { code: array }] = g.keep(g.value(operandOf(node, 0)));
    const fill: Fill = (accept) =>
      this.forEachPosition(array, (at) => accept(resultOf(g, node, this.read(array, at))));
    return statements(setUp, withCount(consumer, op('array.len', array), fill));
  }

  private forEachPosition(array: Code, visit: (position: Code) => Code): Code {
    const at = this.g.locals.fresh('i32', 'position');
    const goesOn = op('i32.lt_u', at.get, op('array.len', array));
    return statements(
      at.set(i32(0)),
      whileTrue(this.g.locals.label('next'), goesOn, visit(at.get), advance(at, i32(1))),
    );
  }

  private read(array: Code, position: Code): Code {
    const { get } = elementSlot(this.type, array, position);
    if (this.hasRows || this.cell === 'i64' || this.cell === 'f64') return get;
    return extended(this.cell === 'i8' ? signedElement(this.type, array, position) : get);
  }

  private stored(value: Value): Code {
    const { g, cell } = this;
    if (this.hasRows) return cast(nonNull(bareArrayName(cell, false)), value.code);
    if (cell === 'f64') return g.layout.convert(value, BARE_FLOAT);
    return cell === 'i64' ? magnitudeOf(g, value) : wrapped(magnitudeOf(g, value));
  }
}
