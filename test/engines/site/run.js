// Runs in the engine: does every job, and gives the results by name.
import { JOBS } from './jobs.js';
import { instantiate, loadLibrary } from './runtime/index.js';
import { renderReport, reportOf } from './runtime/render.js';

const BUILTINS = { builtins: ['js-string'], importedStringConstants: "'" };

/** `read` gives the bytes at a URL. An engine that cannot compile has `modules` instead, by file. */
export async function runJobs({ read, modules }) {
  const results = {};
  for (const job of JOBS) {
    try {
      results[job.name] = await resultOf(job, modules?.[job.file] ?? (await compiled(job, read)));
    } catch (error) {
      results[job.name] = { thrown: `${error}\n${error.stack?.slice(0, 1000)}` };
    }
  }
  return results;
}

const urlOf = (file) => new URL(file, import.meta.url);

async function compiled({ file, precompiled }, read) {
  if (!precompiled) return undefined;
  return WebAssembly.compile(await read(urlOf(file)), precompiled === 'with builtins' ? BUILTINS : undefined);
}

async function resultOf({ file, loader, isLibrary, use, args, stdin }, module) {
  if (loader) return use((options) => loader.load({ wasm: module, ...options }));
  const wasm = module ?? urlOf(file);
  if (use) return use((options) => (isLibrary ? loadLibrary : instantiate)(wasm, options));

  let output = '';
  const program = await instantiate(wasm, { args, stdin, stdout: (text) => (output += text) });
  try {
    await program.run();
    return { output };
  } catch (error) {
    if (error.name !== 'TailspinError') throw error;
    return { output, report: renderReport(reportOf(error)) };
  }
}
