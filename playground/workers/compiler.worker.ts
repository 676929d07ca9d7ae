// Builds modules. It runs no program, so nothing ever needs to stop it.
import { compile, CompileError, type Diagnostic, type OptimizationLevel } from '../../driver/index.js';
import { serve, type Method } from './protocol.js';
import { hostOf, MAIN_FILE } from './source-host.js';

export type ListingForm = 'ir' | 'wat';

export interface BuildRequest {
  readonly source: string;
  readonly optimize: OptimizationLevel;
  readonly emit?: ListingForm;
}

export type Build =
  | {
      readonly kind: 'built';
      readonly wasm: Uint8Array;
      readonly text: string | undefined;
      readonly milliseconds: number;
    }
  | { readonly kind: 'refused'; readonly errors: readonly Diagnostic[] };

export interface CompilerService {
  build: Method<BuildRequest, Build>;
}

serve<CompilerService>({
  async build({ source, ...options }) {
    const start = performance.now();
    try {
      // Strict, so that what the editor marks as an error does not run.
      const { wasm, text } = await compile(MAIN_FILE, {
        ...options,
        quick: true,
        strict: true,
        host: hostOf(source),
      });
      return { kind: 'built', wasm, text, milliseconds: performance.now() - start };
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      return { kind: 'refused', errors: error.diagnostics.filter(({ severity }) => severity === 'error') };
    }
  },
});
