;; Making and reading arrays. They also serve as the buffers of streams.

(global $EMPTY_STREAM (ref $Array)
  (struct.new $Array (i32.const 0) (i32.const 0) (i32.const 0) (i32.const 0) (i32.const 0) (global.get $UNPACKED)
    (ref.i31 (i32.const 1)) (global.get $NO_VALUES) (global.get $NO_PACKED)))

(func $array_of_values (param $origin anyref) (param $values (ref null $Values)) (result (ref null $Array))
  (call $array_in_values (local.get $origin) (local.get $values) (array.len (local.get $values))))

(func $packed_array (param $origin anyref) (param $packing i32) (param $packed (ref null $Packed)) (result (ref null $Array))
  (call $array_in_packed (local.get $origin) (local.get $packing) (local.get $packed) (array.len (local.get $packed))))

;; These two make an array of the first elements of a store.
(func $array_in_values (param $origin anyref) (param $values (ref null $Values)) (param $length i32) (result (ref null $Array))
  (struct.new $Array (i32.const 0) (i32.const 0) (i32.const 0) (i32.const 0) (local.get $length) (global.get $UNPACKED)
    (local.get $origin) (ref.cast (ref $Values) (local.get $values)) (global.get $NO_PACKED)))

(func $array_in_packed (param $origin anyref) (param $packing i32) (param $packed (ref null $Packed)) (param $length i32) (result (ref null $Array))
  (struct.new $Array (i32.const 0) (i32.const 0) (i32.const 0) (i32.const 0) (local.get $length) (local.get $packing)
    (local.get $origin) (global.get $NO_VALUES) (ref.cast (ref $Packed) (local.get $packed))))

;; The size of a store about to be made. For a large one, the host may end the run before the heap overflows.
(func $claimed (param $size i32) (result i32)
  (@metadata.code.branch_hint "\00")
  (if (i32.gt_u (local.get $size) (i32.const 0x40000)) (then (call $host_claim_memory (local.get $size))))
  (local.get $size))

(func $new_array (result (ref null $Array))
  (call $array_of_values (ref.i31 (i32.const 1)) (global.get $NO_VALUES)))

(func $is_packed (param $array (ref null $Array)) (result i32)
  (i32.ne (struct.get $Array $packing (local.get $array)) (global.get $UNPACKED)))

;; Labels lie within 2^29 of zero, so these packings are no labels.
(func $float_packing (param $label i32) (result i32)
  (i32.add (local.get $label) (i32.const 0x40000000)))

;; For bytes of one length, which is at most eight.
(func $word_packing (param $length i32) (result i32)
  (i32.add (local.get $length) (i32.const -0x40000000)))

(func $holds_words (param $packing i32) (result i32)
  (i32.lt_s (local.get $packing) (i32.const -0x30000000)))

(func $holds_integers (param $packing i32) (result i32)
  (i32.lt_u (i32.add (local.get $packing) (i32.const 0x20000000)) (i32.const 0x40000000)))

(func $word_length (param $packing i32) (result i32)
  (i32.and (local.get $packing) (i32.const 15)))

;; The packing of an array of such values. For what is never packed, one that no array has.
(func $packing_of (param $value anyref) (result i32)
  (if (call $is_integer (local.get $value)) (then (return (call $label_of (local.get $value)))))
  (if (result i32) (ref.test (ref $Float) (local.get $value))
    (then (call $float_packing (call $label_of (local.get $value))))
    (else (call $packing_of_bytes (local.get $value)))))

(func $packing_of_bytes (param $value anyref) (result i32)
  (local $length i32)
  (if (i32.eqz (ref.test (ref $Bytes) (local.get $value))) (then (return (global.get $CLASH))))
  (local.set $length (array.len (ref.cast (ref $Bytes) (local.get $value))))
  (select (call $word_packing (local.get $length)) (global.get $CLASH) (i32.le_u (local.get $length) (i32.const 8))))

(func $pack (param $number anyref) (result i64)
  (if (ref.test (ref $Bytes) (local.get $number)) (then (return (call $unbox_word (ref.cast (ref $Bytes) (local.get $number))))))
  (if (result i64) (ref.test (ref $Float) (local.get $number))
    (then (i64.reinterpret_f64 (struct.get $Float $value (ref.cast (ref $Float) (local.get $number)))))
    (else (call $magnitude (local.get $number)))))

(func $unpack (param $packing i32) (param $bits i64) (result anyref)
  (if (call $holds_words (local.get $packing)) (then (return (call $box_word (local.get $bits) (call $word_length (local.get $packing))))))
  (if (result anyref) (i32.lt_s (local.get $packing) (i32.const 0x20000000))
    (then (call $box_integer (local.get $packing) (local.get $bits)))
    (else (struct.new $Float (i32.sub (local.get $packing) (call $float_packing (i32.const 0))) (f64.reinterpret_i64 (local.get $bits))))))

(func $element_at (param $array (ref null $Array)) (param $position i32) (result anyref)
  (local.set $position (i32.add (local.get $position) (struct.get $Array $start (local.get $array))))
  (if (result anyref) (call $is_packed (local.get $array))
    (then (call $unpack (struct.get $Array $packing (local.get $array))
      (array.get $Packed (struct.get $Array $packed (local.get $array)) (local.get $position))))
    (else (array.get $Values (struct.get $Array $values (local.get $array)) (local.get $position)))))

;; As `$element_at`, where the only numbers are integers with the label. See `$box_small`.
(func $small_element_at (param $array (ref null $Array)) (param $position i32) (param $label i32) (result anyref)
  (local.set $position (i32.add (local.get $position) (struct.get $Array $start (local.get $array))))
  (if (result anyref) (call $is_packed (local.get $array))
    (then (call $box_small (local.get $label) (array.get $Packed (struct.get $Array $packed (local.get $array)) (local.get $position))))
    (else (array.get $Values (struct.get $Array $values (local.get $array)) (local.get $position)))))

;; The elements are now held twice, so none may be changed in place.
(func $copy_elements (param $array (ref null $Array)) (param $from i32) (param $count i32) (result (ref null $Array))
  (local $packed (ref null $Packed)) (local $values (ref null $Values))
  (local.set $from (i32.add (local.get $from) (struct.get $Array $start (local.get $array))))
  (if (call $is_packed (local.get $array)) (then
    (local.set $packed (array.new_default $Packed (call $claimed (local.get $count))))
    (array.copy $Packed $Packed (local.get $packed) (i32.const 0)
      (struct.get $Array $packed (local.get $array)) (local.get $from) (local.get $count))
    (return (call $packed_array (struct.get $Array $origin (local.get $array))
      (struct.get $Array $packing (local.get $array)) (local.get $packed)))))
  (local.set $values (call $shared_copy (struct.get $Array $values (local.get $array)) (local.get $from) (local.get $count)))
  (call $array_of_values (struct.get $Array $origin (local.get $array)) (local.get $values)))

(func $shared_copy (param $source (ref null $Values)) (param $from i32) (param $count i32) (result (ref null $Values))
  (local $values (ref null $Values)) (local $i i32)
  (local.set $values (array.new_default $Values (call $claimed (local.get $count))))
  (loop $next
    (if (i32.lt_s (local.get $i) (local.get $count)) (then
      (array.set $Values (local.get $values) (local.get $i)
        (call $snapshot (array.get $Values (local.get $source) (i32.add (local.get $from) (local.get $i)))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (local.get $values))

;; What follows takes an array or bytes. Bytes have the origin 1, and repeat their sign to the left of it.

(func $length (param $sequence anyref) (result i32)
  (if (result i32) (ref.test (ref $Array) (local.get $sequence))
    (then (struct.get $Array $length (ref.cast (ref $Array) (local.get $sequence))))
    (else (array.len (ref.cast (ref $Bytes) (local.get $sequence))))))

(func $first_index (param $sequence anyref) (result anyref)
  (if (result anyref) (ref.test (ref $Array) (local.get $sequence))
    (then (struct.get $Array $origin (ref.cast (ref $Array) (local.get $sequence))))
    (else (ref.i31 (i32.const 1)))))

(func $lowest_index (param $sequence anyref) (result anyref)
  (if (result anyref) (ref.test (ref $Array) (local.get $sequence))
    (then (call $first_index (local.get $sequence)))
    (else (ref.i31 (i32.const -0x40000000)))))

(func $last_index (param $sequence anyref) (result anyref)
  (local $first anyref)
  (local.set $first (call $first_index (local.get $sequence)))
  (call $box_integer (call $label_of (local.get $first))
    (i64.add (call $magnitude (local.get $first)) (i64.extend_i32_s (i32.sub (call $length (local.get $sequence)) (i32.const 1))))))

(func $position (param $sequence anyref) (param $index anyref) (param $site i32) (result i64)
  (local $first anyref) (local $position i64)
  (local.set $first (call $first_index (local.get $sequence)))
  (if (i32.ne (call $label_of (local.get $first)) (call $label_of (local.get $index))) (then
    (call $fail_with (local.get $site)
      (if (result externref) (call $label_of (local.get $first))
        (then (string.const "The index {0} is not of the same type as the first index, {1}"))
        (else (string.const "The index {0} is not of the same type as the first index, {1}. Drop the tag or unit with ::raw")))
      (local.get $index) (local.get $first))))
  (local.set $position (i64.sub (call $magnitude (local.get $index)) (call $magnitude (local.get $first))))
  (if (i32.and (ref.test (ref $Bytes) (local.get $sequence)) (i64.lt_s (local.get $position) (i64.const 0)))
    (then (return (select (local.get $position) (i64.const -0x40000000) (i64.gt_s (local.get $position) (i64.const -0x40000000))))))
  (if (i64.ge_u (local.get $position) (i64.extend_i32_u (call $length (local.get $sequence))))
    (then (call $index_out_of_range (local.get $sequence) (local.get $index) (local.get $site))))
  (local.get $position))

;; It takes the position, so that its caller has no index to box.
(func $fail_at_position (param $array (ref null $Array)) (param $position i64) (param $site i32)
  (local $first anyref)
  (local.set $first (struct.get $Array $origin (local.get $array)))
  (call $index_out_of_range (local.get $array)
    (call $box_integer (call $label_of (local.get $first)) (i64.add (call $magnitude (local.get $first)) (local.get $position)))
    (local.get $site)))

(func $index_out_of_range (param $sequence anyref) (param $index anyref) (param $site i32)
  (if (i32.eqz (call $length (local.get $sequence))) (then
    (call $fail_with (local.get $site) (string.const "There is no element {0}: the array is empty") (local.get $index) (ref.null any))))
  (call $host_fail (local.get $site) (string.const "There is no element {0}: the indexes are {1}")
    (call $describe (local.get $index))
    (call $concat3 (call $describe (call $first_index (local.get $sequence))) (string.const "..")
      (call $describe (call $last_index (local.get $sequence))))))

(func $element (param $sequence anyref) (param $position i32) (result anyref)
  (if (result anyref) (ref.test (ref $Array) (local.get $sequence))
    (then (call $element_at (ref.cast (ref $Array) (local.get $sequence)) (local.get $position)))
    (else (call $slice (local.get $sequence) (local.get $position) (local.get $position)))))

(func $count_between (param $from i32) (param $to i32) (result i32)
  (select (i32.add (i32.sub (local.get $to) (local.get $from)) (i32.const 1)) (i32.const 0)
    (i32.ge_s (local.get $to) (local.get $from))))

(func $slice (param $sequence anyref) (param $from i32) (param $to i32) (result anyref)
  (local $count i32)
  (local.set $count (call $count_between (local.get $from) (local.get $to)))
  (if (result anyref) (ref.test (ref $Array) (local.get $sequence))
    (then (call $slice_array (ref.cast (ref $Array) (local.get $sequence)) (local.get $from) (local.get $count)))
    (else (call $slice_bytes (ref.cast (ref $Bytes) (local.get $sequence)) (local.get $from) (local.get $count)))))

(func $selection (param $sequence anyref) (param $selected (ref null $Array)) (result anyref)
  (if (ref.test (ref $Bytes) (local.get $sequence)) (then (return (call $join_bytes (local.get $selected)))))
  (struct.set $Array $origin (local.get $selected) (call $first_index (local.get $sequence)))
  (local.get $selected))

;; What deconstruction yields, for a value of any kind that has parts.
(func $parts (param $whole anyref) (result (ref null $Array))
  (if (ref.test (ref $Array) (local.get $whole)) (then (return (ref.cast (ref $Array) (local.get $whole)))))
  (if (ref.test (ref $Relation) (local.get $whole)) (then (return (call $tuples (ref.cast (ref $Relation) (local.get $whole))))))
  (if (ref.test (ref $Structure) (local.get $whole)) (then (return (call $key_values (ref.cast (ref $Structure) (local.get $whole))))))
  (call $characters (call $bare_string (local.get $whole))))
