;; Autotyping, for the keys that the compiler could not settle. A key's type is kept as a sample of its first
;; value. The sample of an array has at most one element, and gains it from the first that is seen.

;; Until a composer's failure has been made, no check needs to look for one.
(global $has_parse_failure (mut i32) (i32.const 0))

(func $note_parse_failure
  (global.set $has_parse_failure (i32.const 1)))

;; Whether it has an element at every depth, so that no check will add to it.
(func $is_whole_sample (param $sample anyref) (result i32)
  (local $array (ref null $Array))
  (loop $next
    (if (ref.test (ref $Array) (local.get $sample)) (then
      (local.set $array (ref.cast (ref $Array) (local.get $sample)))
      (if (i32.eqz (struct.get $Array $length (local.get $array))) (then (return (i32.const 0))))
      (local.set $sample (array.get $Values (struct.get $Array $values (local.get $array)) (struct.get $Array $start (local.get $array))))
      (br $next))))
  (i32.const 1))

;; Null for the values that do not type a key.
(func $sample_of (param $value anyref) (result anyref)
  (local $array (ref null $Array)) (local $sample (ref null $Array))
  (if (ref.test (ref $Array) (local.get $value)) (then
    (local.set $array (ref.cast (ref $Array) (local.get $value)))
    (local.set $sample (call $array_of_values (struct.get $Array $origin (local.get $array)) (global.get $NO_VALUES)))
    (if (struct.get $Array $length (local.get $array))
      (then (call $push (local.get $sample) (call $sample_of (call $element_at (local.get $array) (i32.const 0))))))
    (return (local.get $sample))))
  ;; A message may show a structure later, as it was.
  (select (result anyref) (call $snapshot (local.get $value)) (ref.null any)
    (i32.or
      (i32.or (call $is_number (local.get $value)) (call $is_string (local.get $value)))
      (i32.or (ref.test (ref $Structure) (local.get $value)) (i32.xor (ref.test (ref $Symbol) (local.get $value)) (call $is_null (local.get $value)))))))

(func $fits_sample (param $value anyref) (param $sample anyref) (param $declared (ref null $Accepts)) (result i32)
  (if (i32.or (ref.is_null (local.get $sample)) (call $is_null (local.get $value))) (then (return (i32.const 1))))
  (if (ref.test (ref $Structure) (local.get $sample)) (then
    (if (i32.eqz (ref.test (ref $Structure) (local.get $value))) (then (return (i32.const 0))))
    (return (call $same_keys
      (call $keys_of (ref.cast (ref $Structure) (local.get $value)))
      (call $keys_of (ref.cast (ref $Structure) (local.get $sample)))))))
  (if (ref.test (ref $Array) (local.get $sample)) (then
    (if (i32.eqz (ref.test (ref $Array) (local.get $value))) (then (return (i32.const 0))))
    (return (call $array_fits_sample (ref.cast (ref $Array) (local.get $value)) (ref.cast (ref $Array) (local.get $sample)) (local.get $declared)))))
  (if (ref.test (ref $Symbol) (local.get $sample))
    (then (return (call $is_symbol_of (local.get $value) (struct.get $Symbol $set (ref.cast (ref $Symbol) (local.get $sample)))))))
  (if (call $same_label (local.get $value) (local.get $sample)) (then (return (i32.const 1))))
  (if (i32.or (ref.is_null (local.get $declared)) (i32.le_s (call $label_of (local.get $sample)) (i32.const 0)))
    (then (return (i32.const 0))))
  (call_ref $Accepts (local.get $sample) (local.get $value) (local.get $declared)))

(func $array_fits_sample (param $array (ref null $Array)) (param $sample (ref null $Array)) (param $declared (ref null $Accepts)) (result i32)
  (local $count i32) (local $i i32) (local $element anyref)
  (if (i32.eqz (call $same_origin (local.get $array) (local.get $sample))) (then (return (i32.const 0))))
  (local.set $count (struct.get $Array $length (local.get $array)))
  (if (i32.eqz (local.get $count)) (then (return (i32.const 1))))
  (if (i32.eqz (struct.get $Array $length (local.get $sample)))
    (then (call $push (local.get $sample) (call $sample_of (call $element_at (local.get $array) (i32.const 0))))))
  (local.set $element (call $element_at (local.get $sample) (i32.const 0)))
  (if (ref.is_null (local.get $element)) (then (return (i32.const 1))))
  (if (i32.eq (call $packing_of (local.get $element)) (struct.get $Array $packing (local.get $array))) (then (return (i32.const 1))))
  (loop $next
    (if (i32.eqz (call $fits_sample (call $element_at (local.get $array) (local.get $i)) (local.get $element) (local.get $declared)))
      (then (return (i32.const 0))))
    (br_if $next (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 1))) (local.get $count))))
  (i32.const 1))

(func $conforms (param $value anyref) (param $other anyref) (param $declared (ref null $Accepts)) (result i32)
  (call $fits_sample (local.get $value) (call $sample_of (local.get $other)) (local.get $declared)))

(func $first_sample (param $value anyref) (param $key i32) (result anyref)
  (if (result anyref) (call $is_raw (local.get $value))
    (then (call $relabel (local.get $value) (local.get $key)))
    (else (call $sample_of (local.get $value)))))

;; A raw value takes the sample's tag, and must then satisfy that tag's declaration if it has one.
(func $admit (param $sample anyref) (param $key i32) (param $value anyref) (param $declared (ref null $Accepts)) (param $site i32) (result anyref)
  (local $admitted anyref) (local $tag i32)
  (local.set $tag (call $label_of (local.get $sample)))
  (local.set $admitted (local.get $value))
  (block $refuse
    (if (i32.and (i32.gt_s (local.get $tag) (i32.const 0)) (call $is_raw (local.get $value))) (then
      (local.set $admitted (call $relabel (local.get $value) (local.get $tag)))
      (if (i32.eqz (ref.is_null (local.get $declared))) (then
        (br_if $refuse (i32.eqz (call_ref $Accepts (local.get $sample) (local.get $admitted) (local.get $declared))))))))
    (br_if $refuse (i32.eqz (call $fits_sample (local.get $admitted) (local.get $sample) (local.get $declared))))
    (return (local.get $admitted)))
  (call $host_fail_with_advice (local.get $site) (string.const "{0} does not have the type that its first value gave to the key {1}")
    (call $describe (local.get $value))
    (call $concat3 (call $label_name (local.get $key)) (string.const ": like ") (call $describe (local.get $sample)))
    (string.const "To let the key hold any value, add this line: data {0} <>") (local.get $key))
  (unreachable))

;; Samples by label, for the keys that only the input names.
(func $sample_table (result (ref null $Array))
  (call $new_array))

(func $admit_computed (param $table (ref null $Array)) (param $key i32) (param $value anyref) (param $declared (ref null $Accepts)) (param $site i32) (result anyref)
  (loop $extend
    (if (i32.le_u (struct.get $Array $length (local.get $table)) (local.get $key)) (then
      (call $push (local.get $table) (ref.null any))
      (br $extend))))
  (if (ref.is_null (call $element_at (local.get $table) (local.get $key)))
    (then (call $put_element (local.get $table) (local.get $key) (call $first_sample (local.get $value) (local.get $key)))))
  (call $admit (call $element_at (local.get $table) (local.get $key)) (local.get $key) (local.get $value) (local.get $declared) (local.get $site)))
