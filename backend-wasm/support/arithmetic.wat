;; The rare paths of arithmetic, and unit algebra for labels known only at run time.

(func $fail_to_add (param $a i64) (param $b i64) (param $aLabel i32) (param $bLabel i32) (param $site i32)
  (call $host_fail_arithmetic (local.get $site) (string.const "{0} + {1} does not fit in 64 bits")
    (local.get $a) (local.get $aLabel) (local.get $b) (local.get $bLabel)))

(func $fail_to_subtract (param $a i64) (param $b i64) (param $aLabel i32) (param $bLabel i32) (param $site i32)
  (call $host_fail_arithmetic (local.get $site) (string.const "{0} - {1} does not fit in 64 bits")
    (local.get $a) (local.get $aLabel) (local.get $b) (local.get $bLabel)))

(func $fail_to_multiply (param $a i64) (param $b i64) (param $aLabel i32) (param $bLabel i32) (param $site i32)
  (call $host_fail_arithmetic (local.get $site) (string.const "{0} * {1} does not fit in 64 bits")
    (local.get $a) (local.get $aLabel) (local.get $b) (local.get $bLabel)))

(func $fail_to_divide (param $a i64) (param $b i64) (param $aLabel i32) (param $bLabel i32) (param $site i32)
  (call $host_fail_arithmetic (local.get $site) (string.const "Division by zero: {0} ~/ {1}")
    (local.get $a) (local.get $aLabel) (local.get $b) (local.get $bLabel)))

(func $fail_to_modulo (param $a i64) (param $b i64) (param $aLabel i32) (param $bLabel i32) (param $site i32)
  (call $host_fail_arithmetic (local.get $site) (string.const "Division by zero: {0} mod {1}")
    (local.get $a) (local.get $aLabel) (local.get $b) (local.get $bLabel)))

;; The next four are inlined: a call that returns, however rare, keeps an engine from moving loads out of the loop.

;; A product that has wrapped is off by at least 2^64, which rounding cannot hide.
(func $is_wrapped_product (param $a i64) (param $b i64) (param $product i64) (result i32)
  (f64.gt
    (f64.abs (f64.sub
      (f64.mul (f64.convert_i64_s (local.get $a)) (f64.convert_i64_s (local.get $b)))
      (f64.convert_i64_s (local.get $product))))
    (f64.const 1e18)))

;; The minimum divided by -1 wraps, where the instruction would trap.
(func $quotient (param $a i64) (param $b i64) (result i64)
  (if (result i64) (i64.eq (local.get $b) (i64.const -1))
    (then (i64.sub (i64.const 0) (local.get $a)))
    (else (i64.div_s (local.get $a) (local.get $b)))))

;; For a positive divisor.
(func $floor_remainder (param $a i64) (param $b i64) (result i64)
  (local.set $a (i64.rem_s (local.get $a) (local.get $b)))
  (i64.add (local.get $a) (i64.and (local.get $b) (i64.shr_s (local.get $a) (i64.const 63)))))

(func $modulus (param $a i64) (param $b i64) (result i64)
  (call $floor_remainder (local.get $a)
    (select (i64.sub (i64.const 0) (local.get $b)) (local.get $b) (i64.lt_s (local.get $b) (i64.const 0)))))

;; What the rules below give for units that cannot be combined. It is no label.
(global $CLASH i32 (i32.const 0x80000000))

(func $sum_label (param $left i32) (param $right i32) (result i32)
  (select (local.get $left) (global.get $CLASH) (i32.eq (local.get $left) (local.get $right))))

(func $quotient_label (param $left i32) (param $right i32) (result i32)
  (select (local.get $left) (global.get $CLASH)
    (i32.or
      (i32.eqz (local.get $right))
      (i32.and (i32.eq (local.get $right) (global.get $SCALAR)) (i32.ne (local.get $left) (i32.const 0))))))

(func $product_label (param $left i32) (param $right i32) (result i32)
  (local $label i32)
  (local.set $label (call $quotient_label (local.get $left) (local.get $right)))
  (if (result i32) (i32.eq (local.get $label) (global.get $CLASH))
    (then (call $quotient_label (local.get $right) (local.get $left)))
    (else (local.get $label))))
