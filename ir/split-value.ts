// A value that is held as a variable for each of its parts.
import type { Form } from './analysis/forms.js';
import {
  boolean,
  discard,
  each,
  fail,
  float,
  get,
  ifElse,
  integer,
  newMutable,
  newVariable,
  not,
  nothing,
  operate,
  sequence,
  sequenceOf,
  sure,
} from './build.js';
import { Count } from './count.js';
import { present } from './invariant.js';
import type { Expr, Program, Variable } from './nodes.js';
import { narrow, type Test } from './pattern.js';
import type { Span } from './source.js';
import { isNever, isSubtype, joinAll, soleMember, structureType, type Shape, type Type } from './type.js';

/** Its expressions have no effects. If the part may be missing, `value` is only for when it is there. */
export interface Part {
  readonly value: () => Expr;
  readonly isThere?: () => Expr;
  /** The value if it is there, where that is had more cheaply than by the other two. */
  readonly stream?: () => Expr;
}

export type Parts = ReadonlyMap<string, Part>;

export const optionalPart = (span: Span, stream: () => Expr): Part => ({
  stream,
  isThere: () => not(operate(span, 'isEmpty', stream())),
  value: () => sure(span, stream()),
});

const streamOf = ({ value, isThere, stream }: Part): Expr =>
  stream?.() ?? (isThere ? ifElse(isThere(), value()) : value());

/** A part that may be missing is an optional stream. A number has a flag and a filler instead, to stay unboxed. */
type Place = Readonly<
  | { kind: 'always' | 'optional'; variable: Variable }
  | { kind: 'flagged'; variable: Variable; flag: Variable; filler: Expr }
>;

export class SplitValue {
  private readonly places: ReadonlyMap<string, Place>;
  private readonly span: Span;

  constructor(
    readonly form: Form,
    private readonly whole: Pick<Variable, 'name' | 'mutable'>,
    { fields, start }: Program,
  ) {
    this.span = start;
    const declare = (name: string, count: Count = Count.one): Variable =>
      whole.mutable ? newMutable(`${whole.name}.${name}`) : newVariable(`${whole.name}.${name}`, count);
    const placeFor = (key: string): Place => {
      const holders = form.shapes.length === 1 ? form.shapes : having(form.shapes, key);
      if (holders.length === form.shapes.length) return { kind: 'always', variable: declare(key) };
      const filler = fillerFor(joinAll(holders.map((shape) => fields.field(shape, key))));
      return filler
        ? { kind: 'flagged', variable: declare(key), flag: declare(`has-${key}`), filler }
        : { kind: 'optional', variable: declare(key, Count.optional) };
    };
    this.places = new Map(form.keys.map((key) => [key, placeFor(key)]));
  }

  get variables(): Variable[] {
    return [...this.places.values()].flatMap((place) =>
      place.kind === 'flagged' ? [place.variable, place.flag] : [place.variable],
    );
  }

  /** What each of the variables gets, in their order. */
  contents(parts: Parts): [Variable, Expr][] {
    return this.form.keys.flatMap((key) => this.contentsFor(key, parts.get(key)));
  }

  contentsFor(key: string, part: Part | undefined): [Variable, Expr][] {
    const place = this.places.get(key);
    switch (place?.kind) {
      case undefined:
        return [];
      case 'always':
        return [[place.variable, part?.value() ?? fail(this.span, 'unreachable')]];
      case 'optional':
        return [[place.variable, part ? streamOf(part) : nothing()]];
      case 'flagged': {
        const filler = { ...place.filler };
        const value = part?.isThere ? ifElse(part.isThere(), part.value(), filler) : part?.value();
        return [
          [place.variable, value ?? filler],
          [place.flag, part?.isThere?.() ?? boolean(part !== undefined)],
        ];
      }
    }
  }

  /** `type` is what is known about the value at this place. */
  parts(type?: Type): Parts {
    return new Map(
      this.form.keys.flatMap((key) => {
        const part = this.part(key, type);
        return part ? [[key, part]] : [];
      }),
    );
  }

  read(key: string, type: Type, span: Span): Expr {
    const part = this.part(key, type);
    if (!part) return operate(span, { name: 'field', key }, this.built(type));
    if (!part.isThere) return part.value();
    if (this.form.kind === 'tuple') {
      const outOfRange = operate(span, 'position', operate(span, 'array', integer(1), nothing()), integer(1));
      return ifElse(part.isThere(), part.value(), sequence(discard(outOfRange), fail(span, 'unreachable')));
    }
    const fields = [...this.parts(type)].map(([other, rest]) =>
      each('part', streamOf(rest), (value) => operate(span, { name: 'keyValue', key: other }, value())),
    );
    const missing = fail(
      span,
      `{0} has no field called ${key}`,
      operate(span, 'combine', sequenceOf(fields)),
    );
    return ifElse(part.isThere(), part.value(), missing);
  }

  /** Of a tuple, as is the next. */
  length(): Expr {
    const { shapes, keys } = this.form;
    return this.byShape(shapes, keys, ([shape = [], other]) => (other ? undefined : integer(shape.length)));
  }

  elements(): Expr {
    return sequenceOf([...this.parts().values()].map(streamOf));
  }

  passes(test: Test, type: Type): Expr {
    const holds = (shape: Shape): boolean => !isNever(narrow(structureType(shape), test, true));
    const asked = test.patterns.flatMap((pattern) => (pattern.kind === 'structure' && pattern.has) || []);
    return this.byShape(this.shapesIn(type), [...asked, ...this.form.keys], (shapes) => {
      const passing = shapes.filter(holds).length;
      return passing === 0 || passing === shapes.length ? boolean(passing > 0) : undefined;
    });
  }

  built(type: Type): Expr {
    const { span, form } = this;
    const valueOf = (key: string): Expr => present(this.part(key), key).value();
    return this.byShape(this.shapesIn(type), form.keys, ([keys = [], other]) => {
      if (other) return undefined;
      const values = keys.map(valueOf);
      if (form.kind === 'structure') return operate(span, { name: 'structure', keys }, ...values);
      return form.kind === 'tuple'
        ? operate(span, 'array', integer(1), sequenceOf(values))
        : operate(span, { name: 'keyValue', key: present(keys[0], 'key') }, ...values);
    });
  }

  private part(key: string, type?: Type): Part | undefined {
    const place = this.places.get(key);
    if (!place) return undefined;
    const value = (): Expr => get(place.variable);
    if (place.kind === 'always') return { value };
    const shapes = type ? this.shapesIn(type) : this.form.shapes;
    const holders = having(shapes, key).length;
    const part =
      place.kind === 'flagged' ? { value, isThere: () => get(place.flag) } : optionalPart(this.span, value);
    return holders === 0 ? undefined : holders === shapes.length ? { value: part.value } : part;
  }

  private shapesIn(type: Type): readonly Shape[] {
    const { kind, shapes } = this.form;
    return shapes.length === 1 || kind === 'tuple'
      ? shapes
      : shapes.filter((shape) => isSubtype(structureType(shape), type));
  }

  /** Asks which of the keys are there, until `decide` has an answer for the shapes that are left. */
  private byShape(
    shapes: readonly Shape[],
    keys: readonly string[],
    decide: (shapes: readonly Shape[]) => Expr | undefined,
  ): Expr {
    const decided = shapes.length === 0 ? fail(this.span, 'unreachable') : decide(shapes);
    if (decided) return decided;
    const key = present(
      keys.find((each) => having(shapes, each).length % shapes.length > 0),
      'key that tells shapes apart',
    );
    const lacking = shapes.filter((shape) => !shape.includes(key));
    return ifElse(
      present(this.part(key)?.isThere, key)(),
      this.byShape(having(shapes, key), keys, decide),
      this.byShape(lacking, keys, decide),
    );
  }
}

const having = (shapes: readonly Shape[], key: string): Shape[] =>
  shapes.filter((shape) => shape.includes(key));

function fillerFor(type: Type): Expr | undefined {
  const member = soleMember(type);
  if (!member || !('label' in member) || member.label === undefined) return undefined;
  if (member.kind === 'float') return float(0, member.label);
  return member.kind === 'integer' ? integer(0, member.label) : undefined;
}
