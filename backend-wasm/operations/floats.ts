// Arithmetic on floats, which are always finite. `calculations.ts` says where that is checked. If a check fails, the
// steps are taken again one by one, to find the culprit.
import { isFloatStep, isInside } from '../../ir/analysis/float-steps.js';
import { present } from '../../ir/invariant.js';
import type { Expr } from '../../ir/nodes.js';
import { membersOf, soleLabel, soleShape } from '../../ir/type.js';
import type { Generator } from '../generator.js';
import { BARE_FLOAT, type Value } from '../representation.js';
import { bareFloat, bareInteger, labelOf, numberResult } from './labels.js';
import { operandOf, resultOf, withOperands, type Node } from './operands.js';
import { support } from '../support/library.js';
import {
  call,
  drop,
  fatal,
  i64,
  not,
  NOTHING,
  op,
  rarely,
  sequence,
  sequenceOf,
  statements,
  type BinaryOp,
} from '../wasm/build.js';
import type { Code } from '../wasm/tree.js';

const FLOAT_INSTRUCTIONS: ReadonlyMap<Node['operation']['name'], BinaryOp> = new Map([
  ['add', 'f64.add'],
  ['subtract', 'f64.sub'],
  ['multiply', 'f64.mul'],
  ['ratio', 'f64.div'],
]);

/** A calculation in both of its forms. Neither has effects, so the second can follow the first. */
export interface Forms {
  readonly unchecked: Code;
  readonly checked: Code;
}

interface Part extends Forms {
  readonly label: Code;
}

/** The nearest float. Only a numeral may have none. */
export function floatOf(g: Generator, { span }: Node, value: Value): Code {
  return membersOf(value.type, 'numeral').length > 0
    ? support('$finite_float', value.code, g.site(span))
    : g.layout.convert(value, BARE_FLOAT);
}

export function floatCalculation(g: Generator, root: Node): Value {
  const { calculations, witnesses, unchanged } = present(g.floatChecks.get(root), 'check');
  const setUp: Code[] = [];
  const partOf = (node: Node): Part => {
    const operands = node.operands.map((operand, index) => {
      if (isInside(node, index, operand)) return partOf(operand);
      const field = unchanged.has(operand) ? floatField(g, operand, setUp) : undefined;
      const [keep, value] = g.keep(field ?? g.value(operand));
      setUp.push(keep);
      const part = operandPart(g, node, value, setUp);
      return field ? { ...part, checked: field.code } : part;
    });
    const forms =
      node.operation.name === 'relabel' ? present(operands[0], 'operand') : step(g, node, operands);
    return { ...forms, label: g.tables.label(present(soleLabel(node.type), 'label')) };
  };
  const { unchecked, checked } = partOf(root);
  const result = g.locals.fresh('f64', 'result');
  g.calculations.set(root, { unchecked: result.get, checked: g.module.at(root.span, checked) });

  const formsOf = (node: Node): Forms => present(g.calculations.get(node), 'calculation');
  const check =
    root === calculations.at(-1)
      ? checkOf(g, [...witnesses].map(formsOf), calculations.map(formsOf))
      : NOTHING;
  return resultOf(g, root, sequence('f64', ...setUp, result.set(unchecked), check, result.get));
}

/** One step, whose operands have been evaluated. `divide` gives an integer. */
export function floatStep(g: Generator, node: Node, operands: readonly Value[]): Value {
  const setUp: Code[] = [];
  const parts = operands.map((operand) => operandPart(g, node, operand, setUp));
  const { name } = node.operation;
  if (name === 'divide') return bareInteger(sequence('i64', ...setUp, checkedStep(g, node, parts)));
  if (name === 'modulo') return bareFloat(sequence('f64', ...setUp, checkedStep(g, node, parts)));
  const { unchecked, checked } = step(g, node, parts);
  const result = g.locals.fresh('f64', 'result');
  const forms = [{ unchecked: result.get, checked }];
  return bareFloat(sequence('f64', ...setUp, result.set(unchecked), checkOf(g, forms, forms), result.get));
}

export function squareRoot(g: Generator, node: Node): Value {
  if (isFloatStep(node)) return floatCalculation(g, node);
  return withOperands(g, node, (operand) =>
    numberResult(g, node, floatStep(g, node, [operand(0)]), () =>
      support('$root_label', labelOf(g, operand(0))),
    ),
  );
}

/** The search for a culprit reads a field again, or else its value would take up a register until the check. */
function floatField(g: Generator, expr: Expr, setUp: Code[]): Value | undefined {
  if (expr.kind !== 'operation' || expr.operation.name !== 'field') return undefined;
  const { key } = expr.operation;
  const shape = soleShape(operandOf(expr, 0).type);
  if (!shape?.includes(key) || g.layout.of(g.module.program.fields.field(shape, key)).kind !== 'float')
    return undefined;
  const [keep, record] = g.keep(g.value(operandOf(expr, 0)));
  setUp.push(keep);
  return g.module.shapes.read(shape, record.code, key);
}

function operandPart(g: Generator, user: Node, value: Value, setUp: Code[]): Part {
  const [keep, { code }] =
    value.as.kind === 'float' ? [NOTHING, value] : g.keep(bareFloat(floatOf(g, user, value)));
  setUp.push(keep);
  return { unchecked: code, checked: code, label: labelOf(g, value) };
}

function step(g: Generator, node: Node, operands: readonly Part[]): Forms {
  const [left, right] = operands.map(({ unchecked }) => unchecked);
  const first = present(left, 'operand');
  const unchecked = right
    ? op(present(FLOAT_INSTRUCTIONS.get(node.operation.name), 'instruction'), first, right)
    : op('f64.sqrt', first);
  return { unchecked, checked: checkedStep(g, node, operands) };
}

function checkedStep(g: Generator, { operation: { name }, span }: Node, operands: readonly Part[]): Code {
  return call(`$float_${name === 'squareRoot' ? 'root' : name}_slowly`, [
    ...operands.map(({ checked }) => checked),
    ...operands.map(({ label }) => label),
    g.site(span),
  ]);
}

function checkOf(g: Generator, witnesses: readonly Forms[], calculations: readonly Forms[]): Code {
  const [first, ...others] = witnesses.map(({ unchecked }) => unchecked);
  if (!first) return NOTHING;
  // Zero, or else NaN. This test needs no constant, and one branch.
  const zero = g.locals.fresh('f64', 'zero');
  const findCulprit = sequenceOf(
    undefined,
    calculations.map(({ checked }) => drop(checked)),
  );
  const check = statements(
    zero.set(others.reduce((product, next) => op('f64.mul', product, next), op('f64.sub', first, first))),
    rarely(not(op('f64.le', zero.get, zero.get)), fatal(findCulprit)),
  );
  if (others.length === 0) return check;
  // It is cheaper to look at the exponent of their sum first, though that may be too large when none of them is.
  const withoutSign = op('i64.shl', op('i64.reinterpret_f64', sumOf([first, ...others])), i64(1));
  return rarely(op('i64.ge_u', withoutSign, i64(-1n << 53n)), check);
}

/** As a balanced tree, whose additions need not wait for each other. */
function sumOf(floats: readonly Code[]): Code {
  const middle = Math.ceil(floats.length / 2);
  return floats.length === 1
    ? present(floats[0], 'float')
    : op('f64.add', sumOf(floats.slice(0, middle)), sumOf(floats.slice(middle)));
}
