;; Hash tables with any value as key. The entries lie in the order of insertion, and one that is removed leaves a
;; null key until the table is next rebuilt. `slots` is open-addressed, and holds positions plus one.

(type $Table (struct
  (field $size (mut i32))
  (field $used (mut i32))
  (field $slots (mut (ref null $Words)))
  (field $hashes (mut (ref null $Words)))
  (field $keys (mut (ref null $Values)))
  (field $values (mut (ref null $Values)))))

(func $new_table (result (ref null $Table))
  (struct.new $Table (i32.const 0) (i32.const 0) (array.new_default $Words (i32.const 1)) (global.get $NO_KEYS)
    (global.get $NO_VALUES) (global.get $NO_VALUES)))

(func $table_size (param $table (ref null $Table)) (result i32)
  (struct.get $Table $size (local.get $table)))

(func $table_hash (param $key anyref) (result i32)
  (call $mix (i32.const 0) (call $hash (local.get $key))))

;; The key's position or, if it is missing, the complement of the free slot that it would take. A null key is missing.
(func $table_search (param $table (ref null $Table)) (param $key anyref) (param $hash i32) (result i32)
  (local $slots (ref null $Words)) (local $slot i32) (local $position i32) (local $other anyref) (local $freed i32)
  (local.set $slots (struct.get $Table $slots (local.get $table)))
  (local.set $slot (local.get $hash))
  (loop $probe
    (local.set $slot (i32.and (i32.add (local.get $slot) (i32.const 1)) (i32.sub (array.len (local.get $slots)) (i32.const 1))))
    (local.set $position (i32.sub (array.get $Words (local.get $slots) (local.get $slot)) (i32.const 1)))
    (if (i32.lt_s (local.get $position) (i32.const 0))
      (then (return (select (local.get $freed) (i32.xor (local.get $slot) (i32.const -1)) (local.get $freed)))))
    (br_if $probe (i32.ne (array.get $Words (struct.get $Table $hashes (local.get $table)) (local.get $position)) (local.get $hash)))
    (local.set $other (array.get $Values (struct.get $Table $keys (local.get $table)) (local.get $position)))
    ;; A key that comes back takes its old slot, or its chain would grow each time.
    (if (ref.is_null (local.get $other)) (then (local.set $freed (i32.xor (local.get $slot) (i32.const -1))) (br $probe)))
    (br_if $probe (ref.is_null (local.get $key)))
    (br_if $probe (i32.eqz (call $same_value (local.get $key) (local.get $other)))))
  (local.get $position))

(func $table_get (param $table (ref null $Table)) (param $key anyref) (result anyref)
  (local $position i32)
  (local.set $position (call $table_search (local.get $table) (local.get $key) (call $table_hash (local.get $key))))
  (if (result anyref) (i32.lt_s (local.get $position) (i32.const 0))
    (then (ref.null any))
    (else (array.get $Values (struct.get $Table $values (local.get $table)) (local.get $position)))))

(func $table_get_integer (param $table (ref null $Table)) (param $label i32) (param $key i64) (result anyref)
  (local $slots (ref null $Words)) (local $hash i32) (local $slot i32) (local $position i32) (local $other anyref)
  (local.set $slots (struct.get $Table $slots (local.get $table)))
  (local.set $slot (local.tee $hash (call $mix (i32.const 0) (call $hash_integer (local.get $key)))))
  (loop $probe
    (local.set $slot (i32.and (i32.add (local.get $slot) (i32.const 1)) (i32.sub (array.len (local.get $slots)) (i32.const 1))))
    (local.set $position (i32.sub (array.get $Words (local.get $slots) (local.get $slot)) (i32.const 1)))
    (if (i32.lt_s (local.get $position) (i32.const 0)) (then (return (ref.null any))))
    (br_if $probe (i32.ne (array.get $Words (struct.get $Table $hashes (local.get $table)) (local.get $position)) (local.get $hash)))
    (br_if $probe (ref.is_null (local.tee $other (array.get $Values (struct.get $Table $keys (local.get $table)) (local.get $position)))))
    (br_if $probe (i32.eqz (if (result i32) (call $is_integer (local.get $other))
      (then (i32.and (i64.eq (call $magnitude (local.get $other)) (local.get $key)) (i32.eq (call $label_of (local.get $other)) (local.get $label))))
      (else (call $same_value (call $box_integer (local.get $label) (local.get $key)) (local.get $other)))))))
  (array.get $Values (struct.get $Table $values (local.get $table)) (local.get $position)))

(func $table_put (param $table (ref null $Table)) (param $key anyref) (param $value anyref) (result (ref null $Table))
  (local $hash i32) (local $position i32)
  (if (i32.eq (struct.get $Table $used (local.get $table)) (array.len (struct.get $Table $keys (local.get $table))))
    (then (call $rebuild_table_slowly (local.get $table))))
  (local.set $hash (call $table_hash (local.get $key)))
  (local.set $position (call $table_search (local.get $table) (local.get $key) (local.get $hash)))
  (if (i32.lt_s (local.get $position) (i32.const 0))
    (then (call $add_entry (local.get $table) (local.get $position) (local.get $hash) (local.get $key) (local.get $value)))
    (else (array.set $Values (struct.get $Table $values (local.get $table)) (local.get $position) (local.get $value))))
  (local.get $table))

;; `missing` is what the search gave.
(func $add_entry (param $table (ref null $Table)) (param $missing i32) (param $hash i32) (param $key anyref) (param $value anyref)
  (local $position i32)
  (local.set $position (struct.get $Table $used (local.get $table)))
  (array.set $Words (struct.get $Table $hashes (local.get $table)) (local.get $position) (local.get $hash))
  (array.set $Values (struct.get $Table $keys (local.get $table)) (local.get $position) (local.get $key))
  (array.set $Values (struct.get $Table $values (local.get $table)) (local.get $position) (local.get $value))
  (local.set $position (i32.add (local.get $position) (i32.const 1)))
  (array.set $Words (struct.get $Table $slots (local.get $table)) (i32.xor (local.get $missing) (i32.const -1)) (local.get $position))
  (struct.set $Table $used (local.get $table) (local.get $position))
  (struct.set $Table $size (local.get $table) (i32.add (struct.get $Table $size (local.get $table)) (i32.const 1))))

;; Leaves room for at least half as many entries again, and has two slots for each.
(func $rebuild_table_slowly (param $table (ref null $Table))
  (local $hashes (ref null $Words)) (local $keys (ref null $Values)) (local $values (ref null $Values)) (local $capacity i32) (local $i i32)
  (local.set $hashes (struct.get $Table $hashes (local.get $table)))
  (local.set $keys (struct.get $Table $keys (local.get $table)))
  (local.set $values (struct.get $Table $values (local.get $table)))
  (local.set $capacity (i32.shr_u (i32.mul (struct.get $Table $size (local.get $table)) (i32.const 3)) (i32.const 1)))
  (local.set $capacity (i32.shl (i32.const 1) (i32.sub (i32.const 32) (i32.clz (i32.or (local.get $capacity) (i32.const 7))))))
  (struct.set $Table $slots (local.get $table) (array.new_default $Words (call $claimed (i32.shl (local.get $capacity) (i32.const 1)))))
  (struct.set $Table $hashes (local.get $table) (array.new_default $Words (local.get $capacity)))
  (struct.set $Table $keys (local.get $table) (array.new_default $Values (call $claimed (local.get $capacity))))
  (struct.set $Table $values (local.get $table) (array.new_default $Values (call $claimed (local.get $capacity))))
  (struct.set $Table $size (local.get $table) (i32.const 0))
  (struct.set $Table $used (local.get $table) (i32.const 0))
  (loop $next
    (if (i32.lt_u (local.get $i) (array.len (local.get $keys))) (then
      (if (i32.eqz (ref.is_null (array.get $Values (local.get $keys) (local.get $i)))) (then
        (call $add_entry (local.get $table)
          (call $table_search (local.get $table) (ref.null any) (array.get $Words (local.get $hashes) (local.get $i)))
          (array.get $Words (local.get $hashes) (local.get $i))
          (array.get $Values (local.get $keys) (local.get $i)) (array.get $Values (local.get $values) (local.get $i)))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next)))))

(func $table_remove (param $table (ref null $Table)) (param $key anyref) (result (ref null $Table))
  (local $position i32)
  (local.set $position (call $table_search (local.get $table) (local.get $key) (call $table_hash (local.get $key))))
  (if (i32.ge_s (local.get $position) (i32.const 0)) (then
    (array.set $Values (struct.get $Table $keys (local.get $table)) (local.get $position) (ref.null any))
    (array.set $Values (struct.get $Table $values (local.get $table)) (local.get $position) (ref.null any))
    (struct.set $Table $size (local.get $table) (i32.sub (struct.get $Table $size (local.get $table)) (i32.const 1)))))
  (local.get $table))

(func $table_keys (param $table (ref null $Table)) (result (ref null $Array))
  (call $without_nulls (struct.get $Table $keys (local.get $table))))

(func $table_values (param $table (ref null $Table)) (result (ref null $Array))
  (call $without_nulls (struct.get $Table $values (local.get $table))))

(func $without_nulls (param $values (ref null $Values)) (result (ref null $Array))
  (local $array (ref null $Array)) (local $i i32)
  (local.set $array (call $new_array))
  (loop $next
    (if (i32.lt_u (local.get $i) (array.len (local.get $values))) (then
      (if (i32.eqz (ref.is_null (array.get $Values (local.get $values) (local.get $i))))
        (then (call $push (local.get $array) (array.get $Values (local.get $values) (local.get $i)))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (local.get $array))
