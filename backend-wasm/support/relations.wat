;; Relations are sets of structures with the same keys, in the order they arrived.

(func $listed_relation (param $keys (ref null $Words)) (param $tuples (ref null $Array)) (result (ref null $Relation))
  (struct.new $Relation (struct.get $Array $length (local.get $tuples)) (i32.const 0) (local.get $keys) (local.get $tuples) (ref.null $Branch)))

(func $relation_of_tuple (param $tuple (ref null $Structure)) (result (ref null $Relation))
  (call $listed_relation (call $keys_of (local.get $tuple))
    (call $array_of_values (ref.i31 (i32.const 1)) (array.new_fixed $Values 1 (local.get $tuple)))))

(func $tuple_count (param $relation (ref null $Relation)) (result i32)
  (struct.get $Relation $size (local.get $relation)))

(func $heading (param $relation (ref null $Relation)) (result (ref null $Words))
  (struct.get $Relation $keys (local.get $relation)))

(func $tuples (param $relation (ref null $Relation)) (result (ref null $Array))
  (if (ref.is_null (struct.get $Relation $tuples (local.get $relation))) (then (call $list_tuples_slowly (local.get $relation))))
  (struct.get $Relation $tuples (local.get $relation)))

(func $tuple_at (param $tuples (ref null $Array)) (param $position i32) (result (ref null $Structure))
  (ref.cast (ref null $Structure) (array.get $Values (struct.get $Array $values (local.get $tuples))
    (i32.add (struct.get $Array $start (local.get $tuples)) (local.get $position)))))

;; The keys of the first tuple, if all have the same. Null if they differ.
(func $common_heading (param $tuples (ref null $Array)) (result (ref null $Words))
  (local $keys (ref null $Words)) (local $i i32)
  (if (i32.eqz (struct.get $Array $length (local.get $tuples))) (then (return (global.get $NO_KEYS))))
  (local.set $keys (call $keys_of (call $tuple_at (local.get $tuples) (i32.const 0))))
  (loop $next
    (if (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 1))) (struct.get $Array $length (local.get $tuples))) (then
      (br_if $next (call $same_keys (local.get $keys) (call $keys_of (call $tuple_at (local.get $tuples) (local.get $i)))))
      (return (ref.null $Words)))))
  (local.get $keys))

;; Without a heading, the tuples give it. An empty relation then has none, and goes with any other.
(func $relation (param $tuples (ref null $Array)) (param $heading (ref null $Words)) (param $site i32) (result (ref null $Relation))
  (if (ref.is_null (local.get $heading)) (then (local.set $heading (call $common_heading (local.get $tuples)))))
  (if (ref.is_null (local.get $heading)) (then
    (call $fail_with (local.get $site) (string.const "All structures in a relation must have the same keys, unlike those in {0}")
      (local.get $tuples) (ref.null any))))
  (if (i32.ge_u (struct.get $Array $length (local.get $tuples)) (i32.const 64)) (then
    (if (call $has_serial_field (local.get $tuples) (array.len (local.get $heading)))
      (then (return (call $listed_relation (local.get $heading) (local.get $tuples)))))))
  (call $listed_relation (local.get $heading) (call $distinct (local.get $tuples))))

;; The tuples are known to have these keys.
(func $relation_of_shape (param $tuples (ref null $Array)) (param $keys (ref null $Words)) (param $site i32) (result (ref null $Relation))
  (call $relation (local.get $tuples)
    (select (result (ref null $Words)) (local.get $keys) (global.get $NO_KEYS) (struct.get $Array $length (local.get $tuples))) (local.get $site)))

(func $lacks_heading (param $relation (ref null $Relation)) (result i32)
  (i32.eqz (i32.or (array.len (call $heading (local.get $relation))) (call $tuple_count (local.get $relation)))))

(func $allows_keys (param $relation (ref null $Relation)) (param $keys (ref null $Words)) (result i32)
  (if (ref.eq (call $heading (local.get $relation)) (local.get $keys)) (then (return (i32.const 1))))
  (i32.or (call $lacks_heading (local.get $relation)) (call $same_keys (call $heading (local.get $relation)) (local.get $keys))))

(func $same_heading (param $a (ref null $Relation)) (param $b (ref null $Relation)) (result i32)
  (i32.or (call $lacks_heading (local.get $b)) (call $allows_keys (local.get $a) (call $heading (local.get $b)))))

;; The last two lists of which neither had all the other's keys, and the keys in both. A join asks for each tuple.
(global $overlap_left (mut (ref null $Words)) (ref.null $Words))
(global $overlap_right (mut (ref null $Words)) (ref.null $Words))
(global $overlap (mut (ref null $Words)) (ref.null $Words))

(func $shared_keys (param $left (ref null $Words)) (param $right (ref null $Words)) (result (ref null $Words))
  (if (i32.and (ref.eq (local.get $left) (global.get $overlap_left)) (ref.eq (local.get $right) (global.get $overlap_right)))
    (then (return (global.get $overlap))))
  (if (call $keys_within (local.get $right) (local.get $left)) (then (return (local.get $right))))
  (if (call $keys_within (local.get $left) (local.get $right)) (then (return (local.get $left))))
  (global.set $overlap_left (local.get $left))
  (global.set $overlap_right (local.get $right))
  (global.set $overlap (call $merged_keys (local.get $left) (local.get $right) (i32.const 0)))
  (global.get $overlap))

;; The keys that are in both lists or, if `either`, in at least one.
(func $merged_keys (param $left (ref null $Words)) (param $right (ref null $Words)) (param $either i32) (result (ref null $Words))
  (local $merged (ref null $Words)) (local $fitted (ref null $Words))
  (local $i i32) (local $j i32) (local $count i32) (local $x i32) (local $y i32)
  (local.set $merged (array.new_default $Words (i32.add (array.len (local.get $left)) (array.len (local.get $right)))))
  (loop $next
    (local.set $x (call $key_or_last (local.get $left) (local.get $i)))
    (local.set $y (call $key_or_last (local.get $right) (local.get $j)))
    (if (i32.ne (i32.and (local.get $x) (local.get $y)) (i32.const -1)) (then
      (if (i32.or (local.get $either) (i32.eq (local.get $x) (local.get $y))) (then
        (array.set $Words (local.get $merged) (local.get $count) (select (local.get $x) (local.get $y) (i32.lt_u (local.get $x) (local.get $y))))
        (local.set $count (i32.add (local.get $count) (i32.const 1)))))
      (local.set $i (i32.add (local.get $i) (i32.le_u (local.get $x) (local.get $y))))
      (local.set $j (i32.add (local.get $j) (i32.le_u (local.get $y) (local.get $x))))
      (br $next))))
  (local.set $fitted (array.new_default $Words (local.get $count)))
  (array.copy $Words $Words (local.get $fitted) (i32.const 0) (local.get $merged) (i32.const 0) (local.get $count))
  (local.get $fitted))

;; Past the end, a key that sorts after all others when read without sign.
(func $key_or_last (param $keys (ref null $Words)) (param $position i32) (result i32)
  (if (result i32) (i32.lt_u (local.get $position) (array.len (local.get $keys)))
    (then (array.get $Words (local.get $keys) (local.get $position)))
    (else (i32.const -1))))

(func $subrelation (param $tuples (ref null $Array)) (param $whole (ref null $Relation)) (result (ref null $Relation))
  (call $listed_relation (call $heading (local.get $whole)) (local.get $tuples)))

(func $joined_relation (param $tuples (ref null $Array)) (param $a (ref null $Relation)) (param $b (ref null $Relation)) (result (ref null $Relation))
  (call $listed_relation
    (if (result (ref null $Words)) (struct.get $Array $length (local.get $tuples))
      (then (call $keys_of (call $tuple_at (local.get $tuples) (i32.const 0))))
      (else (call $merged_keys (call $heading (local.get $a)) (call $heading (local.get $b)) (i32.const 1))))
    (local.get $tuples)))

(func $append_tuples (param $tuples (ref null $Array)) (param $relation (ref null $Relation))
  (local $added (ref null $Array)) (local $count i32) (local $values (ref null $Values))
  (local.set $added (call $tuples (local.get $relation)))
  (if (i32.eqz (local.tee $count (call $tuple_count (local.get $relation)))) (then (return)))
  (local.set $values (call $room_for_values (local.get $tuples) (local.get $count)))
  (array.copy $Values $Values (local.get $values) (call $end_of (local.get $tuples))
    (struct.get $Array $values (local.get $added)) (struct.get $Array $start (local.get $added)) (local.get $count))
  (struct.set $Array $length (local.get $tuples) (i32.add (struct.get $Array $length (local.get $tuples)) (local.get $count))))

;; It uses no index, since it may be asked in the middle of a search: see `$list_nested_relations`.
(func $relations_equal (param $a (ref null $Relation)) (param $b (ref null $Relation)) (result i32)
  (local $both (ref null $Array))
  (if (i32.or
        (i32.ne (call $tuple_count (local.get $a)) (call $tuple_count (local.get $b)))
        (i32.eqz (call $same_keys (call $heading (local.get $a)) (call $heading (local.get $b)))))
    (then (return (i32.const 0))))
  (call $append_tuples (local.tee $both (call $new_array)) (local.get $a))
  (call $append_tuples (local.get $both) (local.get $b))
  (i32.eq (struct.get $Array $length (call $distinct (local.get $both))) (call $tuple_count (local.get $a))))
