// Fills a folder with all that an engine needs: the runtime, the built cases and the scripts that run them.
import { execFileSync } from 'node:child_process';
import { copyFileSync, cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from '../../dist/driver/node.js';
import { memoryHost } from '../harness.js';
import { folderWith, PROJECT } from '../scratch.js';
import type { Case, CaseSource } from './case.js';

export const CLI = join(PROJECT, 'dist/bin/main.js');

export const MAIN_FILE = '/main.tt';

export async function buildSite(cases: readonly Case[]): Promise<string> {
  const site = folderWith({ 'package.json': '{ "type": "module" }' });
  cpSync(join(import.meta.dirname, 'site'), site, { recursive: true });
  cpSync(join(PROJECT, 'dist/runtime'), join(site, 'runtime'), { recursive: true });

  const ids = new Map<string, string>();
  const imports = { loaders: '', modules: '' };
  const jobs = [];
  for (const each of cases) {
    const isLibrary = 'library' in each;
    const given = isLibrary ? each.library : each.program;
    const hasLoader = isLibrary && !isBuilt(given);
    const key = JSON.stringify([given, isLibrary, each.optimize, each.quick]);
    const id = ids.get(key) ?? `module${ids.size}`;
    if (!ids.has(key)) {
      ids.set(key, id);
      await build(each, join(site, `${id}.wasm`));
      imports.modules += `import ${id} from './${id}.wasm';\n`;
      if (hasLoader) imports.loaders += `import * as ${id} from './${id}.js';\n`;
    }
    const { name, precompiled } = each;
    const data = { name, precompiled, isLibrary, file: `${id}.wasm` };
    const input =
      'use' in each ? `use: ${each.use}` : `...${JSON.stringify({ args: each.args, stdin: each.stdin })}`;
    jobs.push(`{ ...${JSON.stringify(data)}, ${input}, loader: ${hasLoader ? id : undefined} }`);
  }
  writeFileSync(join(site, 'jobs.js'), `${imports.loaders}export const JOBS = [\n${jobs.join(',\n')}];\n`);
  const modules = [...ids.values()].map((id) => `'${id}.wasm': ${id}`);
  writeFileSync(join(site, 'modules.js'), `${imports.modules}export const MODULES = { ${modules} };\n`);
  writeFileSync(join(site, 'workerd.capnp'), workerdConfig(site));
  return site;
}

const isBuilt = (given: CaseSource): boolean => 'file' in given && given.file.endsWith('.wasm');

async function build(each: Case, output: string): Promise<void> {
  const { optimize = 2, quick } = each;
  const given = 'library' in each ? each.library : each.program;
  if ('file' in given && isBuilt(given)) return copyFileSync(join(PROJECT, given.file), output);
  const text = 'file' in given ? readFileSync(join(PROJECT, given.file), 'utf8') : given.source;
  if ('library' in each) {
    // Only the command line writes a loader with the runtime in it.
    const cwd = folderWith({ 'main.tt': text });
    execFileSync(process.execPath, [CLI, 'build', 'main.tt', '--library', `-O${optimize}`, '-o', output], {
      cwd,
    });
  } else {
    const { wasm } = await compile(MAIN_FILE, { host: memoryHost({ [MAIN_FILE]: text }), optimize, quick });
    writeFileSync(output, wasm);
  }
}

/** A worker that listens nowhere and can reach nothing. Its first module is its main one. */
function workerdConfig(site: string): string {
  const files = readdirSync(site, { recursive: true, encoding: 'utf8' }).filter(
    (file) => /\.(js|wasm)$/.test(file) && !['worker.js', 'script.js'].includes(file),
  );
  const modules = ['worker.js', ...files].map(
    (file) => `(name = "${file}", ${file.endsWith('.js') ? 'esModule' : 'wasm'} = embed "${file}")`,
  );
  return `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [
  (name = "internet", network = (allow = [])),
  (name = "suite", worker = (compatibilityDate = "2025-01-01", modules = [${modules.join(',\n')}])),
]);
`;
}
