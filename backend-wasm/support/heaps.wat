;; Binary heaps. Of values with equal keys, the one that arrived first comes first.

;; `rank` is the key as a float times the heap's direction, or NaN. Two ranks of one unit spare a look at the keys.
(type $HeapEntry (struct (field $rank f64) (field $arrival i64) (field $unit i32) (field $key anyref) (field $value anyref)))
(type $HeapEntries (array (mut (ref null $HeapEntry))))

(type $Heap (struct
  (field $direction i32)
  (field $isInverted i32)
  (field $size (mut i32))
  (field $arrivals (mut i64))
  (field $entries (mut (ref null $HeapEntries)))))

(func $new_heap (param $direction i32) (result (ref null $Heap))
  (struct.new $Heap (local.get $direction) (i32.const 0) (i32.const 0) (i64.const 0) (array.new_default $HeapEntries (i32.const 4))))

(func $new_inverted_heap (param $direction i32) (result (ref null $Heap))
  (struct.new $Heap (local.get $direction) (i32.const 1) (i32.const 0) (i64.const 0) (array.new_default $HeapEntries (i32.const 4))))

(func $heap_size (param $heap (ref null $Heap)) (result i32)
  (struct.get $Heap $size (local.get $heap)))

(func $heap_entry_at (param $heap (ref null $Heap)) (param $position i32) (result (ref null $HeapEntry))
  (array.get $HeapEntries (struct.get $Heap $entries (local.get $heap)) (local.get $position)))

(func $set_heap_entry (param $heap (ref null $Heap)) (param $position i32) (param $entry (ref null $HeapEntry))
  (array.set $HeapEntries (struct.get $Heap $entries (local.get $heap)) (local.get $position) (local.get $entry)))

(func $heap_rank (param $heap (ref null $Heap)) (param $key anyref) (result f64)
  (f64.mul (call $exact_float (local.get $key)) (f64.convert_i32_s (struct.get $Heap $direction (local.get $heap)))))

(func $new_heap_entry (param $heap (ref null $Heap)) (param $key anyref) (param $value anyref) (result (ref null $HeapEntry))
  (struct.set $Heap $arrivals (local.get $heap) (i64.add (struct.get $Heap $arrivals (local.get $heap)) (i64.const 1)))
  (struct.new $HeapEntry (call $heap_rank (local.get $heap) (local.get $key)) (struct.get $Heap $arrivals (local.get $heap))
    (call $unit_of (local.get $key)) (local.get $key) (local.get $value)))

;; Whether `a` belongs nearer to the root than `b`, which is another entry.
(func $is_above (param $heap (ref null $Heap)) (param $a (ref null $HeapEntry)) (param $b (ref null $HeapEntry)) (param $site i32) (result i32)
  (local $gap f64)
  (local.set $gap (f64.sub (struct.get $HeapEntry $rank (local.get $a)) (struct.get $HeapEntry $rank (local.get $b))))
  (if (i32.or (f64.ne (local.get $gap) (local.get $gap))
        (i32.ne (struct.get $HeapEntry $unit (local.get $a)) (struct.get $HeapEntry $unit (local.get $b))))
    (then (local.set $gap (call $order_entries_slowly (local.get $heap) (local.get $a) (local.get $b) (local.get $site)))))
  (i32.xor (struct.get $Heap $isInverted (local.get $heap))
    (i32.or (f64.lt (local.get $gap) (f64.const 0))
      (i32.and (f64.eq (local.get $gap) (f64.const 0))
        (i64.lt_s (struct.get $HeapEntry $arrival (local.get $a)) (struct.get $HeapEntry $arrival (local.get $b)))))))

(func $order_entries_slowly (param $heap (ref null $Heap)) (param $a (ref null $HeapEntry)) (param $b (ref null $HeapEntry)) (param $site i32) (result f64)
  (f64.convert_i32_s (call $order_keys (struct.get $HeapEntry $key (local.get $a)) (struct.get $HeapEntry $key (local.get $b))
    (struct.get $Heap $direction (local.get $heap)) (local.get $site))))

;; Puts the entry in the vacant position, or as far above it as it belongs.
(func $sift_up (param $heap (ref null $Heap)) (param $position i32) (param $entry (ref null $HeapEntry)) (param $site i32)
  (local $above i32) (local $parent (ref null $HeapEntry))
  (loop $up
    (if (local.get $position) (then
      (local.set $above (i32.shr_u (i32.sub (local.get $position) (i32.const 1)) (i32.const 1)))
      (local.set $parent (call $heap_entry_at (local.get $heap) (local.get $above)))
      (if (call $is_above (local.get $heap) (local.get $entry) (local.get $parent) (local.get $site)) (then
        (call $set_heap_entry (local.get $heap) (local.get $position) (local.get $parent))
        (local.set $position (local.get $above))
        (br $up))))))
  (call $set_heap_entry (local.get $heap) (local.get $position) (local.get $entry)))

;; The entry most likely belongs near the bottom. So the vacancy sinks all the way first, at one comparison a level.
(func $replace_root (param $heap (ref null $Heap)) (param $entry (ref null $HeapEntry)) (param $site i32)
  (local $position i32) (local $child i32)
  (loop $down
    (local.set $child (i32.add (i32.shl (local.get $position) (i32.const 1)) (i32.const 1)))
    (if (i32.lt_u (local.get $child) (call $heap_size (local.get $heap))) (then
      (if (i32.lt_u (i32.add (local.get $child) (i32.const 1)) (call $heap_size (local.get $heap))) (then
        (local.set $child (i32.add (local.get $child) (call $is_above (local.get $heap)
          (call $heap_entry_at (local.get $heap) (i32.add (local.get $child) (i32.const 1)))
          (call $heap_entry_at (local.get $heap) (local.get $child)) (local.get $site))))))
      (call $set_heap_entry (local.get $heap) (local.get $position) (call $heap_entry_at (local.get $heap) (local.get $child)))
      (local.set $position (local.get $child))
      (br $down))))
  (call $sift_up (local.get $heap) (local.get $position) (local.get $entry) (local.get $site)))

(func $copy_heap_slowly (param $heap (ref null $Heap)) (param $capacity i32) (result (ref null $HeapEntries))
  (local $entries (ref null $HeapEntries))
  (local.set $entries (array.new_default $HeapEntries (call $claimed (local.get $capacity))))
  (array.copy $HeapEntries $HeapEntries (local.get $entries) (i32.const 0)
    (struct.get $Heap $entries (local.get $heap)) (i32.const 0) (call $heap_size (local.get $heap)))
  (local.get $entries))

(func $heap_add (param $heap (ref null $Heap)) (param $key anyref) (param $value anyref) (param $site i32) (result (ref null $Heap))
  (local $size i32)
  (local.set $size (call $heap_size (local.get $heap)))
  (if (i32.eq (local.get $size) (array.len (struct.get $Heap $entries (local.get $heap))))
    (then (struct.set $Heap $entries (local.get $heap) (call $copy_heap_slowly (local.get $heap) (i32.shl (local.get $size) (i32.const 1))))))
  (call $sift_up (local.get $heap) (local.get $size) (call $new_heap_entry (local.get $heap) (local.get $key) (local.get $value)) (local.get $site))
  (struct.set $Heap $size (local.get $heap) (i32.add (local.get $size) (i32.const 1)))
  (local.get $heap))

(func $heap_offer (param $heap (ref null $Heap)) (param $key anyref) (param $value anyref) (param $limit i64) (param $site i32) (result (ref null $Heap))
  (local $root (ref null $HeapEntry)) (local $entry (ref null $HeapEntry))
  (if (i64.lt_s (i64.extend_i32_u (call $heap_size (local.get $heap))) (local.get $limit))
    (then (return (call $heap_add (local.get $heap) (local.get $key) (local.get $value) (local.get $site)))))
  (if (i64.eqz (local.get $limit)) (then (return (local.get $heap))))
  (local.set $root (call $heap_entry_at (local.get $heap) (i32.const 0)))
  ;; Most values of a long stream are turned away here.
  (if (i32.and (f64.ge (call $heap_rank (local.get $heap) (local.get $key)) (struct.get $HeapEntry $rank (local.get $root)))
        (i32.eq (call $unit_of (local.get $key)) (struct.get $HeapEntry $unit (local.get $root))))
    (then (return (local.get $heap))))
  (local.set $entry (call $new_heap_entry (local.get $heap) (local.get $key) (local.get $value)))
  (if (call $is_above (local.get $heap) (local.get $root) (local.get $entry) (local.get $site))
    (then (call $replace_root (local.get $heap) (local.get $entry) (local.get $site))))
  (local.get $heap))

(func $heap_first (param $heap (ref null $Heap)) (result anyref)
  (if (result anyref) (call $heap_size (local.get $heap))
    (then (struct.get $HeapEntry $value (call $heap_entry_at (local.get $heap) (i32.const 0))))
    (else (ref.null any))))

(func $heap_remove (param $heap (ref null $Heap)) (param $site i32) (result (ref null $Heap))
  (local $size i32) (local $last (ref null $HeapEntry))
  (if (i32.eqz (call $heap_size (local.get $heap))) (then (return (local.get $heap))))
  (local.set $size (i32.sub (call $heap_size (local.get $heap)) (i32.const 1)))
  (local.set $last (call $heap_entry_at (local.get $heap) (local.get $size)))
  (call $set_heap_entry (local.get $heap) (local.get $size) (ref.null none))
  (struct.set $Heap $size (local.get $heap) (local.get $size))
  (if (local.get $size) (then (call $replace_root (local.get $heap) (local.get $last) (local.get $site))))
  (local.get $heap))

;; Empties a copy of the heap.
(func $heap_values (param $heap (ref null $Heap)) (param $site i32) (result (ref null $Array))
  (local $copy (ref null $Heap)) (local $values (ref null $Values)) (local $left i32)
  (local.set $values (array.new_default $Values (call $claimed (call $heap_size (local.get $heap)))))
  (local.set $copy (struct.new $Heap (struct.get $Heap $direction (local.get $heap)) (struct.get $Heap $isInverted (local.get $heap))
    (call $heap_size (local.get $heap)) (i64.const 0) (call $copy_heap_slowly (local.get $heap) (call $heap_size (local.get $heap)))))
  (loop $next
    (if (local.tee $left (call $heap_size (local.get $copy))) (then
      (array.set $Values (local.get $values)
        (select (i32.sub (local.get $left) (i32.const 1)) (i32.sub (array.len (local.get $values)) (local.get $left))
          (struct.get $Heap $isInverted (local.get $heap)))
        (call $heap_first (local.get $copy)))
      (drop (call $heap_remove (local.get $copy) (local.get $site)))
      (br $next))))
  (call $array_of_values (ref.i31 (i32.const 1)) (local.get $values)))
