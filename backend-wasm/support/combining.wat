;; Making one structure from parts, which are structures and keyed values.

(func $part_size (param $part anyref) (result i32)
  (if (result i32) (ref.test (ref $KeyValue) (local.get $part))
    (then (i32.const 1))
    (else (array.len (call $keys_of (ref.cast (ref $Structure) (local.get $part)))))))

;; Sets a key among the first `count`, and returns the new count. A null value removes the key.
(func $insert_field (param $keys (ref null $Words)) (param $values (ref null $Values)) (param $count i32) (param $key i32) (param $value anyref) (result i32)
  (local $at i32) (local $i i32)
  (local.set $at (call $search_keys (local.get $keys) (local.get $count) (local.get $key)))
  (if (i32.lt_s (local.get $at) (i32.const 0)) (then
    (if (ref.is_null (local.get $value)) (then (return (local.get $count))))
    (local.set $at (i32.xor (local.get $at) (i32.const -1)))
    (local.set $i (local.get $count))
    (loop $shift
      (if (i32.gt_u (local.get $i) (local.get $at)) (then
        (array.set $Words (local.get $keys) (local.get $i) (array.get $Words (local.get $keys) (i32.sub (local.get $i) (i32.const 1))))
        (array.set $Values (local.get $values) (local.get $i) (array.get $Values (local.get $values) (i32.sub (local.get $i) (i32.const 1))))
        (local.set $i (i32.sub (local.get $i) (i32.const 1)))
        (br $shift))))
    (array.set $Words (local.get $keys) (local.get $at) (local.get $key))
    (local.set $count (i32.add (local.get $count) (i32.const 1)))))
  (array.set $Values (local.get $values) (local.get $at) (local.get $value))
  (if (ref.is_null (local.get $value)) (then
    (local.set $count (i32.sub (local.get $count) (i32.const 1)))
    (local.set $i (i32.add (local.get $at) (i32.const 1)))
    (array.copy $Words $Words (local.get $keys) (local.get $at) (local.get $keys) (local.get $i) (i32.sub (local.get $count) (local.get $at)))
    (array.copy $Values $Values (local.get $values) (local.get $at) (local.get $values) (local.get $i) (i32.sub (local.get $count) (local.get $at)))))
  (local.get $count))

(func $insert_part (param $keys (ref null $Words)) (param $values (ref null $Values)) (param $count i32) (param $part anyref) (result i32)
  (local $structure (ref null $Structure)) (local $own (ref null $Words)) (local $i i32)
  (if (ref.test (ref $KeyValue) (local.get $part)) (then
    (return (call $insert_field (local.get $keys) (local.get $values) (local.get $count)
      (struct.get $KeyValue $key (ref.cast (ref $KeyValue) (local.get $part)))
      (struct.get $KeyValue $value (ref.cast (ref $KeyValue) (local.get $part)))))))
  (local.set $structure (ref.cast (ref $Structure) (local.get $part)))
  (local.set $own (call $keys_of (local.get $structure)))
  (loop $next
    (if (i32.lt_u (local.get $i) (array.len (local.get $own))) (then
      (local.set $count (call $insert_field (local.get $keys) (local.get $values) (local.get $count)
        (array.get $Words (local.get $own) (local.get $i)) (call $value_at (local.get $structure) (local.get $i))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (local.get $count))

;; One structure from structures and keyed values, of which later ones win.
(func $combine (param $parts (ref null $Array)) (result (ref null $Structure))
  (call $combine_as (local.get $parts) (i32.const 0)))

(func $outside_structure (param $parts (ref null $Array)) (result (ref null $Structure))
  (call $combine_as (local.get $parts) (i32.const 1)))

;; It is from outside also if one of its parts is.
(func $combine_as (param $parts (ref null $Array)) (param $isFromOutside i32) (result (ref null $Structure))
  (local $i i32) (local $part anyref) (local $size i32) (local $hash i32) (local $plan (ref null $Plan)) (local $whole (ref null $OpenStructure))
  (loop $measure
    (if (i32.lt_u (local.get $i) (struct.get $Array $length (local.get $parts))) (then
      (local.set $part (call $element_at (local.get $parts) (local.get $i)))
      (local.set $size (i32.add (local.get $size) (call $part_size (local.get $part))))
      (local.set $hash (call $mix (local.get $hash) (i32.add (local.get $size) (call $part_mark (local.get $part)))))
      (local.set $isFromOutside (i32.or (local.get $isFromOutside) (call $is_from_outside (local.get $part))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $measure))))
  (local.set $hash (i32.add (i32.and (local.get $hash) (i32.const 0x7e)) (local.get $isFromOutside)))
  (local.set $plan (array.get $Plans (global.get $plans) (local.get $hash)))
  (if (call $plan_fits (local.get $plan) (local.get $parts)) (then (return (call $follow_plan (local.get $plan) (local.get $parts)))))
  (local.set $whole (call $combine_slowly (local.get $parts) (local.get $size) (local.get $isFromOutside)))
  (if (i32.le_u (local.get $size) (global.get $MOST_PLANNED_FIELDS))
    (then (array.set $Plans (global.get $plans) (local.get $hash) (call $plan_slowly (local.get $parts) (local.get $size) (local.get $whole)))))
  (local.get $whole))

(func $combine_slowly (param $parts (ref null $Array)) (param $size i32) (param $isFromOutside i32) (result (ref null $OpenStructure))
  (local $i i32) (local $count i32) (local $keys (ref null $Words)) (local $values (ref null $Values)) (local $fittedKeys (ref null $Words))
  (local.set $keys (array.new_default $Words (local.get $size)))
  (local.set $values (array.new_default $Values (local.get $size)))
  (loop $insert
    (if (i32.lt_u (local.get $i) (struct.get $Array $length (local.get $parts))) (then
      (local.set $count (call $insert_part (local.get $keys) (local.get $values) (local.get $count)
        (call $element_at (local.get $parts) (local.get $i))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $insert))))
  (if (i32.lt_u (local.get $count) (local.get $size)) (then
    (local.set $fittedKeys (array.new_default $Words (local.get $count)))
    (array.copy $Words $Words (local.get $fittedKeys) (i32.const 0) (local.get $keys) (i32.const 0) (local.get $count))
    (local.set $keys (local.get $fittedKeys))))
  (struct.new $OpenStructure (i32.const 0) (i32.const 0) (i32.const 0) (local.get $keys)
    (if (result (ref null $Words)) (local.get $isFromOutside)
      (then (call $positions_by_parts (local.get $keys) (local.get $parts)))
      (else (ref.null none)))
    (local.get $values)))

(func $merge (param $structure anyref) (param $part anyref) (result (ref null $Structure))
  (call $combine (call $array_of_values (ref.null any) (array.new_fixed $Values 2 (local.get $structure) (local.get $part)))))

;; The records of a stream have the same keys, so the way to combine them is worked out once. `models` has
;; `$part_keys` and `$part_order` of each part. `slots` says where each field goes, in turn.
(type $Plan (struct
  (field $models (ref null $Models))
  (field $slots (ref null $Words))
  (field $keys (ref null $Words))
  (field $positions (ref null $Words))))
(type $Models (array (mut eqref)))
(type $Plans (array (mut (ref null $Plan))))

(global $plans (ref $Plans) (array.new_default $Plans (i32.const 128)))
;; A larger structure is likely a map that is growing, whose keys are never the same again.
(global $MOST_PLANNED_FIELDS i32 (i32.const 256))

;; The key of a keyed value, which is 0 if it removes a field, or else the number of a structure's key order.
(func $part_mark (param $part anyref) (result i32)
  (if (result i32) (ref.test (ref $KeyValue) (local.get $part))
    (then (select (i32.const 0) (struct.get $KeyValue $key (ref.cast (ref $KeyValue) (local.get $part)))
      (ref.is_null (struct.get $KeyValue $value (ref.cast (ref $KeyValue) (local.get $part))))))
    (else (struct.get_u $Structure $order (ref.cast (ref $Structure) (local.get $part))))))

(func $part_keys (param $part anyref) (result (ref null $Words))
  (if (result (ref null $Words)) (ref.test (ref $KeyValue) (local.get $part))
    (then (ref.null none))
    (else (call $keys_of (ref.cast (ref $Structure) (local.get $part))))))

(func $part_order (param $part anyref) (result eqref)
  (if (result eqref) (ref.test (ref $OpenStructure) (local.get $part))
    (then (struct.get $OpenStructure $positions (ref.cast (ref $OpenStructure) (local.get $part))))
    (else (ref.i31 (call $part_mark (local.get $part))))))

(func $plan_fits (param $plan (ref null $Plan)) (param $parts (ref null $Array)) (result i32)
  (local $models (ref null $Models)) (local $i i32) (local $part anyref)
  (if (ref.is_null (local.get $plan)) (then (return (i32.const 0))))
  (local.set $models (struct.get $Plan $models (local.get $plan)))
  (if (i32.ne (array.len (local.get $models)) (i32.shl (struct.get $Array $length (local.get $parts)) (i32.const 1))) (then (return (i32.const 0))))
  (loop $next
    (if (i32.eq (local.get $i) (array.len (local.get $models))) (then (return (i32.const 1))))
    (local.set $part (call $element_at (local.get $parts) (i32.shr_u (local.get $i) (i32.const 1))))
    (local.set $i (i32.add (local.get $i) (i32.const 2)))
    (br_if $next (i32.and
      (ref.eq (array.get $Models (local.get $models) (i32.sub (local.get $i) (i32.const 2))) (call $part_keys (local.get $part)))
      (ref.eq (array.get $Models (local.get $models) (i32.sub (local.get $i) (i32.const 1))) (call $part_order (local.get $part))))))
  (i32.const 0))

(func $follow_plan (param $plan (ref null $Plan)) (param $parts (ref null $Array)) (result (ref null $Structure))
  (local $slots (ref null $Words)) (local $values (ref null $Values)) (local $part anyref) (local $i i32) (local $done i32)
  (local.set $slots (struct.get $Plan $slots (local.get $plan)))
  (local.set $values (array.new_default $Values (array.len (struct.get $Plan $keys (local.get $plan)))))
  (loop $nextPart
    (if (i32.lt_u (local.get $i) (struct.get $Array $length (local.get $parts))) (then
      (local.set $part (call $element_at (local.get $parts) (local.get $i)))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (if (ref.test (ref $KeyValue) (local.get $part))
        (then
          (array.set $Values (local.get $values) (array.get $Words (local.get $slots) (local.get $done))
            (call $value_of (ref.cast (ref $KeyValue) (local.get $part))))
          (local.set $done (i32.add (local.get $done) (i32.const 1))))
        (else (local.set $done (call $place_values (ref.cast (ref $Structure) (local.get $part)) (local.get $values) (local.get $slots) (local.get $done)))))
      (br $nextPart))))
  (struct.new $OpenStructure (i32.const 0) (i32.const 0) (i32.const 0)
    (struct.get $Plan $keys (local.get $plan)) (struct.get $Plan $positions (local.get $plan)) (local.get $values)))

;; Takes slots from `done` on, and returns how many are taken then.
(func $place_values (param $part (ref null $Structure)) (param $values (ref null $Values)) (param $slots (ref null $Words)) (param $done i32) (result i32)
  (local $count i32) (local $i i32) (local $own (ref null $Values))
  (local.set $count (array.len (call $keys_of (local.get $part))))
  (if (ref.test (ref $OpenStructure) (local.get $part))
    (then (local.set $own (struct.get $OpenStructure $values (ref.cast (ref $OpenStructure) (local.get $part))))))
  (loop $next
    (if (i32.lt_u (local.get $i) (local.get $count)) (then
      (array.set $Values (local.get $values) (array.get $Words (local.get $slots) (i32.add (local.get $done) (local.get $i)))
        (if (result anyref) (ref.is_null (local.get $own))
          (then (call $value_at (local.get $part) (local.get $i)))
          (else (array.get $Values (local.get $own) (local.get $i)))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (i32.add (local.get $done) (local.get $count)))

;; Null if a part removes a field.
(func $plan_slowly (param $parts (ref null $Array)) (param $size i32) (param $whole (ref null $OpenStructure)) (result (ref null $Plan))
  (local $models (ref null $Models)) (local $slots (ref null $Words)) (local $keys (ref null $Words)) (local $part anyref) (local $i i32) (local $field i32)
  (local.set $i (struct.get $Array $length (local.get $parts)))
  (local.set $models (array.new_default $Models (i32.shl (local.get $i) (i32.const 1))))
  (local.set $slots (array.new_default $Words (local.get $size)))
  (loop $nextPart
    (if (i32.ge_s (local.tee $i (i32.sub (local.get $i) (i32.const 1))) (i32.const 0)) (then
      (local.set $keys (call $part_keys (local.tee $part (call $element_at (local.get $parts) (local.get $i)))))
      (array.set $Models (local.get $models) (i32.shl (local.get $i) (i32.const 1)) (local.get $keys))
      (array.set $Models (local.get $models) (i32.add (i32.shl (local.get $i) (i32.const 1)) (i32.const 1)) (call $part_order (local.get $part)))
      (if (ref.is_null (local.get $keys)) (then
        (if (i32.eqz (call $part_mark (local.get $part))) (then (return (ref.null none))))
        (local.set $keys (array.new_fixed $Words 1 (call $part_mark (local.get $part))))))
      (local.set $field (array.len (local.get $keys)))
      (loop $nextField
        (br_if $nextPart (i32.lt_s (local.tee $field (i32.sub (local.get $field) (i32.const 1))) (i32.const 0)))
        (array.set $Words (local.get $slots) (local.tee $size (i32.sub (local.get $size) (i32.const 1)))
          (call $key_position (struct.get $OpenStructure $keys (local.get $whole)) (array.get $Words (local.get $keys) (local.get $field))))
        (br $nextField)))))
  (struct.new $Plan (local.get $models) (local.get $slots)
    (struct.get $OpenStructure $keys (local.get $whole)) (struct.get $OpenStructure $positions (local.get $whole))))
