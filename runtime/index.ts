export { LoadError, TailspinError, type Call, type LoadProblem, type Note, type Position } from './errors.js';
export type { Input } from './input.js';
export { loadLibrary } from './library.js';
export { instantiate, type Program, type RunOptions, type TestOptions } from './program.js';
export type { WasmSource } from './source.js';
export type { FailedAssertion, TestResult } from './test-result.js';
