;; Adding tuples to relations and removing them. Each takes time for the smaller side only.

;; With the mark `$PREPENDED` the tuple comes first, and with 0 last. Of two equal tuples, the one that comes first stays.
(func $relation_with (param $relation (ref null $Relation)) (param $tuple (ref null $Structure)) (param $mark i32) (param $find (ref null $Find)) (result (ref null $Relation))
  (local $store (ref null $Store)) (local $row i32) (local $hash i32)
  (if (i32.eqz (call $tuple_count (local.get $relation))) (then (return (call $relation_of_tuple (local.get $tuple)))))
  (local.set $row (call_ref $Find (local.get $relation) (local.get $tuple) (local.get $find)))
  (local.set $store (call $present_store (local.get $relation)))
  (local.set $hash (global.get $found_hash))
  (if (i32.ge_s (local.get $row) (i32.const 0)) (then
    (if (i32.eqz (local.get $mark)) (then (return (local.get $relation))))
    (call $begin_change (local.get $store))
    (call $remove_row (local.get $store) (local.get $row))
    (local.set $relation (call $present_version (local.get $store) (call $heading (local.get $relation))))))
  (if (call $is_full (local.get $store)) (then (local.set $store (call $make_room_slowly (local.get $relation) (local.get $store)))))
  (call $begin_change (local.get $store))
  (call $add_row (local.get $store) (local.get $tuple) (local.get $mark) (struct.get $Store $indexes (local.get $store)) (local.get $hash))
  (call $present_version (local.get $store) (call $heading (local.get $relation))))

(func $with_all (param $relation (ref null $Relation)) (param $added (ref null $Array)) (param $mark i32) (param $find (ref null $Find)) (result (ref null $Relation))
  (local $left i32)
  (local.set $left (struct.get $Array $length (local.get $added)))
  (loop $next
    (if (local.get $left) (then
      (local.set $relation (call $relation_with (local.get $relation)
        (call $tuple_at (local.get $added) (select
          (i32.sub (local.get $left) (i32.const 1))
          (i32.sub (struct.get $Array $length (local.get $added)) (local.get $left))
          (local.get $mark)))
        (local.get $mark) (local.get $find)))
      (local.set $left (i32.sub (local.get $left) (i32.const 1)))
      (br $next))))
  (local.get $relation))

(func $union (param $a (ref null $Relation)) (param $b (ref null $Relation)) (param $find (ref null $Find)) (result (ref null $Relation))
  (if (call $lacks_heading (local.get $a)) (then (return (local.get $b))))
  (if (result (ref null $Relation)) (i32.lt_u (call $tuple_count (local.get $a)) (i32.shr_u (call $tuple_count (local.get $b)) (i32.const 1)))
    (then (call $with_all (local.get $b) (call $tuples (local.get $a)) (global.get $PREPENDED) (local.get $find)))
    (else (call $with_all (local.get $a) (call $tuples (local.get $b)) (i32.const 0) (local.get $find)))))

;; A literal whose parts are tuples and whole relations. The others are added to the largest, if that is worth it.
(func $relation_of_parts (param $parts (ref null $Array)) (param $find (ref null $Find)) (param $site i32) (result (ref null $Relation))
  (local $count i32) (local $largest i32) (local $base (ref null $Relation))
  (local $before (ref null $Array)) (local $after (ref null $Array))
  (local.set $count (struct.get $Array $length (local.get $parts)))
  (local.set $largest (call $largest_relation (local.get $parts)))
  (if (i32.ge_s (local.get $largest) (i32.const 0)) (then
    (local.set $base (ref.cast (ref $Relation) (call $element_at (local.get $parts) (local.get $largest))))
    (local.set $before (call $tuples_of_parts (local.get $parts) (i32.const 0) (local.get $largest)))
    (local.set $after (call $tuples_of_parts (local.get $parts) (i32.add (local.get $largest) (i32.const 1)) (local.get $count)))
    (if (i32.and (call $allows_all (local.get $base) (local.get $before)) (call $allows_all (local.get $base) (local.get $after))) (then
      (local.set $base (call $with_all (local.get $base) (local.get $before) (global.get $PREPENDED) (local.get $find)))
      (return (call $with_all (local.get $base) (local.get $after) (i32.const 0) (local.get $find)))))))
  (call $relation (call $tuples_of_parts (local.get $parts) (i32.const 0) (local.get $count)) (ref.null $Words) (local.get $site)))

;; Its position, or -1 if none has as many tuples as half the number of parts.
(func $largest_relation (param $parts (ref null $Array)) (result i32)
  (local $i i32) (local $largest i32) (local $most i32) (local $size i32) (local $part anyref)
  (local.set $largest (i32.const -1))
  (local.set $most (i32.shr_u (struct.get $Array $length (local.get $parts)) (i32.const 1)))
  (loop $next
    (if (i32.lt_u (local.get $i) (struct.get $Array $length (local.get $parts))) (then
      (if (ref.test (ref $Relation) (local.tee $part (call $element_at (local.get $parts) (local.get $i)))) (then
        (if (i32.gt_u (local.tee $size (call $tuple_count (ref.cast (ref $Relation) (local.get $part)))) (local.get $most))
          (then (local.set $most (local.get $size)) (local.set $largest (local.get $i))))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (local.get $largest))

;; A fresh array, unless there are no parts between the two positions.
(func $tuples_of_parts (param $parts (ref null $Array)) (param $from i32) (param $end i32) (result (ref null $Array))
  (local $tuples (ref null $Array)) (local $part anyref)
  (if (i32.eq (local.get $from) (local.get $end)) (then (return (global.get $EMPTY_STREAM))))
  (local.set $tuples (call $new_array))
  (loop $next
    (if (ref.test (ref $Relation) (local.tee $part (call $element_at (local.get $parts) (local.get $from))))
      (then (call $append_tuples (local.get $tuples) (ref.cast (ref $Relation) (local.get $part))))
      (else (call $push (local.get $tuples) (local.get $part))))
    (br_if $next (i32.lt_u (local.tee $from (i32.add (local.get $from) (i32.const 1))) (local.get $end))))
  (local.get $tuples))

(func $allows_all (param $relation (ref null $Relation)) (param $tuples (ref null $Array)) (result i32)
  (local $i i32)
  (loop $next
    (if (i32.eq (local.get $i) (struct.get $Array $length (local.get $tuples))) (then (return (i32.const 1))))
    (local.set $i (i32.add (local.get $i) (i32.const 1)))
    (br_if $next (call $allows_keys (local.get $relation) (call $keys_of (call $tuple_at (local.get $tuples) (i32.sub (local.get $i) (i32.const 1)))))))
  (i32.const 0))

(func $without_tuple (param $relation (ref null $Relation)) (param $tuple (ref null $Structure)) (param $find (ref null $Find)) (result (ref null $Relation))
  (local $store (ref null $Store)) (local $row i32)
  (if (i32.eqz (call $tuple_count (local.get $relation)))
    (then (return (call $listed_relation (call $keys_of (local.get $tuple)) (global.get $EMPTY_STREAM)))))
  (if (i32.lt_s (local.tee $row (call_ref $Find (local.get $relation) (local.get $tuple) (local.get $find))) (i32.const 0))
    (then (return (local.get $relation))))
  (call $begin_change (local.tee $store (call $present_store (local.get $relation))))
  (call $remove_row (local.get $store) (local.get $row))
  (call $present_version (local.get $store) (call $heading (local.get $relation))))

;; Without `row` and the probe's partners after it. The index holds the relation.
(func $without_rows (param $relation (ref null $Relation)) (param $index (ref null $Index)) (param $probe (ref null $Structure)) (param $row i32) (param $search (ref null $Search)) (result (ref null $Relation))
  (local $store (ref null $Store))
  (call $begin_change (local.tee $store (call $present_store (local.get $relation))))
  (loop $next
    (call $remove_row (local.get $store) (local.get $row))
    (if (i32.ge_s (call $row_after (local.get $index) (local.get $row)) (i32.const 0)) (then
      (br_if $next (i32.ge_s (local.tee $row (call_ref $Search (local.get $index) (local.get $probe) (local.get $row) (local.get $search))) (i32.const 0))))))
  (call $present_version (local.get $store) (call $heading (local.get $relation))))

;; These two take the operands that `$matching` does.
(func $not_matching (param $a (ref null $Relation)) (param $b (ref null $Relation)) (param $keys (ref null $Words)) (param $inA (ref null $Search)) (param $inB (ref null $Search)) (result (ref null $Relation))
  (local $probes (ref null $Array)) (local $probe (ref null $Structure)) (local $index (ref null $Index)) (local $i i32) (local $row i32)
  (if (i32.eqz (call $is_far_larger (local.get $a) (local.get $b)))
    (then (return (call $filtered_relation (local.get $a) (local.get $b) (local.get $keys) (local.get $inB) (i32.const 0)))))
  (local.set $probes (call $tuples (local.get $b)))
  (loop $next
    (if (i32.lt_u (local.get $i) (call $tuple_count (local.get $b))) (then
      (call $list_nested_relations (local.tee $probe (call $tuple_at (local.get $probes) (local.get $i))))
      (local.set $index (call $index_on (local.get $a) (local.get $keys)))
      (if (i32.ge_s (local.tee $row (call_ref $Search (local.get $index) (local.get $probe) (i32.const -1) (local.get $inA))) (i32.const 0))
        (then (local.set $a (call $without_rows (local.get $a) (local.get $index) (local.get $probe) (local.get $row) (local.get $inA)))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (local.get $a))

(func $minus (param $a (ref null $Relation)) (param $b (ref null $Relation)) (param $keys (ref null $Words)) (param $inA (ref null $Search)) (param $inB (ref null $Search)) (result (ref null $Relation))
  (if (result (ref null $Relation)) (call $lacks_heading (local.get $a))
    (then (call $subrelation (global.get $EMPTY_STREAM) (local.get $b)))
    (else (call $not_matching (local.get $a) (local.get $b) (local.get $keys) (local.get $inA) (local.get $inB)))))
