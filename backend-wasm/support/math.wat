;; Functions of floats.

(import "tailspin" "exp" (func $math_exp (param $x f64) (result f64)))
(import "tailspin" "log" (func $math_log (param $x f64) (result f64)))
(import "tailspin" "log2" (func $math_log2 (param $x f64) (result f64)))
(import "tailspin" "log10" (func $math_log10 (param $x f64) (result f64)))
(import "tailspin" "cbrt" (func $math_cbrt (param $x f64) (result f64)))
(import "tailspin" "sin" (func $math_sin (param $x f64) (result f64)))
(import "tailspin" "cos" (func $math_cos (param $x f64) (result f64)))
(import "tailspin" "tan" (func $math_tan (param $x f64) (result f64)))
(import "tailspin" "asin" (func $math_asin (param $x f64) (result f64)))
(import "tailspin" "acos" (func $math_acos (param $x f64) (result f64)))
(import "tailspin" "atan" (func $math_atan (param $x f64) (result f64)))
(import "tailspin" "sinh" (func $math_sinh (param $x f64) (result f64)))
(import "tailspin" "cosh" (func $math_cosh (param $x f64) (result f64)))
(import "tailspin" "tanh" (func $math_tanh (param $x f64) (result f64)))
(import "tailspin" "pow" (func $math_pow (param $base f64) (param $exponent f64) (result f64)))
(import "tailspin" "atan2" (func $math_atan2 (param $y f64) (param $x f64) (result f64)))
(import "tailspin" "root_unit" (func $host_root_unit (param i32) (result i32)))

(func $finite_result (param $result f64) (param $message externref) (param $a f64) (param $b f64) (param $site i32) (result f64)
  (@metadata.code.branch_hint "\00")
  (if (i32.eqz (call $is_finite (local.get $result))) (then
    (call $host_fail_floats (local.get $site) (local.get $message) (local.get $a) (i32.const 0) (local.get $b) (i32.const 0))
    (unreachable)))
  (local.get $result))

;; The last label that was asked about, and that of its root.
(global $squared_label (mut i32) (i32.const 0))
(global $rooted_label (mut i32) (i32.const 0))

(func $root_label (param $label i32) (result i32)
  (if (i32.ge_s (local.get $label) (global.get $SCALAR)) (then (return (local.get $label))))
  (if (i32.ne (local.get $label) (global.get $squared_label)) (then
    (global.set $squared_label (local.get $label))
    (global.set $rooted_label (call $host_root_unit (local.get $label)))))
  (global.get $rooted_label))

(func $float_size (param $value f64) (result f64)
  (f64.abs (local.get $value)))

(func $bit_count (param $bits i64) (result i64)
  (i64.popcnt (local.get $bits)))

(func $whole_as_integer (param $whole f64) (param $site i32) (result i64)
  (@metadata.code.branch_hint "\00")
  (if (i32.eqz (call $fits_integer (local.get $whole))) (then
    (call $host_fail_floats (local.get $site) (string.const "{0} does not fit in 64 bits, and so cannot be rounded to an integer")
      (local.get $whole) (i32.const 0) (f64.const 0) (i32.const 0))
    (unreachable)))
  (i64.trunc_sat_f64_s (local.get $whole)))

(func $round_down (param $value f64) (param $site i32) (result i64)
  (call $whole_as_integer (f64.floor (local.get $value)) (local.get $site)))

(func $round_up (param $value f64) (param $site i32) (result i64)
  (call $whole_as_integer (f64.ceil (local.get $value)) (local.get $site)))

(func $round_toward_zero (param $value f64) (param $site i32) (result i64)
  (call $whole_as_integer (local.get $value) (local.get $site)))

;; Adding the float just below a half is exact enough to carry a half, and nothing less, to the next whole number.
(func $round_to_nearest (param $value f64) (param $site i32) (result i64)
  (call $whole_as_integer (f64.add (local.get $value) (f64.copysign (f64.const 0x1.fffffffffffffp-2) (local.get $value)))
    (local.get $site)))

;; Rounds as `$fixed_float` does. Scaling can bring a value to a half but never past one, so only a half is in doubt.
(func $round_to_decimals (param $value f64) (param $decimals i32) (result f64)
  (local $scale f64) (local $scaled f64) (local $whole f64)
  (if (i32.lt_u (local.get $decimals) (array.len (global.get $POWERS_OF_TEN))) (then
    (local.set $scale (array.get $Floats (global.get $POWERS_OF_TEN) (local.get $decimals)))
    (local.set $scaled (f64.mul (local.get $value) (local.get $scale)))
    (local.set $whole (f64.nearest (local.get $scaled)))
    (if (i32.and (f64.lt (f64.abs (local.get $scaled)) (f64.const 0x1p52))
          (f64.lt (f64.abs (f64.sub (local.get $scaled) (local.get $whole))) (f64.const 0.5)))
      (then (return (f64.div (local.get $whole) (local.get $scale)))))))
  (call $host_parse_float (call $fixed_float (local.get $value) (local.get $decimals))))
