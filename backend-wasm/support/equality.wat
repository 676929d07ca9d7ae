;; Structural equality, tags and units included. Processors are equal only to themselves.

;; What `<=…>` means. Arrays of one length must have one origin, except inside structures.
(func $equal (param $a anyref) (param $b anyref) (param $site i32) (result i32)
  (if (result i32) (i32.and (ref.test (ref $Array) (local.get $a)) (ref.test (ref $Array) (local.get $b)))
    (then (call $arrays_equal (ref.cast (ref $Array) (local.get $a)) (ref.cast (ref $Array) (local.get $b)) (local.get $site)))
    (else (call $same_value (local.get $a) (local.get $b)))))

;; With a negative site, origins do not count.
(func $arrays_equal (param $a (ref null $Array)) (param $b (ref null $Array)) (param $site i32) (result i32)
  (local $i i32)
  (if (i32.ne (struct.get $Array $length (local.get $a)) (struct.get $Array $length (local.get $b))) (then (return (i32.const 0))))
  (if (i32.ge_s (local.get $site) (i32.const 0)) (then
    (if (i32.eqz (call $same_origin (local.get $a) (local.get $b))) (then
      (call $fail_with (local.get $site) (string.const "Cannot compare {0} with {1}: their first indexes differ") (local.get $a) (local.get $b))))))
  (if (i32.and (call $holds_integers (struct.get $Array $packing (local.get $a)))
        (i32.eq (struct.get $Array $packing (local.get $a)) (struct.get $Array $packing (local.get $b))))
    (then (return (call $same_integers (local.get $a) (local.get $b)))))
  (loop $next
    (if (i32.lt_u (local.get $i) (struct.get $Array $length (local.get $a))) (then
      (if (i32.eqz (call $equal (call $element_at (local.get $a) (local.get $i)) (call $element_at (local.get $b) (local.get $i)) (local.get $site)))
        (then (return (i32.const 0))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (i32.const 1))

;; As `$same_value`.
(func $same_array (param $a (ref null $Array)) (param $b (ref null $Array)) (result i32)
  (if (result i32) (ref.eq (local.get $a) (local.get $b))
    (then (i32.const 1))
    (else (call $arrays_equal (local.get $a) (local.get $b) (i32.const -1)))))

;; The two have one length, and are packed alike.
(func $same_integers (param $a (ref null $Array)) (param $b (ref null $Array)) (result i32)
  (local $i i32)
  (local.set $i (struct.get $Array $length (local.get $a)))
  (loop $next
    (if (i32.lt_s (local.tee $i (i32.sub (local.get $i) (i32.const 1))) (i32.const 0)) (then (return (i32.const 1))))
    (br_if $next (i64.eq
      (array.get $Packed (struct.get $Array $packed (local.get $a)) (i32.add (struct.get $Array $start (local.get $a)) (local.get $i)))
      (array.get $Packed (struct.get $Array $packed (local.get $b)) (i32.add (struct.get $Array $start (local.get $b)) (local.get $i))))))
  (i32.const 0))

(func $same_origin (param $a (ref null $Array)) (param $b (ref null $Array)) (result i32)
  (call $same_value (struct.get $Array $origin (local.get $a)) (struct.get $Array $origin (local.get $b))))

(func $same_value (param $a anyref) (param $b anyref) (result i32)
  (if (call $is_string (local.get $a)) (then
    (if (i32.eqz (call $same_label (local.get $a) (local.get $b))) (then (return (i32.const 0))))
    (return (call $same_text (local.get $a) (local.get $b)))))
  (if (call $is_bare_string (local.get $b)) (then (return (i32.const 0))))
  (if (ref.eq (ref.cast eqref (local.get $a)) (ref.cast eqref (local.get $b))) (then (return (i32.const 1))))
  (if (call $is_number (local.get $a)) (then (return (i32.eqz (call $order (local.get $a) (local.get $b))))))
  (if (i32.and (ref.test (ref $Structure) (local.get $a)) (ref.test (ref $Structure) (local.get $b)))
    (then (return (call $structures_equal (ref.cast (ref $Structure) (local.get $a)) (ref.cast (ref $Structure) (local.get $b))))))
  (if (i32.and (ref.test (ref $Array) (local.get $a)) (ref.test (ref $Array) (local.get $b)))
    (then (return (call $equal (local.get $a) (local.get $b) (i32.const -1)))))
  (if (i32.and (ref.test (ref $Bytes) (local.get $a)) (ref.test (ref $Bytes) (local.get $b)))
    (then (return (call $bytes_equal (ref.cast (ref $Bytes) (local.get $a)) (ref.cast (ref $Bytes) (local.get $b))))))
  (if (i32.and (ref.test (ref $Relation) (local.get $a)) (ref.test (ref $Relation) (local.get $b)))
    (then (return (call $relations_equal (ref.cast (ref $Relation) (local.get $a)) (ref.cast (ref $Relation) (local.get $b))))))
  (if (ref.test (ref $KeyValue) (local.get $a)) (then
    (if (call $is_key_value_with (local.get $b) (struct.get $KeyValue $key (ref.cast (ref $KeyValue) (local.get $a)))) (then
      (return (call $same_value
        (call $value_of (ref.cast (ref $KeyValue) (local.get $a)))
        (call $value_of (ref.cast (ref $KeyValue) (local.get $b)))))))))
  (i32.const 0))

(func $structures_equal (param $a (ref null $Structure)) (param $b (ref null $Structure)) (result i32)
  (local $i i32)
  (if (struct.get $Structure $shape (local.get $a)) (then
    (if (i32.eq (struct.get $Structure $shape (local.get $a)) (struct.get $Structure $shape (local.get $b)))
      (then (return (call $same_fields (local.get $a) (local.get $b)))))))
  (if (i32.eqz (call $same_keys (call $keys_of (local.get $a)) (call $keys_of (local.get $b)))) (then (return (i32.const 0))))
  (local.set $i (array.len (call $keys_of (local.get $a))))
  (loop $next
    (if (local.get $i) (then
      (local.set $i (i32.sub (local.get $i) (i32.const 1)))
      (br_if $next (call $same_value (call $value_at (local.get $a) (local.get $i)) (call $value_at (local.get $b) (local.get $i))))
      (return (i32.const 0)))))
  (i32.const 1))
