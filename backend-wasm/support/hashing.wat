;; Hashes of values, and the removal of duplicates.

(func $mix (param $hash i32) (param $next i32) (result i32)
  (local.set $hash (i32.mul (i32.xor (local.get $hash) (local.get $next)) (i32.const 0x9e3779b1)))
  (i32.xor (local.get $hash) (i32.shr_u (local.get $hash) (i32.const 15))))

;; In `::hashCode`, each negative integer collides with a positive one.
(func $hash_integer (param $value i64) (result i32)
  (i32.add (i32.wrap_i64 (local.get $value)) (i32.mul (i32.wrap_i64 (i64.shr_u (local.get $value) (i64.const 32))) (i32.const 0x2c1b3c6d))))

(func $hash_float (param $value f64) (result i32)
  (call $hash_integer (call $float_hash_bits (local.get $value))))

;; The string that was hashed last. A key is often looked up, removed and added in a row.
(global $hashed_text (mut externref) (ref.null extern))
(global $hashed_ending (mut i32) (i32.const 0))
(global $text_hash (mut i32) (i32.const 0))

;; Its length and last unit tell most other strings from that one, which spares a comparison.
(func $hash_text (param $text externref) (result i32)
  (local $length i32) (local $ending i32)
  (if (i32.lt_u (local.tee $length (call $text_length (local.get $text))) (i32.const 4))
    (then (return (call $string_hash_code (local.get $text)))))
  (local.set $ending (i32.xor (i32.shl (local.get $length) (i32.const 16)) (call $unit_at (local.get $text) (i32.sub (local.get $length) (i32.const 1)))))
  (if (i32.eq (local.get $ending) (global.get $hashed_ending)) (then
    (if (call $strings_equal (local.get $text) (global.get $hashed_text)) (then (return (global.get $text_hash))))))
  (global.set $hashed_text (local.get $text))
  (global.set $hashed_ending (local.get $ending))
  (global.set $text_hash (call $string_hash_code (local.get $text)))
  (global.get $text_hash))

;; Agrees with $same_value. Unlike `::hashCode`, it leaves out the names of labels, which cost a host call.
(func $hash (param $value anyref) (result i32)
  (if (call $is_integer (local.get $value)) (then (return (call $hash_integer (call $magnitude (local.get $value))))))
  (if (call $is_number (local.get $value)) (then (return (call $hash_float (call $nearest_float (local.get $value))))))
  (if (call $is_string (local.get $value)) (then (return (call $hash_text (call $bare_string (local.get $value))))))
  (if (ref.test (ref $Structure) (local.get $value)) (then (return (call $hash_structure (ref.cast (ref $Structure) (local.get $value))))))
  (if (ref.test (ref $Array) (local.get $value)) (then (return (call $hash_array (ref.cast (ref $Array) (local.get $value))))))
  (if (ref.test (ref $Symbol) (local.get $value))
    (then (return (call $hash_text (struct.get $Symbol $name (ref.cast (ref $Symbol) (local.get $value)))))))
  (call $nested_hash_code (local.get $value)))

(func $hash_array (param $array (ref null $Array)) (result i32)
  (local $hash i32) (local $i i32) (local $hasIntegers i32)
  (local.set $hasIntegers (call $holds_integers (struct.get $Array $packing (local.get $array))))
  (loop $next
    (if (i32.lt_u (local.get $i) (struct.get $Array $length (local.get $array))) (then
      (local.set $hash (call $mix (i32.add (local.get $hash) (i32.const 1))
        (if (result i32) (local.get $hasIntegers)
          (then (call $hash_integer
            (array.get $Packed (struct.get $Array $packed (local.get $array)) (i32.add (struct.get $Array $start (local.get $array)) (local.get $i)))))
          (else (call $hash (call $element_at (local.get $array) (local.get $i)))))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (local.get $hash))

;; `shape-accessors.ts` generates $hash_structure, which does the same for known shapes without a loop.
(func $hash_open_structure (param $structure (ref null $Structure)) (result i32)
  (local $hash i32) (local $i i32)
  (loop $next
    (if (i32.lt_u (local.get $i) (array.len (call $keys_of (local.get $structure)))) (then
      (local.set $hash (call $mix (local.get $hash) (call $hash_at (local.get $structure) (local.get $i))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (local.get $hash))

;; Whether the hashes of some field rise or fall all the way, as those of a serial number do. Then no two tuples are
;; equal. They all have the same `width`, and there are at least two.
(func $has_serial_field (param $tuples (ref null $Array)) (param $width i32) (result i32)
  (local $i i32) (local $previous i32) (local $hash i32) (local $flip i32)
  (loop $nextField
    (if (i32.lt_s (local.tee $width (i32.sub (local.get $width) (i32.const 1))) (i32.const 0)) (then (return (i32.const 0))))
    (local.set $previous (call $hash_at (call $tuple_at (local.get $tuples) (i32.const 0)) (local.get $width)))
    (local.set $flip (i32.sub (i32.const 0)
      (i32.gt_s (local.get $previous) (call $hash_at (call $tuple_at (local.get $tuples) (local.tee $i (i32.const 1))) (local.get $width)))))
    (local.set $previous (i32.xor (local.get $previous) (local.get $flip)))
    (loop $nextTuple
      (local.set $hash (i32.xor (call $hash_at (call $tuple_at (local.get $tuples) (local.get $i)) (local.get $width)) (local.get $flip)))
      (br_if $nextField (i32.le_s (local.get $hash) (local.get $previous)))
      (local.set $previous (local.get $hash))
      (br_if $nextTuple (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 1))) (struct.get $Array $length (local.get $tuples))))))
  (i32.const 1))

;; Drops repeats, keeping first occurrences. It may change the array.
(func $distinct (param $tuples (ref null $Array)) (result (ref null $Array))
  (local $kept i32)
  (if (i32.le_u (struct.get $Array $length (local.get $tuples)) (i32.const 4)) (then
    (if (call $differ_pairwise (local.get $tuples)) (then (return (local.get $tuples))))))
  (if (result (ref null $Array))
    (i32.eq (local.tee $kept (call $move_distinct_to_front (local.get $tuples))) (struct.get $Array $length (local.get $tuples)))
    (then (local.get $tuples))
    (else (call $copy_elements (local.get $tuples) (i32.const 0) (local.get $kept)))))

(func $differ_pairwise (param $tuples (ref null $Array)) (result i32)
  (local $i i32) (local $j i32)
  (loop $nextTuple
    (if (i32.ge_u (local.tee $j (local.tee $i (i32.add (local.get $i) (i32.const 1)))) (struct.get $Array $length (local.get $tuples)))
      (then (return (i32.const 1))))
    (loop $nextEarlier
      (br_if $nextTuple (i32.lt_s (local.tee $j (i32.sub (local.get $j) (i32.const 1))) (i32.const 0)))
      (br_if $nextEarlier (i32.eqz
        (call $structures_equal (call $tuple_at (local.get $tuples) (local.get $i)) (call $tuple_at (local.get $tuples) (local.get $j)))))))
  (i32.const 0))

;; Gives their number. The table is open-addressed: an entry has a position plus one in its low bits and the rest of the
;; hash above them, so that a probe touches one word.
(func $move_distinct_to_front (param $tuples (ref null $Array)) (result i32)
  (local $table (ref null $Words)) (local $tuple (ref null $Structure))
  (local $count i32) (local $mask i32) (local $i i32) (local $kept i32) (local $hash i32) (local $slot i32) (local $entry i32)
  (local.set $count (struct.get $Array $length (local.get $tuples)))
  (if (struct.get_u $Array $sharing (local.get $tuples)) (then (call $reallocate (local.get $tuples) (i32.const 0) (i32.const 0))))
  (local.set $mask (i32.shr_u (i32.const -1) (i32.clz (i32.add (local.get $count) (i32.shr_u (local.get $count) (i32.const 1))))))
  (local.set $table (array.new_default $Words (i32.add (local.get $mask) (i32.const 1))))
  (loop $nextTuple
    (if (i32.lt_u (local.get $i) (local.get $count)) (then
      (local.set $tuple (call $tuple_at (local.get $tuples) (local.get $i)))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (local.set $hash (call $hash_structure (local.get $tuple)))
      (local.set $slot (local.get $hash))
      (local.set $hash (i32.and (local.get $hash) (i32.xor (local.get $mask) (i32.const -1))))
      (loop $probe
        (local.set $slot (i32.and (i32.add (local.get $slot) (i32.const 1)) (local.get $mask)))
        (if (local.tee $entry (array.get $Words (local.get $table) (local.get $slot))) (then
          (local.set $entry (i32.xor (local.get $entry) (local.get $hash)))
          (br_if $probe (i32.gt_u (local.get $entry) (local.get $mask)))
          (br_if $nextTuple (call $structures_equal (local.get $tuple)
            (call $tuple_at (local.get $tuples) (i32.sub (local.get $entry) (i32.const 1)))))
          (br $probe))))
      (local.set $kept (i32.add (local.get $kept) (i32.const 1)))
      (array.set $Words (local.get $table) (local.get $slot) (i32.or (local.get $hash) (local.get $kept)))
      (if (i32.ne (local.get $kept) (local.get $i))
        (then (call $put_element (local.get $tuples) (i32.sub (local.get $kept) (i32.const 1)) (local.get $tuple))))
      (br $nextTuple))))
  (local.get $kept))

(global $TUPLES_IN_A_BATCH i32 (i32.const 4096))

(func $expect_tuples (param $tuples (ref null $Array)) (param $count i32)
  (drop (call $room_for_values (local.get $tuples) (call $least (local.get $count) (global.get $TUPLES_IN_A_BATCH)))))

;; Drops the repeats from an array that is being filled, and gives the length at which to do so again. If there are
;; few, that is never, and it makes room for all the `expected` tuples.
(func $thin_out (param $tuples (ref null $Array)) (param $expected i32) (result i32)
  (local $before i32) (local $kept i32)
  (local.set $before (struct.get $Array $length (local.get $tuples)))
  (local.set $kept (call $move_distinct_to_front (local.get $tuples)))
  (struct.set $Array $length (local.get $tuples) (local.get $kept))
  (if (i32.lt_u (local.get $kept) (i32.sub (local.get $before) (i32.shr_u (local.get $before) (i32.const 3))))
    (then (return (i32.add (i32.shl (local.get $kept) (i32.const 2)) (global.get $TUPLES_IN_A_BATCH)))))
  (if (i32.gt_u (local.get $expected) (local.get $before))
    (then (drop (call $room_for_values (local.get $tuples) (i32.sub (local.get $expected) (local.get $before))))))
  (i32.const -1))
