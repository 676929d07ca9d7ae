import {
  CHECKSUM_SECTION,
  checksumOf,
  LIBRARY_EXPORT,
  STRING_CONSTANTS_MODULE,
  type Manifest,
} from './abi.js';
import { canRunModules, ENGINES_NEEDED, FEATURES_NEEDED } from './engine.js';
import { LoadError } from './errors.js';
import { readManifest } from './manifest.js';
import { obtain, type WasmSource } from './source.js';

export interface LoadedModule {
  readonly module: WebAssembly.Module;
  readonly manifest: Manifest;
  readonly isLibrary: boolean;
  /** Absent if the module came compiled. */
  readonly bytes?: Uint8Array | undefined;
}

const MAGIC = [0x00, 0x61, 0x73, 0x6d];

/** An engine that does not know these ignores them, and asks for the imports instead. */
const OPTIONS = { builtins: ['js-string'], importedStringConstants: STRING_CONSTANTS_MODULE };

export function startsLikeWasm(bytes: Uint8Array): boolean {
  return MAGIC.every((byte, i) => bytes[i] === byte);
}

export async function load(source: WasmSource): Promise<LoadedModule> {
  if (!canRunModules()) {
    throw new LoadError(
      'old-engine',
      `this engine lacks ${FEATURES_NEEDED}; Tailspin needs ${ENGINES_NEEDED}`,
    );
  }
  const found = await obtain(source);
  const { module, bytes } = isCompiled(found) ? { module: found } : await compile(found);
  const manifest = readManifest(module);
  if (bytes && !isIntact(module, bytes)) {
    throw new LoadError(
      'damaged',
      'the module is damaged, or was changed after it was built: its checksum is wrong',
    );
  }
  const isLibrary = WebAssembly.Module.exports(module).some(({ name }) => name === LIBRARY_EXPORT);
  return { module, manifest, isLibrary, bytes };
}

// None of these asks for a class, since the value may come from another realm.
const isCompiled = (found: object): boolean =>
  Reflect.get(found, Symbol.toStringTag) === 'WebAssembly.Module';
const isResponse = (found: object): found is Response => 'arrayBuffer' in found;
const isBytes = (found: object): found is ArrayBuffer => 'byteLength' in found;

async function compile(found: object): Promise<Pick<LoadedModule, 'module' | 'bytes'>> {
  let streamed;
  if (isResponse(found)) {
    if (!found.ok) throw new LoadError('unreachable', `cannot load ${found.url}: status ${found.status}`);
    // Streaming needs the server to name the right type. Without that, the bytes are compiled when all have come.
    streamed = WebAssembly.compileStreaming?.(found.clone(), OPTIONS).catch(() => undefined);
    found = await found.arrayBuffer();
  }
  const bytes = isBytes(found) ? new Uint8Array(found) : new Uint8Array();
  if (!startsLikeWasm(bytes)) throw new LoadError('foreign', 'not a WebAssembly module');
  try {
    return { module: (await streamed) ?? (await WebAssembly.compile(bytes, OPTIONS)), bytes };
  } catch (error) {
    if (!(error instanceof WebAssembly.CompileError)) throw error;
    // workerd forbids compiling, and so may a page's content security policy.
    throw WebAssembly.validate(bytes, OPTIONS)
      ? new LoadError(
          'forbidden',
          `compiling is not allowed here: pass a WebAssembly.Module (${error.message})`,
        )
      : new LoadError('damaged', `the module is damaged, or too new for this engine (${error.message})`);
  }
}

function isIntact(module: WebAssembly.Module, bytes: Uint8Array): boolean {
  const [section] = WebAssembly.Module.customSections(module, CHECKSUM_SECTION);
  if (section?.byteLength !== 8) return false;
  const words = new DataView(section);
  return checksumOf(bytes.subarray(0, words.getUint32(0, true))) === words.getUint32(4, true);
}
