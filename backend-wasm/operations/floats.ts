// Arithmetic on floats, which are always finite. `calculations.ts` says where that is checked. If a check fails, the
// steps are taken again one by one, to find the culprit.
import { isFloatStep, isInside } from '../../ir/analysis/float-steps.js';
import { present } from '../../ir/invariant.js';
import type { Expr } from '../../ir/nodes.js';
import { membersOf, soleLabel, soleShape } from '../../ir/type.js';
import type { Generator } from '../generator.js';
import { BARE_FLOAT, type Value } from '../representation.js';
import { block, i64, rarely, UNREACHABLE, type Code } from '../wat.js';
import { bareFloat, bareInteger, labelOf, numberResult } from './labels.js';
import { operandOf, resultOf, withOperands, type Node } from './operands.js';

const FLOAT_INSTRUCTIONS: ReadonlyMap<Node['operation']['name'], string> = new Map([
  ['add', 'f64.add'],
  ['subtract', 'f64.sub'],
  ['multiply', 'f64.mul'],
  ['ratio', 'f64.div'],
  ['squareRoot', 'f64.sqrt'],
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
    ? `(call $finite_float ${value.code} ${g.site(span)})`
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
  g.calculations.set(root, { unchecked: result.get, checked: g.locations.at(root.span, checked) });

  const formsOf = (node: Node): Forms => present(g.calculations.get(node), 'calculation');
  const check =
    root === calculations.at(-1) ? checkOf(g, [...witnesses].map(formsOf), calculations.map(formsOf)) : '';
  return resultOf(g, root, block('f64', ...setUp, result.set(unchecked), check, result.get));
}

/** One step, whose operands have been evaluated. `divide` gives an integer. */
export function floatStep(g: Generator, node: Node, operands: readonly Value[]): Value {
  const setUp: Code[] = [];
  const parts = operands.map((operand) => operandPart(g, node, operand, setUp));
  const { unchecked, checked } = step(g, node, parts);
  const { name } = node.operation;
  if (name === 'divide') return bareInteger(block('i64', ...setUp, checked));
  if (!FLOAT_INSTRUCTIONS.has(name)) return bareFloat(block('f64', ...setUp, checked));
  const result = g.locals.fresh('f64', 'result');
  const forms = [{ unchecked: result.get, checked }];
  return bareFloat(block('f64', ...setUp, result.set(unchecked), checkOf(g, forms, forms), result.get));
}

export function squareRoot(g: Generator, node: Node): Value {
  if (isFloatStep(node)) return floatCalculation(g, node);
  return withOperands(g, node, (operand) =>
    numberResult(
      g,
      node,
      floatStep(g, node, [operand(0)]),
      () => `(call $root_label ${labelOf(g, operand(0))})`,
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
    value.as.kind === 'float' ? ['', value] : g.keep(bareFloat(floatOf(g, user, value)));
  setUp.push(keep);
  return { unchecked: code, checked: code, label: labelOf(g, value) };
}

function step(g: Generator, { operation: { name }, span }: Node, operands: readonly Part[]): Forms {
  const all = (form: keyof Part): Code => operands.map((operand) => operand[form]).join(' ');
  return {
    unchecked: `(${FLOAT_INSTRUCTIONS.get(name)} ${all('unchecked')})`,
    checked: `(call $float_${name === 'squareRoot' ? 'root' : name}_slowly ${all('checked')} ${all('label')} ${g.site(span)})`,
  };
}

function checkOf(g: Generator, witnesses: readonly Forms[], calculations: readonly Forms[]): Code {
  const [first, ...others] = witnesses.map(({ unchecked }) => unchecked);
  if (!first) return '';
  // Zero, or else NaN. This test needs no constant, and one branch.
  const zero = g.locals.fresh('f64', 'zero');
  const findCulprit = calculations.map(({ checked }) => `(drop ${checked})`).join('\n');
  const check = block(
    undefined,
    zero.set(others.reduce((product, next) => `(f64.mul ${product} ${next})`, `(f64.sub ${first} ${first})`)),
    rarely(`(i32.eqz (f64.le ${zero.get} ${zero.get}))`, `${findCulprit} ${UNREACHABLE}`),
  );
  if (others.length === 0) return check;
  // It is cheaper to look at the exponent of their sum first, though that may be too large when none of them is.
  const withoutSign = `(i64.shl (i64.reinterpret_f64 ${sumOf([first, ...others])}) ${i64(1)})`;
  return rarely(`(i64.ge_u ${withoutSign} ${i64(-1n << 53n)})`, check);
}

/** As a balanced tree, whose additions need not wait for each other. */
function sumOf(floats: readonly Code[]): Code {
  const middle = Math.ceil(floats.length / 2);
  return floats.length === 1
    ? floats.join('')
    : `(f64.add ${sumOf(floats.slice(0, middle))} ${sumOf(floats.slice(middle))})`;
}
