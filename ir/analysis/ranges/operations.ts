// What each operation yields, in measures and parts, and what holds once it has not failed.
import { Count, mayYield } from '../../count.js';
import { around, between, EMPTY, INT64, isWithin, LENGTHS, max, overlap, soleValue } from '../../interval.js';
import { present } from '../../invariant.js';
import type { Expr, ExprOf, Proof } from '../../nodes.js';
import { operandType, traitsOf } from '../../operations/index.js';
import { isOperation } from '../../traverse.js';
import { isOnly, mayBeContainer, soleLabel, soleMember, soleShape, type Type } from '../../type.js';
import {
  ELEMENTS,
  extentOf,
  joinExtents,
  partOf,
  partsFrom,
  TALLIES,
  UNKNOWN_PARTS,
  type Extent,
  type Parts,
} from './extent.js';
import { calculate, cannotFail, compare, counters } from './integers.js';
import {
  anyIn,
  exactly,
  extentOfValues,
  intervalOf,
  isAtMost,
  plus,
  type Ordering,
  type Term,
  type Value,
  type Values,
} from './ordering.js';

type Node = ExprOf<'operation'>;

/** Far enough from the ends of the integers that no index of an array wraps. */
const ORDINARY_ORIGINS = around(2n ** 32n);

export function anyOfType(type: Type): Values {
  const hasMeasure = type.members.some(({ kind }) => kind === 'integer' || kind === 'array');
  const interval = isOnly(type, 'array') ? LENGTHS : hasMeasure ? INT64 : EMPTY;
  return anyIn(extentOf(interval, mayBeContainer(type) ? UNKNOWN_PARTS : undefined));
}

export class Operations {
  /** The operands of the streams that `countOf` can count. */
  private readonly counted = new Map<Expr, readonly Term[]>();

  constructor(
    private readonly ordering: Ordering,
    private readonly proofs: Map<Node, Proof>,
  ) {}

  apply(node: Node, operands: readonly Values[]): Values {
    this.proofs.delete(node);
    const values = this.resultOf(node, operands);
    if (isOperation(node, 'array') || isOperation(node, 'putElement'))
      this.proofs.set(node, {
        cannotFail: true,
        result: partOf(extentOfValues(values).parts, ELEMENTS).interval,
      });
    return values;
  }

  private resultOf(node: Node, operands: readonly Values[]): Values {
    const value = (index: number): Value => this.ordering.named(present(operands[index], 'operand'));
    const [first] = node.operands;
    const { name } = node.operation;
    if (!first) return anyOfType(node.type);
    if (traitsOf(node.operation).passesOn || name === 'labelLike') return value(0);
    if (name === 'array' || name === 'frozenArray') {
      const length =
        this.countOf(present(node.operands[1], 'elements')) ?? this.ordering.within(LENGTHS).term;
      return {
        term: length,
        parts: partsFrom([[ELEMENTS, extentOfValues(present(operands[1], 'elements'))]]),
      };
    }
    const known = node.operands.every(({ type }) => isOnly(type, 'integer'))
      ? this.onIntegers(node, (index) => value(index).term)
      : undefined;
    return (
      known ??
      (isOnly(first.type, 'array') ? this.onArray(node, first, value) : onStructures(node, operands)) ??
      (name === 'length' ? anyIn(extentOf(LENGTHS)) : anyOfType(node.type))
    );
  }

  private onIntegers(node: Node, term: (index: number) => Term): Values | undefined {
    const { name } = node.operation;
    switch (name) {
      case 'add':
      case 'subtract':
      case 'multiply':
      case 'divide':
      case 'modulo': {
        const [a, b] = [term(0), term(1)];
        const mayClash = soleLabel(node.type) === undefined || node.operands.some(hasOpenLabel);
        this.proofs.set(node, {
          cannotFail: !mayClash && cannotFail(name, a, b),
          operands: [intervalOf(a), intervalOf(b)],
        });
        return calculate(this.ordering, name, a, b);
      }
      case 'offset': {
        const [a, b] = [term(0), term(1)];
        return cannotFail('add', a, b) ? calculate(this.ordering, 'add', a, b) : undefined;
      }
      case 'negate': {
        const [zero, a] = [exactly(0n), term(0)];
        return cannotFail('subtract', zero, a) ? calculate(this.ordering, 'subtract', zero, a) : undefined;
      }
      case 'less':
      case 'lessOrEqual':
      case 'equal': {
        // Values with different labels are unequal and unordered.
        const [left, right] = node.operands.map(({ type }) => soleLabel(type));
        if (left === undefined || left !== right) return undefined;
        const result = compare(name, term(0), term(1));
        const { true: ifTrue, false: ifFalse } = result.implies ?? {};
        if (!ifTrue || !ifFalse) this.proofs.set(node, { cannotFail: true, outcome: !ifFalse });
        return result;
      }
      case 'range': {
        const [from, to, step] = [term(0), term(1), term(2)];
        this.counted.set(node, [from, to, step]);
        const values = counters(from, to, step);
        const { interval, isTally } = values.extent;
        this.proofs.set(node, {
          cannotFail: true,
          operands: [from, to, step].map(intervalOf),
          result: isTally ? overlap(interval, TALLIES) : interval,
        });
        return values;
      }
      default:
        return undefined;
    }
  }

  private onArray(node: Node, { type }: Expr, value: (index: number) => Value): Values | undefined {
    const { ordering } = this;
    const { term: length, parts } = value(0);
    const elements = partOf(parts, ELEMENTS);
    const withElement = (index: number): Parts =>
      partsFrom([[ELEMENTS, joinExtents(elements, extentOfValues(value(index)))]]);
    const first = firstIndexOf(type);
    const { name } = node.operation;

    ordering.confine(length, LENGTHS);
    switch (name) {
      case 'length':
        return { term: length };
      case 'firstIndex':
      case 'lowestIndex':
        return first === undefined ? undefined : { term: exactly(first) };
      case 'lastIndex':
        return first === undefined ? undefined : { term: plus(length, first - 1n) };
      case 'position':
        return this.position(node, length, value(1).term);
      case 'element':
        return anyIn(elements);
      case 'deconstruct':
        this.counted.set(node, [exactly(1n), length, exactly(1n)]);
        return anyIn(elements);
      case 'selection':
        return value(1);
      case 'slice':
      case 'removeElements':
        return ordering.below([length], extentOf(between(0n, intervalOf(length).most), parts));
      case 'removeElement':
        return { term: plus(length, -1n), parts };
      case 'putElement':
        return { term: length, parts: withElement(2) };
      case 'append':
      case 'prepend':
        return { term: plus(length, 1n), parts: withElement(1) };
      default:
        return undefined;
    }
  }

  private position(node: Node, length: Term, index: Term): Value {
    const { ordering } = this;
    const [array, indexing] = [operandType(node, 0), operandType(node, 1)];
    const first = firstIndexOf(array);
    const last = plus(length, -1n);
    if (first === undefined || !isOnly(indexing, 'integer')) return ordering.within(LENGTHS, last);
    const position = plus(index, -first);
    const member = soleMember(array);
    const label = member?.kind === 'array' ? member.origin.label : undefined;
    const isInside = intervalOf(index).least >= first && isAtMost(index, plus(last, first));
    this.proofs.set(node, {
      cannotFail: isInside && label !== undefined && label === soleLabel(indexing),
      result: between(intervalOf(index).least - first, intervalOf(index).most - first),
    });
    ordering.assumeAtMost(exactly(first), index);
    ordering.assumeAtMost(index, plus(last, first));
    return { term: position };
  }

  /** How many values a stream has yielded. */
  private countOf(stream: Expr): Term | undefined {
    if (stream.count === Count.one || !mayYield(stream.count))
      return exactly(mayYield(stream.count) ? 1n : 0n);
    if (stream.kind === 'let' || stream.kind === 'scope') return this.countOf(stream.body);
    if (stream.kind === 'each')
      return stream.body.count === Count.one ? this.countOf(stream.source) : undefined;
    if (stream.kind === 'sequence') {
      let total = exactly(0n);
      for (const item of stream.items) {
        const count = this.countOf(item);
        if (!count) return undefined;
        total = calculate(this.ordering, 'add', total, count).term;
      }
      return total;
    }
    const [from, to, step] = this.counted.get(stream) ?? [];
    if (!from || !to || !step || soleValue(intervalOf(step)) !== 1n) return undefined;
    const start = soleValue(intervalOf(from));
    if (start === undefined || !isWithin(intervalOf(from), ORDINARY_ORIGINS)) return undefined;
    if (intervalOf(to).least >= start - 1n) return plus(to, 1n - start);
    // A range that ends before it starts is empty.
    const count = this.ordering.within(
      overlap(LENGTHS, between(0n, max(intervalOf(to).most + 1n - start, 0n))),
    );
    this.ordering.assumeAtMost(to, plus(count.term, start - 1n));
    return count.term;
  }
}

const hasOpenLabel = ({ type }: Expr): boolean => soleLabel(type) === undefined;

function firstIndexOf(array: Type): bigint | undefined {
  const member = soleMember(array);
  const first = member?.kind === 'array' ? member.origin.first : undefined;
  return first !== undefined && isWithin(between(first, first), ORDINARY_ORIGINS) ? first : undefined;
}

function onStructures(node: Node, operands: readonly Values[]): Values | undefined {
  const { operation } = node;
  const extent = (index: number): Extent => extentOfValues(present(operands[index], 'operand'));
  const structure = (fields: readonly (readonly [string, Extent])[]): Values =>
    anyIn(extentOf(EMPTY, partsFrom(fields)));
  const fieldsOf = (index: number): (readonly [string, Extent])[] =>
    (shapeOfOne(node.operands[index]) ?? []).map((key) => [key, partOf(extent(index).parts, key)]);
  switch (operation.name) {
    case 'structure':
      return structure(operation.keys.map((key, i) => [key, extent(i)]));
    case 'field':
      return anyIn(partOf(extent(0).parts, operation.key));
    case 'putField':
      return structure([...fieldsOf(0), [operation.key, extent(1)]]);
    case 'combine':
    case 'merge':
      return node.operands.every(shapeOfOne) ? structure(operands.flatMap((_, i) => fieldsOf(i))) : undefined;
    default:
      return undefined;
  }
}

const shapeOfOne = (expr: Expr | undefined): readonly string[] | undefined =>
  expr?.count === Count.one ? soleShape(expr.type) : undefined;
