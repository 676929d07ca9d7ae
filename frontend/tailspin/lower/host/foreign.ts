// A value of the host's, and the place where it was found.
import { bind, each, integer, operate, string } from '../../../../ir/build.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { SimpleName } from '../../../../ir/operations/index.js';
import type { Span } from '../../../../ir/source.js';
import type { ForeignKind } from '../../../../runtime/abi.js';
import type { Mention } from '../context.js';

export class Foreign {
  /** The host finds the path to a value that is refused from its holder, and its key or position there. */
  constructor(
    readonly span: Span,
    readonly value: Mention,
    readonly holder: Mention,
    readonly key: Mention,
  ) {}

  /** For what the host has made to hold its values, which is never refused. */
  static root(span: Span, value: Mention): Foreign {
    return new Foreign(span, value, value, () => string(''));
  }

  ask(question: SimpleName): Expr {
    return operate(this.span, question, this.value());
  }

  withKind(use: (is: (kind: ForeignKind) => Expr) => Expr): Expr {
    return bind('kind', this.ask('foreignKind'), (actual) =>
      use((kind) => this.same(actual(), string(kind))),
    );
  }

  same(a: Expr, b: Expr): Expr {
    return operate(this.span, 'equal', a, b);
  }

  field(key: string, use: (field: Foreign) => Expr): Expr {
    return this.part(operate(this.span, { name: 'foreignField', key }, this.value()), () => string(key), use);
  }

  /** A field that is sure to be a string. */
  text(key: string): Expr {
    return this.field(key, (field) => field.ask('foreignString'));
  }

  property(name: Mention, use: (property: Foreign) => Expr): Expr {
    return this.part(operate(this.span, 'foreignProperty', this.value(), name()), name, use);
  }

  element(position: Mention, use: (element: Foreign) => Expr): Expr {
    return this.part(operate(this.span, 'foreignElement', this.value(), position()), position, use);
  }

  eachElement(use: (element: Foreign) => Expr): Expr {
    const last = operate(this.span, 'offset', this.ask('foreignLength'), integer(-1));
    return each('position', operate(this.span, 'range', integer(0), last, integer(1)), (position) =>
      this.element(position, use),
    );
  }

  /** The keys of a record, or the members of a set. */
  eachPart(use: (part: Foreign) => Expr): Expr {
    return bind('parts', this.ask('foreignParts'), (parts) =>
      new Foreign(this.span, parts, this.holder, this.key).eachElement(({ span, value, key }) =>
        use(new Foreign(span, value, this.value, key)),
      ),
    );
  }

  /** `expected` completes "must be …". */
  refuse(expected: string): Expr {
    return operate(this.span, 'refuseForeign', this.holder(), this.key(), string(expected));
  }

  private part(value: Expr, key: Mention, use: (part: Foreign) => Expr): Expr {
    return bind('foreign', value, (part) => use(new Foreign(this.span, part, this.value, key)));
  }
}
