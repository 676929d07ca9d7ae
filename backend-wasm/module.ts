// Puts a module together: the routines that the entries reach, and the support code that those reach.
import { findCycles } from '../ir/analysis/call-graph.js';
import { cached } from '../ir/cache.js';
import { present } from '../ir/invariant.js';
import { HOST_SYMBOLS } from '../ir/interface.js';
import type { Program, Routine, Variable } from '../ir/nodes.js';
import { contains, isOperation } from '../ir/traverse.js';
import type { Type } from '../ir/type.js';
import type { Span } from '../ir/source.js';
import {
  LIBRARY_EXPORT,
  MAIN_EXPORT,
  NO_SITE,
  testExport,
  type Manifest,
  type Site,
} from '../runtime/abi.js';
import { ForeignImports, type ForeignNeeds } from './foreign-imports.js';
import { frameField, Frames, type Frame } from './frames.js';
import { generateFunction } from './function.js';
import { link } from './link.js';
import { Layout, wasmType, zeroOf, type Representation } from './representation.js';
import { shapeAccessor } from './shape-accessors.js';
import { findTupleShapes, numberShapes, Shapes } from './shapes.js';
import { DATA_TYPES, HOST_TYPE_GROUPS, PROGRAM_MODULE, supportDefinition } from './support/library.js';
import { Tables } from './tables.js';
import { i32, identifier, located, refTo, type Slot } from './wasm/build.js';
import { FunctionBuilder } from './wasm/function-builder.js';
import type {
  Code,
  Definition,
  Field,
  FunctionDefinition,
  Module,
  Name,
  Place,
  TypeDefinition,
} from './wasm/tree.js';
import { findFamilies } from './shape-families.js';

export interface GeneratedModule {
  readonly tree: Module;
  readonly needs: ForeignNeeds;
  /** The functions that run just once, and have no long loop. */
  readonly runOnce: ReadonlySet<Name>;
  /** These add to the sites, so that only calls that are left in the encoded module have one. */
  readonly siteOfPlace: (place: Place) => Site;
  readonly siteOfFunction: (name: Name) => Site;
  /** With the sites so far, and the span of each. */
  readonly manifest: () => Omit<Manifest, 'code'>;
  readonly spans: readonly Span[];
}

export function generateModule(program: Program, level: 0 | 1 | 2): GeneratedModule {
  return new ModuleBuilder(program, level).finish();
}

export class ModuleBuilder {
  readonly tables: Tables;
  readonly foreign = new ForeignImports();
  readonly frames: Frames;
  readonly layout: Layout;
  readonly shapes: Shapes;
  /** Routines that can call each other have the same leader. */
  readonly cycles: ReadonlyMap<Routine, Routine>;
  private readonly functionNames = new Map<Routine, Name>();
  private readonly routines = new Map<Name, Routine>();
  private readonly globals = new Map<Variable, Slot>();
  private readonly helpers = new Map<Name, () => FunctionDefinition>();
  private readonly typeNumbers = new Map<string, number>();
  private readonly places: { readonly span: Span; readonly callee: string | undefined }[] = [];
  private unread: Slot | undefined;
  private distinctions = 0;

  constructor(
    readonly program: Program,
    readonly level: 0 | 1 | 2,
  ) {
    this.tables = new Tables(program.start, program.fields.shapes.flat());
    this.frames = new Frames(program);
    this.cycles = findCycles(program);
    this.layout = new Layout(this.tables, {
      ofShape: (shape) => this.shapes.typeOf(shape),
      ofClass: (instances) => this.frames.objectLayout(instances).type,
    });
    const tupleShapes = findTupleShapes(program);
    this.shapes = new Shapes(
      program.fields,
      tupleShapes,
      level > 0 ? findFamilies(program, tupleShapes) : new Map(),
      program.entries.some(({ routine }) =>
        contains(routine.body, (node) => isOperation(node, 'withKeyOrder')),
      ),
      numberShapes(program.fields),
      this.layout,
      this.tables,
    );
  }

  /** The function is generated if the name turns out to be used. */
  functionOf(routine: Routine): Name {
    return cached(this.functionNames, routine, () => {
      const name: Name = `${identifier(routine.name)}@${this.routines.size}`;
      this.routines.set(name, routine);
      return name;
    });
  }

  globalOf(variable: Variable, as: Representation): Slot {
    return cached(this.globals, variable, () =>
      this.tables.variable(variable.name, wasmType(as), zeroOf(as)),
    );
  }

  /** Puts the calls in the code at `span`, except for those that have a place already. */
  at(span: Span, code: Code, callee?: string): Code {
    return located(this.places.push({ span, callee }) - 1, code);
  }

  /** An instruction unlike any other. It sets a global that nothing reads, and is dropped after optimization. */
  distinction(): Code {
    this.unread ??= this.tables.variable('distinction', 'i32', i32(0));
    return this.unread.set(i32(++this.distinctions));
  }

  /** For naming a helper that is made for one type. */
  numberOfType({ name }: Type): number {
    return cached(this.typeNumbers, name, () => this.typeNumbers.size);
  }

  /** A function that the generated code shares. `define` is called once, if the name turns out to be used. */
  helper(name: Name, define: () => FunctionDefinition): Name {
    if (!this.helpers.has(name)) this.helpers.set(name, define);
    return name;
  }

  finish(): GeneratedModule {
    const { program, tables, routines } = this;
    const { entries, kind } = program;
    const exportNames = new Map(
      entries.map(({ routine }, i) => [
        this.functionOf(routine),
        { statements: MAIN_EXPORT, library: LIBRARY_EXPORT, tests: testExport(i) }[kind],
      ]),
    );
    const linked = link(exportNames.keys(), (name) => {
      const routine = routines.get(name);
      return routine
        ? { ...generateFunction(this, routine), exportedAs: exportNames.get(name) }
        : this.lookUp(name);
    });
    const tests = entries.map(({ routine, testName = '' }) => ({
      name: testName,
      site: tables.site(routine.span),
    }));
    return {
      tree: {
        typeGroups: [...HOST_TYPE_GROUPS, [...DATA_TYPES, ...this.shapes.types, ...this.frameTypes()]],
        definitions: [...linked, ...tables.strings.imports, ...this.foreign.imports, ...tables.globals],
      },
      needs: this.foreign.needs,
      runOnce: new Set(
        [...routines.keys()].filter((name) => exportNames.has(name) || routines.get(name)?.runsOnce),
      ),
      siteOfPlace: (place) => {
        const { span, callee } = present(this.places[place], 'place');
        return tables.site(span, { callee });
      },
      siteOfFunction: (name) => {
        const routine = routines.get(name);
        return routine ? tables.site(routine.span) : NO_SITE;
      },
      manifest: () => ({ ...tables.manifest, ...(kind === 'tests' && { tests }) }),
      spans: tables.spans,
    };
  }

  private lookUp(name: Name): Definition | undefined {
    const definition = this.helpers.get(name)?.() ?? supportDefinition(name);
    if (definition?.kind !== 'imported-function' || definition.from[0] !== PROGRAM_MODULE) return definition;
    const builder = new FunctionBuilder(name, definition);
    const [, wanted] = definition.from;
    return builder.define(
      shapeAccessor(this.shapes, name, builder) ?? this.tables.symbol(HOST_SYMBOLS.set, wanted),
    );
  }

  private frameTypes(): TypeDefinition[] {
    const objectType = (name: Name, fields: readonly Field[]): TypeDefinition => ({
      kind: 'struct',
      name,
      parent: '$Object',
      isFinal: true,
      fields,
    });
    const linkTo = (name: Name, frame: Frame | undefined): Field[] =>
      frame ? [{ name, type: refTo(frame.type), isMutable: false }] : [];
    const frames = this.frames.all.map(({ type, parent, variables }) => {
      const fields = variables.flatMap((variable, i) => {
        const holding = this.layout.holding(variable);
        return holding.kind === 'nothing'
          ? []
          : [{ name: frameField(variable, i), type: wasmType(holding.as), isMutable: true }];
      });
      return objectType(type, [...linkTo('$parent', parent), ...fields]);
    });
    const classes = [...this.program.classes].flatMap((instances) => {
      const { type, frame, isFrame } = this.frames.objectLayout(instances);
      return isFrame ? [] : [objectType(type, linkTo('$frame', frame))];
    });
    return [...frames, ...classes];
  }
}
