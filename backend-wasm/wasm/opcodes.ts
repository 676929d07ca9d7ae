// The instructions that the compiler knows, grouped by their immediates. An opcode with a prefix is written here as
// one number of two bytes.

export const UNARY = {
  drop: 0x1a,
  'i32.eqz': 0x45,
  'i64.eqz': 0x50,
  'i32.clz': 0x67,
  'i32.ctz': 0x68,
  'i32.popcnt': 0x69,
  'i64.clz': 0x79,
  'i64.ctz': 0x7a,
  'i64.popcnt': 0x7b,
  'f64.abs': 0x99,
  'f64.neg': 0x9a,
  'f64.ceil': 0x9b,
  'f64.floor': 0x9c,
  'f64.trunc': 0x9d,
  'f64.nearest': 0x9e,
  'f64.sqrt': 0x9f,
  'i32.wrap_i64': 0xa7,
  'i64.extend_i32_s': 0xac,
  'i64.extend_i32_u': 0xad,
  'f64.convert_i32_s': 0xb7,
  'f64.convert_i64_s': 0xb9,
  'i64.reinterpret_f64': 0xbd,
  'f64.reinterpret_i64': 0xbf,
  'i64.trunc_sat_f64_s': 0xfc06,
  'ref.is_null': 0xd1,
  'array.len': 0xfb0f,
  'any.convert_extern': 0xfb1a,
  'extern.convert_any': 0xfb1b,
  'ref.i31': 0xfb1c,
  'i31.get_s': 0xfb1d,
  'i31.get_u': 0xfb1e,
  'i8x16.splat': 0xfd0f,
  'v128.not': 0xfd4d,
  'i8x16.bitmask': 0xfd64,
};

export const BINARY = {
  'i32.eq': 0x46,
  'i32.ne': 0x47,
  'i32.lt_s': 0x48,
  'i32.lt_u': 0x49,
  'i32.gt_s': 0x4a,
  'i32.gt_u': 0x4b,
  'i32.le_s': 0x4c,
  'i32.le_u': 0x4d,
  'i32.ge_s': 0x4e,
  'i32.ge_u': 0x4f,
  'i64.eq': 0x51,
  'i64.ne': 0x52,
  'i64.lt_s': 0x53,
  'i64.lt_u': 0x54,
  'i64.gt_s': 0x55,
  'i64.gt_u': 0x56,
  'i64.le_s': 0x57,
  'i64.le_u': 0x58,
  'i64.ge_s': 0x59,
  'i64.ge_u': 0x5a,
  'f64.eq': 0x61,
  'f64.ne': 0x62,
  'f64.lt': 0x63,
  'f64.gt': 0x64,
  'f64.le': 0x65,
  'f64.ge': 0x66,
  'i32.add': 0x6a,
  'i32.sub': 0x6b,
  'i32.mul': 0x6c,
  'i32.div_s': 0x6d,
  'i32.div_u': 0x6e,
  'i32.rem_s': 0x6f,
  'i32.rem_u': 0x70,
  'i32.and': 0x71,
  'i32.or': 0x72,
  'i32.xor': 0x73,
  'i32.shl': 0x74,
  'i32.shr_s': 0x75,
  'i32.shr_u': 0x76,
  'i32.rotl': 0x77,
  'i64.add': 0x7c,
  'i64.sub': 0x7d,
  'i64.mul': 0x7e,
  'i64.div_s': 0x7f,
  'i64.div_u': 0x80,
  'i64.rem_s': 0x81,
  'i64.rem_u': 0x82,
  'i64.and': 0x83,
  'i64.or': 0x84,
  'i64.xor': 0x85,
  'i64.shl': 0x86,
  'i64.shr_s': 0x87,
  'i64.shr_u': 0x88,
  'f64.add': 0xa0,
  'f64.sub': 0xa1,
  'f64.mul': 0xa2,
  'f64.div': 0xa3,
  'f64.min': 0xa4,
  'f64.max': 0xa5,
  'f64.copysign': 0xa6,
  'ref.eq': 0xd3,
  'i8x16.eq': 0xfd23,
  'i8x16.lt_s': 0xfd25,
  'i8x16.gt_s': 0xfd27,
  'v128.and': 0xfd4e,
  'v128.or': 0xfd50,
};

export const LOCAL = {
  'local.get': 0x20,
  'local.set': 0x21,
  'local.tee': 0x22,
};

export const GLOBAL = {
  'global.get': 0x23,
  'global.set': 0x24,
};

export const BRANCH = {
  br: 0xc,
  br_if: 0xd,
};

/** These name a function. */
export const CALL = {
  call: 0x10,
  return_call: 0x12,
  'ref.func': 0xd2,
};

/** These name a type. */
export const TYPED = {
  call_ref: 0x14,
  'struct.new': 0xfb00,
  'struct.new_default': 0xfb01,
  'array.new': 0xfb06,
  'array.new_default': 0xfb07,
  'array.new_fixed': 0xfb08,
  'array.get': 0xfb0b,
  'array.get_s': 0xfb0c,
  'array.get_u': 0xfb0d,
  'array.set': 0xfb0e,
  'array.fill': 0xfb10,
  'array.copy': 0xfb11,
};

export const FIELD = {
  'struct.get': 0xfb02,
  'struct.get_u': 0xfb04,
  'struct.set': 0xfb05,
};

/** For a type without null. The opcode for one with null is the next. */
export const CAST = {
  'ref.test': 0xfb14,
  'ref.cast': 0xfb16,
};

/** These work on the module's one memory. */
export const MEMORY = {
  'memory.size': 0x3f,
  'memory.grow': 0x40,
  'memory.copy': 0xfc0a,
};

export const ACCESS = {
  'i32.load': 0x28,
  'i64.load': 0x29,
  'i32.load8_u': 0x2d,
  'i32.store8': 0x3a,
  'i32.store16': 0x3b,
  'v128.load': 0xfd00,
};

export const LANE = {
  'i32x4.extract_lane': 0xfd1b,
  'i64x2.extract_lane': 0xfd1d,
  'i64x2.replace_lane': 0xfd1e,
  'f64x2.extract_lane': 0xfd21,
  'f64x2.replace_lane': 0xfd22,
};

export const CONTROL = {
  unreachable: 0x0,
  nop: 0x1,
  return: 0xf,
};

export const OPCODES = {
  ...UNARY,
  ...BINARY,
  ...CONTROL,
  ...LOCAL,
  ...GLOBAL,
  ...BRANCH,
  ...CALL,
  ...TYPED,
  ...FIELD,
  ...CAST,
  ...MEMORY,
  ...ACCESS,
  ...LANE,
};

export const isIn = <Table extends object>(table: Table, op: string): op is keyof Table & string =>
  Object.hasOwn(table, op);
