;; Numbers to and from text that users handle.

(import "tailspin" "fixed_float" (func $fixed_float (param $value f64) (param $decimals i32) (result externref)))
(import "tailspin" "fixed_digits" (func $host_fixed_digits (param externref i32) (result externref)))

(func $fixed_number (param $number anyref) (param $decimals i32) (result externref)
  (if (result externref) (i32.or (ref.test (ref $Float) (local.get $number)) (ref.test (ref i31) (local.get $number)))
    (then (call $fixed_float (call $nearest_float (local.get $number)) (local.get $decimals)))
    (else (call $host_fixed_digits (call $number_text (local.get $number)) (local.get $decimals)))))

(func $after_digit_units (param $units (ref null $Units)) (param $offset i32) (result i32)
  (loop $next
    (if (i32.lt_u (i32.sub (call $code_unit (local.get $units) (local.get $offset)) (i32.const 0x30)) (i32.const 10)) (then
      (local.set $offset (i32.add (local.get $offset) (i32.const 1)))
      (br $next))))
  (local.get $offset))

(func $after_sign_unit (param $units (ref null $Units)) (param $offset i32) (result i32)
  (local $unit i32)
  (local.set $unit (call $code_unit (local.get $units) (local.get $offset)))
  (i32.add (local.get $offset) (i32.or (i32.eq (local.get $unit) (i32.const 0x2b)) (i32.eq (local.get $unit) (i32.const 0x2d)))))

;; Null unless the text is a sign, digits with perhaps a point, and an exponent.
(func $spelled_number (param $text externref) (result anyref)
  (local $units (ref null $Units)) (local $start i32) (local $end i32) (local $hasPoint i32)
  (local.set $units (call $code_units (local.get $text)))
  (local.set $start (call $after_sign_unit (local.get $units) (i32.const 0)))
  (local.set $end (call $after_digit_units (local.get $units) (local.get $start)))
  (if (local.tee $hasPoint (i32.eq (call $code_unit (local.get $units) (local.get $end)) (i32.const 0x2e)))
    (then (local.set $end (call $after_digit_units (local.get $units) (i32.add (local.get $end) (i32.const 1))))))
  (if (i32.eq (local.get $end) (i32.add (local.get $start) (local.get $hasPoint))) (then (return (ref.null any))))
  (if (i32.eq (i32.or (call $code_unit (local.get $units) (local.get $end)) (i32.const 0x20)) (i32.const 0x65)) (then
    (local.set $start (call $after_sign_unit (local.get $units) (i32.add (local.get $end) (i32.const 1))))
    (local.set $end (call $after_digit_units (local.get $units) (local.get $start)))
    (if (i32.eq (local.get $end) (local.get $start)) (then (return (ref.null any))))))
  (if (result anyref) (i32.eq (local.get $end) (array.len (local.get $units)))
    (then (call $parse_number (local.get $units) (i32.const 0) (local.get $end)))
    (else (ref.null any))))
