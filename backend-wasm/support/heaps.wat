;; Binary heaps. Of values with equal keys, the one that arrived first comes first.
;;
;; Keys and values stay in their slots, and only numbers move. Each position has a slot, and in `nodes` a rank and a
;; time of arrival. The rank is the key as a float times the direction, or NaN if it takes the key itself to compare.
;; The root is at position 1, and position 0 holds the entry that is being placed. Those past the size have the free slots.

(type $Heap (struct
  (field $direction i32)
  (field $isInverted i32)
  (field $size (mut i32))
  (field $rankedUnit (mut i32))
  (field $arrivals (mut i64))
  (field $nodes (mut (ref null $Packed)))
  (field $slots (mut (ref null $Words)))
  (field $keys (mut (ref null $Values)))
  (field $values (mut (ref null $Values)))))

(func $empty_heap (param $direction i32) (param $isInverted i32) (result (ref null $Heap))
  (struct.new $Heap (local.get $direction) (local.get $isInverted) (i32.const 0) (i32.const 0) (i64.const 0)
    (global.get $NO_PACKED) (global.get $NO_KEYS) (global.get $NO_VALUES) (global.get $NO_VALUES)))

(func $new_heap (param $direction i32) (result (ref null $Heap))
  (call $empty_heap (local.get $direction) (i32.const 0)))

(func $new_inverted_heap (param $direction i32) (result (ref null $Heap))
  (call $empty_heap (local.get $direction) (i32.const 1)))

(func $heap_size (param $heap (ref null $Heap)) (result i32)
  (struct.get $Heap $size (local.get $heap)))

(func $heap_slot (param $heap (ref null $Heap)) (param $position i32) (result i32)
  (array.get $Words (struct.get $Heap $slots (local.get $heap)) (local.get $position)))

(func $rank_at (param $heap (ref null $Heap)) (param $position i32) (result f64)
  (f64.reinterpret_i64 (array.get $Packed (struct.get $Heap $nodes (local.get $heap)) (i32.shl (local.get $position) (i32.const 1)))))

(func $arrival_at (param $heap (ref null $Heap)) (param $position i32) (result i64)
  (array.get $Packed (struct.get $Heap $nodes (local.get $heap)) (i32.add (i32.shl (local.get $position) (i32.const 1)) (i32.const 1))))

(func $put_heap_node (param $heap (ref null $Heap)) (param $position i32) (param $rank f64) (param $arrival i64) (param $slot i32)
  (array.set $Words (struct.get $Heap $slots (local.get $heap)) (local.get $position) (local.get $slot))
  (local.set $position (i32.shl (local.get $position) (i32.const 1)))
  (array.set $Packed (struct.get $Heap $nodes (local.get $heap)) (local.get $position) (i64.reinterpret_f64 (local.get $rank)))
  (array.set $Packed (struct.get $Heap $nodes (local.get $heap)) (i32.add (local.get $position) (i32.const 1)) (local.get $arrival)))

(func $move_heap_node (param $heap (ref null $Heap)) (param $to i32) (param $from i32)
  (call $put_heap_node (local.get $heap) (local.get $to) (call $rank_at (local.get $heap) (local.get $from))
    (call $arrival_at (local.get $heap) (local.get $from)) (call $heap_slot (local.get $heap) (local.get $from))))

(func $fill_heap_slot (param $heap (ref null $Heap)) (param $slot i32) (param $key anyref) (param $value anyref)
  (array.set $Values (struct.get $Heap $keys (local.get $heap)) (local.get $slot) (local.get $key))
  (array.set $Values (struct.get $Heap $values (local.get $heap)) (local.get $slot) (local.get $value)))

(func $heap_rank (param $heap (ref null $Heap)) (param $key anyref) (result f64)
  (select (f64.mul (call $exact_float (local.get $key)) (f64.convert_i32_s (struct.get $Heap $direction (local.get $heap)))) (f64.const nan)
    (i32.eq (call $unit_of (local.get $key)) (struct.get $Heap $rankedUnit (local.get $heap)))))

;; Makes it the entry that is being placed.
(func $receive_entry (param $heap (ref null $Heap)) (param $slot i32) (param $key anyref) (param $value anyref)
  (struct.set $Heap $arrivals (local.get $heap) (i64.add (struct.get $Heap $arrivals (local.get $heap)) (i64.const 1)))
  (call $fill_heap_slot (local.get $heap) (local.get $slot) (local.get $key) (local.get $value))
  (call $put_heap_node (local.get $heap) (i32.const 0) (call $heap_rank (local.get $heap) (local.get $key))
    (struct.get $Heap $arrivals (local.get $heap)) (local.get $slot)))

;; Whether the entry at position `a` belongs nearer to the root than that at `b`.
(func $is_above (param $heap (ref null $Heap)) (param $a i32) (param $b i32) (param $site i32) (result i32)
  (local $gap f64)
  (local.set $gap (f64.sub (call $rank_at (local.get $heap) (local.get $a)) (call $rank_at (local.get $heap) (local.get $b))))
  (if (f64.ne (local.get $gap) (local.get $gap))
    (then (local.set $gap (call $order_entries_slowly (local.get $heap) (local.get $a) (local.get $b) (local.get $site)))))
  (i32.xor (struct.get $Heap $isInverted (local.get $heap))
    (if (result i32) (f64.eq (local.get $gap) (f64.const 0))
      (then (i64.lt_s (call $arrival_at (local.get $heap) (local.get $a)) (call $arrival_at (local.get $heap) (local.get $b))))
      (else (f64.lt (local.get $gap) (f64.const 0))))))

(func $order_entries_slowly (param $heap (ref null $Heap)) (param $a i32) (param $b i32) (param $site i32) (result f64)
  (f64.convert_i32_s (call $order_keys
    (array.get $Values (struct.get $Heap $keys (local.get $heap)) (call $heap_slot (local.get $heap) (local.get $a)))
    (array.get $Values (struct.get $Heap $keys (local.get $heap)) (call $heap_slot (local.get $heap) (local.get $b)))
    (struct.get $Heap $direction (local.get $heap)) (local.get $site))))

;; Places the entry in the vacant position, or as far above it as it belongs.
(func $sift_up (param $heap (ref null $Heap)) (param $position i32) (param $site i32)
  (local $parent i32)
  (loop $up
    (if (local.tee $parent (i32.shr_u (local.get $position) (i32.const 1))) (then
      (if (call $is_above (local.get $heap) (i32.const 0) (local.get $parent) (local.get $site)) (then
        (call $move_heap_node (local.get $heap) (local.get $position) (local.get $parent))
        (local.set $position (local.get $parent))
        (br $up))))))
  (call $move_heap_node (local.get $heap) (local.get $position) (i32.const 0)))

;; The entry most likely belongs near the bottom. So the vacancy sinks all the way first, at one comparison a level.
(func $replace_root (param $heap (ref null $Heap)) (param $site i32)
  (local $position i32) (local $child i32)
  (local.set $position (i32.const 1))
  (loop $down
    (if (i32.le_u (local.tee $child (i32.shl (local.get $position) (i32.const 1))) (call $heap_size (local.get $heap))) (then
      (if (i32.lt_u (local.get $child) (call $heap_size (local.get $heap))) (then
        (local.set $child (i32.add (local.get $child)
          (call $is_above (local.get $heap) (i32.add (local.get $child) (i32.const 1)) (local.get $child) (local.get $site))))))
      (call $move_heap_node (local.get $heap) (local.get $position) (local.get $child))
      (local.set $position (local.get $child))
      (br $down))))
  (call $sift_up (local.get $heap) (local.get $position) (local.get $site)))

;; Gives `heap` the entries of `source`, which may be itself, in stores of its own that are no smaller.
(func $copy_heap_slowly (param $heap (ref null $Heap)) (param $source (ref null $Heap)) (param $capacity i32)
  (local $nodes (ref null $Packed)) (local $slots (ref null $Words)) (local $keys (ref null $Values)) (local $values (ref null $Values)) (local $count i32)
  (local.set $count (array.len (struct.get $Heap $slots (local.get $source))))
  (local.set $nodes (array.new_default $Packed (call $claimed (i32.shl (local.get $capacity) (i32.const 1)))))
  (local.set $slots (call $counting_up_to (local.get $capacity)))
  (local.set $keys (array.new_default $Values (call $claimed (local.get $capacity))))
  (local.set $values (array.new_default $Values (call $claimed (local.get $capacity))))
  (array.copy $Packed $Packed (local.get $nodes) (i32.const 0) (struct.get $Heap $nodes (local.get $source)) (i32.const 0) (i32.shl (local.get $count) (i32.const 1)))
  (array.copy $Words $Words (local.get $slots) (i32.const 0) (struct.get $Heap $slots (local.get $source)) (i32.const 0) (local.get $count))
  (array.copy $Values $Values (local.get $keys) (i32.const 0) (struct.get $Heap $keys (local.get $source)) (i32.const 0) (local.get $count))
  (array.copy $Values $Values (local.get $values) (i32.const 0) (struct.get $Heap $values (local.get $source)) (i32.const 0) (local.get $count))
  (struct.set $Heap $size (local.get $heap) (call $heap_size (local.get $source)))
  (struct.set $Heap $nodes (local.get $heap) (local.get $nodes))
  (struct.set $Heap $slots (local.get $heap) (local.get $slots))
  (struct.set $Heap $keys (local.get $heap) (local.get $keys))
  (struct.set $Heap $values (local.get $heap) (local.get $values)))

(func $heap_add (param $heap (ref null $Heap)) (param $key anyref) (param $value anyref) (param $site i32) (result (ref null $Heap))
  (local $size i32)
  (local.set $size (i32.add (call $heap_size (local.get $heap)) (i32.const 1)))
  (if (i32.ge_u (local.get $size) (array.len (struct.get $Heap $slots (local.get $heap))))
    (then (call $copy_heap_slowly (local.get $heap) (local.get $heap) (i32.add (i32.shl (local.get $size) (i32.const 1)) (i32.const 4)))))
  (if (i32.eq (local.get $size) (i32.const 1)) (then (struct.set $Heap $rankedUnit (local.get $heap) (call $unit_of (local.get $key)))))
  (call $receive_entry (local.get $heap) (call $heap_slot (local.get $heap) (local.get $size)) (local.get $key) (local.get $value))
  (call $sift_up (local.get $heap) (local.get $size) (local.get $site))
  (struct.set $Heap $size (local.get $heap) (local.get $size))
  (local.get $heap))

(func $heap_offer (param $heap (ref null $Heap)) (param $key anyref) (param $value anyref) (param $limit i64) (param $site i32) (result (ref null $Heap))
  (if (i64.lt_s (i64.extend_i32_u (call $heap_size (local.get $heap))) (local.get $limit))
    (then (return (call $heap_add (local.get $heap) (local.get $key) (local.get $value) (local.get $site)))))
  (if (i64.eqz (local.get $limit)) (then (return (local.get $heap))))
  ;; Most values of a long stream are turned away here.
  (if (f64.ge (call $heap_rank (local.get $heap) (local.get $key)) (call $rank_at (local.get $heap) (i32.const 1)))
    (then (return (local.get $heap))))
  ;; Slot 0 is never in the heap, and serves for the trial.
  (call $receive_entry (local.get $heap) (i32.const 0) (local.get $key) (local.get $value))
  (if (call $is_above (local.get $heap) (i32.const 1) (i32.const 0) (local.get $site)) (then
    (call $receive_entry (local.get $heap) (call $heap_slot (local.get $heap) (i32.const 1)) (local.get $key) (local.get $value))
    (call $replace_root (local.get $heap) (local.get $site))))
  (local.get $heap))

(func $heap_first (param $heap (ref null $Heap)) (result anyref)
  (if (result anyref) (call $heap_size (local.get $heap))
    (then (array.get $Values (struct.get $Heap $values (local.get $heap)) (call $heap_slot (local.get $heap) (i32.const 1))))
    (else (ref.null any))))

(func $heap_remove (param $heap (ref null $Heap)) (param $site i32) (result (ref null $Heap))
  (local $last i32) (local $freed i32)
  (if (i32.eqz (local.tee $last (call $heap_size (local.get $heap)))) (then (return (local.get $heap))))
  (local.set $freed (call $heap_slot (local.get $heap) (i32.const 1)))
  (call $fill_heap_slot (local.get $heap) (local.get $freed) (ref.null any) (ref.null any))
  (call $move_heap_node (local.get $heap) (i32.const 0) (local.get $last))
  (array.set $Words (struct.get $Heap $slots (local.get $heap)) (local.get $last) (local.get $freed))
  (struct.set $Heap $size (local.get $heap) (i32.sub (local.get $last) (i32.const 1)))
  (if (call $heap_size (local.get $heap)) (then (call $replace_root (local.get $heap) (local.get $site))))
  (local.get $heap))

;; Empties a copy of the heap.
(func $heap_values (param $heap (ref null $Heap)) (param $site i32) (result (ref null $Array))
  (local $copy (ref null $Heap)) (local $values (ref null $Values)) (local $left i32)
  (local.set $values (array.new_default $Values (call $claimed (call $heap_size (local.get $heap)))))
  (local.set $copy (call $empty_heap (struct.get $Heap $direction (local.get $heap)) (struct.get $Heap $isInverted (local.get $heap))))
  (call $copy_heap_slowly (local.get $copy) (local.get $heap) (array.len (struct.get $Heap $slots (local.get $heap))))
  (loop $next
    (if (local.tee $left (call $heap_size (local.get $copy))) (then
      (array.set $Values (local.get $values)
        (select (i32.sub (local.get $left) (i32.const 1)) (i32.sub (array.len (local.get $values)) (local.get $left))
          (struct.get $Heap $isInverted (local.get $heap)))
        (call $heap_first (local.get $copy)))
      (drop (call $heap_remove (local.get $copy) (local.get $site)))
      (br $next))))
  (call $array_of_values (ref.i31 (i32.const 1)) (local.get $values)))
