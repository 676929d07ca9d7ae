// `use`: which modules a piece of code can reach. Each user gets an instance of its own, made when first needed.
import { fileNameOf } from '../../../paths.js';
import { isHostModule, isStandardModule } from '../../host-modules.js';
import { literalText, type Sources } from '../../load.js';
import type { ModuleUse } from '../../syntax.js';
import type { Lowering } from '../context.js';
import { hostModule } from '../host/modules.js';
import { FileInstance, withModifications } from '../modules/file-instance.js';
import type { UsedModule } from '../modules/used-module.js';
import { standardModule } from '../standard/index.js';

export class Modules {
  constructor(
    private readonly lowering: Lowering,
    private readonly sources: Sources,
  ) {}

  /** The modules that the uses declare, the last first. Each may inherit from those before it. */
  declareAll(uses: readonly ModuleUse[], inherited: readonly UsedModule[], base: string): UsedModule[] {
    return uses.reduce<UsedModule[]>(
      (declared, use) => [
        this.declare(
          use,
          [...declared, ...inherited].map((usedModule) => usedModule.fresh()),
          base,
        ),
        ...declared,
      ],
      [],
    );
  }

  declare(use: ModuleUse, inherited: readonly UsedModule[], base: string): UsedModule {
    if (use.kind === 'load') {
      const path = literalText(use.path) ?? '';
      const prefix = use.prefix?.text ?? fileNameOf(path.replace(/^(module|js|std):/, ''));
      if (isStandardModule(path)) return standardModule(this.lowering, path, prefix);
      if (isHostModule(path)) return hostModule(this.lowering, path, prefix);
      const { syntax, directory } = this.sources.imported(base, use.path);
      const provided = this.declareAll(use.provided, inherited, directory);
      const file = {
        definitions: withModifications(syntax.statements, use.definitions),
        includes: syntax.includes,
      };
      return this.usedModule(prefix, file, directory, provided, undefined);
    }
    const original = inherited.find(({ prefix }) => prefix === use.original.text);
    const file = { definitions: withModifications(use.definitions, []), includes: [] };
    return this.usedModule(
      (use.prefix ?? use.original).text,
      file,
      base,
      this.declareAll(use.provided, inherited, base),
      original,
    );
  }

  private usedModule(
    prefix: string,
    file: ConstructorParameters<typeof FileInstance>[1],
    base: string,
    provided: readonly UsedModule[],
    original: UsedModule | undefined,
    mocks: () => readonly UsedModule[] = () => [],
  ): UsedModule {
    let instance: FileInstance | undefined;
    const own = (): FileInstance =>
      (instance ??= new FileInstance(this.lowering, file, {
        sources: this.sources,
        base,
        usedModules: [...mocks(), ...provided],
        included: new Map(),
      }));
    return {
      prefix,
      // What a modification has replaced is for that modification alone.
      resolve: (name) =>
        name.startsWith('*') ? undefined : (own().exported(name) ?? original?.resolve(name)),
      names: () => [...own().exportedNames, ...(original?.names() ?? [])],
      open: () => [own(), ...(original?.open() ?? [])],
      fresh: (injected) =>
        this.usedModule(
          prefix,
          file,
          base,
          provided.map((usedModule) => usedModule.fresh()),
          original?.fresh(),
          injected ?? mocks,
        ),
    };
  }
}

/** A mock is one instance for everyone in its test. */
export function shared(usedModule: UsedModule): UsedModule {
  const instance: UsedModule = { ...usedModule, fresh: () => instance };
  return instance;
}
