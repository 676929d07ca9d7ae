// One instance of a file: its definitions, its data dictionary, and what it includes and uses. Of a file that
// is not the main program, only the definitions that something mentions are lowered, and so ever run.
import { fail, get, sequenceOf, set } from '../../../../ir/build.js';
import { cached } from '../../../../ir/cache.js';
import { keyInMessage } from '../../../../ir/label.js';
import type { Expr, Variable } from '../../../../ir/nodes.js';
import type { LoadedFile, Sources } from '../../load.js';
import type { Statement, StringLiteral } from '../../syntax.js';
import { BUILT_IN_OPERATORS } from '../calls/built-in-operators.js';
import type { Callable } from '../calls/callable.js';
import { builtInCollectors } from '../collectors/built-in-collectors.js';
import type { Context, Lowering } from '../context.js';
import type { Binding, Candidate } from '../names.js';
import { Block, isDefinition, type Lower } from '../routines/statements.js';
import { declareTypes } from '../types/data.js';
import { FileDictionary, type KeyType } from '../types/dictionary.js';
import type { UsedModule } from './used-module.js';

/** A statement, and for a definition the name it goes by. */
export interface Placed {
  readonly statement: Statement;
  readonly name?: string;
}

export interface Surroundings {
  readonly sources: Sources;
  /** The folder that include paths start from. */
  readonly base: string;
  readonly usedModules: readonly UsedModule[];
  /** Files that include the same file share one instance of it. */
  readonly included: Map<LoadedFile, FileInstance>;
}

const builtIns = (lowering: Lowering): Callable[] => [...builtInCollectors(lowering), ...BUILT_IN_OPERATORS];

export const placed = (statement: Statement): Placed =>
  isDefinition(statement) ? { statement, name: statement.name.text } : { statement };

/** A file's definitions and data. A modification follows what it replaces, which lives on as `*name`. */
export function withModifications(
  statements: readonly Statement[],
  modifications: readonly Statement[],
): Placed[] {
  const definitionsIn = (list: readonly Statement[]): Placed[] =>
    list.map(placed).filter(({ statement, name }) => name ?? statement.kind === 'data');
  const replacements = definitionsIn(modifications);
  let added = 0;
  const result = definitionsIn(statements).flatMap((original) => {
    const index = replacements.findLastIndex(({ name }) => name !== undefined && name === original.name);
    if (index < 0) return [original];
    const due = replacements.slice(added, index + 1);
    added += due.length;
    return [{ ...original, name: `*${original.name}` }, ...due];
  });
  return [...result, ...replacements.slice(added)];
}

export class FileInstance {
  readonly dictionary: FileDictionary;
  readonly context: Context;
  private readonly block: Block;
  private readonly statements: { readonly lower: Lower; readonly placed: Placed; code?: Expr | 'queued' }[];
  private importedTypes: Map<string, KeyType> | undefined;

  constructor(
    private readonly lowering: Lowering,
    private readonly file: {
      readonly definitions: readonly Placed[];
      readonly includes: readonly StringLiteral[];
    },
    private readonly surroundings: Surroundings,
    { isMain } = { isMain: false },
  ) {
    this.block = new Block(lowering, lowering.outermost, 'everything');
    this.dictionary = new FileDictionary(lowering, () => (this.importedTypes ??= this.findImportedTypes()));
    this.context = {
      lowering,
      names: { candidates: (name) => this.candidates(name), all: () => this.visibleNames() },
      dictionary: this.dictionary,
      state: undefined,
      sendToMatchers: undefined,
      current: undefined,
      reflexive: undefined,
      indexed: undefined,
    };
    this.statements = file.definitions.map((entry, position) => ({
      placed: entry,
      lower: this.declare(entry, position),
    }));
    this.statements.forEach(
      ({ placed: { name } }, position) => (isMain || name === undefined) && this.need(position),
    );
    // Even a file that nothing is taken from declares its types.
    lowering.pending.push(() => this.imports());
  }

  exported(name: string): Binding | undefined {
    const entry = this.block.entries.get(name);
    if (entry) this.need(entry.position);
    return entry?.binding;
  }

  get exportedNames(): string[] {
    return [...this.block.entries.keys()].filter((name) => !name.startsWith('*'));
  }

  /** The code of this file, after that of the files it depends on. */
  initialization(done: Set<FileInstance>): Expr[] {
    if (done.has(this)) return [];
    done.add(this);
    const imports = this.imports();
    const dependencies = imports.flatMap(([, instance]) => instance.initialization(done));
    const own = this.statements.flatMap(({ code }) => (code && code !== 'queued' ? [code] : []));
    return [
      ...dependencies,
      ...this.conflictingTypes(),
      ...this.dictionary.preamble,
      ...this.inheritedAutotypes(),
      sequenceOf(own),
    ];
  }

  private declare({ statement, name }: Placed, position: number): Lower {
    if (statement.kind === 'data') return declareTypes(this.dictionary, statement.types);
    return name !== undefined && isDefinition(statement)
      ? this.block.define(name, statement, position)
      : this.block.declare(statement, position);
  }

  private need(position: number): void {
    const statement = this.statements[position];
    if (!statement || statement.code) return;
    statement.code = 'queued';
    this.lowering.pending.push(() => (statement.code = statement.lower(this.context)));
  }

  private candidates(name: string): Candidate[] {
    const own = this.block.entries.get(name);
    if (own) this.need(own.position);
    const binding = own ? undefined : this.imported(name);
    return own ? [own] : binding ? [{ binding }] : [];
  }

  private visibleNames(): string[] {
    return [
      ...[this, ...this.includes()].flatMap((instance) => instance.exportedNames),
      ...this.surroundings.usedModules.flatMap((usedModule) =>
        usedModule.names().map((name) => (usedModule.prefix ? `${usedModule.prefix}/${name}` : name)),
      ),
      ...builtIns(this.lowering).map(({ name }) => name),
    ];
  }

  private imported(name: string): Binding | undefined {
    const slash = name.indexOf('/');
    const usedModule = this.surroundings.usedModules.find(
      ({ prefix }) => prefix === name.slice(0, Math.max(slash, 0)),
    );
    if (slash >= 0) return usedModule?.resolve(name.slice(slash + 1));
    for (const included of this.includes()) {
      const binding = included.exported(name);
      if (binding) return binding;
    }
    const callable = builtIns(this.lowering).find((builtIn) => builtIn.name === name);
    return usedModule?.resolve(name) ?? (callable && { kind: 'callable', callable });
  }

  private includes(): FileInstance[] {
    const { sources, base, included } = this.surroundings;
    return this.file.includes.map((path) => {
      const file = sources.imported(base, path);
      const { statements, includes } = file.syntax;
      return cached(
        included,
        file,
        () =>
          new FileInstance(
            this.lowering,
            { definitions: withModifications(statements, []), includes },
            this.surroundings,
          ),
      );
    });
  }

  /** The files whose types this one sees, with the prefix that they have here. */
  private imports(): [prefix: string, instance: FileInstance][] {
    const modules = this.surroundings.usedModules.flatMap((usedModule) =>
      usedModule
        .open()
        .map((instance): [string, FileInstance] => [usedModule.prefix && `${usedModule.prefix}/`, instance]),
    );
    return [...this.includes().map((instance): [string, FileInstance] => ['', instance]), ...modules].filter(
      ([, instance]) => instance !== this,
    );
  }

  private findImportedTypes(): Map<string, KeyType> {
    // Set first, because a mock and the module that it stands in for may import each other.
    const types = (this.importedTypes = new Map<string, KeyType>());
    for (const [prefix, instance] of this.imports().reverse()) {
      for (const [key, type] of instance.dictionary.declared) types.set(prefix + key, type);
    }
    return types;
  }

  private conflictingTypes(): Expr[] {
    const seen = new Map<string, KeyType>();
    const instances = this.includes();
    return this.file.includes.flatMap(({ span }, i) =>
      [...(instances[i]?.dictionary.declared ?? [])].flatMap(([key, type]) =>
        cached(seen, key, () => type) === type
          ? []
          : [fail(span, `The type ${keyInMessage(key)} is also declared by an earlier include`)],
      ),
    );
  }

  /** Keys that an imported file typed while it loaded start out with that type here. */
  private inheritedAutotypes(): Expr[] {
    return [...this.dictionary.own].flatMap(([key, type]) => {
      const source = type.kind === 'autotyped' ? this.importedSlot(key, new Set()) : undefined;
      return source && type.kind === 'autotyped' ? [set(type.slot, get(source))] : [];
    });
  }

  private importedSlot(key: string, searched: Set<FileInstance>): Variable | undefined {
    searched.add(this);
    for (const [prefix, instance] of this.imports()) {
      if (!key.startsWith(prefix) || searched.has(instance)) continue;
      const name = key.slice(prefix.length);
      const type = instance.dictionary.own.get(name);
      const runsCode = instance.statements.some(
        ({ placed: { statement }, code }) => code && statement.kind === 'def',
      );
      const slot = type?.kind === 'autotyped' && runsCode ? type.slot : instance.importedSlot(name, searched);
      if (slot) return slot;
    }
    return undefined;
  }
}
