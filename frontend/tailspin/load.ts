// Reads and parses a program's files ahead of lowering, which then needs no I/O.
import type { Span } from '../../ir/source.js';
import type { Diagnostics } from '../diagnostic.js';
import { sourceFileOf } from '../source-file.js';
import type { SourceHost } from '../source-host.js';
import { isHostModule, isStandardModule, STANDARD_MODULE_PATHS } from './host-modules.js';
import { DEEPEST_IMPORT } from './limits.js';
import { parse } from './parser/parse.js';
import { directoryOf, isInside, resolvePath } from '../paths.js';
import type { File, ModuleUse, StringLiteral } from './syntax.js';

export interface LoadedFile {
  readonly syntax: File;
  readonly directory: string;
}

export interface LoadOptions {
  readonly host: SourceHost;
  readonly modulePath: string | undefined;
  /** Whether the modules that inline tests use are needed. */
  readonly tests: boolean;
  readonly parseMain?: typeof parse | undefined;
}

/** The text of a string without interpolations. */
export function literalText({ parts }: StringLiteral): string | undefined {
  const texts = parts.flatMap((part) => (part.kind === 'text' ? [part.text] : []));
  return texts.length === parts.length ? texts.join('') : undefined;
}

export class Sources {
  /** The paths of those that are used. */
  readonly hostModules = new Set<string>();
  private readonly byRealPath = new Map<string, LoadedFile | undefined>();
  private readonly imports = new Map<string, LoadedFile>();
  private readonly refused = new Set<StringLiteral>();
  private readonly includesLoaded = new Set<string>();

  constructor(
    private readonly options: LoadOptions,
    private readonly diagnostics: Diagnostics,
  ) {}

  get files(): LoadedFile[] {
    return [...this.byRealPath.values()].filter((file) => file !== undefined);
  }

  /** The file that `path` names in code whose paths start from `base`. One that was refused is empty. */
  imported(base: string, path: StringLiteral): LoadedFile {
    const syntax = { uses: [], includes: [], statements: [], keys: new Set<string>(), span: path.span };
    const empty = { syntax, directory: base };
    return (!this.refused.has(path) && this.imports.get(`${base}\n${literalText(path)}`)) || empty;
  }

  async loadProgram(path: string): Promise<LoadedFile | undefined> {
    const main = await this.read(path, undefined, undefined);
    if (!main) return undefined;
    const { uses, statements } = main.syntax;
    const testUses = this.options.tests
      ? statements.flatMap((test) => (test.kind === 'test' ? test.uses : []))
      : [];
    await this.loadIncludes(main, main.directory, []);
    await this.loadModules([...uses, ...testUses], main.directory);
    return main;
  }

  /** Included files share the base of the file that first included them. */
  private async loadIncludes(
    file: LoadedFile,
    base: string,
    includers: readonly LoadedFile[],
  ): Promise<void> {
    const key = `${base}\n${file.syntax.span.file.path}`;
    if (this.includesLoaded.has(key)) return;
    const chain = [...includers, file];
    for (const path of file.syntax.includes) {
      const included = await this.load(base, path);
      if (included && chain.includes(included)) {
        this.refused.add(path);
        const cycle = [...chain.slice(chain.indexOf(included)), included].map(
          ({ syntax }) => syntax.span.file.path,
        );
        this.diagnostics.error(
          'bad-import',
          `These files include each other: ${cycle.join(' → ')}`,
          path.span,
        );
      } else if (included && chain.length > DEEPEST_IMPORT) {
        this.diagnostics.error(
          'too-large',
          `Includes are nested more than ${DEEPEST_IMPORT} deep`,
          path.span,
        );
      } else if (included) {
        await this.loadIncludes(included, base, chain);
      }
    }
    this.includesLoaded.add(key);
  }

  private async loadModules(uses: readonly ModuleUse[], base: string): Promise<void> {
    for (const use of uses) {
      const isFile = use.kind === 'load' && !this.namesHostModule(use);
      const module = isFile ? await this.load(base, use.path) : undefined;
      if (module) await this.loadIncludes(module, module.directory, []);
      await this.loadModules(use.provided, module?.directory ?? base);
    }
  }

  private namesHostModule({ path, definitions }: Extract<ModuleUse, { kind: 'load' }>): boolean {
    const text = literalText(path) ?? '';
    if (!isHostModule(text)) return false;
    this.hostModules.add(text);
    if (text.startsWith('std:') && !isStandardModule(text))
      this.diagnostics.error(
        'bad-import',
        `The standard modules are ${STANDARD_MODULE_PATHS.join(', ')}`,
        path.span,
      );
    if (definitions.length > 0)
      this.diagnostics.error(
        'bad-import',
        `${text} has no source to modify, but it can be shadowed`,
        path.span,
      );
    return true;
  }

  private async load(base: string, path: StringLiteral): Promise<LoadedFile | undefined> {
    const refuse = (message: string): undefined =>
      void this.diagnostics.error('bad-import', message, path.span);
    const text = literalText(path);
    if (text === undefined) return refuse('The path of a file must be plain text, without interpolations');
    if (text.startsWith('java:')) {
      return refuse(
        "Java modules do not exist in WebAssembly. A js: module calls the host's JavaScript functions instead",
      );
    }
    const directory = text.startsWith('module:') ? this.options.modulePath : base;
    if (!directory) return refuse('A module: path needs a module folder. Set TAILSPIN_MODULES or modulePath');
    const file = await this.read(
      resolvePath(directory, `${text.replace(/^module:/, '')}.tt`),
      directory,
      path.span,
    );
    if (file) this.imports.set(`${base}\n${text}`, file);
    return file;
  }

  private async read(
    path: string,
    within: string | undefined,
    span: Span | undefined,
  ): Promise<LoadedFile | undefined> {
    const { host } = this.options;
    let realPath: string;
    let contents: Uint8Array | string;
    try {
      realPath = await host.realPath(path);
      if (within !== undefined && !isInside(await host.realPath(within), realPath)) {
        this.diagnostics.error(
          'bad-import',
          `${path} lies outside the folder that files may come from, ${within}`,
          span,
        );
        return undefined;
      }
      if (this.byRealPath.has(realPath)) return this.byRealPath.get(realPath);
      contents = await host.read(path);
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      const help =
        span && path.endsWith('.tt.tt') ? 'Leave out `.tt`, which is added to every path' : undefined;
      this.diagnostics.error('unreadable-file', `Cannot read ${path}: ${reason}`, span, { help });
      return undefined;
    }
    const source = sourceFileOf(path, contents, this.diagnostics, span);
    const syntax = source && ((!span && this.options.parseMain) || parse)(source, this.diagnostics);
    const file = syntax && { syntax, directory: directoryOf(path) };
    this.byRealPath.set(realPath, file);
    return file;
  }
}
