// The constants of a module: labels, strings, symbols, key lists, and the source positions of its failures.
import { cached } from '../ir/cache.js';
import { chunksOf } from '../ir/chunks.js';
import { isUnit, labelName, PLAIN, SCALAR, type Label } from '../ir/label.js';
import { positionOf, type Position, type Span, type TemplatesCall } from '../ir/source.js';
import { ABI_VERSION, type Manifest, type Site, type SiteLinks } from '../runtime/abi.js';
import { MOST_FIXED_OPERANDS } from './limits.js';
import { StringConstants } from './string-constants.js';
import { block, i32, ifThen, refTo, type Code } from './wat.js';

/** Of a source line, only a stretch around the site goes into the module. */
const LINE_CONTEXT = 200;

export class Tables {
  private readonly keys = new Map<string, number>();
  /** The support library counts on this one. */
  private readonly units = new Map([[labelName(SCALAR), -1]]);
  private readonly globalNames = new Map<string, string>();
  private readonly sites: Manifest['sites'][number][] = [];
  private readonly siteNumbers = new Map<string, Site>();
  private readonly inlinedCalls = new Map<TemplatesCall, Site>();
  private readonly codePointsOfLines = new Map<string, readonly string[]>();
  private readonly lines = new Map<string, readonly [number, Manifest['lines'][number]]>();
  readonly strings = new StringConstants((value) => this.once('text', 'extern', value));
  readonly globals: string[] = [];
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

  symbol(set: string, name: string): Code {
    const value = `(struct.new $Symbol ${this.key(`${set}#`)} ${this.string(name)})`;
    return this.strings.isImported(name)
      ? this.constant('symbol', '(ref $Symbol)', value)
      : this.once('symbol', '$Symbol', value);
  }

  keyList(names: readonly string[]): Code {
    const numbers = [...new Set(names)].map((name) => this.keyNumber(name)).sort((a, b) => a - b);
    const [first = '(array.new_fixed $Words 0)', ...others] = chunksOf(numbers, MOST_FIXED_OPERANDS).map(
      (chunk) => `(array.new_fixed $Words ${chunk.length} ${chunk.map(i32).join(' ')})`,
    );
    if (others.length === 0) return this.constant('keys', '(ref $Words)', first);
    const joined = others.reduce((start, chunk) => `(call $joined_keys ${start} ${chunk})`, first);
    return this.once('keys', '$Words', joined);
  }

  /** The name of a new mutable global. */
  variable(hint: string, type: string, initial: Code): string {
    const name = `$${hint}.${this.globals.length}`;
    this.globals.push(`(global ${name} (mut ${type}) ${initial})`);
    return name;
  }

  site(span: Span, { callee, blames }: Omit<SiteLinks, 'inlinedAt'> = {}): Site {
    const call = span.inlinedAt;
    const inlinedAt =
      call && cached(this.inlinedCalls, call, () => this.site(call.span, { callee: call.callee }));
    const key = `${span.start}:${span.end}:${inlinedAt}:${callee}:${blames}:${span.file.path}`;
    return cached(this.siteNumbers, key, () => {
      const position = positionOf(span);
      const place = [this.line(position), position.column, position.length] as const;
      const isLinked = (inlinedAt ?? callee ?? blames) !== undefined;
      this.spans.push(span);
      return this.sites.push(isLinked ? [...place, { callee, inlinedAt, blames }] : place) - 1;
    });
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

  constant(hint: string, type: string, value: Code): Code {
    const name = cached(this.globalNames, value, () => {
      const global = `$${hint}.${this.globals.length}`;
      this.globals.push(`(global ${global} ${type} ${value})`);
      return global;
    });
    return `(global.get ${name})`;
  }

  /** A constant that takes more than a constant expression. It is worked out at its first use. */
  private once(hint: string, heapType: string, value: Code): Code {
    const type = refTo(heapType);
    const name = cached(this.globalNames, value, () => this.variable(hint, type, `(ref.null ${heapType})`));
    const held = `(global.get ${name})`;
    return block(type, ifThen(undefined, `(ref.is_null ${held})`, `(global.set ${name} ${value})`), held);
  }
}
