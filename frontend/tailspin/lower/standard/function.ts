// A function of a standard module that is lowered in place, as the built-in ones are.
import type { Expr } from '../../../../ir/nodes.js';
import type { Pattern } from '../../../../ir/pattern.js';
import type { Span } from '../../../../ir/source.js';
import { exactlyOne } from '../chains.js';
import type { Lowering, Mention } from '../context.js';
import { expectKind, raw } from '../kinds.js';

export interface StandardFunction {
  /** What hover shows. */
  readonly doc: string;
  readonly required?: readonly string[];
  readonly optional?: readonly string[];
  readonly lower: (call: StandardCall) => Expr;
}

export type StandardFunctions = Readonly<Record<string, StandardFunction>>;

export class StandardCall {
  /** `name` has its module's, as in `json/read`. */
  constructor(
    readonly lowering: Lowering,
    readonly span: Span,
    readonly name: string,
    private readonly stream: Expr,
    readonly parameters: ReadonlyMap<string, Mention>,
  ) {}

  /** To be used once. */
  input(): Expr {
    return exactlyOne(this.span, this.stream, this.name);
  }

  /** `wanted` completes "Expected …". */
  inputOf(wanted: string, ...patterns: Pattern[]): Expr {
    return expectKind(this.span, this.input(), `${wanted} for ${this.name}`, ...patterns);
  }

  /** A parameter that sets an option, without any tag or unit. Undefined if it was left out. */
  option(name: string, wanted: string, ...patterns: Pattern[]): Expr | undefined {
    const given = this.parameters.get(name);
    return given && raw(this.span, expectKind(this.span, given(), `${wanted} as ${name}`, ...patterns));
  }
}
