// Takes a large literal apart into a few forms, which become code, and the constants that fill them, which stay data.
// All values of one form have the same type, so inference learns from the forms all that it would from the values.
import { cached } from '../../../../ir/cache.js';
import { present } from '../../../../ir/invariant.js';
import type { Span } from '../../../../ir/source.js';
import type { Chain, Expression, KeyValue, Name } from '../../syntax.js';

type Node<Kind> = Extract<Expression, { kind: Kind }>;

/** The comments say what a value of the form has on the tape. */
type Content = Readonly<
  /** The integer itself, or the position of the float or string in its list. */
  | { kind: 'scalar'; type: 'integer' | 'float' | 'string'; unit: string | undefined }
  /** The value, and its position among the spans. */
  | { kind: 'tagged'; tag: Name; value: Form; spans: Span[] }
  /** Its position among the members. */
  | { kind: 'symbol'; members: Node<'symbol'>[] }
  /** The length, and the elements. */
  | { kind: 'array'; span: Span; origin: Expression | undefined; elements: Choice }
  /** The same, and its position among the spans. */
  | { kind: 'relation'; spans: Span[]; elements: Choice }
  /** For each field its value, and that value's position among the spans of its form. */
  | { kind: 'structure'; span: Span; fields: readonly Field[] }
  | { kind: 'key-value'; span: Span; field: Field }
  /** Nothing: it is not a constant, and is lowered as anywhere else. */
  | { kind: 'code'; chain: Chain }
>;

export type Form = Content & { readonly id: number };
export type FormOf<Kind> = Extract<Form, { kind: Kind }>;

/** The forms that the value in some place may have. If there are several, the tape has an id before each value. */
export type Choice = ReadonlySet<Form> | Field;

export type Field = Map<Form, { readonly key: Name; readonly spans: Span[] }>;

export interface Packing {
  readonly root: Form;
  readonly tape: readonly bigint[];
  readonly floats: readonly number[];
  readonly strings: readonly string[];
}

/** A smaller literal is built faster by code of its own, and that takes little time to compile. */
const FEWEST_VALUES = 2000;
const FEWEST_VALUES_FOR_EACH_PIECE_OF_CODE = 8;

/** Nothing, unless the literal is large and repeats its forms. */
export function packed(literal: Expression): Packing | undefined {
  if (literal.span.end - literal.span.start < FEWEST_VALUES) return undefined;
  const packer = new Packer();
  const root = packer.expression(literal);
  const least = Math.max(FEWEST_VALUES, packer.piecesOfCode * FEWEST_VALUES_FOR_EACH_PIECE_OF_CODE);
  return root && packer.values >= least ? packer.finish(root) : undefined;
}

/** The place on the tape for the id of a value's form. */
interface Pick {
  readonly choice: Choice;
  id: number;
}

class Packer {
  values = 0;
  piecesOfCode = 0;
  private readonly tape: (bigint | number | Pick)[] = [];
  private readonly floats: number[] = [];
  private readonly strings = new Map<string, number>();
  private formCount = 0;
  private readonly forms: { readonly [Kind in Exclude<Form['kind'], 'code'>]: Map<string, FormOf<Kind>> } = {
    scalar: new Map(),
    tagged: new Map(),
    symbol: new Map(),
    array: new Map(),
    relation: new Map(),
    structure: new Map(),
    'key-value': new Map(),
  };

  finish(root: Form): Packing {
    const tape: bigint[] = [];
    for (const entry of this.tape) {
      if (typeof entry !== 'object') tape.push(BigInt(entry));
      else if (entry.choice.size > 1) tape.push(BigInt(entry.id));
    }
    return { root, tape, floats: this.floats, strings: [...this.strings.keys()] };
  }

  /** Writes nothing for what has no form. */
  expression(value: Expression): Form | undefined {
    switch (value.kind) {
      case 'integer':
        return this.scalar(value.kind, value.unit, value.value);
      case 'float':
        return this.scalar(value.kind, value.unit, this.floats.push(value.value) - 1);
      case 'string':
        return this.string(value);
      case 'tagged':
        return this.tagged(value);
      case 'symbol':
        return this.symbol(value);
      case 'array':
        return this.array(value);
      case 'relation':
        return this.relation(value);
      case 'structure':
        return this.structure(value);
      case 'key-value':
        return this.keyValue(value);
      default:
        return undefined;
    }
  }

  private chain(chain: Chain, choice: Choice): Form {
    const pick = { choice, id: 0 };
    this.tape.push(pick);
    this.values++;
    const form =
      (chain.stages.length === 0 ? this.expression(chain.source) : undefined) ??
      this.newForm({ kind: 'code', chain });
    pick.id = form.id;
    return form;
  }

  private scalar(
    type: 'integer' | 'float' | 'string',
    unit: string | undefined,
    entry: bigint | number,
  ): Form {
    this.tape.push(entry);
    return cached(this.forms.scalar, unit === undefined ? type : `${type} ${unit}`, () =>
      this.newForm({ kind: 'scalar', type, unit }),
    );
  }

  private string({ parts }: Node<'string'>): Form | undefined {
    let text = '';
    for (const part of parts) {
      if (part.kind !== 'text') return undefined;
      text += part.text;
    }
    const position = cached(this.strings, text, () => this.strings.size);
    return this.scalar('string', undefined, position);
  }

  private tagged({ tag, value: untagged, span }: Node<'tagged'>): Form | undefined {
    const value = this.expression(untagged);
    if (!value) return undefined;
    const form = cached(this.forms.tagged, `${value.id} ${tag.text}`, () =>
      this.newForm({ kind: 'tagged', tag, value, spans: [] }),
    );
    this.point(form.spans, span);
    return form;
  }

  private symbol(symbol: Node<'symbol'>): Form {
    const form = cached(this.forms.symbol, symbol.set.text, () =>
      this.newForm({ kind: 'symbol', members: [] }),
    );
    const known = form.members.findIndex(({ member }) => member.text === symbol.member.text);
    this.tape.push(known >= 0 ? known : form.members.push(symbol) - 1);
    return form;
  }

  private array({ origin, items, span }: Node<'array'>): Form | undefined {
    if ((origin && origin.kind !== 'integer') || items.some(({ by }) => by)) return undefined;
    const elements = this.elements(items.map(({ chain }) => chain));
    const name = `${idsOf(elements)} ${origin?.value} ${origin?.unit}`;
    return cached(this.forms.array, name, () =>
      this.newForm({ kind: 'array', span, origin, elements }, elements.size),
    );
  }

  private relation({ tuples, span }: Node<'relation'>): Form | undefined {
    if (tuples.some(({ source, stages }) => source.kind !== 'structure' || stages.length > 0))
      return undefined;
    const elements = this.elements(tuples);
    const form = cached(this.forms.relation, idsOf(elements), () =>
      this.newForm({ kind: 'relation', spans: [], elements }, elements.size),
    );
    this.point(form.spans, span);
    return form;
  }

  private elements(chains: readonly Chain[]): Set<Form> {
    const elements = new Set<Form>();
    this.tape.push(chains.length);
    for (const chain of chains) elements.add(this.chain(chain, elements));
    return elements;
  }

  private structure({ members, span }: Node<'structure'>): Form | undefined {
    if (!members.every((member) => member.kind === 'key-value')) return undefined;
    const name = JSON.stringify(members.map(({ key }) => key.text));
    const form = cached(this.forms.structure, name, () =>
      this.newForm({ kind: 'structure', span, fields: members.map((): Field => new Map()) }),
    );
    members.forEach((member, i) => this.field(present(form.fields[i], 'field'), member));
    return form;
  }

  private keyValue(keyValue: KeyValue): Form {
    const { key, span } = keyValue;
    const form = cached(this.forms['key-value'], key.text, () =>
      this.newForm({ kind: 'key-value', span, field: new Map() }),
    );
    this.field(form.field, keyValue);
    return form;
  }

  private field(field: Field, { key, value }: KeyValue): void {
    const { spans } = cached(field, this.chain(value, field), () => {
      this.piecesOfCode++;
      return { key, spans: [] };
    });
    this.point(spans, value.span);
  }

  private point(spans: Span[], span: Span): void {
    this.tape.push(spans.push(span) - 1);
  }

  private newForm<Made extends Content>(content: Made, choices = 0): Made & { readonly id: number } {
    this.piecesOfCode += 1 + choices;
    return { ...content, id: this.formCount++ };
  }
}

const idsOf = (forms: ReadonlySet<Form>): string =>
  Array.from(forms, ({ id }) => id)
    .sort((a, b) => a - b)
    .join();
