// Where this copy of the package is, and what it is.

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isRecord, isString, parseJson } from '../../runtime/guards.js';

/** The bundle of the command line, which has the compiler in it. */
const CODE_FOLDER = fileURLToPath(new URL('.', import.meta.url));

export const PACKAGE_FOLDER = resolve(CODE_FOLDER, '../..');

export function version(): string {
  const manifest = parseJson(readFileSync(join(PACKAGE_FOLDER, 'package.json'), 'utf8'));
  return isRecord({ version: isString })(manifest) ? manifest.version : 'unknown';
}

/** Changes whenever the compiler does. The version alone would miss a rebuild in a checkout. */
export function compilerFingerprint(): string {
  const stamps = readdirSync(CODE_FOLDER)
    .sort()
    .map((file) => {
      const { size, mtimeMs } = statSync(join(CODE_FOLDER, file));
      return `${file} ${size} ${mtimeMs}`;
    });
  return [version(), ...stamps].join('\n');
}

export function cacheFolder(): string {
  const { TAILSPIN_CACHE_DIR, XDG_CACHE_HOME } = process.env;
  return resolve(TAILSPIN_CACHE_DIR || join(XDG_CACHE_HOME || platformCacheFolder(), 'tailspin-wasm'));
}

function platformCacheFolder(): string {
  if (process.platform === 'win32') return process.env.LOCALAPPDATA || join(homedir(), 'AppData', 'Local');
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}
