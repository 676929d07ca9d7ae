// Lowering takes a snapshot of whatever enters or leaves a state. Without them the program still says what it means,
// with each `own` a copy, and other passes have less to see through. `place-snapshots` puts back those that are needed.
import type { Program } from '../../nodes.js';
import { isOperation, rewriteProgram } from '../../traverse.js';

export function dropSnapshots(program: Program): void {
  rewriteProgram(program, (node) => (isOperation(node, 'snapshot') ? (node.operands[0] ?? node) : node));
}
