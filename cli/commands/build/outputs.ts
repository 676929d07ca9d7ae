// Where a build's files go. A name that would cost the user a file is refused before anything is compiled.
import { readFileSync, statSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { startsLikeWasm } from '../../../runtime/load.js';
import type { BuildCommand } from './build.js';
import { systemError, usageError } from '../../system/failure.js';

const SOURCE = /\.(tt|fear)$/i;
const LIBRARY_PART = /\.(wasm|m?js)$/;

export interface LibraryPaths {
  readonly module: string;
  readonly loader: string;
  readonly declarations: string;
}

/** `output` names the module or the loader. */
export function libraryPaths(output: string): LibraryPaths {
  const stem = output.replace(LIBRARY_PART, '');
  const m = output.endsWith('.mjs') ? 'm' : '';
  return { module: `${stem}.wasm`, loader: `${stem}.${m}js`, declarations: `${stem}.d.${m}ts` };
}

export function checkOutput({ file, output, emit, library, sourceMap }: BuildCommand): void {
  if (output === undefined) return;
  const suitable = `${basename(file, extname(file))}.${emit ?? 'wasm'}`;
  const refuse = (reason: string, example = suitable): never => {
    throw usageError(`will not write '${output}': ${reason}. Name a file such as '${example}'`);
  };

  const existing = kindOf(output);
  if (existing === 'folder') refuse('it is a folder', join(output, suitable));
  if (SOURCE.test(output)) refuse('that is the name of a source file');
  if (emit) {
    if (output.endsWith('.wasm')) refuse('--emit gives text, not a module');
  } else if (existing === 'device' && (library || sourceMap)) refuse('other files must go beside it');
  else if (existing === 'other' && !(library && LIBRARY_PART.test(output)))
    refuse('it holds something other than a module');
}

function kindOf(path: string): 'folder' | 'device' | 'replaceable' | 'other' {
  if (/[\\/]$/.test(path)) return 'folder';
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return 'replaceable';
    if (!stats.isFile()) return stats.isDirectory() ? 'folder' : 'device';
    const isModule = path.endsWith('.wasm') || startsLikeWasm(readFileSync(path));
    return isModule || stats.size === 0 ? 'replaceable' : 'other';
  } catch (error) {
    throw systemError(`write '${path}'`, error);
  }
}
