import { existsSync } from 'node:fs';
import type { ModuleSettings } from '../modules/prepare.js';
import { usageError } from '../system/failure.js';
import { DEFAULT_FLAGS, type Invocation } from './invocation.js';

export async function parseArguments(argv: readonly string[]): Promise<Invocation> {
  const modulePath = process.env.TAILSPIN_MODULES || undefined;
  return (
    parseWithoutOptions(argv, { ...DEFAULT_FLAGS, modulePath }) ??
    (await import('./command-line.js')).parseCommand(argv, modulePath)
  );
}

/** The reference's forms, and a plain `run`, which need not wait for commander to load. */
function parseWithoutOptions(
  [first, ...rest]: readonly string[],
  settings: ModuleSettings,
): Invocation | undefined {
  const [file, ...args] = rest;
  if (first === 'run' && file?.startsWith('-') === false) return { command: 'run', file, args, settings };
  if (first === '--test') {
    if (file === undefined) throw usageError("missing required argument 'file' after --test");
    return { command: 'reference-test', file, args, settings };
  }
  return first !== undefined && namesFile(first)
    ? { command: 'run', file: first, args: rest, settings }
    : undefined;
}

/** A bare word that names no file is more likely a mistyped command. */
function namesFile(word: string): boolean {
  if (word.startsWith('-') || ['run', 'build', 'check', 'test', 'eval', 'lsp', 'help'].includes(word))
    return false;
  return /[./\\]/.test(word) || existsSync(word);
}
