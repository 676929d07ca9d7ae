// The only file of the command line that loads the compiler.

import { recording } from '../../disk/dependencies.js';
import { check, compile, fileSystemHost, type CompileOptions, type SourceHost } from '../../driver/node.js';
import type { Report } from '../../runtime/render.js';
import { failureOf } from '../system/failure.js';
import type { Check, Compilation, Source } from './job.js';

export function checkFile({ file, copies, options }: Check, host?: SourceHost): Promise<readonly Report[]> {
  return check(file, { ...options, copies, host });
}

export async function compileFile(
  { file, options }: Source,
  { host: files = fileSystemHost, optimizer }: Pick<CompileOptions, 'host' | 'optimizer'>,
): Promise<Compilation> {
  const { host, dependencies } = recording(files);
  try {
    const { diagnostics, ...built } = await compile(file, { ...options, host, optimizer });
    return { ...built, warnings: diagnostics, dependencies };
  } catch (error) {
    return { failure: failureOf(error), dependencies };
  }
}
