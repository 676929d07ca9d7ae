;; Structures of any shape. `shapes.ts` generates the functions that depend on the program's shapes, such as
;; $keys_of and $value_at.

;; Where the key is among the first `count`. If it is missing: the complement of where it would go.
(func $search_keys (param $keys (ref null $Words)) (param $count i32) (param $key i32) (result i32)
  (local $low i32) (local $middle i32) (local $found i32)
  (loop $halve
    (if (i32.lt_u (local.get $low) (local.get $count)) (then
      (local.set $middle (i32.shr_u (i32.add (local.get $low) (local.get $count)) (i32.const 1)))
      (local.set $found (array.get $Words (local.get $keys) (local.get $middle)))
      (if (i32.eq (local.get $found) (local.get $key)) (then (return (local.get $middle))))
      (if (i32.lt_s (local.get $found) (local.get $key))
        (then (local.set $low (i32.add (local.get $middle) (i32.const 1))))
        (else (local.set $count (local.get $middle))))
      (br $halve))))
  (i32.xor (local.get $low) (i32.const -1)))

(func $key_position (param $keys (ref null $Words)) (param $key i32) (result i32)
  (call $search_keys (local.get $keys) (array.len (local.get $keys)) (local.get $key)))

(func $joined_keys (param $first (ref null $Words)) (param $second (ref null $Words)) (result (ref null $Words))
  (local $both (ref null $Words))
  (local.set $both (array.new_default $Words (i32.add (array.len (local.get $first)) (array.len (local.get $second)))))
  (array.copy $Words $Words (local.get $both) (i32.const 0) (local.get $first) (i32.const 0) (array.len (local.get $first)))
  (array.copy $Words $Words (local.get $both) (array.len (local.get $first)) (local.get $second) (i32.const 0) (array.len (local.get $second)))
  (local.get $both))

(func $field_or_null (param $structure (ref null $Structure)) (param $key i32) (result anyref)
  (local $position i32)
  (local.set $position (call $key_position (call $keys_of (local.get $structure)) (local.get $key)))
  (if (result anyref) (i32.lt_s (local.get $position) (i32.const 0))
    (then (ref.null any))
    (else (call $value_at (local.get $structure) (local.get $position)))))

(func $field (param $value anyref) (param $key i32) (param $site i32) (result anyref)
  (local $found anyref)
  (if (ref.test (ref $Structure) (local.get $value))
    (then (local.set $found (call $field_or_null (ref.cast (ref $Structure) (local.get $value)) (local.get $key)))))
  (if (ref.is_null (local.get $found)) (then (call $missing_field (local.get $value) (local.get $key) (local.get $site))))
  (local.get $found))

(func $missing_field (param $value anyref) (param $key i32) (param $site i32)
  (call $host_fail (local.get $site) (string.const "{0} has no field called {1}")
    (call $describe (local.get $value)) (call $label_name (local.get $key))))

(func $keys_within (param $keys (ref null $Words)) (param $allowed (ref null $Words)) (result i32)
  (local $i i32)
  (if (ref.eq (local.get $keys) (local.get $allowed)) (then (return (i32.const 1))))
  (loop $next
    (if (i32.lt_u (local.get $i) (array.len (local.get $keys))) (then
      (if (i32.lt_s (call $key_position (local.get $allowed) (array.get $Words (local.get $keys) (local.get $i))) (i32.const 0))
        (then (return (i32.const 0))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (i32.const 1))

(func $same_keys (param $a (ref null $Words)) (param $b (ref null $Words)) (result i32)
  (if (result i32) (i32.eq (array.len (local.get $a)) (array.len (local.get $b)))
    (then (call $keys_within (local.get $a) (local.get $b)))
    (else (i32.const 0))))

;; `allowed` may be null, for no limit.
(func $is_structure_with (param $value anyref) (param $required (ref null $Words)) (param $allowed (ref null $Words)) (result i32)
  (local $keys (ref null $Words))
  (if (i32.eqz (ref.test (ref $Structure) (local.get $value))) (then (return (i32.const 0))))
  (local.set $keys (call $keys_of (ref.cast (ref $Structure) (local.get $value))))
  (if (i32.eqz (call $keys_within (local.get $required) (local.get $keys))) (then (return (i32.const 0))))
  (if (result i32) (ref.is_null (local.get $allowed))
    (then (i32.const 1))
    (else (call $keys_within (local.get $keys) (local.get $allowed)))))

(func $is_key_value_with (param $value anyref) (param $key i32) (result i32)
  (if (result i32) (ref.test (ref $KeyValue) (local.get $value))
    (then (i32.eq (struct.get $KeyValue $key (ref.cast (ref $KeyValue) (local.get $value))) (local.get $key)))
    (else (i32.const 0))))

(func $is_symbol_of (param $value anyref) (param $set i32) (result i32)
  (if (result i32) (ref.test (ref $Symbol) (local.get $value))
    (then (i32.eq (struct.get $Symbol $set (ref.cast (ref $Symbol) (local.get $value))) (local.get $set)))
    (else (i32.const 0))))

(func $is_same_symbol (param $value anyref) (param $symbol (ref null $Symbol)) (result i32)
  (if (result i32) (ref.test (ref $Symbol) (local.get $value))
    (then (ref.eq (ref.cast (ref $Symbol) (local.get $value)) (local.get $symbol)))
    (else (i32.const 0))))

(func $key_of (param $keyValue (ref null $KeyValue)) (result externref)
  (call $label_name (struct.get $KeyValue $key (local.get $keyValue))))

(func $value_of (param $keyValue (ref null $KeyValue)) (result anyref)
  (struct.get $KeyValue $value (local.get $keyValue)))

(func $computed_key_value (param $key i32) (param $value anyref) (result (ref null $KeyValue))
  (struct.new $KeyValue (local.get $key) (local.get $value)))

(func $owned_open_structure (param $structure (ref null $OpenStructure)) (result (ref null $Structure))
  (local $values (ref null $Values))
  (local.set $values (struct.get $OpenStructure $values (local.get $structure)))
  (struct.new $OpenStructure (i32.const 1) (i32.const 0) (i32.const 0) (struct.get $OpenStructure $keys (local.get $structure))
    (struct.get $OpenStructure $positions (local.get $structure))
    (call $shared_copy (local.get $values) (i32.const 0) (array.len (local.get $values)))))

;; A null value removes the field. The structure is owned, and so is the result, which takes its place.
(func $with_field (param $structure (ref null $Structure)) (param $key i32) (param $value anyref) (result (ref null $Structure))
  (local $position i32)
  (local.set $position (call $key_position (call $keys_of (local.get $structure)) (local.get $key)))
  (if (i32.and
        (i32.and (ref.test (ref $OpenStructure) (local.get $structure)) (i32.ge_s (local.get $position) (i32.const 0)))
        (i32.eqz (ref.is_null (local.get $value))))
    (then (array.set $Values (struct.get $OpenStructure $values (ref.cast (ref $OpenStructure) (local.get $structure)))
      (local.get $position) (local.get $value)))
    (else
      (local.set $structure (call $merge (local.get $structure) (struct.new $KeyValue (local.get $key) (local.get $value))))
      (struct.set $Structure $owned (local.get $structure) (i32.const 1))))
  (local.get $structure))

;; In the order of the keys' names.
(func $key_values (param $structure (ref null $Structure)) (result (ref null $Array))
  (call $key_values_at (local.get $structure) (call $positions_by_name (local.get $structure))))

(func $key_values_at (param $structure (ref null $Structure)) (param $positions (ref null $Words)) (result (ref null $Array))
  (local $entries (ref null $Values)) (local $i i32) (local $position i32)
  (local.set $entries (array.new_default $Values (array.len (local.get $positions))))
  (loop $next
    (if (i32.lt_u (local.get $i) (array.len (local.get $positions))) (then
      (local.set $position (array.get $Words (local.get $positions) (local.get $i)))
      (array.set $Values (local.get $entries) (local.get $i) (struct.new $KeyValue
        (array.get $Words (call $keys_of (local.get $structure)) (local.get $position)) (call $value_at (local.get $structure) (local.get $position))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (call $array_of_values (ref.i31 (i32.const 1)) (local.get $entries)))

;; In the order that they are written in, as JSON or for JavaScript.
(func $written_key_values (param $structure (ref null $Structure)) (result (ref null $Array))
  (call $key_values_at (local.get $structure) (call $written_positions (local.get $structure))))
