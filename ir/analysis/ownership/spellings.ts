// Tells when two expressions are sure to have the same value, as the two indexes of `@($i + 1): $@($i + 1) -> f` are.
import { cached } from '../../cache.js';
import { Count } from '../../count.js';
import { integerConstant, type Expr, type Variable } from '../../nodes.js';
import type { Operation } from '../../operations/index.js';
import type { Index } from './demand.js';

const SPELLED = new Set<Operation['name']>([
  'add',
  'subtract',
  'multiply',
  'modulo',
  'offset',
  'relabel',
  'field',
  'element',
  'position',
  'lastIndex',
]);
const DEEPEST = 6;

export class Spellings {
  private readonly definitions = new Map<Variable, Expr>();
  private readonly numbers = new Map<Variable, number>();
  private readonly indexes = new Map<string, Index>();
  /** Of those that have been spelled. */
  readonly indexVariables = new Set<Variable>();

  /** `isSteady` tells the variables that have one value wherever the expressions are. */
  constructor(private readonly isSteady: (variable: Variable) => boolean) {}

  /** Lets a variable be spelled as its value is. */
  define(variable: Variable, value: Expr): void {
    this.definitions.set(variable, value);
  }

  definitionOf(variable: Variable): Expr | undefined {
    return this.definitions.get(variable);
  }

  /** The index that a position in some array stands for. */
  indexAt(position: Expr): Index | undefined {
    const variables = new Set<Variable>();
    const text = this.spell(position, variables, DEEPEST, true);
    if (text === undefined) return undefined;
    for (const variable of variables) this.indexVariables.add(variable);
    return cached(this.indexes, text, () => ({ variables }));
  }

  /** The index that stands for a variable's value, until the variable gets another. */
  indexOf(variable: Variable): Index {
    this.indexVariables.add(variable);
    return cached(this.indexes, `object ${this.nameOf(variable)}`, () => ({
      variables: new Set([variable]),
    }));
  }

  areSame(a: Expr, b: Expr): boolean {
    const [first, second] = [a, b].map((expr) => this.spell(expr, new Set(), DEEPEST));
    return first !== undefined && first === second;
  }

  private nameOf(variable: Variable): string {
    return `$${cached(this.numbers, variable, () => this.numbers.size)}`;
  }

  private spell(expr: Expr, variables: Set<Variable>, depth: number, isIndex = false): string | undefined {
    if (expr.count !== Count.one) return undefined;
    switch (expr.kind) {
      case 'constant':
        return integerConstant(expr)?.toString();
      case 'let':
        this.define(expr.variable, expr.value);
        return this.spell(expr.body, variables, depth, isIndex);
      case 'expect':
        return this.spell(expr.value, variables, depth, isIndex);
      case 'get': {
        const [definition, inner] = [this.definitions.get(expr.variable), new Set<Variable>()];
        const text = definition && depth > 0 ? this.spell(definition, inner, depth - 1, isIndex) : undefined;
        if (text === undefined && !this.isSteady(expr.variable)) return undefined;
        for (const variable of text === undefined ? [expr.variable] : inner) variables.add(variable);
        return text ?? this.nameOf(expr.variable);
      }
      case 'operation': {
        const { operation, operands } = expr;
        if (!SPELLED.has(operation.name) || depth === 0) return undefined;
        const parts = (isIndex && operation.name === 'position' ? operands.slice(1) : operands).map(
          (operand) => this.spell(operand, variables, depth - 1),
        );
        const kind = isIndex && operation.name === 'position' ? 'index' : JSON.stringify(operation);
        return parts.includes(undefined) ? undefined : `${kind}(${parts.join()})`;
      }
      default:
        return undefined;
    }
  }
}
