;; From digits to a number, by the rule for values from outside: an integer if it is whole and fits, else a float,
;; unless it is written as an integer or lies beyond a float's range. Then it is a numeral.

(import "tailspin" "parse_float" (func $host_parse_float (param externref) (result f64)))
(import "tailspin" "parse_whole" (func $host_parse_whole (param externref) (result i64)))
(import "tailspin" "number_kind" (func $host_number_kind (param externref) (result i32)))

;; All that a float holds exactly.
(global $POWERS_OF_TEN (ref $Floats) (array.new_fixed $Floats 23
  (f64.const 1e0) (f64.const 1e1) (f64.const 1e2) (f64.const 1e3) (f64.const 1e4) (f64.const 1e5) (f64.const 1e6) (f64.const 1e7)
  (f64.const 1e8) (f64.const 1e9) (f64.const 1e10) (f64.const 1e11) (f64.const 1e12) (f64.const 1e13) (f64.const 1e14) (f64.const 1e15)
  (f64.const 1e16) (f64.const 1e17) (f64.const 1e18) (f64.const 1e19) (f64.const 1e20) (f64.const 1e21) (f64.const 1e22)))

;; The number that `count` digits spell, with `decimals` of them after the point. Null unless that is easy to tell:
;; one division of exact floats is rounded correctly (Clinger), and gives a whole number only if the quotient is one.
(func $short_number (param $isNegative i32) (param $digits i64) (param $count i32) (param $decimals i32) (param $label i32) (result anyref)
  (local $value f64)
  (if (i32.gt_u (local.get $count) (select (i32.const 15) (i32.const 18) (local.get $decimals))) (then (return (ref.null any))))
  (if (local.get $isNegative) (then (local.set $digits (i64.sub (i64.const 0) (local.get $digits)))))
  (if (local.get $decimals) (then
    (local.set $value (f64.div (f64.convert_i64_s (local.get $digits)) (array.get $Floats (global.get $POWERS_OF_TEN) (local.get $decimals))))
    (if (f64.ne (local.get $value) (f64.trunc (local.get $value)))
      (then (return (struct.new $Float (local.get $label) (local.get $value)))))
    (local.set $digits (i64.trunc_sat_f64_s (local.get $value)))))
  (call $box_integer (local.get $label) (local.get $digits)))

;; Any number. The kinds are the ABI's.
(func $long_number (param $text externref) (result anyref)
  (local $nearest f64) (local $kind i32)
  (local.set $nearest (call $host_parse_float (local.get $text)))
  (if (f64.ne (local.get $nearest) (f64.trunc (local.get $nearest)))
    (then (return (struct.new $Float (i32.const 0) (local.get $nearest)))))
  (local.set $kind (call $host_number_kind (local.get $text)))
  (if (i32.eqz (local.get $kind)) (then (return (call $box_plain (call $host_parse_whole (local.get $text))))))
  (if (result anyref) (i32.eq (local.get $kind) (i32.const 1))
    (then (struct.new $Float (i32.const 0) (local.get $nearest)))
    (else (call $numeral (local.get $text)))))

(import "tailspin" "plain_digits" (func $host_plain_digits (param externref) (result externref)))

(func $numeral (param $text externref) (result anyref)
  (struct.new $Numeral (i32.const 0) (call $host_parse_float (local.get $text)) (call $host_plain_digits (local.get $text))))

;; The stretch is known to be a number.
(func $parse_number (param $units (ref null $Units)) (param $start i32) (param $end i32) (result anyref)
  (local $offset i32) (local $unit i32) (local $digits i64) (local $count i32) (local $decimals i32) (local $number anyref)
  (local.set $offset (local.get $start))
  (block $long
    (loop $next
      (local.set $unit (array.get_u $Units (local.get $units) (local.get $offset)))
      (local.set $offset (i32.add (local.get $offset) (i32.const 1)))
      (br_if $long (i32.gt_u (local.get $unit) (i32.const 0x39)))
      (if (i32.eq (local.get $unit) (i32.const 0x2e)) (then (local.set $decimals (i32.sub (local.get $end) (local.get $offset)))))
      (if (i32.ge_u (local.get $unit) (i32.const 0x30)) (then
        (local.set $digits (call $with_digit (local.get $digits) (local.get $unit)))
        (local.set $count (i32.add (local.get $count) (i32.const 1)))))
      (br_if $next (i32.lt_u (local.get $offset) (local.get $end))))
    (local.set $number (call $short_number (i32.eq (array.get_u $Units (local.get $units) (local.get $start)) (i32.const 0x2d))
      (local.get $digits) (local.get $count) (local.get $decimals) (i32.const 0)))
    (if (i32.eqz (ref.is_null (local.get $number))) (then (return (local.get $number)))))
  (call $long_number (call $text_of_units (local.get $units) (local.get $start) (local.get $end))))

(func $with_digit (param $digits i64) (param $character i32) (result i64)
  (i64.add (i64.mul (local.get $digits) (i64.const 10)) (i64.extend_i32_u (i32.and (local.get $character) (i32.const 15)))))
