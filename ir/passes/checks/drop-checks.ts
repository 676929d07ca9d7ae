// Notes on each operation what the range analysis has proved, for code generation to leave out checks and choose
// cheaper instructions. A comparison with only one outcome becomes that.
import { analyseRanges } from '../../analysis/ranges/index.js';
import { afterEffectsOf } from '../../analysis/removable.js';
import { boolean } from '../../build.js';
import type { Program } from '../../nodes.js';
import { rewriteProgram } from '../../traverse.js';

export function dropChecks(program: Program): void {
  const proofs = analyseRanges(program);
  rewriteProgram(program, (node) => {
    if (node.kind !== 'operation') return node;
    node.proof = proofs.get(node);
    const outcome = node.proof?.outcome;
    return outcome === undefined ? node : afterEffectsOf(node.operands, boolean(outcome));
  });
}
