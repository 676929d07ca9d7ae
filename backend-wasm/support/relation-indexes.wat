;; A store has a hash index for each set of keys that it has been searched by. Rows are -1 where there is none.

;; The rows of a bucket form a chain in the order of the tuples. `links` has three words for each row: its hash, the next
;; row and the previous one, which for the first is the last. `positions` are those of the keys in a tuple, and
;; `fields` has a bit for each, as long as the tuples are narrow. There are 2^`bits` buckets.
(type $Index (struct
  (field $fields i32)
  (field $bits (mut i32))
  (field $keys (ref null $Words))
  (field $positions (ref null $Words))
  (field $rows (mut (ref null $Values)))
  (field $buckets (mut (ref null $Words)))
  (field $links (mut (ref null $Words)))
  (field $next (mut (ref null $Index)))))

(global $HASH i32 (i32.const 0))
(global $NEXT i32 (i32.const 1))
(global $PREVIOUS i32 (i32.const 2))

;; The next row after `row` that agrees with the probe on the index's keys; after -1, the first. `$next_partner` does it
;; for any tuples, and `partner-search.ts` generates quicker ones for known shapes.
(type $Search (func (param $index (ref null $Index)) (param $probe (ref null $Structure)) (param $row i32) (result i32)))

(func $mix_key (param $hash i32) (param $key i32) (result i32)
  (i32.add (i32.mul (local.get $hash) (i32.const 0x7feb352d)) (local.get $key)))

;; Of a tuple that has the same keys as the index's rows.
(func $hash_in (param $index (ref null $Index)) (param $tuple (ref null $Structure)) (result i32)
  (local $positions (ref null $Words)) (local $hash i32) (local $i i32)
  (local.set $positions (struct.get $Index $positions (local.get $index)))
  (loop $next
    (if (i32.lt_u (local.get $i) (array.len (local.get $positions))) (then
      (local.set $hash (call $mix_key (local.get $hash) (call $hash_at (local.get $tuple) (array.get $Words (local.get $positions) (local.get $i)))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (local.get $hash))

;; The same hash, of any structure. A missing key adds nothing.
(func $hash_fields (param $tuple (ref null $Structure)) (param $keys (ref null $Words)) (result i32)
  (local $hash i32) (local $i i32) (local $position i32)
  (loop $next
    (if (i32.lt_u (local.get $i) (array.len (local.get $keys))) (then
      (local.set $position (call $key_position (call $keys_of (local.get $tuple)) (array.get $Words (local.get $keys) (local.get $i))))
      (if (i32.ge_s (local.get $position) (i32.const 0))
        (then (local.set $hash (call $mix_key (local.get $hash) (call $hash_at (local.get $tuple) (local.get $position))))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (local.get $hash))

(func $link_of (param $index (ref null $Index)) (param $row i32) (param $word i32) (result i32)
  (array.get $Words (struct.get $Index $links (local.get $index)) (i32.add (i32.mul (local.get $row) (i32.const 3)) (local.get $word))))

(func $set_link (param $index (ref null $Index)) (param $row i32) (param $word i32) (param $value i32)
  (array.set $Words (struct.get $Index $links (local.get $index)) (i32.add (i32.mul (local.get $row) (i32.const 3)) (local.get $word)) (local.get $value)))

(func $row_hash (param $index (ref null $Index)) (param $row i32) (result i32)
  (call $link_of (local.get $index) (local.get $row) (global.get $HASH)))

(func $row_after (param $index (ref null $Index)) (param $row i32) (result i32)
  (call $link_of (local.get $index) (local.get $row) (global.get $NEXT)))

;; The high bits only rotate the buckets. So a run of integers has no collisions, and lies together in memory.
(func $bucket_of (param $index (ref null $Index)) (param $hash i32) (result i32)
  (local $bits i32)
  (local.set $bits (struct.get $Index $bits (local.get $index)))
  (i32.and (i32.sub (array.len (struct.get $Index $buckets (local.get $index))) (i32.const 1))
    (i32.add (local.get $hash)
      (i32.rotl (i32.mul (i32.shr_u (local.get $hash) (local.get $bits)) (i32.const 0x9e3779b1)) (local.get $bits)))))

(func $first_row (param $index (ref null $Index)) (param $hash i32) (result i32)
  (array.get $Words (struct.get $Index $buckets (local.get $index)) (call $bucket_of (local.get $index) (local.get $hash))))

(func $set_first_row (param $index (ref null $Index)) (param $hash i32) (param $row i32)
  (array.set $Words (struct.get $Index $buckets (local.get $index)) (call $bucket_of (local.get $index) (local.get $hash)) (local.get $row)))

(func $indexed_tuple (param $index (ref null $Index)) (param $row i32) (result anyref)
  (array.get $Values (struct.get $Index $rows (local.get $index)) (local.get $row)))

(func $tuple_of_row (param $index (ref null $Index)) (param $row i32) (result (ref null $Structure))
  (call $tuple_in (struct.get $Index $rows (local.get $index)) (local.get $row)))

;; A new row belongs at an end of its chain. Only one whose removal is undone has to look for its place.
(func $link_row (param $store (ref null $Store)) (param $index (ref null $Index)) (param $row i32) (param $hash i32)
  (local $first i32) (local $before i32) (local $after i32) (local $rank i32)
  (call $set_link (local.get $index) (local.get $row) (global.get $HASH) (local.get $hash))
  (local.set $after (i32.const -1))
  (if (i32.lt_s (local.tee $first (call $first_row (local.get $index) (local.get $hash))) (i32.const 0)) (then
    (call $set_first_row (local.get $index) (local.get $hash) (local.get $row))
    (call $set_link (local.get $index) (local.get $row) (global.get $NEXT) (local.get $after))
    (call $set_link (local.get $index) (local.get $row) (global.get $PREVIOUS) (local.get $row))
    (return)))
  (local.set $rank (call $rank_of_row (local.get $store) (local.get $row)))
  (local.set $before (call $link_of (local.get $index) (local.get $first) (global.get $PREVIOUS)))
  (if (i32.lt_s (local.get $rank) (call $rank_of_row (local.get $store) (local.get $first)))
    (then
      (local.set $after (local.get $first))
      (call $set_first_row (local.get $index) (local.get $hash) (local.get $row)))
    (else
      (loop $back
        (if (i32.lt_s (local.get $rank) (call $rank_of_row (local.get $store) (local.get $before))) (then
          (local.set $before (call $link_of (local.get $index) (local.tee $after (local.get $before)) (global.get $PREVIOUS)))
          (br $back))))
      (call $set_link (local.get $index) (local.get $before) (global.get $NEXT) (local.get $row))))
  (call $set_link (local.get $index) (local.get $row) (global.get $NEXT) (local.get $after))
  (call $set_link (local.get $index) (local.get $row) (global.get $PREVIOUS) (local.get $before))
  (call $set_link (local.get $index) (select (local.get $first) (local.get $after) (i32.lt_s (local.get $after) (i32.const 0)))
    (global.get $PREVIOUS) (local.get $row)))

;; The row keeps its hash and its next row, so a search can go on from it.
(func $unlink_everywhere (param $store (ref null $Store)) (param $row i32)
  (local $index (ref null $Index)) (local $hash i32) (local $first i32) (local $before i32) (local $after i32)
  (local.set $index (struct.get $Store $indexes (local.get $store)))
  (loop $next
    (if (ref.is_null (local.get $index)) (then (return)))
    (local.set $first (call $first_row (local.get $index) (local.tee $hash (call $row_hash (local.get $index) (local.get $row)))))
    (local.set $before (call $link_of (local.get $index) (local.get $row) (global.get $PREVIOUS)))
    (local.set $after (call $row_after (local.get $index) (local.get $row)))
    (if (i32.eq (local.get $first) (local.get $row))
      (then (call $set_first_row (local.get $index) (local.get $hash) (local.get $after)))
      (else (call $set_link (local.get $index) (local.get $before) (global.get $NEXT) (local.get $after))))
    (call $set_link (local.get $index) (select (local.get $first) (local.get $after) (i32.lt_s (local.get $after) (i32.const 0)))
      (global.get $PREVIOUS) (local.get $before))
    (local.set $index (struct.get $Index $next (local.get $index)))
    (br $next)))

(func $relink_everywhere (param $store (ref null $Store)) (param $row i32)
  (local $index (ref null $Index))
  (local.set $index (struct.get $Store $indexes (local.get $store)))
  (loop $next
    (if (ref.is_null (local.get $index)) (then (return)))
    (call $link_row (local.get $store) (local.get $index) (local.get $row) (call $row_hash (local.get $index) (local.get $row)))
    (local.set $index (struct.get $Index $next (local.get $index)))
    (br $next)))

;; Empties the index and fits it to the store's capacity.
(func $reset_index (param $store (ref null $Store)) (param $index (ref null $Index))
  (local $capacity i32)
  (local.set $capacity (array.len (struct.get $Store $marks (local.get $store))))
  (struct.set $Index $rows (local.get $index) (struct.get $Store $rows (local.get $store)))
  (struct.set $Index $links (local.get $index) (array.new_default $Words (call $claimed (i32.mul (local.get $capacity) (i32.const 3)))))
  (struct.set $Index $bits (local.get $index) (i32.sub (i32.const 32) (i32.clz (local.get $capacity))))
  (struct.set $Index $buckets (local.get $index)
    (array.new $Words (i32.const -1) (i32.shl (i32.const 1) (struct.get $Index $bits (local.get $index))))))

;; Links the store's rows. Their hashes are worked out, unless `known` has the links of an earlier index, whose rows had
;; the marks `dropped` if the removed ones have gone since. A removed row gets its hash too, since it may come back.
(func $fill_index (param $store (ref null $Store)) (param $index (ref null $Index)) (param $known (ref null $Words)) (param $dropped (ref null $Bytes))
  (local $row i32) (local $earlier i32) (local $hash i32)
  (call $reset_index (local.get $store) (local.get $index))
  (loop $next
    (if (i32.lt_u (local.get $row) (struct.get $Store $used (local.get $store))) (then
      (local.set $earlier (i32.add (local.get $earlier) (i32.const 1)))
      (if (i32.eqz (ref.is_null (local.get $dropped))) (then
        (br_if $next (i32.and (array.get_u $Bytes (local.get $dropped) (i32.sub (local.get $earlier) (i32.const 1))) (global.get $REMOVED)))))
      (local.set $hash (if (result i32) (ref.is_null (local.get $known))
        (then (call $hash_in (local.get $index) (call $tuple_of_row (local.get $index) (local.get $row))))
        (else (array.get $Words (local.get $known) (i32.mul (i32.sub (local.get $earlier) (i32.const 1)) (i32.const 3))))))
      (if (i32.and (call $mark_of (local.get $store) (local.get $row)) (global.get $REMOVED))
        (then (call $set_link (local.get $index) (local.get $row) (global.get $HASH) (local.get $hash)))
        (else (call $link_row (local.get $store) (local.get $index) (local.get $row) (local.get $hash))))
      (local.set $row (i32.add (local.get $row) (i32.const 1)))
      (br $next)))))

;; For a store whose rows have moved: indexes like `earlier` and those after it. `dropped` is as for `$fill_index`.
(func $rebuilt_indexes (param $store (ref null $Store)) (param $earlier (ref null $Index)) (param $dropped (ref null $Bytes)) (result (ref null $Index))
  (local $index (ref null $Index))
  (if (ref.is_null (local.get $earlier)) (then (return (ref.null $Index))))
  (local.set $index (struct.new $Index (struct.get $Index $fields (local.get $earlier)) (i32.const 0)
    (struct.get $Index $keys (local.get $earlier)) (struct.get $Index $positions (local.get $earlier))
    (ref.null $Values) (ref.null $Words) (ref.null $Words)
    (call $rebuilt_indexes (local.get $store) (struct.get $Index $next (local.get $earlier)) (local.get $dropped))))
  (call $fill_index (local.get $store) (local.get $index) (struct.get $Index $links (local.get $earlier)) (local.get $dropped))
  (local.get $index))

;; It holds the relation until another version is used. The relation has the keys, unless it is empty.
(func $index_on (param $relation (ref null $Relation)) (param $keys (ref null $Words)) (result (ref null $Index))
  (local $index (ref null $Index))
  (local.set $index (call $first_index_of (local.get $relation)))
  (loop $next
    (@metadata.code.branch_hint "\00")
    (if (ref.is_null (local.get $index)) (then (return (call $index_slowly (local.get $relation) (local.get $keys)))))
    (if (i32.eqz (ref.eq (struct.get $Index $keys (local.get $index)) (local.get $keys))) (then
      (local.set $index (struct.get $Index $next (local.get $index)))
      (br $next))))
  (local.get $index))

;; An index on all the keys goes first, for `$find_row`. It is dropped for a new one, which may well serve in its place.
(func $index_slowly (param $relation (ref null $Relation)) (param $keys (ref null $Words)) (result (ref null $Index))
  (local $store (ref null $Store)) (local $index (ref null $Index)) (local $last (ref null $Index)) (local $positions (ref null $Words))
  (local $first (ref null $Index)) (local $i i32) (local $fields i32)
  (local.set $index (struct.get $Store $indexes (local.tee $store (call $store_of (local.get $relation)))))
  (loop $next
    (if (i32.eqz (ref.is_null (local.get $index))) (then
      (if (call $same_keys (struct.get $Index $keys (local.get $index)) (local.get $keys)) (then (return (local.get $index))))
      (local.set $index (struct.get $Index $next (local.tee $last (local.get $index))))
      (br $next))))
  (local.set $positions (array.new_default $Words (array.len (local.get $keys))))
  (loop $next
    (if (i32.lt_u (local.get $i) (array.len (local.get $keys))) (then
      (array.set $Words (local.get $positions) (local.get $i)
        (call $key_position (call $heading (local.get $relation)) (array.get $Words (local.get $keys) (local.get $i))))
      (local.set $fields (i32.or (local.get $fields) (i32.shl (i32.const 1) (array.get $Words (local.get $positions) (local.get $i)))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (local.set $index (struct.new $Index (local.get $fields) (i32.const 0) (local.get $keys) (local.get $positions)
    (ref.null $Values) (ref.null $Words) (ref.null $Words) (ref.null $Index)))
  (call $fill_index (local.get $store) (local.get $index) (ref.null $Words) (ref.null $Bytes))
  (if (i32.eqz (ref.is_null (local.tee $first (struct.get $Store $indexes (local.get $store))))) (then
    (if (call $is_on_all_keys (local.get $first) (local.get $relation))
      (then (struct.set $Store $indexes (local.get $store) (local.tee $first (struct.get $Index $next (local.get $first))))))))
  (if (i32.or (ref.is_null (local.get $first)) (call $is_on_all_keys (local.get $index) (local.get $relation)))
    (then
      (struct.set $Index $next (local.get $index) (struct.get $Store $indexes (local.get $store)))
      (struct.set $Store $indexes (local.get $store) (local.get $index)))
    (else (struct.set $Index $next (local.get $last) (local.get $index))))
  (local.get $index))

(func $is_on_all_keys (param $index (ref null $Index)) (param $relation (ref null $Relation)) (result i32)
  (i32.eq (array.len (struct.get $Index $keys (local.get $index))) (array.len (call $heading (local.get $relation)))))

(func $next_partner (type $Search) (param $index (ref null $Index)) (param $probe (ref null $Structure)) (param $row i32) (result i32)
  (local $hash i32)
  (local.set $row (if (result i32) (i32.lt_s (local.get $row) (i32.const 0))
    (then (call $first_row (local.get $index) (local.tee $hash (call $hash_fields (local.get $probe) (struct.get $Index $keys (local.get $index))))))
    (else
      (local.set $hash (call $row_hash (local.get $index) (local.get $row)))
      (call $row_after (local.get $index) (local.get $row)))))
  (loop $next
    (if (i32.ge_s (local.get $row) (i32.const 0)) (then
      (if (i32.eq (call $row_hash (local.get $index) (local.get $row)) (local.get $hash)) (then
        (if (call $agree_on (call $tuple_of_row (local.get $index) (local.get $row)) (local.get $probe) (struct.get $Index $keys (local.get $index)))
          (then (return (local.get $row))))))
      (local.set $row (call $row_after (local.get $index) (local.get $row)))
      (br $next))))
  (local.get $row))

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

;; The row of an equal tuple, in a store that then holds the relation. `$find_row` does it for any tuples.
(type $Find (func (param $relation (ref null $Relation)) (param $tuple (ref null $Structure)) (result i32)))

;; The tuple's hash in the store's first index, as a `$Find` leaves it for the addition that may follow.
(global $found_hash (mut i32) (i32.const 0))

;; Any index serves while few rows have the tuple's hash, so a map needs none but that on its key.
(global $MOST_NEAR_MISSES i32 (i32.const 6))

(func $first_index_of (param $relation (ref null $Relation)) (result (ref null $Index))
  (struct.get $Store $indexes (call $store_of (local.get $relation))))

(func $find_row (type $Find) (param $relation (ref null $Relation)) (param $tuple (ref null $Structure)) (result i32)
  (local $index (ref null $Index)) (local $hash i32) (local $row i32) (local $steps i32)
  (call $list_nested_relations (local.get $tuple))
  (local.set $index (call $first_index_of (local.get $relation)))
  (loop $start
    (if (ref.is_null (local.get $index))
      (then (local.set $index (call $index_slowly (local.get $relation) (call $heading (local.get $relation))))))
    (global.set $found_hash (local.tee $hash (call $hash_in (local.get $index) (local.get $tuple))))
    (local.set $row (call $first_row (local.get $index) (local.get $hash)))
    (loop $next
      (if (i32.ge_s (local.get $row) (i32.const 0)) (then
        (if (i32.eq (call $row_hash (local.get $index) (local.get $row)) (local.get $hash)) (then
          (if (call $structures_equal (local.get $tuple) (call $tuple_of_row (local.get $index) (local.get $row)))
            (then (return (local.get $row))))
          (local.set $steps (i32.add (local.get $steps) (i32.const 1)))))
        (local.set $row (call $row_after (local.get $index) (local.get $row)))
        (br_if $next (i32.or (i32.lt_u (local.get $steps) (global.get $MOST_NEAR_MISSES)) (call $is_on_all_keys (local.get $index) (local.get $relation))))
        (local.set $index (ref.null $Index))
        (br $start)))))
  (local.get $row))

;; Categories with different keys all share one chain.
(func $group_index (param $categories (ref null $Array)) (result (ref null $Index))
  (local $keys (ref null $Words))
  (local.set $keys (call $common_heading (local.get $categories)))
  (if (ref.is_null (local.get $keys)) (then (local.set $keys (global.get $NO_KEYS))))
  (call $index_slowly (call $listed_relation (local.get $keys) (local.get $categories)) (local.get $keys)))

;; As `$next_partner`, but each category counts with its own keys.
(func $next_group (param $index (ref null $Index)) (param $tuple (ref null $Structure)) (param $row i32) (result i32)
  (local $category (ref null $Structure))
  (loop $next
    (local.set $row (call $next_partner (local.get $index) (local.get $tuple) (local.get $row)))
    (if (i32.and (i32.ge_s (local.get $row) (i32.const 0)) (i32.eqz (array.len (struct.get $Index $keys (local.get $index))))) (then
      (local.set $category (call $tuple_of_row (local.get $index) (local.get $row)))
      (br_if $next (i32.eqz (call $agree_on (local.get $category) (local.get $tuple) (call $keys_of (local.get $category))))))))
  (local.get $row))
