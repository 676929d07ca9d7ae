;; `::hashCode`. Programs build their own hash tables on it, so it gives the reference's values, which are Java's.

(func $hash_code (param $value anyref) (result i32)
  (if (i32.gt_s (call $label_of (local.get $value)) (i32.const 0))
    (then (local.set $value (call $relabel (local.get $value) (i32.const 0)))))
  (call $nested_hash_code (local.get $value)))

(func $polynomial (param $hash i32) (param $next i32) (result i32)
  (i32.add (i32.mul (local.get $hash) (i32.const 31)) (local.get $next)))

(func $pair_hash_code (param $first i32) (param $second i32) (result i32)
  (call $polynomial (call $polynomial (i32.const 1) (local.get $first)) (local.get $second)))

(func $integer_hash_code (param $value i64) (result i32)
  (i32.wrap_i64 (i64.xor (local.get $value) (i64.shr_u (local.get $value) (i64.const 32)))))

;; A whole float equals an integer, and so has its hash code.
(func $float_hash_bits (param $value f64) (result i64)
  (local $whole i64)
  (local.set $whole (i64.trunc_sat_f64_s (local.get $value)))
  (select (local.get $whole) (i64.reinterpret_f64 (local.get $value)) (f64.eq (f64.convert_i64_s (local.get $whole)) (local.get $value))))

(func $number_hash_code (param $number anyref) (result i32)
  (if (result i32) (call $is_integer (local.get $number))
    (then (call $integer_hash_code (call $magnitude (local.get $number))))
    (else (call $integer_hash_code (call $float_hash_bits (call $nearest_float (local.get $number)))))))

(func $string_hash_code (param $text externref) (result i32)
  (local $i i32) (local $length i32) (local $hash i32)
  (local.set $length (call $text_length (local.get $text)))
  (loop $next
    (if (i32.lt_u (local.get $i) (local.get $length)) (then
      (local.set $hash (call $polynomial (local.get $hash) (call $unit_at (local.get $text) (local.get $i))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (local.get $hash))

(func $label_hash_code (param $label i32) (result i32)
  (call $string_hash_code (call $label_name (local.get $label))))

(func $nested_hash_code (param $value anyref) (result i32)
  (local $label i32) (local $hash i32) (local $i i32) (local $keys (ref null $Words))
  (local.set $label (call $label_of (local.get $value)))
  (if (local.get $label) (then
    (local.set $hash (call $nested_hash_code (call $relabel (local.get $value) (i32.const 0))))
    (if (i32.gt_s (local.get $label) (i32.const 0))
      (then (return (call $pair_hash_code (call $label_hash_code (local.get $label)) (local.get $hash)))))
    (return (call $pair_hash_code (local.get $hash) (call $label_hash_code (local.get $label))))))
  (if (call $is_number (local.get $value)) (then (return (call $number_hash_code (local.get $value)))))
  (if (call $is_plain_string (local.get $value)) (then (return (call $string_hash_code (call $bare_string (local.get $value))))))
  (if (ref.test (ref $KeyValue) (local.get $value)) (then
    (return (call $pair_hash_code
      (call $string_hash_code (call $key_of (ref.cast (ref $KeyValue) (local.get $value))))
      (call $nested_hash_code (call $value_of (ref.cast (ref $KeyValue) (local.get $value))))))))
  (if (ref.test (ref $Symbol) (local.get $value)) (then
    (return (call $polynomial
      (call $label_hash_code (struct.get $Symbol $set (ref.cast (ref $Symbol) (local.get $value))))
      (call $string_hash_code (struct.get $Symbol $name (ref.cast (ref $Symbol) (local.get $value))))))))
  (if (ref.test (ref $Structure) (local.get $value)) (then
    (local.set $keys (call $keys_of (ref.cast (ref $Structure) (local.get $value))))
    (loop $next
      (if (i32.lt_u (local.get $i) (array.len (local.get $keys))) (then
        (local.set $hash (i32.add (local.get $hash) (i32.xor
          (call $label_hash_code (array.get $Words (local.get $keys) (local.get $i)))
          (call $nested_hash_code (call $value_at (ref.cast (ref $Structure) (local.get $value)) (local.get $i))))))
        (local.set $i (i32.add (local.get $i) (i32.const 1)))
        (br $next))))
    (return (local.get $hash))))
  (if (ref.test (ref $Relation) (local.get $value))
    (then (return (call $relation_hash_code (ref.cast (ref $Relation) (local.get $value))))))
  (if (ref.test (ref $Object) (local.get $value)) (then (return (i32.const 0))))
  (local.set $hash (i32.const 1))
  (loop $next
    (if (i32.lt_u (local.get $i) (call $length (local.get $value))) (then
      (local.set $hash (call $polynomial (local.get $hash)
        (if (result i32) (ref.test (ref $Bytes) (local.get $value))
          (then (array.get_s $Bytes (ref.cast (ref $Bytes) (local.get $value)) (local.get $i)))
          (else (call $nested_hash_code (call $element_at (ref.cast (ref $Array) (local.get $value)) (local.get $i)))))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (local.get $hash))

(func $relation_hash_code (param $relation (ref null $Relation)) (result i32)
  (local $i i32) (local $ofKeys i32) (local $ofTuples i32)
  (local.set $i (array.len (struct.get $Relation $keys (local.get $relation))))
  (loop $keys
    (if (local.get $i) (then
      (local.set $i (i32.sub (local.get $i) (i32.const 1)))
      (local.set $ofKeys (i32.add (local.get $ofKeys)
        (call $label_hash_code (array.get $Words (struct.get $Relation $keys (local.get $relation)) (local.get $i)))))
      (br $keys))))
  (loop $tuples
    (if (i32.lt_u (local.get $i) (struct.get $Array $length (call $tuples (local.get $relation)))) (then
      (local.set $ofTuples (i32.add (local.get $ofTuples)
        (call $nested_hash_code (call $element_at (call $tuples (local.get $relation)) (local.get $i)))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $tuples))))
  (call $pair_hash_code (local.get $ofKeys) (local.get $ofTuples)))
