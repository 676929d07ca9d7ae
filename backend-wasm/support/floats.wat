;; Floats, numerals, and how they meet integers.

(import "tailspin" "fail_arithmetic" (func $host_fail_floats (param i32 externref f64 i32 f64 i32)))
(import "tailspin" "small_decimal" (func $float_text (param f64) (result externref)))
(import "tailspin" "float_remainder" (func $host_float_remainder (param f64 f64) (result f64)))
(import "tailspin" "compare_digits" (func $host_compare_digits (param externref externref) (result i32)))
(import "tailspin" "exact_digits" (func $host_exact_digits (param f64) (result externref)))

;; A mixed number is an integer or a float that needs no box. Its first lane has the 64 bits, and its second is 1
;; for a float.

(func $mixed_integer (param $value i64) (result v128)
  (i64x2.replace_lane 0 (v128.const i64x2 0 0) (local.get $value)))

(func $mixed_float (param $value f64) (result v128)
  (f64x2.replace_lane 0 (v128.const i64x2 0 1) (local.get $value)))

(func $mixed_is_float (param $number v128) (result i32)
  (i32x4.extract_lane 2 (local.get $number)))

(func $mixed_as_float (param $number v128) (result f64)
  (if (result f64) (call $mixed_is_float (local.get $number))
    (then (f64x2.extract_lane 0 (local.get $number)))
    (else (f64.convert_i64_s (i64x2.extract_lane 0 (local.get $number))))))

(func $box_mixed (param $label i32) (param $number v128) (result anyref)
  (if (result anyref) (call $mixed_is_float (local.get $number))
    (then (struct.new $Float (local.get $label) (f64x2.extract_lane 0 (local.get $number))))
    (else (call $box_integer (local.get $label) (i64x2.extract_lane 0 (local.get $number))))))

;; A numeral gives its nearest float.
(func $unbox_mixed (param $number anyref) (result v128)
  (if (result v128) (call $is_integer (local.get $number))
    (then (call $mixed_integer (call $magnitude (local.get $number))))
    (else (call $mixed_float (call $nearest_float (local.get $number))))))

(func $nearest_float (param $number anyref) (result f64)
  (if (ref.test (ref $Float) (local.get $number))
    (then (return (struct.get $Float $value (ref.cast (ref $Float) (local.get $number))))))
  (if (result f64) (ref.test (ref $Numeral) (local.get $number))
    (then (struct.get $Numeral $nearest (ref.cast (ref $Numeral) (local.get $number))))
    (else (f64.convert_i64_s (call $magnitude (local.get $number))))))

(func $is_finite (param $value f64) (result i32)
  (f64.lt (f64.abs (local.get $value)) (f64.const inf)))

(func $finite_float (param $number anyref) (param $site i32) (result f64)
  (local $nearest f64)
  (local.set $nearest (call $nearest_float (local.get $number)))
  (@metadata.code.branch_hint "\00")
  (if (i32.eqz (call $is_finite (local.get $nearest))) (then
    (call $fail_with (local.get $site) (string.const "{0} is too large for a float") (local.get $number) (ref.null any))))
  (local.get $nearest))

;; For a float or a numeral.
(func $relabel_float (param $number anyref) (param $label i32) (result anyref)
  (if (result anyref) (ref.test (ref $Float) (local.get $number))
    (then (struct.new $Float (local.get $label) (call $nearest_float (local.get $number))))
    (else (struct.new $Numeral (local.get $label) (call $nearest_float (local.get $number))
      (struct.get $Numeral $digits (ref.cast (ref $Numeral) (local.get $number)))))))

;; -1, 0 or 1, by the exact values. Rounding keeps order, so only numbers with the same nearest float need care.
(func $order_mixed (param $a v128) (param $b v128) (result i32)
  (local $x f64) (local $y f64)
  (local.set $x (call $mixed_as_float (local.get $a)))
  (local.set $y (call $mixed_as_float (local.get $b)))
  (if (result i32) (i32.or (f64.ne (local.get $x) (local.get $y)) (f64.lt (f64.abs (local.get $x)) (f64.const 0x1p53)))
    (then (i32.sub (f64.gt (local.get $x) (local.get $y)) (f64.lt (local.get $x) (local.get $y))))
    (else (call $order_wide (local.get $a) (local.get $b)))))

;; The two are whole and close, so their difference is right even if it is taken modulo 2^64.
(func $order_wide (param $a v128) (param $b v128) (result i32)
  (local $difference i64)
  (local.set $difference (i64.sub (call $low_bits (local.get $a)) (call $low_bits (local.get $b))))
  (i32.sub (i64.gt_s (local.get $difference) (i64.const 0)) (i64.lt_s (local.get $difference) (i64.const 0))))

;; Right up to 2^63, which is the largest float that an integer rounds to.
(func $low_bits (param $whole v128) (result i64)
  (if (result i64) (call $mixed_is_float (local.get $whole))
    (then (i64.add (i64.trunc_sat_f64_s (f64x2.extract_lane 0 (local.get $whole)))
      (i64.extend_i32_u (f64.ge (f64x2.extract_lane 0 (local.get $whole)) (f64.const 0x1p63)))))
    (else (i64x2.extract_lane 0 (local.get $whole)))))

;; For numbers that are not both integers.
(func $order_floats (param $a anyref) (param $b anyref) (result i32)
  (if (i32.or (ref.test (ref $Numeral) (local.get $a)) (ref.test (ref $Numeral) (local.get $b))) (then
    (if (f64.eq (call $nearest_float (local.get $a)) (call $nearest_float (local.get $b)))
      (then (return (call $host_compare_digits (call $exact_digits (local.get $a)) (call $exact_digits (local.get $b))))))))
  (call $order_mixed (call $unbox_mixed (local.get $a)) (call $unbox_mixed (local.get $b))))

(func $exact_digits (param $number anyref) (result externref)
  (if (result externref) (ref.test (ref $Float) (local.get $number))
    (then (call $host_exact_digits (call $nearest_float (local.get $number))))
    (else (call $number_text (local.get $number)))))

;; Knuth's two-sum.
(func $rounding_error (param $a f64) (param $b f64) (result f64)
  (local $sum f64) (local $share f64)
  (local.set $sum (f64.add (local.get $a) (local.get $b)))
  (local.set $share (f64.sub (local.get $sum) (local.get $a)))
  (f64.add (f64.sub (local.get $a) (f64.sub (local.get $sum) (local.get $share))) (f64.sub (local.get $b) (local.get $share))))

;; Each step of arithmetic with a check of its own.

(func $checked_slowly (param $result f64) (param $message externref) (param $a f64) (param $b f64) (param $aLabel i32) (param $bLabel i32) (param $site i32) (result f64)
  (if (i32.eqz (call $is_finite (local.get $result))) (then
    (call $host_fail_floats (local.get $site) (local.get $message) (local.get $a) (local.get $aLabel) (local.get $b) (local.get $bLabel))))
  (local.get $result))

(func $float_add_slowly (param $a f64) (param $b f64) (param $aLabel i32) (param $bLabel i32) (param $site i32) (result f64)
  (call $checked_slowly (f64.add (local.get $a) (local.get $b)) (string.const "{0} + {1} is too large for a float")
    (local.get $a) (local.get $b) (local.get $aLabel) (local.get $bLabel) (local.get $site)))

(func $float_subtract_slowly (param $a f64) (param $b f64) (param $aLabel i32) (param $bLabel i32) (param $site i32) (result f64)
  (call $checked_slowly (f64.sub (local.get $a) (local.get $b)) (string.const "{0} - {1} is too large for a float")
    (local.get $a) (local.get $b) (local.get $aLabel) (local.get $bLabel) (local.get $site)))

(func $float_multiply_slowly (param $a f64) (param $b f64) (param $aLabel i32) (param $bLabel i32) (param $site i32) (result f64)
  (call $checked_slowly (f64.mul (local.get $a) (local.get $b)) (string.const "{0} * {1} is too large for a float")
    (local.get $a) (local.get $b) (local.get $aLabel) (local.get $bLabel) (local.get $site)))

(func $float_ratio_slowly (param $a f64) (param $b f64) (param $aLabel i32) (param $bLabel i32) (param $site i32) (result f64)
  (call $checked_slowly (f64.div (local.get $a) (local.get $b))
    (select (result externref) (string.const "Division by zero: {0} / {1}") (string.const "{0} / {1} is too large for a float")
      (f64.eq (local.get $b) (f64.const 0)))
    (local.get $a) (local.get $b) (local.get $aLabel) (local.get $bLabel) (local.get $site)))

(func $float_root_slowly (param $square f64) (param $label i32) (param $site i32) (result f64)
  (call $checked_slowly (f64.sqrt (local.get $square)) (string.const "{0} is negative, and so has no square root")
    (local.get $square) (f64.const 0) (local.get $label) (i32.const 0) (local.get $site)))

(func $fits_integer (param $value f64) (result i32)
  (i32.and (f64.ge (local.get $value) (f64.const -0x1p63)) (f64.lt (local.get $value) (f64.const 0x1p63))))

(func $float_divide_slowly (param $a f64) (param $b f64) (param $aLabel i32) (param $bLabel i32) (param $site i32) (result i64)
  (local $ratio f64)
  (local.set $ratio (f64.div (local.get $a) (local.get $b)))
  (if (i32.eqz (call $fits_integer (local.get $ratio))) (then
    (call $host_fail_floats (local.get $site)
      (select (result externref) (string.const "Division by zero: {0} ~/ {1}") (string.const "{0} ~/ {1} does not fit in 64 bits")
        (f64.eq (local.get $b) (f64.const 0)))
      (local.get $a) (local.get $aLabel) (local.get $b) (local.get $bLabel))))
  (i64.trunc_sat_f64_s (local.get $ratio)))

;; Never negative and less than the divisor, as for integers. A tiny negative rest would round up to the divisor.
(func $float_modulo_slowly (param $a f64) (param $b f64) (param $aLabel i32) (param $bLabel i32) (param $site i32) (result f64)
  (local $rest f64)
  (local.set $rest (call $checked_slowly (call $host_float_remainder (local.get $a) (local.get $b)) (string.const "Division by zero: {0} mod {1}")
    (local.get $a) (local.get $b) (local.get $aLabel) (local.get $bLabel) (local.get $site)))
  (if (f64.lt (local.get $rest) (f64.const 0))
    (then (local.set $rest (f64.add (local.get $rest) (f64.abs (local.get $b))))))
  (select (f64.const 0) (local.get $rest) (f64.eq (local.get $rest) (f64.abs (local.get $b)))))
