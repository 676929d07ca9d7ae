// For a caller that describes a one-liner before it knows whether it needs to load the compiler.
export * from '../frontend/one-liner.js';
