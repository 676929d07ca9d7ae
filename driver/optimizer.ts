// Binaryen by itself, for callers that give it a thread of its own.
export { runBinaryen, warmUpBinaryen, type Optimizer } from '../backend-wasm/binaryen.js';
