;; Boxing, unboxing and testing of numbers and strings.

(func $box_plain (param $value i64) (result anyref)
  (if (result anyref) (i64.lt_u (i64.add (local.get $value) (i64.const 0x40000000)) (i64.const 0x80000000))
    (then (ref.i31 (i32.wrap_i64 (local.get $value))))
    (else (struct.new $Integer (i32.const 0) (local.get $value)))))

(func $box_integer (param $label i32) (param $value i64) (result anyref)
  (if (result anyref) (local.get $label)
    (then (struct.new $Integer (local.get $label) (local.get $value)))
    (else (call $box_plain (local.get $value)))))

;; For a place whose type tells the label, so that a small integer needs no box. It may still have one.
(func $box_small (param $label i32) (param $value i64) (result anyref)
  (@metadata.code.branch_hint "\01")
  (if (result anyref) (i64.lt_u (i64.add (local.get $value) (i64.const 0x40000000)) (i64.const 0x80000000))
    (then (ref.i31 (i32.wrap_i64 (local.get $value))))
    (else (struct.new $Integer (local.get $label) (local.get $value)))))

(func $label_small (param $value anyref) (param $label i32) (result anyref)
  (if (result anyref) (ref.test (ref i31) (local.get $value))
    (then (struct.new $Integer (local.get $label) (call $magnitude (local.get $value))))
    (else (local.get $value))))

(func $same_small (param $a anyref) (param $b anyref) (result i32)
  (if (result i32) (i32.and (call $is_integer (local.get $a)) (call $is_integer (local.get $b)))
    (then (i64.eq (call $magnitude (local.get $a)) (call $magnitude (local.get $b))))
    (else (call $same_value (local.get $a) (local.get $b)))))

(func $magnitude (param $number anyref) (result i64)
  (if (result i64) (ref.test (ref i31) (local.get $number))
    (then (i64.extend_i32_s (i31.get_s (ref.cast (ref i31) (local.get $number)))))
    (else (struct.get $Integer $value (ref.cast (ref $Integer) (local.get $number))))))

(func $bare_string (param $string anyref) (result externref)
  (if (result externref) (ref.test (ref $Tagged) (local.get $string))
    (then (struct.get $Tagged $text (ref.cast (ref $Tagged) (local.get $string))))
    (else (extern.convert_any (local.get $string)))))

(func $is_number (param $value anyref) (result i32)
  (i32.or (ref.test (ref i31) (local.get $value)) (ref.test (ref $Number) (local.get $value))))

(func $is_integer (param $value anyref) (result i32)
  (i32.or (ref.test (ref i31) (local.get $value)) (ref.test (ref $Integer) (local.get $value))))

(func $is_bare_string (param $value anyref) (result i32)
  (i32.eqz (ref.test (ref null eq) (local.get $value))))

(func $is_plain_string (param $value anyref) (result i32)
  (if (result i32) (ref.test (ref $Tagged) (local.get $value))
    (then (i32.eqz (struct.get $Tagged $label (ref.cast (ref $Tagged) (local.get $value)))))
    (else (call $is_bare_string (local.get $value)))))

(func $is_string (param $value anyref) (result i32)
  (i32.or (call $is_bare_string (local.get $value)) (ref.test (ref $Tagged) (local.get $value))))

;; 0 also for what is neither a number nor a string.
(func $label_of (param $value anyref) (result i32)
  (if (ref.test (ref $Number) (local.get $value))
    (then (return (struct.get $Number $label (ref.cast (ref $Number) (local.get $value))))))
  (if (ref.test (ref $Tagged) (local.get $value))
    (then (return (struct.get $Tagged $label (ref.cast (ref $Tagged) (local.get $value))))))
  (i32.const 0))

(func $is_number_with (param $value anyref) (param $label i32) (result i32)
  (if (result i32) (ref.test (ref $Number) (local.get $value))
    (then (i32.eq (struct.get $Number $label (ref.cast (ref $Number) (local.get $value))) (local.get $label)))
    (else (i32.and (i32.eqz (local.get $label)) (ref.test (ref i31) (local.get $value))))))

(func $is_tagged_string (param $value anyref) (param $label i32) (result i32)
  (if (result i32) (ref.test (ref $Tagged) (local.get $value))
    (then (i32.eq (struct.get $Tagged $label (ref.cast (ref $Tagged) (local.get $value))) (local.get $label)))
    (else (i32.const 0))))

(func $is_measure (param $value anyref) (result i32)
  (i32.lt_s (call $label_of (local.get $value)) (i32.const 0)))

(func $is_raw (param $value anyref) (result i32)
  (i32.or (call $is_plain_string (local.get $value)) (call $is_number_with (local.get $value) (i32.const 0))))

;; Anything but a number or string passes through.
(func $relabel (param $value anyref) (param $label i32) (result anyref)
  (if (call $is_integer (local.get $value))
    (then (return (call $box_integer (local.get $label) (call $magnitude (local.get $value))))))
  (if (ref.test (ref $Number) (local.get $value))
    (then (return (call $relabel_float (local.get $value) (local.get $label)))))
  (if (i32.eqz (call $is_string (local.get $value))) (then (return (local.get $value))))
  (if (result anyref) (local.get $label)
    (then (struct.new $Tagged (local.get $label) (i32.const 0) (call $bare_string (local.get $value))))
    (else (any.convert_extern (call $bare_string (local.get $value))))))

;; Whether both are numbers, or both strings, with one label.
(func $same_label (param $a anyref) (param $b anyref) (result i32)
  (if (result i32) (i32.ne (call $label_of (local.get $a)) (call $label_of (local.get $b)))
    (then (i32.const 0))
    (else (i32.or
      (i32.and (call $is_number (local.get $a)) (call $is_number (local.get $b)))
      (i32.and (call $is_string (local.get $a)) (call $is_string (local.get $b)))))))

;; -1, 0 or 1. Values that have no order give 2.
(func $order (param $a anyref) (param $b anyref) (result i32)
  (local $x i64) (local $y i64)
  (if (i32.eqz (call $same_label (local.get $a) (local.get $b))) (then (return (i32.const 2))))
  (if (call $is_string (local.get $a))
    (then (return (call $compare_strings (call $bare_string (local.get $a)) (call $bare_string (local.get $b))))))
  (if (i32.eqz (i32.and (call $is_integer (local.get $a)) (call $is_integer (local.get $b))))
    (then (return (call $order_floats (local.get $a) (local.get $b)))))
  (local.set $x (call $magnitude (local.get $a)))
  (local.set $y (call $magnitude (local.get $b)))
  (i32.sub (i64.gt_s (local.get $x) (local.get $y)) (i64.lt_s (local.get $x) (local.get $y))))
