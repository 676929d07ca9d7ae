;; Bytes. They are never changed once made.

;; Negative positions repeat the sign of the first byte.
(func $extended_byte (param $bytes (ref null $Bytes)) (param $position i32) (result i32)
  (if (i32.ge_s (local.get $position) (i32.const 0)) (then (return (array.get_u $Bytes (local.get $bytes) (local.get $position)))))
  (if (i32.eqz (array.len (local.get $bytes))) (then (return (i32.const 0))))
  (i32.shr_u (array.get_s $Bytes (local.get $bytes) (i32.const 0)) (i32.const 24)))

(func $slice_bytes (param $bytes (ref null $Bytes)) (param $from i32) (param $count i32) (result (ref null $Bytes))
  (local $slice (ref null $Bytes))
  (local.set $slice (array.new_default $Bytes (local.get $count)))
  (if (i32.and (i32.ge_s (local.get $from) (i32.const 0)) (i32.gt_u (local.get $count) (i32.const 16))) (then
    (array.copy $Bytes $Bytes (local.get $slice) (i32.const 0) (local.get $bytes) (local.get $from) (local.get $count))
    (return (local.get $slice))))
  (loop $next
    (if (local.get $count) (then
      (local.set $count (i32.sub (local.get $count) (i32.const 1)))
      (array.set $Bytes (local.get $slice) (local.get $count) (call $extended_byte (local.get $bytes) (i32.add (local.get $from) (local.get $count))))
      (br $next))))
  (local.get $slice))

(func $join_bytes (param $parts (ref null $Array)) (result (ref null $Bytes))
  (local $joined (ref null $Bytes)) (local $part (ref null $Bytes)) (local $size i32) (local $i i32)
  (if (call $is_packed (local.get $parts)) (then (return (call $join_words (local.get $parts)))))
  (loop $measure
    (if (i32.lt_u (local.get $i) (struct.get $Array $length (local.get $parts))) (then
      (local.set $size (i32.add (local.get $size) (call $length (call $element_at (local.get $parts) (local.get $i)))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $measure))))
  (local.set $joined (array.new_default $Bytes (local.get $size)))
  (loop $copy
    (if (local.get $i) (then
      (local.set $i (i32.sub (local.get $i) (i32.const 1)))
      (local.set $part (ref.cast (ref $Bytes) (call $element_at (local.get $parts) (local.get $i))))
      (local.set $size (i32.sub (local.get $size) (array.len (local.get $part))))
      (array.copy $Bytes $Bytes (local.get $joined) (local.get $size) (local.get $part) (i32.const 0) (array.len (local.get $part)))
      (br $copy))))
  (local.get $joined))

(func $bytes_equal (param $a (ref null $Bytes)) (param $b (ref null $Bytes)) (result i32)
  (local $i i32)
  (local.set $i (array.len (local.get $a)))
  (if (i32.ne (local.get $i) (array.len (local.get $b))) (then (return (i32.const 0))))
  (loop $next
    (if (local.get $i) (then
      (local.set $i (i32.sub (local.get $i) (i32.const 1)))
      (br_if $next (i32.eq (array.get_u $Bytes (local.get $a) (local.get $i)) (array.get_u $Bytes (local.get $b) (local.get $i))))
      (return (i32.const 0)))))
  (i32.const 1))

;; Filled from the right, so an odd number of digits gets a leading zero.
(func $hex_bytes (param $digits externref) (result (ref null $Bytes))
  (local $bytes (ref null $Bytes)) (local $offset i32) (local $i i32)
  (local.set $offset (call $text_length (local.get $digits)))
  (local.set $i (i32.shr_u (i32.add (local.get $offset) (i32.const 1)) (i32.const 1)))
  (local.set $bytes (array.new_default $Bytes (local.get $i)))
  (loop $next
    (if (local.get $i) (then
      (local.set $i (i32.sub (local.get $i) (i32.const 1)))
      (local.set $offset (i32.sub (local.get $offset) (i32.const 2)))
      (array.set $Bytes (local.get $bytes) (local.get $i) (i32.or
        (i32.shl (call $hex_digit_at (local.get $digits) (local.get $offset)) (i32.const 4))
        (call $hex_digit_at (local.get $digits) (i32.add (local.get $offset) (i32.const 1)))))
      (br $next))))
  (local.get $bytes))

(func $hex_digit_at (param $digits externref) (param $offset i32) (result i32)
  (local $unit i32)
  (if (i32.lt_s (local.get $offset) (i32.const 0)) (then (return (i32.const 0))))
  (local.set $unit (call $unit_at (local.get $digits) (local.get $offset)))
  ;; Letters of both cases have bit 6 set, and count from 1 in their low bits.
  (i32.add (i32.and (local.get $unit) (i32.const 15)) (i32.mul (i32.shr_u (local.get $unit) (i32.const 6)) (i32.const 9))))

(func $hex_digit (param $nibble i32) (result externref)
  (call $from_unit (call $unit_at (string.const "0123456789abcdef") (i32.and (local.get $nibble) (i32.const 15)))))

(func $hex_digits (param $bytes (ref null $Bytes)) (result externref)
  (local $text externref) (local $i i32) (local $byte i32)
  (local.set $text (string.const ""))
  (loop $next
    (if (i32.lt_u (local.get $i) (array.len (local.get $bytes))) (then
      (local.set $byte (array.get_u $Bytes (local.get $bytes) (local.get $i)))
      (local.set $text (call $concat3 (local.get $text)
        (call $hex_digit (i32.shr_u (local.get $byte) (i32.const 4))) (call $hex_digit (local.get $byte))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (local.get $text))

(func $utf8_bytes (param $text externref) (result (ref null $Bytes))
  (local $bytes (ref null $Bytes)) (local $i i32)
  (local.set $text (call $utf8_encode (local.get $text)))
  (local.set $i (call $text_length (local.get $text)))
  (local.set $bytes (array.new_default $Bytes (local.get $i)))
  (loop $next
    (if (local.get $i) (then
      (local.set $i (i32.sub (local.get $i) (i32.const 1)))
      (array.set $Bytes (local.get $bytes) (local.get $i) (call $unit_at (local.get $text) (local.get $i)))
      (br $next))))
  (local.get $bytes))

(func $utf8_string (param $bytes (ref null $Bytes)) (result externref)
  (local $units externref) (local $i i32)
  (local.set $units (string.const ""))
  (loop $next
    (if (i32.lt_u (local.get $i) (array.len (local.get $bytes))) (then
      (local.set $units (call $concat (local.get $units) (call $from_unit (array.get_u $Bytes (local.get $bytes) (local.get $i)))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (call $utf8_decode (local.get $units)))

(func $integer_bytes (param $value i64) (result (ref null $Bytes))
  (call $box_word (local.get $value) (call $bytes_needed (local.get $value))))

;; The low 64 bits.
(func $bytes_integer (param $bytes (ref null $Bytes)) (result i64)
  (local $value i64) (local $i i32)
  (if (i32.eqz (array.len (local.get $bytes))) (then (return (i64.const 0))))
  (if (i32.gt_u (array.len (local.get $bytes)) (i32.const 8))
    (then (local.set $i (i32.sub (array.len (local.get $bytes)) (i32.const 8)))))
  (local.set $value (i64.extend_i32_s (array.get_s $Bytes (local.get $bytes) (local.get $i))))
  (loop $next
    (if (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 1))) (array.len (local.get $bytes))) (then
      (local.set $value (i64.or (i64.shl (local.get $value) (i64.const 8)) (i64.extend_i32_u (array.get_u $Bytes (local.get $bytes) (local.get $i)))))
      (br $next))))
  (local.get $value))

;; Each result bit is (a and b) where `both` has ones, plus (a xor b) where `one` has. The shorter operand is
;; sign-extended.
(func $bitwise (param $a (ref null $Bytes)) (param $b (ref null $Bytes)) (param $both i32) (param $one i32) (result (ref null $Bytes))
  (local $result (ref null $Bytes)) (local $i i32) (local $j i32) (local $sign i32) (local $x i32) (local $y i32)
  (if (i32.lt_u (array.len (local.get $a)) (array.len (local.get $b)))
    (then (return (call $bitwise (local.get $b) (local.get $a) (local.get $both) (local.get $one)))))
  (local.set $i (array.len (local.get $a)))
  (local.set $j (array.len (local.get $b)))
  (local.set $sign (call $extended_byte (local.get $b) (i32.const -1)))
  (local.set $result (array.new_default $Bytes (local.get $i)))
  (loop $next
    (if (local.get $i) (then
      (local.set $x (array.get_u $Bytes (local.get $a) (local.tee $i (i32.sub (local.get $i) (i32.const 1)))))
      (local.set $y (if (result i32) (local.get $j)
        (then (array.get_u $Bytes (local.get $b) (local.tee $j (i32.sub (local.get $j) (i32.const 1)))))
        (else (local.get $sign))))
      (array.set $Bytes (local.get $result) (local.get $i) (i32.or
        (i32.and (local.get $both) (i32.and (local.get $x) (local.get $y)))
        (i32.and (local.get $one) (i32.xor (local.get $x) (local.get $y)))))
      (br $next))))
  (local.get $result))

(func $and_bytes (param $a (ref null $Bytes)) (param $b (ref null $Bytes)) (result (ref null $Bytes))
  (call $bitwise (local.get $a) (local.get $b) (i32.const -1) (i32.const 0)))

(func $or_bytes (param $a (ref null $Bytes)) (param $b (ref null $Bytes)) (result (ref null $Bytes))
  (call $bitwise (local.get $a) (local.get $b) (i32.const -1) (i32.const -1)))

(func $xor_bytes (param $a (ref null $Bytes)) (param $b (ref null $Bytes)) (result (ref null $Bytes))
  (call $bitwise (local.get $a) (local.get $b) (i32.const 0) (i32.const -1)))

(global $ONES (ref $Bytes) (array.new_fixed $Bytes 1 (i32.const 0xff)))

(func $invert_bytes (param $bytes (ref null $Bytes)) (result (ref null $Bytes))
  (if (result (ref null $Bytes)) (array.len (local.get $bytes))
    (then (call $xor_bytes (local.get $bytes) (global.get $ONES)))
    (else (local.get $bytes))))

;; The bytes lie between endless repetitions of the fill.
(func $byte_or_fill (param $bytes (ref null $Bytes)) (param $position i64) (param $fill (ref null $Bytes)) (param $site i32) (result i32)
  (local $length i64)
  (local.set $length (i64.extend_i32_u (array.len (local.get $bytes))))
  (if (i64.lt_u (local.get $position) (local.get $length))
    (then (return (array.get_u $Bytes (local.get $bytes) (i32.wrap_i64 (local.get $position))))))
  (if (i32.eq (array.len (local.get $fill)) (i32.const 1)) (then (return (array.get_u $Bytes (local.get $fill) (i32.const 0)))))
  (if (i32.eqz (array.len (local.get $fill))) (then (call $fail (local.get $site) (string.const "The fill of a shift cannot be empty"))))
  (if (i64.ge_s (local.get $position) (i64.const 0)) (then (local.set $position (i64.sub (local.get $position) (local.get $length)))))
  (array.get_u $Bytes (local.get $fill)
    (i32.wrap_i64 (call $floor_remainder (local.get $position) (i64.extend_i32_u (array.len (local.get $fill)))))))

(func $shift_bytes (param $bytes (ref null $Bytes)) (param $left i64) (param $fill (ref null $Bytes)) (param $site i32) (result (ref null $Bytes))
  (local $result (ref null $Bytes)) (local $i i32) (local $from i64) (local $down i32) (local $window i32)
  (if (i32.eqz (array.len (local.get $bytes))) (then (return (local.get $bytes))))
  (local.set $result (array.new_default $Bytes (array.len (local.get $bytes))))
  (local.set $down (i32.sub (i32.const 8) (i32.and (i32.wrap_i64 (local.get $left)) (i32.const 7))))
  (local.set $from (i64.shr_s (local.get $left) (i64.const 3)))
  (local.set $window (call $byte_or_fill (local.get $bytes) (local.get $from) (local.get $fill) (local.get $site)))
  (loop $next
    (local.set $from (i64.add (local.get $from) (i64.const 1)))
    (local.set $window (i32.or (i32.shl (local.get $window) (i32.const 8))
      (if (result i32) (i64.lt_u (local.get $from) (i64.extend_i32_u (array.len (local.get $bytes))))
        (then (array.get_u $Bytes (local.get $bytes) (i32.wrap_i64 (local.get $from))))
        (else (call $byte_or_fill (local.get $bytes) (local.get $from) (local.get $fill) (local.get $site))))))
    (array.set $Bytes (local.get $result) (local.get $i) (i32.shr_u (local.get $window) (local.get $down)))
    (br_if $next (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 1))) (array.len (local.get $bytes)))))
  (local.get $result))
