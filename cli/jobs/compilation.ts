// The only file of the command line that loads the compiler.

import { recording } from '../../disk/dependencies.js';
import type { Optimizer } from '../../driver/optimizer.js';
import { check, compile, fileSystemHost } from '../../driver/node.js';
import type { Report } from '../../runtime/render.js';
import { failureOf } from '../system/failure.js';
import type { Compilation, PlainOptions } from './job.js';

export function checkFile(file: string, options: PlainOptions): Promise<readonly Report[]> {
  return check(file, options);
}

export async function compileFile(
  file: string,
  options: PlainOptions,
  optimizer: Optimizer,
): Promise<Compilation> {
  const { host, dependencies } = recording(fileSystemHost);
  try {
    const { diagnostics, ...built } = await compile(file, { ...options, host, optimizer });
    return { ...built, warnings: diagnostics, dependencies };
  } catch (error) {
    return { failure: failureOf(error), dependencies };
  }
}
