;; Bytes that fit in a word: see `short-bytes.ts`.

(func $short_bytes (param $signed i64) (param $length i32) (result v128)
  (i64x2.replace_lane 1 (i64x2.replace_lane 0 (v128.const i64x2 0 0) (local.get $signed)) (i64.extend_i32_u (local.get $length))))

(func $short_value (param $bytes v128) (result i64)
  (i64x2.extract_lane 0 (local.get $bytes)))

(func $short_length (param $bytes v128) (result i32)
  (i32x4.extract_lane 2 (local.get $bytes)))

(func $box_word (param $bits i64) (param $length i32) (result (ref null $Bytes))
  (local $bytes (ref null $Bytes))
  (local.set $bytes (array.new_default $Bytes (local.get $length)))
  (loop $next
    (if (local.get $length) (then
      (local.set $length (i32.sub (local.get $length) (i32.const 1)))
      (array.set $Bytes (local.get $bytes) (local.get $length) (i32.wrap_i64 (local.get $bits)))
      (local.set $bits (i64.shr_u (local.get $bits) (i64.const 8)))
      (br $next))))
  (local.get $bytes))

(func $unbox_word (param $bytes (ref null $Bytes)) (result i64)
  (call $bits_in_bytes (local.get $bytes) (i32.const 0) (i32.sub (array.len (local.get $bytes)) (i32.const 1))))

;; Joins an array whose elements are packed.
(func $join_words (param $parts (ref null $Array)) (result (ref null $Bytes))
  (local $joined (ref null $Bytes)) (local $length i32) (local $end i32) (local $left i32) (local $i i32) (local $bits i64)
  (local.set $length (call $word_length (struct.get $Array $packing (local.get $parts))))
  (local.set $end (i32.mul (local.get $length) (struct.get $Array $length (local.get $parts))))
  (local.set $joined (array.new_default $Bytes (local.get $end)))
  (local.set $i (call $end_of (local.get $parts)))
  (loop $next
    (if (local.get $end) (then
      (if (i32.eqz (local.get $left)) (then
        (local.set $i (i32.sub (local.get $i) (i32.const 1)))
        (local.set $bits (array.get $Packed (struct.get $Array $packed (local.get $parts)) (local.get $i)))
        (local.set $left (local.get $length))))
      (local.set $end (i32.sub (local.get $end) (i32.const 1)))
      (local.set $left (i32.sub (local.get $left) (i32.const 1)))
      (array.set $Bytes (local.get $joined) (local.get $end) (i32.wrap_i64 (local.get $bits)))
      (local.set $bits (i64.shr_u (local.get $bits) (i64.const 8)))
      (br $next))))
  (local.get $joined))

(func $box_short (param $bytes v128) (result (ref null $Bytes))
  (call $box_word (call $short_value (local.get $bytes)) (call $short_length (local.get $bytes))))

(func $unbox_short (param $bytes (ref null $Bytes)) (result v128)
  (call $short_bytes (call $bytes_integer (local.get $bytes)) (array.len (local.get $bytes))))

;; The fewest bytes that hold the value and its sign.
(func $bytes_needed (param $value i64) (result i32)
  (i32.shr_u
    (i32.sub (i32.const 72) (i32.wrap_i64 (i64.clz (i64.xor (local.get $value) (i64.shr_s (local.get $value) (i64.const 63))))))
    (i32.const 3)))

(func $without_last_bytes (param $signed i64) (param $count i64) (result i64)
  (i64.shr_s (local.get $signed)
    (select (i64.shl (local.get $count) (i64.const 3)) (i64.const 63) (i64.lt_u (local.get $count) (i64.const 8)))))

;; The bytes at these positions and between them, without a sign.
(func $bits_in_bytes (param $bytes (ref null $Bytes)) (param $from i32) (param $to i32) (result i64)
  (local $bits i64)
  (loop $next
    (if (i32.le_s (local.get $from) (local.get $to)) (then
      (local.set $bits (i64.or (i64.shl (local.get $bits) (i64.const 8))
        (i64.extend_i32_u (call $extended_byte (local.get $bytes) (local.get $from)))))
      (local.set $from (i32.add (local.get $from) (i32.const 1)))
      (br $next))))
  (local.get $bits))

;; A word full of the lowest `width` bits, of which there are some.
(func $repeated_upwards (param $bits i64) (param $width i64) (result i64)
  (loop $next
    (if (i64.lt_u (local.get $width) (i64.const 64)) (then
      (local.set $bits (i64.or (local.get $bits) (i64.shl (local.get $bits) (local.get $width))))
      (local.set $width (i64.shl (local.get $width) (i64.const 1)))
      (br $next))))
  (local.get $bits))

;; The same for the highest bits.
(func $repeated_downwards (param $bits i64) (param $width i64) (result i64)
  (loop $next
    (if (i64.lt_u (local.get $width) (i64.const 64)) (then
      (local.set $bits (i64.or (local.get $bits) (i64.shr_u (local.get $bits) (local.get $width))))
      (local.set $width (i64.shl (local.get $width) (i64.const 1)))
      (br $next))))
  (local.get $bits))

(func $shift_slowly (param $bytes (ref null $Bytes)) (param $left i64) (param $fill (ref null $Bytes)) (param $site i32) (result i64)
  (call $bytes_integer (call $shift_bytes (local.get $bytes) (local.get $left) (local.get $fill) (local.get $site))))
