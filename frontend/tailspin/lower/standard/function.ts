// A function of a standard module that is lowered in place, as the built-in ones are.
import { bind, fail, ifElse, integer, operate, or } from '../../../../ir/build.js';
import { present } from '../../../../ir/invariant.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { Pattern } from '../../../../ir/pattern.js';
import type { Span } from '../../../../ir/source.js';
import type { Accumulator } from '../collectors/collectors.js';
import type { Lowering, Mention } from '../context.js';
import { exactlyOne } from '../values/chains.js';
import { ANY_INTEGER, ANY_STRING, expectKind, raw } from '../values/kinds.js';

/** What an editor tells about a function. */
export interface Description {
  /** What hover shows. */
  readonly doc: string;
  readonly required?: readonly string[];
  readonly optional?: readonly string[];
  /** Its left operand is the call's input, and its right one the parameter `right`. */
  readonly isOperator?: true;
}

export type StandardFunction = Description &
  (
    | { readonly lower: (call: StandardCall) => Expr }
    /** The call has no input. */
    | { readonly collect: (call: StandardCall) => Accumulator }
  );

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

  /** A parameter that is required, as it was given. */
  parameter(name: string): Expr {
    return present(this.parameters.get(name), name)();
  }

  /** A string without its tag. `otherwise` is for one that may be left out. */
  text(name: string, otherwise?: Expr): Expr {
    return present(this.option(name, 'a string', ANY_STRING) ?? otherwise, name);
  }

  /** Likewise, an integer without its tag or unit. */
  integer(name: string, otherwise?: Expr): Expr {
    return present(this.option(name, 'an integer', ANY_INTEGER) ?? otherwise, name);
  }

  /** A required integer that must lie within the bounds. */
  integerFrom(name: string, least: number, most?: number): Expr {
    const { span } = this;
    const bounds = most === undefined ? `at least ${least}` : `from ${least} to ${most}`;
    return bind(name, this.integer(name), (value) =>
      ifElse(
        or(
          operate(span, 'less', value(), integer(least)),
          ...(most === undefined ? [] : [operate(span, 'less', integer(most), value())]),
        ),
        fail(span, `The parameter ${name} of ${this.name} must be ${bounds}, but is {0}`, value()),
        value(),
      ),
    );
  }
}
