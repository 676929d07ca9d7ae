;; Hash indexes over tuples, for removing duplicates, joining and grouping.

(func $mix (param $hash i32) (param $next i32) (result i32)
  (local.set $hash (i32.mul (i32.xor (local.get $hash) (local.get $next)) (i32.const 0x9e3779b1)))
  (i32.xor (local.get $hash) (i32.shr_u (local.get $hash) (i32.const 15))))

;; Agrees with $same_value. Unlike `::hashCode`, it leaves out the names of labels, which cost a host call.
(func $hash (param $value anyref) (result i32)
  (local $hash i32) (local $i i32)
  (if (call $is_number (local.get $value)) (then (return (call $number_hash_code (local.get $value)))))
  (if (call $is_string (local.get $value)) (then (return (call $string_hash_code (call $bare_string (local.get $value))))))
  (if (ref.test (ref $Structure) (local.get $value)) (then (return (call $hash_structure (ref.cast (ref $Structure) (local.get $value))))))
  (if (ref.test (ref $Symbol) (local.get $value))
    (then (return (call $string_hash_code (struct.get $Symbol $name (ref.cast (ref $Symbol) (local.get $value)))))))
  (if (i32.eqz (ref.test (ref $Array) (local.get $value))) (then (return (call $nested_hash_code (local.get $value)))))
  (loop $next
    (if (i32.lt_u (local.get $i) (call $length (local.get $value))) (then
      (local.set $hash (call $mix (i32.add (local.get $hash) (i32.const 1))
        (call $hash (call $element_at (ref.cast (ref $Array) (local.get $value)) (local.get $i)))))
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

;; A missing key adds nothing.
(func $hash_fields (param $tuple (ref null $Structure)) (param $keys (ref null $Words)) (result i32)
  (local $hash i32) (local $i i32) (local $position i32)
  (loop $next
    (if (i32.lt_u (local.get $i) (array.len (local.get $keys))) (then
      (local.set $position (call $key_position (call $keys_of (local.get $tuple)) (array.get $Words (local.get $keys) (local.get $i))))
      (if (i32.ge_s (local.get $position) (i32.const 0))
        (then (local.set $hash (call $mix (local.get $hash) (call $hash_at (local.get $tuple) (local.get $position))))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (local.get $hash))

;; `a` has all the keys.
(func $agree_on (param $a (ref null $Structure)) (param $b (ref null $Structure)) (param $keys (ref null $Words)) (result i32)
  (local $i i32) (local $key i32) (local $other anyref)
  (loop $next
    (if (i32.lt_u (local.get $i) (array.len (local.get $keys))) (then
      (local.set $key (array.get $Words (local.get $keys) (local.get $i)))
      (local.set $other (call $field_or_null (local.get $b) (local.get $key)))
      (if (ref.is_null (local.get $other)) (then (return (i32.const 0))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br_if $next (call $same_value (call $field_or_null (local.get $a) (local.get $key)) (local.get $other)))
      (return (i32.const 0)))))
  (i32.const 1))

(func $empty_index (param $tuples (ref null $Array)) (param $size i32) (param $keys (ref null $Words)) (param $comparesOwnKeys i32) (result (ref null $Index))
  (struct.new $Index (local.get $tuples) (local.get $keys) (local.get $comparesOwnKeys)
    (array.new_default $Words (i32.shl (i32.const 1) (i32.sub (i32.const 32) (i32.clz (local.get $size)))))
    (array.new_default $Words (local.get $size))
    (array.new_default $Words (local.get $size))))

(func $bucket_of (param $index (ref null $Index)) (param $hash i32) (result i32)
  (i32.and (local.get $hash) (i32.sub (array.len (struct.get $Index $buckets (local.get $index))) (i32.const 1))))

(func $first_link (param $index (ref null $Index)) (param $hash i32) (result i32)
  (array.get $Words (struct.get $Index $buckets (local.get $index)) (call $bucket_of (local.get $index) (local.get $hash))))

(func $link (param $index (ref null $Index)) (param $position i32) (param $hash i32)
  (array.set $Words (struct.get $Index $hashes (local.get $index)) (local.get $position) (local.get $hash))
  (array.set $Words (struct.get $Index $links (local.get $index)) (local.get $position) (call $first_link (local.get $index) (local.get $hash)))
  (array.set $Words (struct.get $Index $buckets (local.get $index)) (call $bucket_of (local.get $index) (local.get $hash))
    (i32.add (local.get $position) (i32.const 1))))

;; The first position with this hash on the chain from `link`, or -1.
(func $candidate (param $index (ref null $Index)) (param $link i32) (param $hash i32) (result i32)
  (loop $next
    (local.set $link (i32.sub (local.get $link) (i32.const 1)))
    (if (i32.ge_s (local.get $link) (i32.const 0)) (then
      (if (i32.ne (array.get $Words (struct.get $Index $hashes (local.get $index)) (local.get $link)) (local.get $hash)) (then
        (local.set $link (call $link_after (local.get $index) (local.get $link)))
        (br $next))))))
  (local.get $link))

(func $link_after (param $index (ref null $Index)) (param $position i32) (result i32)
  (array.get $Words (struct.get $Index $links (local.get $index)) (local.get $position)))

;; Drops repeats in place, keeping first occurrences. The table is open-addressed: an entry has a position plus
;; one in its low bits and the rest of the hash above them, so that a probe touches one word.
(func $distinct (param $tuples (ref null $Array)) (result (ref null $Array))
  (local $table (ref null $Words)) (local $tuple (ref null $Structure))
  (local $count i32) (local $mask i32) (local $i i32) (local $kept i32) (local $hash i32) (local $slot i32) (local $entry i32)
  (local.set $count (struct.get $Array $length (local.get $tuples)))
  (if (i32.le_u (local.get $count) (i32.const 1)) (then (return (local.get $tuples))))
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
  (if (result (ref null $Array)) (i32.eq (local.get $kept) (local.get $count))
    (then (local.get $tuples))
    (else (call $copy_elements (local.get $tuples) (i32.const 0) (local.get $kept)))))

;; Built from the back, so that each chain runs in the tuples' order. `room` is for tuples yet to come.
(func $index_on (param $tuples (ref null $Array)) (param $keys (ref null $Words)) (param $comparesOwnKeys i32) (param $room i32) (result (ref null $Index))
  (local $index (ref null $Index)) (local $i i32)
  (local.set $i (struct.get $Array $length (local.get $tuples)))
  (local.set $index (call $empty_index (local.get $tuples) (i32.add (local.get $i) (local.get $room)) (local.get $keys) (local.get $comparesOwnKeys)))
  (loop $next
    (if (local.get $i) (then
      (local.set $i (i32.sub (local.get $i) (i32.const 1)))
      (call $link (local.get $index) (local.get $i) (call $hash_fields (call $tuple_at (local.get $tuples) (local.get $i)) (local.get $keys)))
      (br $next))))
  (local.get $index))

;; Categories with different keys all share one chain.
(func $group_index (param $categories (ref null $Array)) (result (ref null $Index))
  (local $keys (ref null $Words))
  (local.set $keys (call $common_heading (local.get $categories)))
  (if (ref.is_null (local.get $keys)) (then (local.set $keys (global.get $NO_KEYS))))
  (call $index_on (local.get $categories) (local.get $keys) (i32.const 1) (i32.const 0)))

(func $partner_from (param $index (ref null $Index)) (param $tuple (ref null $Structure)) (param $link i32) (param $hash i32) (result i32)
  (local $position i32) (local $candidate (ref null $Structure))
  (loop $next
    (local.set $position (call $candidate (local.get $index) (local.get $link) (local.get $hash)))
    (if (i32.ge_s (local.get $position) (i32.const 0)) (then
      (local.set $candidate (call $tuple_at (struct.get $Index $tuples (local.get $index)) (local.get $position)))
      (local.set $link (call $link_after (local.get $index) (local.get $position)))
      (br_if $next (i32.eqz (call $agree_on (local.get $candidate) (local.get $tuple)
        (if (result (ref null $Words)) (struct.get $Index $comparesOwnKeys (local.get $index))
          (then (call $keys_of (local.get $candidate)))
          (else (struct.get $Index $keys (local.get $index))))))))))
  (local.get $position))

(func $first_partner (param $index (ref null $Index)) (param $tuple (ref null $Structure)) (result i32)
  (local $hash i32)
  (local.set $hash (call $hash_fields (local.get $tuple) (struct.get $Index $keys (local.get $index))))
  (call $partner_from (local.get $index) (local.get $tuple) (call $first_link (local.get $index) (local.get $hash)) (local.get $hash)))

(func $next_partner (param $index (ref null $Index)) (param $tuple (ref null $Structure)) (param $previous i32) (result i32)
  (call $partner_from (local.get $index) (local.get $tuple) (call $link_after (local.get $index) (local.get $previous))
    (array.get $Words (struct.get $Index $hashes (local.get $index)) (local.get $previous))))

(func $has_partner (param $index (ref null $Index)) (param $tuple (ref null $Structure)) (result i32)
  (i32.ge_s (call $first_partner (local.get $index) (local.get $tuple)) (i32.const 0)))
