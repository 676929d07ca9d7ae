;; The order of the keys that arrays and heaps are sorted by. Tags do not count, and null is last in both directions.

;; 0 for what has none.
(func $unit_of (param $value anyref) (result i32)
  (local $label i32)
  (local.set $label (call $label_of (local.get $value)))
  (select (local.get $label) (i32.const 0) (i32.lt_s (local.get $label) (i32.const 0))))

;; Negative if `a` comes first. The direction is 1 or -1.
(func $order_keys (param $a anyref) (param $b anyref) (param $direction i32) (param $site i32) (result i32)
  (if (i32.and (call $is_string (local.get $a)) (call $is_string (local.get $b))) (then
    (return (i32.mul (local.get $direction) (call $compare_strings (call $bare_string (local.get $a)) (call $bare_string (local.get $b)))))))
  (if (i32.and (i32.and (call $is_number (local.get $a)) (call $is_number (local.get $b)))
        (i32.eq (call $unit_of (local.get $a)) (call $unit_of (local.get $b))))
    (then (return (i32.mul (local.get $direction) (call $order_floats (local.get $a) (local.get $b))))))
  (if (i32.and (ref.test (ref $Array) (local.get $a)) (ref.test (ref $Array) (local.get $b))) (then
    (return (call $order_compound_keys (ref.cast (ref $Array) (local.get $a)) (ref.cast (ref $Array) (local.get $b))
      (local.get $direction) (local.get $site)))))
  (if (i32.or (call $is_null (local.get $a)) (call $is_null (local.get $b)))
    (then (return (i32.sub (call $is_null (local.get $a)) (call $is_null (local.get $b))))))
  (if (ref.test (ref $Symbol) (local.get $a)) (then
    (if (call $is_symbol_of (local.get $b) (struct.get $Symbol $set (ref.cast (ref $Symbol) (local.get $a)))) (then
      (return (i32.mul (local.get $direction) (call $compare_strings
        (struct.get $Symbol $name (ref.cast (ref $Symbol) (local.get $a)))
        (struct.get $Symbol $name (ref.cast (ref $Symbol) (local.get $b))))))))))
  (call $fail_with (local.get $site)
    (select (result externref)
      (string.const "Cannot order {0} and {1}: structures have no order. Name the field to go by, as in by: :(name:)")
      (string.const "Cannot order {0} and {1}: both must be numbers of one unit, strings, symbols of one set or arrays")
      (ref.test (ref $Structure) (local.get $a)))
    (local.get $a) (local.get $b))
  (unreachable))

(func $order_compound_keys (param $a (ref null $Array)) (param $b (ref null $Array)) (param $direction i32) (param $site i32) (result i32)
  (local $i i32) (local $order i32)
  (loop $next
    (if (i32.lt_u (local.get $i) (call $least (struct.get $Array $length (local.get $a)) (struct.get $Array $length (local.get $b)))) (then
      (local.set $order (call $order_keys (call $element_at (local.get $a) (local.get $i)) (call $element_at (local.get $b) (local.get $i))
        (local.get $direction) (local.get $site)))
      (if (local.get $order) (then (return (local.get $order))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (i32.mul (local.get $direction) (i32.sub (struct.get $Array $length (local.get $a)) (struct.get $Array $length (local.get $b)))))

;; The float that stands for the key without loss, or else NaN.
(func $exact_float (param $key anyref) (result f64)
  (local $nearest f64)
  (if (ref.test (ref $Float) (local.get $key)) (then (return (struct.get $Float $value (ref.cast (ref $Float) (local.get $key))))))
  (if (i32.eqz (call $is_integer (local.get $key))) (then (return (f64.const nan))))
  (local.set $nearest (f64.convert_i64_s (call $magnitude (local.get $key))))
  (select (local.get $nearest) (f64.const nan) (f64.lt (f64.abs (local.get $nearest)) (f64.const 0x1p53))))
