;; A relation that is searched or changed gets a store, which the relations made from it share. The store holds one of
;; these versions at a time, with all its indexes, and reaches another by undoing and redoing changes. So a change takes
;; constant time, as does a step back, and nothing has to know whether the old version is still in use.

;; Rows are only added at the end, and a removed one is marked. A row that is marked as prepended comes before all the
;; earlier ones. `removals` has, for each removal in turn, its row and how many rows were `used` then.
;; The `time` counts the changes, including one for each of the first rows.
(type $Store (struct
  (field $time (mut i32))
  (field $used (mut i32))
  (field $redone (mut i32))
  (field $branch (mut (ref null $Branch)))
  (field $rows (mut (ref null $Values)))
  (field $marks (mut (ref null $Bytes)))
  (field $removals (mut (ref null $Words)))
  (field $indexes (mut (ref null $Index)))))

(global $REMOVED i32 (i32.const 1))
(global $PREPENDED i32 (i32.const 2))

;; A run of changes, which leaves its parent at the time `fork`. A version is a branch and a time, and nothing refers to
;; it, so those that the program drops die young. A branch `isApplied` if it leads to the store's version. `undone` are
;; those of its changes that the store lacks, earliest first. `toward` shows the way while the store travels.
(type $Branch (struct
  (field $store (ref null $Store))
  (field $parent (ref null $Branch))
  (field $fork i32)
  (field $isApplied (mut i32))
  (field $undone (mut (ref null $Change)))
  (field $toward (mut (ref null $Branch)))))

;; An addition has its tuple and its mark. A removal has no tuple, and its row.
(type $Change (struct (field $tuple (ref null $Structure)) (field $markOrRow i32) (field $next (ref null $Change))))

;; The relation's store, which now holds it.
(func $store_of (param $relation (ref null $Relation)) (result (ref null $Store))
  (local $branch (ref null $Branch)) (local $store (ref null $Store))
  (if (i32.eqz (ref.is_null (local.tee $branch (struct.get $Relation $branch (local.get $relation))))) (then
    (local.set $store (struct.get $Branch $store (local.get $branch)))
    (if (i32.and
          (ref.eq (struct.get $Store $branch (local.get $store)) (local.get $branch))
          (i32.eq (struct.get $Store $time (local.get $store)) (struct.get $Relation $time (local.get $relation))))
      (then (return (local.get $store))))))
  (call $store_slowly (local.get $relation)))

;; Versions that are used in turns would send the store back and forth. Once that has cost as much as a copy, or is
;; about to, they part.
(func $store_slowly (param $relation (ref null $Relation)) (result (ref null $Store))
  (local $store (ref null $Store)) (local $budget i32)
  (if (ref.is_null (struct.get $Relation $branch (local.get $relation))) (then (return (call $new_store_slowly (local.get $relation)))))
  (local.set $store (call $present_store (local.get $relation)))
  (local.set $budget (i32.add (call $tuple_count (local.get $relation)) (i32.const 256)))
  (if (i32.and
        (i32.eqz (ref.is_null (struct.get $Relation $tuples (local.get $relation))))
        (i32.gt_s (i32.sub (struct.get $Store $time (local.get $store)) (struct.get $Relation $time (local.get $relation))) (local.get $budget)))
    (then (return (call $new_store_slowly (local.get $relation)))))
  (call $travel (local.get $store) (local.get $relation))
  (if (i32.le_u (struct.get $Store $redone (local.get $store)) (local.get $budget)) (then (return (local.get $store))))
  (struct.set $Store $redone (local.get $store) (i32.const 0))
  (call $new_store_slowly (local.get $relation)))

;; The store is full from the start, so it can read the list's own elements until it grows.
(func $new_store_slowly (param $relation (ref null $Relation)) (result (ref null $Store))
  (local $tuples (ref null $Array)) (local $size i32)
  (local.set $tuples (call $tuples (local.get $relation)))
  (local.set $size (call $tuple_count (local.get $relation)))
  (if (struct.get $Array $start (local.get $tuples))
    (then (local.set $tuples (call $copy_elements (local.get $tuples) (i32.const 0) (local.get $size)))))
  (call $found_store (local.get $relation) (struct.get $Array $values (local.get $tuples)) (array.new_default $Bytes (local.get $size))))

;; The first rows are the relation's tuples.
(func $found_store (param $relation (ref null $Relation)) (param $rows (ref null $Values)) (param $marks (ref null $Bytes)) (result (ref null $Store))
  (local $size i32) (local $store (ref null $Store))
  (local.set $size (call $tuple_count (local.get $relation)))
  (local.set $store (struct.new $Store (local.get $size) (local.get $size) (i32.const 0) (ref.null $Branch)
    (local.get $rows) (local.get $marks) (global.get $NO_KEYS) (ref.null $Index)))
  (call $start_branch (local.get $store))
  (struct.set $Relation $branch (local.get $relation) (struct.get $Store $branch (local.get $store)))
  (struct.set $Relation $time (local.get $relation) (local.get $size))
  (local.get $store))

(func $start_branch (param $store (ref null $Store))
  (struct.set $Store $branch (local.get $store) (struct.new $Branch (local.get $store) (struct.get $Store $branch (local.get $store))
    (struct.get $Store $time (local.get $store)) (i32.const 1) (ref.null $Change) (ref.null $Branch))))

;; To be called before a change. What has been undone stays with its branch, for the versions that have it.
(func $begin_change (param $store (ref null $Store))
  (if (i32.eqz (ref.is_null (struct.get $Branch $undone (struct.get $Store $branch (local.get $store)))))
    (then (call $start_branch (local.get $store)))))

(func $present_store (param $relation (ref null $Relation)) (result (ref null $Store))
  (struct.get $Branch $store (struct.get $Relation $branch (local.get $relation))))

(func $removed_count (param $store (ref null $Store)) (result i32)
  (i32.sub (struct.get $Store $time (local.get $store)) (struct.get $Store $used (local.get $store))))

;; What the store holds now.
(func $present_version (param $store (ref null $Store)) (param $keys (ref null $Words)) (result (ref null $Relation))
  (struct.new $Relation (i32.sub (struct.get $Store $used (local.get $store)) (call $removed_count (local.get $store)))
    (struct.get $Store $time (local.get $store)) (local.get $keys) (ref.null $Array) (struct.get $Store $branch (local.get $store))))

(func $mark_of (param $store (ref null $Store)) (param $row i32) (result i32)
  (array.get_u $Bytes (struct.get $Store $marks (local.get $store)) (local.get $row)))

(func $toggle_removed (param $store (ref null $Store)) (param $row i32)
  (array.set $Bytes (struct.get $Store $marks (local.get $store)) (local.get $row)
    (i32.xor (call $mark_of (local.get $store) (local.get $row)) (global.get $REMOVED))))

;; Signed numbers that ascend in the order of the tuples.
(func $rank_of_row (param $store (ref null $Store)) (param $row i32) (result i32)
  (select (i32.xor (local.get $row) (i32.const -1)) (local.get $row)
    (i32.and (call $mark_of (local.get $store) (local.get $row)) (global.get $PREPENDED))))

(func $row_of_rank (param $rank i32) (result i32)
  (i32.xor (local.get $rank) (i32.shr_s (local.get $rank) (i32.const 31))))

;; A relation with far more removed rows than tuples leaves its store, so that the next one has fewer to pass over.
(func $list_tuples_slowly (param $relation (ref null $Relation))
  (local $store (ref null $Store)) (local $values (ref null $Values)) (local $row i32) (local $at i32) (local $mark i32)
  (local.set $store (call $present_store (local.get $relation)))
  (call $travel (local.get $store) (local.get $relation))
  (local.set $values (array.new_default $Values (call $claimed (local.tee $at (call $tuple_count (local.get $relation))))))
  (local.set $row (struct.get $Store $used (local.get $store)))
  ;; The list is filled from its end: first the appended rows, backwards, and then the prepended ones, forwards.
  (loop $next
    (if (local.get $at) (then
      (local.set $row (i32.sub (local.get $row) (i32.const 1)))
      (local.set $mark (i32.and (i32.shr_s (local.get $row) (i32.const 31)) (global.get $PREPENDED)))
      (br_if $next (i32.ne (call $mark_of (local.get $store) (call $row_of_rank (local.get $row))) (local.get $mark)))
      (array.set $Values (local.get $values) (local.tee $at (i32.sub (local.get $at) (i32.const 1)))
        (array.get $Values (struct.get $Store $rows (local.get $store)) (call $row_of_rank (local.get $row))))
      (br $next))))
  (struct.set $Relation $tuples (local.get $relation) (call $array_of_values (ref.i31 (i32.const 1)) (local.get $values)))
  (if (i32.gt_u (call $removed_count (local.get $store)) (i32.add (i32.shl (array.len (local.get $values)) (i32.const 1)) (i32.const 64)))
    (then (struct.set $Relation $branch (local.get $relation) (ref.null $Branch)))))

(func $is_full (param $store (ref null $Store)) (result i32)
  (i32.eq (struct.get $Store $used (local.get $store)) (array.len (struct.get $Store $marks (local.get $store)))))

;; The relation's store with room for a row. If a third of the rows are removed, that is a new store without them.
(func $make_room_slowly (param $relation (ref null $Relation)) (param $store (ref null $Store)) (result (ref null $Store))
  (local $used i32) (local $capacity i32) (local $rows (ref null $Values)) (local $marks (ref null $Bytes))
  (if (i32.gt_u (i32.mul (call $removed_count (local.get $store)) (i32.const 3)) (struct.get $Store $used (local.get $store)))
    (then (return (call $compacted_store (local.get $relation) (local.get $store)))))
  (local.set $used (struct.get $Store $used (local.get $store)))
  (local.set $capacity (i32.add (i32.shl (local.get $used) (i32.const 1)) (i32.const 14)))
  (local.set $rows (array.new_default $Values (call $claimed (local.get $capacity))))
  (local.set $marks (array.new_default $Bytes (local.get $capacity)))
  (array.copy $Values $Values (local.get $rows) (i32.const 0) (struct.get $Store $rows (local.get $store)) (i32.const 0) (local.get $used))
  (array.copy $Bytes $Bytes (local.get $marks) (i32.const 0) (struct.get $Store $marks (local.get $store)) (i32.const 0) (local.get $used))
  (struct.set $Store $rows (local.get $store) (local.get $rows))
  (struct.set $Store $marks (local.get $store) (local.get $marks))
  (struct.set $Store $indexes (local.get $store)
    (call $rebuilt_indexes (local.get $store) (struct.get $Store $indexes (local.get $store)) (ref.null $Bytes)))
  (local.get $store))

;; The relation moves there. Earlier versions stay behind, so it is only they that keep the removed rows alive.
(func $compacted_store (param $relation (ref null $Relation)) (param $old (ref null $Store)) (result (ref null $Store))
  (local $store (ref null $Store)) (local $rows (ref null $Values)) (local $marks (ref null $Bytes)) (local $row i32) (local $kept i32) (local $mark i32)
  (local.set $marks (array.new_default $Bytes (i32.add (i32.shl (call $tuple_count (local.get $relation)) (i32.const 1)) (i32.const 126))))
  (local.set $rows (array.new_default $Values (call $claimed (array.len (local.get $marks)))))
  (loop $next
    (if (i32.eqz (i32.and (local.tee $mark (call $mark_of (local.get $old) (local.get $row))) (global.get $REMOVED))) (then
      (array.set $Values (local.get $rows) (local.get $kept) (array.get $Values (struct.get $Store $rows (local.get $old)) (local.get $row)))
      (array.set $Bytes (local.get $marks) (local.get $kept) (local.get $mark))
      (local.set $kept (i32.add (local.get $kept) (i32.const 1)))))
    (br_if $next (i32.lt_u (local.tee $row (i32.add (local.get $row) (i32.const 1))) (struct.get $Store $used (local.get $old)))))
  (local.set $store (call $found_store (local.get $relation) (local.get $rows) (local.get $marks)))
  (struct.set $Store $indexes (local.get $store)
    (call $rebuilt_indexes (local.get $store) (struct.get $Store $indexes (local.get $old)) (struct.get $Store $marks (local.get $old))))
  (local.get $store))

;; There must be room. If the tuple's hash in one of the indexes is known, that is `hashed`.
(func $add_row (param $store (ref null $Store)) (param $tuple (ref null $Structure)) (param $mark i32) (param $hashed (ref null $Index)) (param $hash i32)
  (local $row i32) (local $index (ref null $Index))
  (local.set $row (struct.get $Store $used (local.get $store)))
  (array.set $Values (struct.get $Store $rows (local.get $store)) (local.get $row) (local.get $tuple))
  (array.set $Bytes (struct.get $Store $marks (local.get $store)) (local.get $row) (local.get $mark))
  (struct.set $Store $used (local.get $store) (i32.add (local.get $row) (i32.const 1)))
  (call $pass_time (local.get $store) (i32.const 1))
  (local.set $index (struct.get $Store $indexes (local.get $store)))
  (loop $next
    (if (ref.is_null (local.get $index)) (then (return)))
    (call $link_row (local.get $store) (local.get $index) (local.get $row)
      (if (result i32) (ref.eq (local.get $index) (local.get $hashed))
        (then (local.get $hash))
        (else (call $hash_in (local.get $index) (local.get $tuple)))))
    (local.set $index (struct.get $Index $next (local.get $index)))
    (br $next)))

(func $remove_row (param $store (ref null $Store)) (param $row i32)
  (local $at i32) (local $removals (ref null $Words))
  (local.set $at (i32.shl (call $removed_count (local.get $store)) (i32.const 1)))
  (local.set $removals (struct.get $Store $removals (local.get $store)))
  (if (i32.eq (local.get $at) (array.len (local.get $removals))) (then
    (local.set $removals (array.new_default $Words (i32.add (i32.shl (local.get $at) (i32.const 1)) (i32.const 32))))
    (array.copy $Words $Words (local.get $removals) (i32.const 0) (struct.get $Store $removals (local.get $store)) (i32.const 0) (local.get $at))
    (struct.set $Store $removals (local.get $store) (local.get $removals))))
  (array.set $Words (local.get $removals) (local.get $at) (local.get $row))
  (array.set $Words (local.get $removals) (i32.add (local.get $at) (i32.const 1)) (struct.get $Store $used (local.get $store)))
  (call $toggle_removed (local.get $store) (local.get $row))
  (call $pass_time (local.get $store) (i32.const 1))
  (call $unlink_everywhere (local.get $store) (local.get $row)))

(func $pass_time (param $store (ref null $Store)) (param $steps i32)
  (struct.set $Store $time (local.get $store) (i32.add (struct.get $Store $time (local.get $store)) (local.get $steps))))

;; Back to the last branch that the two versions have in common, and from there to the relation.
(func $travel (param $store (ref null $Store)) (param $relation (ref null $Relation))
  (local $common (ref null $Branch)) (local $branch (ref null $Branch))
  (local.set $common (struct.get $Relation $branch (local.get $relation)))
  (loop $find
    (if (i32.eqz (struct.get $Branch $isApplied (local.get $common))) (then
      (struct.set $Branch $toward (struct.get $Branch $parent (local.get $common)) (local.get $common))
      (local.set $common (struct.get $Branch $parent (local.get $common)))
      (br $find))))
  (loop $leave
    (if (i32.eqz (ref.eq (local.tee $branch (struct.get $Store $branch (local.get $store))) (local.get $common))) (then
      (call $travel_on_branch (local.get $store) (struct.get $Branch $fork (local.get $branch)))
      (struct.set $Branch $isApplied (local.get $branch) (i32.const 0))
      (struct.set $Store $branch (local.get $store) (struct.get $Branch $parent (local.get $branch)))
      (br $leave))))
  (loop $enter
    (if (i32.eqz (ref.is_null (local.tee $branch (struct.get $Branch $toward (local.get $common))))) (then
      (struct.set $Branch $toward (local.get $common) (ref.null $Branch))
      (call $travel_on_branch (local.get $store) (struct.get $Branch $fork (local.get $branch)))
      (struct.set $Branch $isApplied (local.get $branch) (i32.const 1))
      (struct.set $Store $branch (local.get $store) (local.tee $common (local.get $branch)))
      (br $enter))))
  (call $travel_on_branch (local.get $store) (struct.get $Relation $time (local.get $relation))))

(func $travel_on_branch (param $store (ref null $Store)) (param $time i32)
  (local $branch (ref null $Branch)) (local $undone (ref null $Change))
  (if (i32.eq (struct.get $Store $time (local.get $store)) (local.get $time)) (then (return)))
  (local.set $branch (struct.get $Store $branch (local.get $store)))
  (local.set $undone (struct.get $Branch $undone (local.get $branch)))
  (loop $step
    (local.set $undone (if (result (ref null $Change)) (i32.gt_u (struct.get $Store $time (local.get $store)) (local.get $time))
      (then (call $undo (local.get $store) (local.get $undone)))
      (else (call $redo (local.get $store) (local.get $undone)))))
    (br_if $step (i32.ne (struct.get $Store $time (local.get $store)) (local.get $time))))
  (struct.set $Branch $undone (local.get $branch) (local.get $undone)))

;; Takes back the last change, and puts it before the `later` ones.
(func $undo (param $store (ref null $Store)) (param $later (ref null $Change)) (result (ref null $Change))
  (local $at i32) (local $row i32)
  (local.set $at (i32.shl (call $removed_count (local.get $store)) (i32.const 1)))
  (call $pass_time (local.get $store) (i32.const -1))
  (if (local.get $at) (then
    (if (i32.eq (struct.get $Store $used (local.get $store))
          (array.get $Words (struct.get $Store $removals (local.get $store)) (i32.sub (local.get $at) (i32.const 1))))
      (then
        (local.set $row (array.get $Words (struct.get $Store $removals (local.get $store)) (i32.sub (local.get $at) (i32.const 2))))
        (call $toggle_removed (local.get $store) (local.get $row))
        (call $relink_everywhere (local.get $store) (local.get $row))
        (return (struct.new $Change (ref.null $Structure) (local.get $row) (local.get $later)))))))
  (struct.set $Store $used (local.get $store) (local.tee $row (i32.sub (struct.get $Store $used (local.get $store)) (i32.const 1))))
  (call $unlink_everywhere (local.get $store) (local.get $row))
  (struct.new $Change (call $tuple_in (struct.get $Store $rows (local.get $store)) (local.get $row))
    (call $mark_of (local.get $store) (local.get $row)) (local.get $later)))

;; Makes the change again, and gives those after it.
(func $redo (param $store (ref null $Store)) (param $change (ref null $Change)) (result (ref null $Change))
  (struct.set $Store $redone (local.get $store) (i32.add (struct.get $Store $redone (local.get $store)) (i32.const 1)))
  (if (ref.is_null (struct.get $Change $tuple (local.get $change)))
    (then (call $remove_row (local.get $store) (struct.get $Change $markOrRow (local.get $change))))
    (else (call $add_row (local.get $store) (struct.get $Change $tuple (local.get $change))
      (struct.get $Change $markOrRow (local.get $change)) (ref.null $Index) (i32.const 0))))
  (struct.get $Change $next (local.get $change)))

(func $tuple_in (param $rows (ref null $Values)) (param $row i32) (result (ref null $Structure))
  (ref.cast (ref $Structure) (array.get $Values (local.get $rows) (local.get $row))))
