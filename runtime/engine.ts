/** The first versions that have all of `PROBE`'s features. */
export const ENGINES_NEEDED = 'Node 22, Chrome 119, Firefox 121, Safari 18.2 or later';

export const FEATURES_NEEDED = 'WebAssembly GC, tail calls or SIMD';

/** A module with one use of each feature that the compiler may use. */
// prettier-ignore
const PROBE = [
  0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0,
  1, 6, 2, 0x60, 0, 0, 0x5f, 0, // (type (func)) (type (struct))
  3, 2, 1, 0, // (func (type 0))
  5, 3, 1, 0, 0, // (memory 0)
  10, 27, 1, 25, 0,
  0x41, 0, 0xc0, // (i32.extend8_s (i32.const 0))
  0x41, 0, 0xb2, 0xfc, 0, // (i32.trunc_sat_f32_s (f32.convert_i32_s (i32.const 0)))
  0x41, 0, 0xfd, 15, 0xfd, 83, // (v128.any_true (i8x16.splat (i32.const 0)))
  0xfc, 11, 0, // memory.fill
  0xfb, 0, 1, 0x1a, // (drop (struct.new 1))
  0x12, 0, 0x0b, // (return_call 0)
];

export function canRunModules(): boolean {
  return typeof WebAssembly === 'object' && WebAssembly.validate(new Uint8Array(PROBE));
}
