// Puts a module together: the routines that the entries reach, and the support code that those reach.
import { findCycles } from '../ir/analysis/call-graph.js';
import { cached } from '../ir/cache.js';
import { HOST_SYMBOLS } from '../ir/interface.js';
import type { Program, Routine, Variable } from '../ir/nodes.js';
import { contains, isOperation } from '../ir/traverse.js';
import type { Type } from '../ir/type.js';
import { LIBRARY_EXPORT, MAIN_EXPORT, testExport, type Manifest, type Site } from '../runtime/abi.js';
import { ForeignImports, type ForeignNeeds } from './foreign-imports.js';
import { frameField, Frames } from './frames.js';
import { generateFunction } from './function.js';
import { Layout, wasmType, zeroOf, type Representation } from './representation.js';
import { findTupleShapes, numberShapes, Shapes } from './shapes.js';
import { originsOf, type Origins } from './source-map.js';
import { PUBLIC_TYPES, SUPPORT_TYPES, supportDefinition } from './support/library.js';
import { Tables } from './tables.js';
import { i32, identifier, refTo, type Code } from './wat.js';

export interface ModuleText {
  readonly wat: string;
  readonly manifest: Omit<Manifest, 'code'>;
  readonly origins: Origins;
  /** By the names of their functions, without `$`. */
  readonly routineSites: ReadonlyMap<string, Site>;
  readonly needs: ForeignNeeds;
  /** The names, without `$`, of the functions that run just once. */
  readonly runOnce: readonly string[];
  /** Those of the functions that nothing is to be inlined into, and of those that they call. */
  readonly plain: { readonly functions: readonly string[]; readonly callees: readonly string[] };
}

/** In characters. Inlining into a larger one makes more locals than Binaryen can optimize in good time. */
const LARGEST_INLINING_FUNCTION = 300_000;

export function generateModule(program: Program): ModuleText {
  return new ModuleBuilder(program).finish();
}

export class ModuleBuilder {
  readonly tables: Tables;
  readonly foreign = new ForeignImports();
  readonly frames: Frames;
  readonly layout: Layout;
  readonly shapes: Shapes;
  /** Routines that can call each other have the same leader. */
  readonly cycles: ReadonlyMap<Routine, Routine>;
  private readonly routines = new Map<Routine, string>();
  private readonly globals = new Map<Variable, string>();
  private readonly helpers = new Map<string, () => string>();
  private readonly typeNumbers = new Map<string, number>();
  private unread: string | undefined;
  private distinctions = 0;

  constructor(readonly program: Program) {
    this.tables = new Tables(program.start, program.fields.shapes.flat());
    this.frames = new Frames(program);
    this.cycles = findCycles(program);
    this.layout = new Layout(this.tables, {
      ofShape: (shape) => this.shapes.typeOf(shape),
      ofClass: (instances) => this.frames.objectLayout(instances).type,
    });
    this.shapes = new Shapes(
      program.fields,
      findTupleShapes(program),
      program.entries.some(({ routine }) =>
        contains(routine.body, (node) => isOperation(node, 'withKeyOrder')),
      ),
      numberShapes(program.fields),
      this.layout,
      this.tables,
    );
  }

  /** Asking for a routine's function is what gets it generated. */
  functionOf(routine: Routine): string {
    return cached(this.routines, routine, () => `$${identifier(routine.name)}@${this.routines.size}`);
  }

  globalOf(variable: Variable, as: Representation): string {
    return cached(this.globals, variable, () =>
      this.tables.variable(identifier(variable.name), wasmType(as), zeroOf(as)),
    );
  }

  /** An instruction unlike any other. It sets a global that nothing reads, and is dropped after optimization. */
  distinction(): Code {
    this.unread ??= this.tables.variable('distinction', 'i32', i32(0));
    return `(global.set ${this.unread} ${i32(++this.distinctions)})`;
  }

  /** For naming a helper that is made for one type. */
  numberOfType({ name }: Type): number {
    return cached(this.typeNumbers, name, () => this.typeNumbers.size);
  }

  /** A function that the generated code shares. `define` is called once, if the name turns out to be used. */
  helper(name: string, define: () => string): string {
    if (!this.helpers.has(name)) this.helpers.set(name, define);
    return name;
  }

  finish(): ModuleText {
    const { entries, kind } = this.program;
    const exportName = (i: number): string =>
      ({ statements: MAIN_EXPORT, library: LIBRARY_EXPORT, tests: testExport(i) })[kind];
    const exports = entries.map(
      ({ routine }, i) => `(export "${exportName(i)}" (func ${this.functionOf(routine)}))`,
    );
    const functions: string[] = [];
    const runOnce: string[] = [];
    const plain = new Map<string, string>();
    for (const [routine, name] of this.routines) {
      const text = generateFunction(this, routine, name);
      const runsOnce = functions.length < entries.length || routine.runsOnce;
      if (runsOnce) runOnce.push(name.slice(1));
      if (runsOnce || text.length > LARGEST_INLINING_FUNCTION) plain.set(name.slice(1), text);
      functions.push(text);
    }
    const support = this.link(functions);

    const plainCalls = [...plain.values()].join().matchAll(/\((?:call|ref\.func) \$([^\s()]+)/g);
    const tests = entries.map(({ routine, testName = '' }) => ({
      name: testName,
      site: this.tables.site(routine.span),
    }));
    const fields = [
      ...PUBLIC_TYPES,
      `(rec\n${[...SUPPORT_TYPES, ...this.shapes.types, ...this.frameTypes()].join('\n')})`,
      ...(support.get('import') ?? []),
      ...this.tables.strings.imports,
      ...this.foreign.declarations,
      ...(support.get('memory') ?? []),
      ...(support.get('global') ?? []),
      ...this.tables.globals,
      ...exports,
      ...functions,
      ...(support.get('func') ?? []),
    ];
    return {
      wat: `(module\n${fields.join('\n')})\n`,
      manifest: { ...this.tables.manifest, ...(kind === 'tests' && { tests }) },
      needs: this.foreign.needs,
      routineSites: new Map(
        [...this.routines].map(([{ span }, name]) => [name.slice(1), this.tables.site(span)]),
      ),
      origins: originsOf(this.tables.spans),
      runOnce,
      plain: {
        functions: [...plain.keys()],
        callees: [...new Set([...plainCalls].map(([, name = '']) => name))],
      },
    };
  }

  /** The definitions that the code mentions, and those that they do, by kind. Each follows what it needs. */
  private link(code: readonly string[]): Map<string, string[]> {
    const linked = new Map<string, string[]>();
    const seen = new Set<string>();
    const scan = (text: string): void => {
      for (const [, name = ''] of text.matchAll(
        /\((?:call|return_call|ref\.func|global\.[gs]et|memory\.size) (\$[^\s()]+)/g,
      )) {
        if (seen.has(name)) continue;
        seen.add(name);
        const generated = this.helpers.get(name)?.() ?? this.shapes.accessor(name);
        const definition =
          generated === undefined ? supportDefinition(name) : { kind: 'func', text: generated };
        if (!definition) continue;
        scan(definition.text);
        cached(linked, definition.kind, () => []).push(this.withConstants(definition.text));
      }
    };
    code.forEach(scan);
    return linked;
  }

  /** The support library writes `string.const` and `json.const` for constants that this module has to provide. */
  private withConstants(text: string): string {
    return text.replace(
      /\((string|json)\.const "((?:[^"\\]|\\.)*)"\)/g,
      (_, kind: string, escaped: string) => {
        const value = escaped.replace(/\\(.)/g, '$1');
        return kind === 'string'
          ? this.tables.strings.imported(value)
          : this.tables.symbol(HOST_SYMBOLS.set, value);
      },
    );
  }

  private frameTypes(): string[] {
    const objectType = (name: string, fields: readonly string[]): string =>
      `(type ${name} (sub final $Object (struct ${fields.join(' ')})))`;
    const frames = this.frames.all.map(({ type, parent, variables }) => {
      const fields = variables.flatMap((variable, i) => {
        const holding = this.layout.holding(variable);
        return holding.kind === 'nothing'
          ? []
          : [`(field ${frameField(variable, i)} (mut ${wasmType(holding.as)}))`];
      });
      return objectType(type, [...(parent ? [`(field $parent ${refTo(parent.type)})`] : []), ...fields]);
    });
    const classes = [...this.program.classes].flatMap((instances) => {
      const { type, frame, isFrame } = this.frames.objectLayout(instances);
      return isFrame ? [] : [objectType(type, frame ? [`(field $frame ${refTo(frame.type)})`] : [])];
    });
    return [...frames, ...classes];
  }
}
