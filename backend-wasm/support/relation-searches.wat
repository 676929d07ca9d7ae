;; Finding the tuples that have partners in another relation. `keys` are those that the two share, and each `$Search`
;; is for one side's rows and the other's tuples.

;; The partners after `row`, which may be -1. They are gathered before any is used, as a use may move the store.
(func $later_partners (param $index (ref null $Index)) (param $probe (ref null $Structure)) (param $row i32) (param $search (ref null $Search)) (result (ref null $Array))
  (local $found (ref null $Array))
  (local.set $found (global.get $EMPTY_STREAM))
  (loop $next
    (if (i32.lt_s (local.tee $row (call_ref $Search (local.get $index) (local.get $probe) (local.get $row) (local.get $search))) (i32.const 0))
      (then (return (local.get $found))))
    (if (i32.eqz (struct.get $Array $length (local.get $found))) (then
      (local.set $found (call $array_of_values (ref.i31 (i32.const 1)) (array.new_default $Values (i32.const 8))))
      (struct.set $Array $length (local.get $found) (i32.const 0))))
    (call $push (local.get $found) (call $indexed_tuple (local.get $index) (local.get $row)))
    (br_if $next (i32.ge_s (call $row_after (local.get $index) (local.get $row)) (i32.const 0))))
  (local.get $found))

;; Null if there is none. An index on no keys has all the rows in one chain.
(func $first_tuple (param $relation (ref null $Relation)) (result (ref null $Structure))
  (local $index (ref null $Index))
  (if (i32.eqz (call $tuple_count (local.get $relation))) (then (return (ref.null $Structure))))
  (if (i32.eqz (ref.is_null (struct.get $Relation $tuples (local.get $relation))))
    (then (return (call $tuple_at (call $tuples (local.get $relation)) (i32.const 0)))))
  (local.set $index (call $index_on (local.get $relation) (global.get $NO_KEYS)))
  (call $tuple_of_row (local.get $index) (call $first_row (local.get $index) (i32.const 0))))

;; Whether it is better to look up the tuples of `b` in `a` than to go through all of `a`.
(func $is_far_larger (param $a (ref null $Relation)) (param $b (ref null $Relation)) (result i32)
  (i32.le_u (call $tuple_count (local.get $b)) (i32.shr_u (call $tuple_count (local.get $a)) (i32.const 2))))

;; The tuples of `a` that have a partner, or those that lack one.
(func $filtered_relation (param $a (ref null $Relation)) (param $b (ref null $Relation)) (param $keys (ref null $Words)) (param $inB (ref null $Search)) (param $withPartner i32) (result (ref null $Relation))
  (local $tuples (ref null $Array)) (local $kept (ref null $Array)) (local $tuple (ref null $Structure)) (local $i i32)
  (local.set $tuples (call $tuples (local.get $a)))
  (local.set $kept (call $new_array))
  (loop $next
    (if (i32.lt_u (local.get $i) (call $tuple_count (local.get $a))) (then
      (call $list_nested_relations (local.tee $tuple (call $tuple_at (local.get $tuples) (local.get $i))))
      (if (i32.eq (local.get $withPartner) (i32.ge_s
            (call_ref $Search (call $index_on (local.get $b) (local.get $keys)) (local.get $tuple) (i32.const -1) (local.get $inB)) (i32.const 0)))
        (then (call $push (local.get $kept) (local.get $tuple))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (if (result (ref null $Relation)) (i32.eq (struct.get $Array $length (local.get $kept)) (local.get $i))
    (then (local.get $a))
    (else (call $subrelation (local.get $kept) (local.get $a)))))

(func $matching (param $a (ref null $Relation)) (param $b (ref null $Relation)) (param $keys (ref null $Words)) (param $inA (ref null $Search)) (param $inB (ref null $Search)) (result (ref null $Relation))
  (local $found (ref null $Array))
  (if (result (ref null $Relation)) (ref.is_null (local.tee $found (call $few_partners (local.get $a) (local.get $b) (local.get $keys) (local.get $inA))))
    (then (call $filtered_relation (local.get $a) (local.get $b) (local.get $keys) (local.get $inB) (i32.const 1)))
    (else (call $subrelation (local.get $found) (local.get $a)))))

(func $join_candidates (param $a (ref null $Relation)) (param $b (ref null $Relation)) (param $keys (ref null $Words)) (param $inA (ref null $Search)) (result (ref null $Array))
  (local $found (ref null $Array))
  (if (result (ref null $Array)) (ref.is_null (local.tee $found (call $few_partners (local.get $a) (local.get $b) (local.get $keys) (local.get $inA))))
    (then (call $tuples (local.get $a)))
    (else (local.get $found))))

;; The tuples of `a` that have a partner, in order, or null if it is better to go through them all. So it is the first
;; time for a relation with no store, since an index repays only a second use. Its `time` tells which this is.
(func $few_partners (param $a (ref null $Relation)) (param $b (ref null $Relation)) (param $keys (ref null $Words)) (param $inA (ref null $Search)) (result (ref null $Array))
  (local $probes (ref null $Array)) (local $probe (ref null $Structure)) (local $index (ref null $Index)) (local $store (ref null $Store))
  (local $ranks (ref null $Array)) (local $i i32) (local $row i32)
  (if (i32.eqz (call $is_far_larger (local.get $a) (local.get $b))) (then (return (ref.null $Array))))
  (if (i32.eqz (struct.get $Relation $time (local.get $a))) (then
    (struct.set $Relation $time (local.get $a) (call $tuple_count (local.get $a)))
    (return (ref.null $Array))))
  (local.set $probes (call $tuples (local.get $b)))
  (if (i32.eq (call $tuple_count (local.get $b)) (i32.const 1)) (then
    (call $list_nested_relations (local.tee $probe (call $tuple_at (local.get $probes) (i32.const 0))))
    (return (call $later_partners (call $index_on (local.get $a) (local.get $keys)) (local.get $probe) (i32.const -1) (local.get $inA)))))
  (local.set $ranks (call $packed_array (ref.i31 (i32.const 1)) (i32.const 0) (global.get $NO_PACKED)))
  (loop $nextProbe
    (if (i32.lt_u (local.get $i) (call $tuple_count (local.get $b))) (then
      (if (i32.gt_u (struct.get $Array $length (local.get $ranks)) (i32.shr_u (call $tuple_count (local.get $a)) (i32.const 1)))
        (then (return (ref.null $Array))))
      (call $list_nested_relations (local.tee $probe (call $tuple_at (local.get $probes) (local.get $i))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (local.set $index (call $index_on (local.get $a) (local.get $keys)))
      (local.set $store (call $present_store (local.get $a)))
      (local.set $row (i32.const -1))
      (loop $nextRow
        (local.set $row (call_ref $Search (local.get $index) (local.get $probe) (local.get $row) (local.get $inA)))
        (br_if $nextProbe (i32.lt_s (local.get $row) (i32.const 0)))
        (call $push_packed (local.get $ranks) (i32.const 0) (i64.extend_i32_s (call $rank_of_row (local.get $store) (local.get $row))))
        (br $nextRow)))))
  (if (result (ref null $Array)) (struct.get $Array $length (local.get $ranks))
    (then (call $tuples_by_rank (local.get $index) (local.get $ranks)))
    (else (global.get $EMPTY_STREAM))))

;; Each of them once. There is at least one rank.
(func $tuples_by_rank (param $index (ref null $Index)) (param $ranks (ref null $Array)) (result (ref null $Array))
  (local $positions (ref null $Words)) (local $tuples (ref null $Array)) (local $i i32) (local $row i32) (local $previous i32)
  (local.set $positions (call $positions_by_rank
    (struct.get $Array $packed (call $copy_elements (local.get $ranks) (i32.const 0) (struct.get $Array $length (local.get $ranks))))))
  (drop (call $room_for_values (local.tee $tuples (call $new_array)) (array.len (local.get $positions))))
  (local.set $previous (i32.const -1))
  (loop $next
    (local.set $row (call $row_of_rank (i32.wrap_i64 (array.get $Packed (struct.get $Array $packed (local.get $ranks))
      (i32.add (struct.get $Array $start (local.get $ranks)) (array.get $Words (local.get $positions) (local.get $i)))))))
    (if (i32.ne (local.get $row) (local.get $previous))
      (then (call $push (local.get $tuples) (call $indexed_tuple (local.get $index) (local.tee $previous (local.get $row))))))
    (br_if $next (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 1))) (array.len (local.get $positions)))))
  (local.get $tuples))

;; A tuple may hold another version of the relation that it meets, and to list that in the middle of a search would move
;; their store. To hash a value lists all the relations in it, so that is done before.
(func $list_nested_relations (param $tuple (ref null $Structure))
  (drop (call $hash_nested (local.get $tuple))))

(func $hash_nested_in_open (param $structure (ref null $OpenStructure)) (result i32)
  (local $i i32) (local $value anyref) (local $hash i32)
  (loop $next
    (if (i32.lt_u (local.get $i) (array.len (struct.get $OpenStructure $keys (local.get $structure)))) (then
      (local.set $value (array.get $Values (struct.get $OpenStructure $values (local.get $structure)) (local.get $i)))
      (if (i32.or (ref.test (ref $Container) (local.get $value))
            (i32.or (ref.test (ref $Relation) (local.get $value)) (ref.test (ref $KeyValue) (local.get $value))))
        (then (local.set $hash (call $mix (local.get $hash) (call $hash (local.get $value))))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (local.get $hash))
