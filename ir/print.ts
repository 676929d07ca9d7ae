// The IR as text, for `--emit ir`. Types appear on every variable and routine, effects on every routine.
import { EffectAnalysis } from './analysis/effects.js';
import { isProvedSafe } from './analysis/removable.js';
import { cached } from './cache.js';
import { Count, countName, mayYield } from './count.js';
import { isUnit } from './label.js';
import type { Constant, Expr, ExprOf, Facts, LoopHead, Program, Routine, Variable } from './nodes.js';
import type { Operation } from './operations/index.js';
import type { Pattern, Test } from './pattern.js';

const LONGEST_INLINE = 70;

export function printProgram(program: Program): string {
  const printer = new Printer(new EffectAnalysis(program));
  const shapes = program.fields.shapes.map(
    (shape) => `shape {${shape.map((key) => `${key}: ${program.fields.field(shape, key).name}`).join(', ')}}`,
  );
  return [...shapes, ...program.entries.map(({ routine }) => printer.routine('entry', routine)), ''].join(
    '\n',
  );
}

const indented = (text: string): string => `  ${text.replaceAll('\n', '\n  ')}`;
const isShort = (text: string): boolean => text.length <= LONGEST_INLINE && !text.includes('\n');
const braced = (text: string): string => (isShort(text) ? `{ ${text} }` : `{\n${indented(text)}\n}`);

function facts({ type, count }: Facts): string {
  if (!mayYield(count)) return countName(count);
  return count === Count.one ? type.name : `${countName(count)} ${type.name}`;
}

function constant(value: Constant): string {
  switch (value.kind) {
    case 'boolean':
      return String(value.value);
    case 'integer':
    case 'float': {
      const digits = value.kind === 'float' ? `${value.value}`.replace(/^-?\d+$/, '$&.0') : `${value.value}`;
      return isUnit(value.label) ? digits + value.label : value.label + digits;
    }
    case 'string':
      return value.label + JSON.stringify(value.value);
    case 'symbol':
      return `${value.set}#${value.value}`;
  }
}

function pattern({ kind, ...details }: Pattern): string {
  const parts = Object.entries(details).map(([name, value]) => `${name} ${String(value) || 'plain'}`);
  return parts.length === 0 ? kind : `${kind}(${parts.join('; ')})`;
}

const test = ({ patterns, negated }: Test): string =>
  (negated ? 'not ' : '') + patterns.map(pattern).join(' | ');

function operation(op: Operation): string {
  if ('key' in op) return `${op.name}<${op.key}>`;
  if ('module' in op) return `${op.name}<${op.module}/${op.function}>`;
  if (op.name === 'expose') return `${op.name}<${op.as}>`;
  if ('values' in op) return `${op.name}<${op.values.length} values>`;
  if ('keys' in op) return `${op.name}<${op.keys.join(', ')}>`;
  return 'label' in op ? `${op.name}<${op.label}>` : op.name;
}

class Printer {
  private readonly names = new Map<Variable | Routine | LoopHead, string>();
  private readonly uses = new Map<string, number>();

  constructor(private readonly effects: EffectAnalysis) {}

  routine(heading: string, routine: Routine): string {
    const { reads, writes } = this.effects.ofRoutine(routine);
    const listed = (verb: string, set: bigint): string[] => {
      const resources = this.effects
        .resourcesIn(set)
        .filter((resource) => resource !== 'failure' && resource !== 'records');
      const names = resources.map((resource) =>
        typeof resource === 'string' ? resource : this.name(resource),
      );
      return names.length === 0 ? [] : [`${verb} ${names.join(' ')}`];
    };
    const mayFail = this.effects.resourcesIn(reads).includes('failure') ? ['may fail'] : [];
    const effects = [...listed('reads', reads), ...listed('writes', writes), ...mayFail].join(', ') || 'pure';
    const signature = `${this.name(routine)}(${routine.parameters.map(this.declared).join(', ')})`;
    return `${heading} ${signature} -> ${facts(routine.result)} [${effects}] ${braced(this.expr(routine.body))}`;
  }

  private name(named: Variable | Routine | LoopHead): string {
    return cached(this.names, named, () => {
      const earlier = this.uses.get(named.name) ?? 0;
      this.uses.set(named.name, earlier + 1);
      return earlier === 0 ? named.name : `${named.name}.${earlier}`;
    });
  }

  private readonly declared = (variable: Variable): string => `${this.name(variable)}: ${facts(variable)}`;

  /** An expression inside another. */
  private readonly operand = (expr: Expr): string => {
    const isStatement =
      ['let', 'scope', 'set'].includes(expr.kind) || (expr.kind === 'sequence' && expr.items.length > 0);
    return isStatement ? braced(this.expr(expr)) : this.expr(expr);
  };

  private list(operands: readonly Expr[]): string {
    return `(${operands.map(this.operand).join(', ')})`;
  }

  private expr(expr: Expr): string {
    switch (expr.kind) {
      case 'constant':
        return constant(expr.constant);
      case 'get':
        return this.name(expr.variable);
      case 'set':
        return `${this.name(expr.variable)} := ${this.operand(expr.value)}`;
      case 'let':
        return `let ${this.declared(expr.variable)} = ${this.operand(expr.value)}\n${this.expr(expr.body)}`;
      case 'scope':
        return this.scope(expr);
      case 'sequence':
        return expr.items.map((item) => this.expr(item)).join('\n') || 'nothing';
      case 'each': {
        const heading = `each ${this.declared(expr.variable)} in ${this.operand(expr.source)}`;
        return `${heading} ${expr.schedule} ${braced(this.expr(expr.body))}`;
      }
      case 'if': {
        const heading = `if ${this.operand(expr.condition)} ${braced(this.expr(expr.then))}`;
        const otherwise = this.expr(expr.otherwise);
        if (otherwise === 'nothing') return heading;
        return `${heading} else ${expr.otherwise.kind === 'if' ? otherwise : braced(otherwise)}`;
      }
      case 'loop': {
        const heading = `loop ${this.name(expr.head)}(${expr.variables.map(this.declared).join(', ')})`;
        return `${heading} from ${this.list(expr.operands)} ${braced(this.expr(expr.body))}`;
      }
      case 'repeat':
        return `repeat ${this.name(expr.head)}${this.list(expr.operands)}`;
      case 'call':
        return `call ${this.name(expr.routine)}${this.list(expr.operands)}`;
      case 'object':
        return `new ${expr.type.name}`;
      case 'send':
        return `send ${this.operand(expr.receiver)} ${expr.method}${this.list(expr.operands)}`;
      case 'operation':
        return operation(expr.operation) + (isProvedSafe(expr) ? '!' : '') + this.list(expr.operands);
      case 'is':
        return `${this.operand(expr.value)} is ${test(expr.test)}`;
      case 'expect':
        return `expect(${this.operand(expr.value)} is ${test(expr.test)})`;
      case 'single':
        return `single${this.list([expr.value])}`;
      case 'admit':
        return `admit<${this.name(expr.slot)}>${this.list([expr.value])}`;
      case 'fail':
        return `fail ${JSON.stringify(expr.message)}`;
    }
  }

  private scope({ variables, routines, classes, body }: ExprOf<'scope'>): string {
    return [
      ...variables.map((variable) => `var ${this.declared(variable)}`),
      ...routines.map((routine) => this.routine('routine', routine)),
      ...classes.map(({ name, id, methods }) => {
        const printed = [...methods].map(([method, routine]) => this.routine(`on ${method}`, routine));
        return `class ${name}.${id} ${braced(printed.join('\n'))}`;
      }),
      this.expr(body),
    ].join('\n');
  }
}
