// Loads the files of the bundled command. Each comes with the bytecode that V8 made of it when the package was built.

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

/** Each of these takes Node milliseconds to load, and most runs never call it. */
const SLOW_BUILT_INS = /^node:(child_process|fs\/promises|os|timers\/promises|tty|v8|worker_threads)$/;

export class Bundle {
  private readonly loaded = new Map<string, { script: Script; module: { exports: unknown } }>();

  constructor(
    private readonly folder: string,
    private readonly external: (name: string) => unknown,
  ) {}

  /** Runs a file as a CommonJS module, once, and gives its exports. */
  load(name: string): unknown {
    const filename = join(this.folder, name);
    const known = this.loaded.get(filename);
    if (known) return known.module.exports;

    const source = `(function (exports, require, module, __filename) {${readFileSync(filename, 'utf8')}\n})`;
    // V8 ignores the bytecode of another version, or of other flags, and compiles the source.
    const cachedData = existsSync(bytecodeOf(filename)) ? readFileSync(bytecodeOf(filename)) : undefined;
    const script = new Script(source, { filename, cachedData });
    const module = { exports: {} };
    this.loaded.set(filename, { script, module });
    const run: unknown = script.runInThisContext();
    if (typeof run === 'function')
      Reflect.apply(run, undefined, [module.exports, this.require, module, filename]);
    return module.exports;
  }

  /** V8 compiles a function when it is first called, so this keeps those that have been used. */
  saveBytecode(): void {
    for (const [filename, { script }] of this.loaded)
      writeFileSync(bytecodeOf(filename), script.createCachedData());
  }

  private readonly require = (name: string): unknown => {
    if (name.startsWith('./')) return this.load(name);
    return SLOW_BUILT_INS.test(name) ? onFirstUse(() => this.external(name)) : this.external(name);
  };
}

const bytecodeOf = (filename: string): string => `${filename}.v8`;

function onFirstUse(load: () => unknown): object {
  let loaded: unknown;
  return new Proxy({}, { get: (_, key): unknown => Reflect.get(Object((loaded ??= load())), key) });
}
