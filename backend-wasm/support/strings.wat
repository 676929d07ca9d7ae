;; Taking strings apart.

(func $unit_or_end (param $text externref) (param $offset i32) (result i32)
  (if (result i32) (i32.lt_u (local.get $offset) (call $text_length (local.get $text)))
    (then (call $unit_at (local.get $text) (local.get $offset)))
    (else (i32.const -1))))

;; Nothing below U+0300 combines with its neighbours, which spares most text the host call.
(func $character_end (param $text externref) (param $offset i32) (result i32)
  (if (result i32) (i32.and
        (i32.lt_s (call $unit_at (local.get $text) (local.get $offset)) (i32.const 0x300))
        (i32.lt_s (call $unit_or_end (local.get $text) (i32.add (local.get $offset) (i32.const 1))) (i32.const 0x300)))
    (then (i32.add (local.get $offset) (i32.const 1)))
    (else (call $host_character_end (local.get $text) (local.get $offset)))))

(func $sole_unit (param $text externref) (result i32)
  (if (result i32) (i32.eq (call $text_length (local.get $text)) (i32.const 1))
    (then (call $unit_at (local.get $text) (i32.const 0)))
    (else (i32.const -1))))

;; As `digestOf` in the IR's table of operations.
(func $text_digest (param $text externref) (result i64)
  (local $length i32)
  (if (result i64) (local.tee $length (call $text_length (local.get $text)))
    (then (i64.or
      (i64.shl (i64.extend_i32_u (i32.or (i32.shl (call $least (local.get $length) (i32.const 0x7fff)) (i32.const 16))
        (call $unit_at (local.get $text) (i32.const 0)))) (i64.const 32))
      (i64.extend_i32_u (i32.or (i32.shl (call $unit_at (local.get $text) (i32.shr_u (local.get $length) (i32.const 1))) (i32.const 16))
        (call $unit_at (local.get $text) (i32.sub (local.get $length) (i32.const 1)))))))
    (else (i64.const 0))))

;; The strings of one Latin-1 character, with their marks. Each is made at its first use.
(global $LATIN_1 (ref $Values) (array.new_default $Values (i32.const 256)))

(func $latin_1 (param $unit i32) (result anyref)
  (local $text anyref)
  (if (ref.is_null (local.tee $text (array.get $Values (global.get $LATIN_1) (local.get $unit))))
    (then (local.set $text (call $latin_1_slowly (local.get $unit)))))
  (local.get $text))

;; Only a substring is V8's own string for the character, which it compares with a constant by address.
(func $latin_1_slowly (param $unit i32) (result anyref)
  (local $text anyref)
  (local.set $text (struct.new $Tagged (i32.const 0)
    (i32.add (i32.const 0x1000000) (i32.mul (local.get $unit) (i32.const 0x10101)))
    (call $substring (call $concat (call $from_unit (local.get $unit)) (string.const " ")) (i32.const 0) (i32.const 1))))
  (array.set $Values (global.get $LATIN_1) (local.get $unit) (local.get $text))
  (local.get $text))

;; As `$substring`, for a stretch that is often one character.
(func $piece (param $text externref) (param $start i32) (param $end i32) (result anyref)
  (local $unit i32)
  (if (i32.eq (i32.sub (local.get $end) (local.get $start)) (i32.const 1)) (then
    (if (i32.lt_u (local.tee $unit (call $unit_at (local.get $text) (local.get $start))) (i32.const 256))
      (then (return (call $latin_1 (local.get $unit)))))))
  (any.convert_extern (call $substring (local.get $text) (local.get $start) (local.get $end))))

(func $characters (param $text externref) (result (ref null $Array))
  (local $array (ref null $Array)) (local $start i32) (local $end i32)
  (local.set $array (call $new_array))
  (loop $next
    (if (i32.lt_u (local.get $start) (call $text_length (local.get $text))) (then
      (local.set $end (call $character_end (local.get $text) (local.get $start)))
      (call $push (local.get $array) (call $piece (local.get $text) (local.get $start) (local.get $end)))
      (local.set $start (local.get $end))
      (br $next))))
  (local.get $array))

(func $code_points (param $text externref) (result (ref null $Array))
  (local $array (ref null $Array)) (local $offset i32) (local $point i32)
  (local.set $array (call $new_array))
  (loop $next
    (if (i32.lt_u (local.get $offset) (call $text_length (local.get $text))) (then
      (local.set $point (call $code_point_at (local.get $text) (local.get $offset)))
      (call $push_packed (local.get $array) (i32.const 0) (i64.extend_i32_u (local.get $point)))
      (local.set $offset (i32.add (local.get $offset) (select (i32.const 2) (i32.const 1) (i32.gt_u (local.get $point) (i32.const 0xffff)))))
      (br $next))))
  (local.get $array))

(func $character (param $code i64) (param $site i32) (result anyref)
  (if (i64.gt_u (local.get $code) (i64.const 0x10ffff)) (then
    (call $fail_with (local.get $site) (string.const "No character has the code {0}") (call $box_plain (local.get $code)) (ref.null any))))
  (if (result anyref) (i64.lt_u (local.get $code) (i64.const 256))
    (then (call $latin_1 (i32.wrap_i64 (local.get $code))))
    (else (any.convert_extern (call $from_code_point (i32.wrap_i64 (local.get $code)))))))

(func $starts_with (param $text externref) (param $prefix externref) (param $offset i32) (result i32)
  (local $i i32)
  (loop $next
    (if (i32.lt_u (local.get $i) (call $text_length (local.get $prefix))) (then
      (if (i32.ne (call $unit_at (local.get $prefix) (local.get $i))
            (call $unit_or_end (local.get $text) (i32.add (local.get $offset) (local.get $i))))
        (then (return (i32.const 0))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (i32.const 1))

;; Each read of a host string has to find out anew how it is stored, so scanning a copy is faster.
(func $code_units (param $text externref) (result (ref null $Units))
  (local $units (ref null $Units))
  (local.set $units (array.new_default $Units (call $text_length (local.get $text))))
  (call $copy_text (local.get $text) (local.get $units) (i32.const 0))
  (local.get $units))

;; A host without the builtins cannot fill an array, and says that it copied nothing.
(func $copy_text (param $text externref) (param $units (ref null $Units)) (param $offset i32)
  (local $i i32)
  (local.set $i (call $copy_units (local.get $text) (local.get $units) (local.get $offset)))
  (loop $next
    (if (i32.lt_u (local.get $i) (call $text_length (local.get $text))) (then
      (array.set $Units (local.get $units) (i32.add (local.get $offset) (local.get $i)) (call $unit_at (local.get $text) (local.get $i)))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next)))))

(func $unit_count (param $units (ref null $Units)) (result i32)
  (array.len (local.get $units)))

(func $code_unit (param $units (ref null $Units)) (param $offset i32) (result i32)
  (if (result i32) (i32.lt_u (local.get $offset) (array.len (local.get $units)))
    (then (array.get_u $Units (local.get $units) (local.get $offset)))
    (else (i32.const -1))))

;; The stretch is an optional sign and then digits. The total counts down, because the minimum has no positive twin.
(func $parse_integer (param $units (ref null $Units)) (param $start i32) (param $end i32) (param $site i32) (result i64)
  (local $offset i32) (local $first i32) (local $total i64)
  (local.set $first (array.get_u $Units (local.get $units) (local.get $start)))
  (local.set $offset (i32.add (local.get $start) (i32.lt_u (local.get $first) (i32.const 48))))
  (block $overflow
    (loop $next
      (br_if $overflow (i64.lt_s (local.get $total) (i64.const -922337203685477580)))
      (local.set $total (i64.sub (i64.mul (local.get $total) (i64.const 10))
        (i64.extend_i32_u (i32.sub (array.get_u $Units (local.get $units) (local.get $offset)) (i32.const 48)))))
      (br_if $overflow (i64.gt_s (local.get $total) (i64.const 0)))
      (br_if $next (i32.lt_u (local.tee $offset (i32.add (local.get $offset) (i32.const 1))) (local.get $end))))
    (if (i32.eq (local.get $first) (i32.const 45)) (then (return (local.get $total))))
    (br_if $overflow (i64.eq (local.get $total) (i64.const 0x8000000000000000)))
    (return (i64.sub (i64.const 0) (local.get $total))))
  (call $host_fail (local.get $site) (string.const "The number {0} in the input does not fit in 64 bits")
    (call $text_of_units (local.get $units) (local.get $start) (local.get $end)) (ref.null extern))
  (unreachable))

(import "wasm:js-string" "fromCharCodeArray" (func $from_units (param (ref null $Units) i32 i32) (result (ref extern))))

;; A host without the builtins cannot read an array, and gives an empty string.
(func $text_of_units (param $units (ref null $Units)) (param $start i32) (param $end i32) (result externref)
  (local $text externref)
  (local.set $text (call $from_units (local.get $units) (local.get $start) (local.get $end)))
  (if (result externref) (call $text_length (local.get $text))
    (then (local.get $text))
    (else (call $text_of_units_slowly (local.get $units) (local.get $start) (local.get $end)))))

(import "tailspin" "append_units" (func $host_append_units (param externref i32 i32 i32 i32 i32) (result externref)))

;; Four units at a time.
(func $text_of_units_slowly (param $units (ref null $Units)) (param $offset i32) (param $end i32) (result externref)
  (local $text externref)
  (local.set $text (string.const ""))
  (loop $next
    (if (i32.lt_u (local.get $offset) (local.get $end)) (then
      (local.set $text (call $host_append_units (local.get $text) (i32.sub (local.get $end) (local.get $offset))
        (call $code_unit (local.get $units) (local.get $offset))
        (call $code_unit (local.get $units) (i32.add (local.get $offset) (i32.const 1)))
        (call $code_unit (local.get $units) (i32.add (local.get $offset) (i32.const 2)))
        (call $code_unit (local.get $units) (i32.add (local.get $offset) (i32.const 3)))))
      (local.set $offset (i32.add (local.get $offset) (i32.const 4)))
      (br $next))))
  (local.get $text))
