import { chmodSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Readers see the old contents or the new, never a part. Missing folders are made, and links are followed. */
export function writeAtomically(path: string, contents: Uint8Array | string): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  // A device or a pipe must be written to, not replaced.
  if (existing && !existing.isFile()) return writeFileSync(path, contents);

  const target = existing ? realpathSync(path) : path;
  // A name from `crypto` would take longer to load than the file takes to write. The flag refuses one that is taken.
  const temporary = join(dirname(target), `.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const mode = existing && existing.mode & 0o777;
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(temporary, contents, { mode, flag: 'wx' });
    // The umask may have taken some of the permissions away.
    if (mode !== undefined) chmodSync(temporary, mode);
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}
