// Gets a module from wherever the caller says that it is.

import { LoadError } from './errors.js';

/**
 * A module's bytes, its URL or, outside browsers, its path. The other objects that may stand here are a `URL`, a
 * `WebAssembly.Module`, a `Response` and a promise of one. Naming them would take the types of the DOM.
 */
export type WasmSource = Uint8Array | ArrayBuffer | string | object;

/** Gives the bytes of a file and the response for a URL. What is not an address is only awaited. */
export async function obtain(source: WasmSource): Promise<object> {
  const given = typeof source !== 'string' && 'href' in source ? String(source.href) : source;
  try {
    return await (typeof given === 'string' ? read(given) : Promise.resolve(given));
  } catch (error) {
    const what = typeof given === 'string' ? given : 'the module';
    throw new LoadError('unreachable', `cannot load ${what}: ${String(error)}`);
  }
}

async function read(address: string): Promise<object> {
  // One letter before a colon is a drive.
  const scheme = /^\w{2,}:/.exec(address)?.[0];
  // Node's fetch reads no files.
  const files = (!scheme || scheme === 'file:') && (await fileSystem());
  return files ? files.readFile(scheme ? new URL(address) : address) : fetch(address);
}

type FileSystem = typeof import('node:fs/promises');

/** Asks in ways that bundlers do not follow, since they would look for the module in a browser's build too. */
function fileSystem(name = 'fs/promises'): FileSystem | Promise<FileSystem> | undefined {
  const { process } = globalThis;
  if (process?.getBuiltinModule) return process.getBuiltinModule('fs/promises');
  // Before Node 22.3.
  return process?.versions?.node ? import(/* webpackIgnore: true */ /* @vite-ignore */ name) : undefined;
}
