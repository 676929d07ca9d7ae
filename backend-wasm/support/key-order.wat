;; Values from outside, and the order of their keys.
;;
;; An open structure has that order in its `positions`. One of known shape has only room for a number, by which the
;; host knows an order. Keys that the order lacks come last, so a structure made from another can share its number.

(import "tailspin" "key_in_order" (func $host_key_in_order (param i32 i32) (result i32)))

(func $is_null (param $value anyref) (result i32)
  (call $is_same_symbol (local.get $value) (call $json_null)))

(func $is_from_outside (param $value anyref) (result i32)
  (if (ref.test (ref $OpenStructure) (local.get $value))
    (then (return (i32.eqz (ref.is_null (struct.get $OpenStructure $positions (ref.cast (ref $OpenStructure) (local.get $value))))))))
  (if (ref.test (ref $Structure) (local.get $value))
    (then (return (i32.ne (struct.get_u $Structure $order (ref.cast (ref $Structure) (local.get $value))) (i32.const 0)))))
  (if (result i32) (ref.test (ref $Array) (local.get $value))
    (then (struct.get_u $Array $isFromOutside (ref.cast (ref $Array) (local.get $value))))
    (else (i32.const 0))))

;; What is made from it lacks the mark, so it is never changed in place.
(func $outside_array (param $array (ref null $Array)) (result (ref null $Array))
  (struct.set $Array $owned (local.get $array) (i32.const 0))
  (struct.set $Array $isFromOutside (local.get $array) (i32.const 1))
  (local.get $array))

(func $with_key_order (param $structure (ref null $Structure)) (param $order i32) (result (ref null $Structure))
  (struct.set $Structure $order (local.get $structure) (local.get $order))
  (local.get $structure))

;; The positions of the keys, in the order that they are written in: as they came, or else by name.
(func $written_positions (param $structure (ref null $Structure)) (result (ref null $Words))
  (local $positions (ref null $Words))
  (if (ref.test (ref $OpenStructure) (local.get $structure)) (then
    (local.set $positions (struct.get $OpenStructure $positions (ref.cast (ref $OpenStructure) (local.get $structure))))
    (if (i32.eqz (ref.is_null (local.get $positions))) (then (return (local.get $positions))))))
  (if (result (ref null $Words)) (struct.get_u $Structure $order (local.get $structure))
    (then (call $positions_by_order_slowly (local.get $structure)))
    (else (call $positions_by_name (local.get $structure)))))

(func $positions_by_order_slowly (param $structure (ref null $Structure)) (result (ref null $Words))
  (local $keys (ref null $Words)) (local $ordering (ref null $Ordering)) (local $i i32) (local $key i32)
  (local.set $keys (call $keys_of (local.get $structure)))
  (local.set $ordering (call $new_ordering (local.get $keys)))
  (loop $next
    (if (local.tee $key (call $host_key_in_order (struct.get_u $Structure $order (local.get $structure)) (local.get $i))) (then
      (call $place_key (local.get $ordering) (local.get $key))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (call $place_keys (local.get $ordering) (local.get $keys) (call $positions_by_name (local.get $structure)))
  (struct.get $Ordering $positions (local.get $ordering)))

;; Puts a structure's keys in order, each where it is first mentioned.
(type $Ordering (struct
  (field $keys (ref null $Words))
  (field $positions (ref null $Words))
  (field $isPlaced (ref null $Bytes))
  (field $count (mut i32))))

(func $new_ordering (param $keys (ref null $Words)) (result (ref null $Ordering))
  (struct.new $Ordering (local.get $keys) (array.new_default $Words (array.len (local.get $keys)))
    (array.new_default $Bytes (array.len (local.get $keys))) (i32.const 0)))

(func $place_key (param $ordering (ref null $Ordering)) (param $key i32)
  (local $position i32)
  (local.set $position (call $key_position (struct.get $Ordering $keys (local.get $ordering)) (local.get $key)))
  (if (i32.ge_s (local.get $position) (i32.const 0)) (then (call $place_position (local.get $ordering) (local.get $position)))))

(func $place_position (param $ordering (ref null $Ordering)) (param $position i32)
  (if (array.get_u $Bytes (struct.get $Ordering $isPlaced (local.get $ordering)) (local.get $position)) (then (return)))
  (array.set $Bytes (struct.get $Ordering $isPlaced (local.get $ordering)) (local.get $position) (i32.const 1))
  (array.set $Words (struct.get $Ordering $positions (local.get $ordering)) (struct.get $Ordering $count (local.get $ordering)) (local.get $position))
  (struct.set $Ordering $count (local.get $ordering) (i32.add (struct.get $Ordering $count (local.get $ordering)) (i32.const 1))))

(func $place_keys (param $ordering (ref null $Ordering)) (param $keys (ref null $Words)) (param $positions (ref null $Words))
  (local $i i32)
  (loop $next
    (if (i32.lt_u (local.get $i) (array.len (local.get $positions))) (then
      (call $place_key (local.get $ordering) (array.get $Words (local.get $keys) (array.get $Words (local.get $positions) (local.get $i))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next)))))

;; For the keys of a structure that is combined from these parts.
(func $positions_by_parts (param $keys (ref null $Words)) (param $parts (ref null $Array)) (result (ref null $Words))
  (local $ordering (ref null $Ordering)) (local $i i32) (local $part anyref)
  (local.set $ordering (call $new_ordering (local.get $keys)))
  (loop $next
    (if (i32.lt_u (local.get $i) (struct.get $Array $length (local.get $parts))) (then
      (local.set $part (call $element_at (local.get $parts) (local.get $i)))
      (if (ref.test (ref $KeyValue) (local.get $part))
        (then (call $place_key (local.get $ordering) (struct.get $KeyValue $key (ref.cast (ref $KeyValue) (local.get $part)))))
        (else (call $place_keys (local.get $ordering) (call $keys_of (ref.cast (ref $Structure) (local.get $part)))
          (call $written_positions (ref.cast (ref $Structure) (local.get $part))))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (struct.get $Ordering $positions (local.get $ordering)))



(func $counting_up_to (param $count i32) (result (ref null $Words))
  (local $positions (ref null $Words))
  (local.set $positions (array.new_default $Words (local.get $count)))
  (loop $next
    (if (local.get $count) (then
      (local.set $count (i32.sub (local.get $count) (i32.const 1)))
      (array.set $Words (local.get $positions) (local.get $count) (local.get $count))
      (br $next))))
  (local.get $positions))

;; The keys of a known shape are in order already.
(func $positions_by_name (param $structure (ref null $Structure)) (result (ref null $Words))
  (local $keys (ref null $Words)) (local $names (ref null $Values)) (local $i i32)
  (local.set $keys (call $keys_of (local.get $structure)))
  (if (struct.get $Structure $shape (local.get $structure)) (then (return (call $counting_up_to (array.len (local.get $keys))))))
  (local.set $names (array.new_default $Values (array.len (local.get $keys))))
  (loop $next
    (if (i32.lt_u (local.get $i) (array.len (local.get $keys))) (then
      (array.set $Values (local.get $names) (local.get $i) (any.convert_extern (call $label_name (array.get $Words (local.get $keys) (local.get $i)))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (call $sorted_positions (local.get $names) (ref.func $name_precedes)))

(func $name_precedes (type $Precedes) (param $a anyref) (param $b anyref) (result i32)
  (i32.lt_s (call $compare_strings (extern.convert_any (local.get $a)) (extern.convert_any (local.get $b))) (i32.const 0)))
