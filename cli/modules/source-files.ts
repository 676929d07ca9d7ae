import { readdirSync, readFileSync, statSync, type Dirent } from 'node:fs';
import { join, normalize } from 'node:path';
import { systemError } from '../system/failure.js';

/** May match too much, never too little. Files without tests often cannot be compiled on their own. */
const MENTIONS_TEST = /\btest\s*('|\/\/)/;

/** The files named, and the `.tt` files anywhere in the folders named. */
export function findSources(
  paths: readonly string[],
  isWanted: (file: string) => boolean = () => true,
): string[] {
  return [...new Set(paths.flatMap((path) => (isFolder(path) ? search(path).filter(isWanted) : [path])))];
}

export function findTestFiles(paths: readonly string[]): string[] {
  return findSources(paths.map(normalize), mayHaveTests);
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // The compiler will say what is wrong, without stopping the other files.
    return false;
  }
}

function search(folder: string): string[] {
  return entriesOf(folder)
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return search(path);
      return path.endsWith('.tt') ? [path] : [];
    });
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    throw systemError(`read '${folder}'`, error);
  }
}

function mayHaveTests(file: string): boolean {
  try {
    // Without its zero bytes, UTF-16 reads as ASCII.
    return MENTIONS_TEST.test(readFileSync(file, 'latin1').replaceAll('\0', ''));
  } catch {
    // Trying to run it will say what is wrong, without stopping the other files.
    return true;
  }
}
