// A module that engines would refuse is a fault of the compilation, and not one for the day that it is loaded.
import type { Excess } from '../backend-wasm/excess.js';
import type { ModuleText } from '../backend-wasm/module.js';
import type { Diagnostic } from '../frontend/diagnostic.js';
import { NO_SITE } from '../runtime/abi.js';
import { positionOf } from '../runtime/manifest.js';

export function tooLargeForEngines(
  { manifest }: ModuleText,
  { what, amount, limit, site }: Excess,
): Diagnostic {
  const isWhole = site === NO_SITE;
  const [needed, allowed] = [amount, limit].map((number) => number.toLocaleString('en'));
  return {
    code: 'too-large',
    severity: 'error',
    message: `${isWhole ? 'The program' : 'This code'} needs ${needed} ${what}, and WebAssembly engines allow ${allowed}`,
    position: positionOf({ ...manifest, code: [] }, isWhole ? 0 : site),
    ...(!isWhole && { help: 'Move parts of it to templates of their own' }),
  };
}
