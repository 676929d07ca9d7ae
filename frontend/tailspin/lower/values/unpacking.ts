// The code that builds a packed literal. It reads the tape from start to end, with a routine for each container's form.
import {
  bind,
  call,
  each,
  get,
  ifElse,
  integer,
  newMutable,
  newRoutine,
  nothing,
  operate,
  scope,
  sequence,
  set,
  single,
  sure,
} from '../../../../ir/build.js';
import { cached } from '../../../../ir/cache.js';
import { present } from '../../../../ir/invariant.js';
import { unitLabel } from '../../../../ir/label.js';
import type { Expr, Routine } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import type { Expression } from '../../syntax.js';
import { marked, mentioned, type Context } from '../context.js';
import { lowerChain, lowerValue } from './chains.js';
import { arrayOf, lowerOrigin, structureOf } from './collections.js';
import { tagged } from './kinds.js';
import { packed, type Choice, type Field, type Form, type FormOf, type Packing } from './packing.js';

type Container = FormOf<'array' | 'relation' | 'structure' | 'key-value'>;

/** Nothing, unless it is a literal that is worth packing. */
export function lowerIfPacked(context: Context, expression: Expression): Expr | undefined {
  const { survey } = context.lowering;
  const packing = survey?.largeLiterals === 'spelled out' ? undefined : packed(expression);
  if (!packing) return undefined;
  if (survey) survey.hasPackedLiterals = true;
  return new Unpacker(context, packing, expression.span).whole();
}

class Unpacker {
  private readonly cursor = newMutable('cursor');
  private readonly routines = new Map<Container, Routine>();

  constructor(
    private readonly context: Context,
    private readonly packing: Packing,
    private readonly span: Span,
  ) {}

  whole(): Expr {
    const value = this.value(this.packing.root);
    // The map grows meanwhile.
    for (const [form, routine] of this.routines) routine.body = this.container(form);
    return scope(
      { variables: [this.cursor], routines: [...this.routines.values()] },
      sequence(set(this.cursor, integer(-1)), value),
    );
  }

  /** The next entry of the tape. */
  private next(): Expr {
    const { cursor, span } = this;
    const position = (): Expr => sure(span, get(cursor));
    const entry = operate(span, { name: 'packedInteger', values: this.packing.tape }, position());
    return single(
      span,
      sequence(set(cursor, operate(span, 'offset', position(), integer(1))), entry),
      'unreachable',
    );
  }

  private value(form: Form): Expr {
    const { context, span } = this;
    switch (form.kind) {
      case 'scalar':
        return this.scalar(form);
      case 'tagged':
        return this.checked(this.value(form.value), form.spans, (at, value) =>
          marked(context, form.tag.span, 'value', tagged(context, at, mentioned(context, form.tag), value)),
        );
      case 'symbol':
        return this.oneOf(
          form.members.map((member, id) => [id, context.lowering.recursion.lowerExpression(context, member)]),
        );
      case 'array':
      case 'relation':
      case 'structure':
      case 'key-value':
        return call(
          span,
          cached(this.routines, form, () => newRoutine(form.kind, span, [])),
        );
      case 'code':
        return lowerChain(context, form.chain);
    }
  }

  private scalar({ type, unit }: FormOf<'scalar'>): Expr {
    const { span, packing } = this;
    const plain =
      type === 'integer'
        ? this.next()
        : operate(
            span,
            type === 'float'
              ? { name: 'packedFloat', values: packing.floats }
              : { name: 'packedString', values: packing.strings },
            this.next(),
          );
    return unit === undefined ? plain : operate(span, { name: 'relabel', label: unitLabel(unit) }, plain);
  }

  private container(form: Container): Expr {
    switch (form.kind) {
      case 'array':
        return operate(
          form.span,
          'array',
          lowerOrigin(this.context, form.origin),
          this.elements(form.elements),
        );
      case 'relation':
        return this.checked(arrayOf(this.span, this.elements(form.elements)), form.spans, (at, tuples) =>
          operate(at, { name: 'relation', heading: undefined }, tuples),
        );
      case 'structure':
        return structureOf(
          form.span,
          form.fields.map((field) => [keyOf(field), this.field(field)]),
        );
      case 'key-value':
        return operate(form.span, { name: 'keyValue', key: keyOf(form.field) }, this.field(form.field));
    }
  }

  private elements(elements: Choice): Expr {
    const positions = operate(this.span, 'range', integer(1), this.next(), integer(1));
    return each('position', positions, () => this.choose(elements, (form) => this.value(form)));
  }

  private field(field: Field): Expr {
    const { context, span } = this;
    return this.choose(field, (form) => {
      const { key, spans } = present(field.get(form), 'form');
      const value =
        form.kind === 'code' ? lowerValue(context, form.chain, key.text) : sure(span, this.value(form));
      const admitted = this.checked(value, spans, (at, held) =>
        marked(context, key.span, 'stream', context.dictionary.admit(at, mentioned(context, key), held)),
      );
      return sure(span, admitted);
    });
  }

  /** Reads which of the spans the value is from, so that a failure of the check is reported there. */
  private checked(value: Expr, among: readonly Span[], check: (at: Span, value: Expr) => Expr): Expr {
    const at = { ...present(among[0], 'span'), among };
    return bind('value', sure(this.span, value), (held) =>
      sequence(operate(this.span, { name: 'pointAt', among }, this.next()), check(at, held())),
    );
  }

  private choose(choice: Choice, read: (form: Form) => Expr): Expr {
    const forms = [...choice.keys()].sort((a, b) => a.id - b.id);
    const [first] = forms;
    if (forms.length > 1) return this.oneOf(forms.map((form) => [form.id, read(form)]));
    return first ? read(first) : nothing();
  }

  /** Reads an id, and finds its case by halving. The ids ascend. */
  private oneOf(cases: readonly (readonly [id: number, Expr])[]): Expr {
    return bind('id', this.next(), (id) => {
      const among = (start: number, end: number): Expr => {
        const middle = (start + end) >> 1;
        const [least, only] = present(cases[middle], 'case');
        if (middle === start) return only;
        return ifElse(
          operate(this.span, 'less', id(), integer(least)),
          among(start, middle),
          among(middle, end),
        );
      };
      return among(0, cases.length);
    });
  }
}

const keyOf = (field: Field): string => present([...field.values()][0], 'key').key.text;
