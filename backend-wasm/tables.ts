// The constants of a module: labels, strings, symbols, key lists, and the source positions of its failures.
import { cached } from '../ir/cache.js';
import { chunksOf } from '../ir/chunks.js';
import { isUnit, labelName, PLAIN, SCALAR, type Label } from '../ir/label.js';
import { positionOf, type Position, type Span, type TemplatesCall } from '../ir/source.js';
import { ABI_VERSION, NO_SITE, type Manifest, type Site, type SiteLinks } from '../runtime/abi.js';
import { MOST_FIXED_OPERANDS } from './limits.js';
import { PackedConstants } from './packed-constants.js';
import { markOf, StringConstants } from './string-constants.js';
import { support } from './support/library.js';
import {
  globalSlot,
  i32,
  identifier,
  isNull,
  newArray,
  newStruct,
  nonNull,
  nullOf,
  op,
  refTo,
  sequence,
  when,
  type Slot,
} from './wasm/build.js';
import type { Code, GlobalDefinition, HeapType, Name, ValueType } from './wasm/tree.js';

/** Of a source line, only a stretch around the site goes into the module. */
const LINE_CONTEXT = 200;

type OwnLinks = Omit<SiteLinks, 'inlinedAt'>;

/** Past these, strings are data rather than names, and their boxes would only make the module larger. */
const MOST_MARKED_LITERALS = 1000;

export class Tables {
  private readonly keys = new Map<string, number>();
  /** The support library counts on this one. */
  private readonly units = new Map([[labelName(SCALAR), -1]]);

  private readonly sites: Manifest['sites'][number][] = [];
  private readonly siteNumbers = new Map<string, Site>();
  /** The first of the sites that follow each other, one for each of the spans. */
  private readonly siteRuns = new Map<readonly Span[], Map<string, Site>>();
  private readonly pointers = new Map<readonly Span[], Slot>();
  private readonly inlinedCalls = new Map<TemplatesCall, Site>();
  private readonly codePointsOfLines = new Map<string, readonly string[]>();
  private readonly lines = new Map<string, readonly [number, Manifest['lines'][number]]>();
  private readonly symbols = new Map<string, Code>();
  private readonly objects = new Map<Name, Code>();
  private readonly keyLists = new Map<string, Code>();
  private readonly flags = new Map<number, Slot>();
  private readonly literals = new Map<string, Code>();
  readonly strings = new StringConstants((value) => this.once('text', 'extern', value));
  readonly packed: PackedConstants = new PackedConstants(this);
  readonly globals: GlobalDefinition[] = [];
  /** By site. */
  readonly spans: Span[] = [];

  /** Keys are numbered in the order of their names, so that the fields of known shapes are sorted both ways. */
  constructor(start: Span, keysOfShapes: readonly string[]) {
    this.site(start);
    for (const key of [...keysOfShapes].sort()) this.keyNumber(key);
  }

  key(name: string): Code {
    return i32(this.keyNumber(name));
  }

  label(label: Label): Code {
    if (label === PLAIN) return i32(0);
    const name = labelName(label);
    return isUnit(label) ? i32(cached(this.units, name, () => -this.units.size - 1)) : this.key(name);
  }

  string(text: string): Code {
    return this.strings.code(text);
  }

  /** A string that the program may keep and compare: in a box with its mark, if it has one. */
  literal(text: string, label: Label): Code {
    const mark = markOf(text);
    const name = `${label} ${text}`;
    const hasRoom = this.literals.has(name) || this.literals.size < MOST_MARKED_LITERALS;
    if (mark === 0 || !hasRoom || !this.strings.isImported(text))
      return op('any.convert_extern', this.string(text));
    return cached(this.literals, name, () =>
      this.constant(
        'literal',
        '$Tagged',
        newStruct('$Tagged', [this.label(label), i32(mark), this.string(text)]),
      ),
    );
  }

  symbol(set: string, name: string): Code {
    return cached(this.symbols, `${set}#${name}`, () => {
      const value = newStruct('$Symbol', [this.key(`${set}#`), this.string(name)]);
      return this.strings.isImported(name)
        ? this.constant('symbol', '$Symbol', value)
        : this.once('symbol', '$Symbol', value);
    });
  }

  keyList(names: readonly string[]): Code {
    const numbers = [...new Set(names)].map((name) => this.keyNumber(name)).sort((a, b) => a - b);
    return cached(this.keyLists, numbers.join(), () => {
      const [first = newArray('$Words', []), ...others] = chunksOf(numbers, MOST_FIXED_OPERANDS).map(
        (chunk) => newArray('$Words', chunk.map(i32)),
      );
      if (others.length === 0) return this.constant('keys', '$Words', first);
      return this.once(
        'keys',
        '$Words',
        others.reduce((start, chunk) => support('$joined_keys', start, chunk), first),
      );
    });
  }

  /** The one object of a class whose objects hold nothing. */
  soleObject(type: Name, value: Code = newStruct(type, [])): Code {
    return cached(this.objects, type, () => this.constant('object', type, value));
  }

  /** A global for each number, which starts as false. */
  flag(number: number): Slot {
    return cached(this.flags, number, () => this.variable('flag', 'i32', i32(0)));
  }

  /** A new mutable global. */
  variable(hint: string, type: ValueType, initial: Code): Slot {
    return this.global(hint, { type, isMutable: true, value: initial });
  }

  /** A new global for the value of a constant expression. */
  private constant(hint: string, heap: Name, value: Code): Code {
    return this.global(hint, { type: nonNull(heap), isMutable: false, value }).get;
  }

  site(span: Span, links: OwnLinks = {}): Site {
    const inlinedAt = this.siteOfInlining(span);
    const key = `${span.start}:${span.end}:${inlinedAt}:${links.callee}:${links.blames}:${span.file.path}`;
    return cached(this.siteNumbers, key, () => this.newSite(span, { ...links, inlinedAt }));
  }

  /** The site of a failure, which may be known only at run time. */
  siteCode(span: Span, links: OwnLinks = {}): Code {
    const { among } = span;
    if (!among) return i32(this.site(span, links));
    const all = { ...links, inlinedAt: this.siteOfInlining(span) };
    const first = cached(
      cached(this.siteRuns, among, () => new Map()),
      `${all.inlinedAt}:${all.blames}`,
      () => among.map((each) => this.newSite(each, all))[0] ?? NO_SITE,
    );
    return op('i32.add', i32(first), this.pointerInto(among).get);
  }

  /** Holds the position of the span that a failure would be at. */
  pointerInto(among: readonly Span[]): Slot {
    return cached(this.pointers, among, () => this.variable('pointer', 'i32', i32(0)));
  }

  private siteOfInlining({ inlinedAt: call }: Span): Site | undefined {
    return call && cached(this.inlinedCalls, call, () => this.site(call.span, { callee: call.callee }));
  }

  private newSite(span: Span, { callee, inlinedAt, blames }: SiteLinks): Site {
    const position = positionOf(span);
    const place = [this.line(position), position.column, position.length] as const;
    const isLinked = (inlinedAt ?? callee ?? blames) !== undefined;
    this.spans.push(span);
    return this.sites.push(isLinked ? [...place, { callee, inlinedAt, blames }] : place) - 1;
  }

  get manifest(): Omit<Manifest, 'code'> {
    return {
      abi: ABI_VERSION,
      keys: [...this.keys.keys()],
      units: [...this.units.keys()],
      lines: [...this.lines.values()].map(([, line]) => line),
      sites: this.sites,
    };
  }

  private line({ file, line, column, sourceLine }: Position): number {
    const margin = Math.max(0, Math.floor((column - 1) / LINE_CONTEXT) - 1) * LINE_CONTEXT;
    return cached(this.lines, `${file}:${line}:${margin}`, () => {
      const codePoints = cached(this.codePointsOfLines, `${file}:${line}`, () => [...sourceLine]);
      const excerpt = codePoints.slice(margin, margin + 3 * LINE_CONTEXT).join('');
      return [this.lines.size, [file, line, excerpt, margin]] as const;
    })[0];
  }

  private keyNumber(name: string): number {
    return cached(this.keys, name, () => this.keys.size + 1);
  }

  private global(hint: string, global: Omit<GlobalDefinition, 'kind' | 'name'>): Slot {
    const name: Name = `${identifier(hint)}:${this.globals.length}`;
    this.globals.push({ kind: 'global', name, ...global });
    return globalSlot(name);
  }

  /** A constant that takes more than a constant expression. It is worked out at its first use. */
  once(hint: string, heap: HeapType, value: Code): Code {
    const held = this.variable(hint, refTo(heap), nullOf(heap));
    return sequence(refTo(heap), when(isNull(held.get), held.set(value)), held.get);
  }
}
