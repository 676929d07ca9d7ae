;; Sorting an array by keys. Numbers are turned into ranks, which a radix sort orders without comparing them.

;; For `$key_precedes`. Comparing runs none of the program's code, so one sort cannot interrupt another.
(global $sorting_direction (mut i32) (i32.const 1))
(global $sorting_site (mut i32) (i32.const 0))

(func $key_precedes (type $Precedes) (param $a anyref) (param $b anyref) (result i32)
  (i32.gt_s (call $order_keys (local.get $b) (local.get $a) (global.get $sorting_direction) (global.get $sorting_site)) (i32.const 0)))

(func $sorted_by (param $array (ref null $Array)) (param $keys (ref null $Array)) (param $direction i32) (param $site i32) (result (ref null $Array))
  (local $ranks (ref null $Packed))
  (if (i32.lt_u (struct.get $Array $length (local.get $array)) (i32.const 2)) (then (return (local.get $array))))
  (local.set $ranks (call $ranks_of (local.get $keys) (local.get $direction)))
  (global.set $sorting_direction (local.get $direction))
  (global.set $sorting_site (local.get $site))
  (call $elements_at (local.get $array)
    (if (result (ref null $Words)) (ref.is_null (local.get $ranks))
      (then (call $sorted_positions (call $boxed_elements (local.get $keys)) (ref.func $key_precedes)))
      (else (call $positions_by_rank (local.get $ranks))))))

(func $boxed_elements (param $array (ref null $Array)) (result (ref null $Values))
  (local.set $array (call $copy_elements (local.get $array) (i32.const 0) (struct.get $Array $length (local.get $array))))
  (call $allow (local.get $array) (global.get $UNPACKED))
  (struct.get $Array $values (local.get $array)))

;; A signed integer that is ordered as the floats are. Both zeros have the same.
(func $float_rank (param $value f64) (result i64)
  (local $size i64)
  (local.set $size (i64.reinterpret_f64 (f64.abs (local.get $value))))
  (select (i64.sub (i64.const 0) (local.get $size)) (local.get $size) (f64.lt (local.get $value) (f64.const 0))))

;; Signed integers that ascend as the keys are to. Null unless those are packed numbers, or nulls and exact floats of one unit.
(func $ranks_of (param $keys (ref null $Array)) (param $direction i32) (result (ref null $Packed))
  (local $ranks (ref null $Packed)) (local $i i32) (local $flip i64) (local $rank i64) (local $key anyref) (local $exact f64) (local $unit i32)
  (local.set $flip (i64.extend_i32_s (i32.shr_s (local.get $direction) (i32.const 1))))
  (local.set $ranks (array.new_default $Packed (call $claimed (struct.get $Array $length (local.get $keys)))))
  (local.set $unit (global.get $CLASH))
  (loop $next
    (block $ranked
      (if (call $is_packed (local.get $keys)) (then
        (if (call $holds_words (struct.get $Array $packing (local.get $keys))) (then (return (ref.null none))))
        (local.set $rank (array.get $Packed (struct.get $Array $packed (local.get $keys)) (i32.add (struct.get $Array $start (local.get $keys)) (local.get $i))))
        (if (i32.ge_s (struct.get $Array $packing (local.get $keys)) (i32.const 0x20000000))
          (then (local.set $rank (call $float_rank (f64.reinterpret_i64 (local.get $rank))))))
        (br $ranked)))
      (local.set $key (call $element_at (local.get $keys) (local.get $i)))
      (if (call $is_null (local.get $key)) (then (local.set $rank (i64.xor (i64.const 0x7fffffffffffffff) (local.get $flip))) (br $ranked)))
      (local.set $exact (call $exact_float (local.get $key)))
      (if (i32.eq (local.get $unit) (global.get $CLASH)) (then (local.set $unit (call $unit_of (local.get $key)))))
      (if (i32.or (f64.ne (local.get $exact) (local.get $exact)) (i32.ne (local.get $unit) (call $unit_of (local.get $key))))
        (then (return (ref.null none))))
      (local.set $rank (call $float_rank (local.get $exact))))
    (array.set $Packed (local.get $ranks) (local.get $i) (i64.xor (local.get $rank) (local.get $flip)))
    (br_if $next (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 1))) (array.len (local.get $ranks)))))
  (local.get $ranks))

;; There is at least one rank, and they may be changed.
(func $positions_by_rank (param $ranks (ref null $Packed)) (result (ref null $Words))
  (local $positions (ref null $Words)) (local $spareRanks (ref null $Packed)) (local $sparePositions (ref null $Words))
  (local $counts (ref null $Words)) (local $varying i64) (local $shift i64) (local $width i32)
  (local $dealtRanks (ref null $Packed)) (local $dealtPositions (ref null $Words))
  (local.set $positions (call $counting_up_to (array.len (local.get $ranks))))
  (if (i32.le_u (array.len (local.get $ranks)) (i32.const 64))
    (then (return (call $sort_by_insertion (local.get $ranks) (local.get $positions)))))
  (local.set $varying (call $rebase_ranks (local.get $ranks)))
  (local.set $width (select (i32.const 8) (i32.const 11) (i32.lt_u (array.len (local.get $ranks)) (i32.const 4096))))
  (local.set $counts (array.new_default $Words (i32.shl (i32.const 1) (local.get $width))))
  (local.set $spareRanks (array.new_default $Packed (call $claimed (array.len (local.get $ranks)))))
  (local.set $sparePositions (array.new_default $Words (array.len (local.get $ranks))))
  (loop $digit
    (if (i64.ne (local.get $varying) (i64.const 0)) (then
      (local.set $shift (i64.ctz (local.get $varying)))
      (local.set $varying (i64.and (local.get $varying)
        (i64.shl (i64.shl (i64.const -1) (i64.extend_i32_u (local.get $width))) (local.get $shift))))
      (call $count_digits (local.get $ranks) (local.get $shift) (local.get $counts))
      (call $deal_by_digit (local.get $ranks) (local.get $positions) (local.get $shift) (local.get $counts) (local.get $spareRanks) (local.get $sparePositions))
      (local.set $dealtRanks (local.get $spareRanks))
      (local.set $spareRanks (local.get $ranks))
      (local.set $ranks (local.get $dealtRanks))
      (local.set $dealtPositions (local.get $sparePositions))
      (local.set $sparePositions (local.get $positions))
      (local.set $positions (local.get $dealtPositions))
      (br $digit))))
  (local.get $positions))

;; Makes the ranks unsigned distances from the least of them, and gives the bits that any of those has.
(func $rebase_ranks (param $ranks (ref null $Packed)) (result i64)
  (local $i i32) (local $least i64) (local $rank i64) (local $bits i64)
  (local.set $least (i64.const 0x7fffffffffffffff))
  (loop $search
    (local.set $rank (array.get $Packed (local.get $ranks) (local.get $i)))
    (local.set $least (select (local.get $rank) (local.get $least) (i64.lt_s (local.get $rank) (local.get $least))))
    (br_if $search (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 1))) (array.len (local.get $ranks)))))
  (loop $move
    (local.set $i (i32.sub (local.get $i) (i32.const 1)))
    (local.set $rank (i64.sub (array.get $Packed (local.get $ranks) (local.get $i)) (local.get $least)))
    (array.set $Packed (local.get $ranks) (local.get $i) (local.get $rank))
    (local.set $bits (i64.or (local.get $bits) (local.get $rank)))
    (br_if $move (local.get $i)))
  (local.get $bits))

(func $digit_of (param $rank i64) (param $shift i64) (param $counts (ref null $Words)) (result i32)
  (i32.and (i32.wrap_i64 (i64.shr_u (local.get $rank) (local.get $shift))) (i32.sub (array.len (local.get $counts)) (i32.const 1))))

;; Leaves for each digit how many ranks have a lower one.
(func $count_digits (param $ranks (ref null $Packed)) (param $shift i64) (param $counts (ref null $Words))
  (local $i i32) (local $digit i32) (local $count i32) (local $total i32)
  (array.fill $Words (local.get $counts) (i32.const 0) (i32.const 0) (array.len (local.get $counts)))
  (loop $next
    (local.set $digit (call $digit_of (array.get $Packed (local.get $ranks) (local.get $i)) (local.get $shift) (local.get $counts)))
    (array.set $Words (local.get $counts) (local.get $digit) (i32.add (array.get $Words (local.get $counts) (local.get $digit)) (i32.const 1)))
    (br_if $next (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 1))) (array.len (local.get $ranks)))))
  (local.set $digit (i32.const 0))
  (loop $sum
    (local.set $count (array.get $Words (local.get $counts) (local.get $digit)))
    (array.set $Words (local.get $counts) (local.get $digit) (local.get $total))
    (local.set $total (i32.add (local.get $total) (local.get $count)))
    (br_if $sum (i32.lt_u (local.tee $digit (i32.add (local.get $digit) (i32.const 1))) (array.len (local.get $counts))))))

(func $deal_by_digit (param $ranks (ref null $Packed)) (param $positions (ref null $Words)) (param $shift i64) (param $counts (ref null $Words)) (param $toRanks (ref null $Packed)) (param $toPositions (ref null $Words))
  (local $i i32) (local $rank i64) (local $digit i32) (local $at i32)
  (loop $next
    (local.set $rank (array.get $Packed (local.get $ranks) (local.get $i)))
    (local.set $digit (call $digit_of (local.get $rank) (local.get $shift) (local.get $counts)))
    (local.set $at (array.get $Words (local.get $counts) (local.get $digit)))
    (array.set $Words (local.get $counts) (local.get $digit) (i32.add (local.get $at) (i32.const 1)))
    (array.set $Packed (local.get $toRanks) (local.get $at) (local.get $rank))
    (array.set $Words (local.get $toPositions) (local.get $at) (array.get $Words (local.get $positions) (local.get $i)))
    (br_if $next (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 1))) (array.len (local.get $ranks))))))

(func $sort_by_insertion (param $ranks (ref null $Packed)) (param $positions (ref null $Words)) (result (ref null $Words))
  (local $i i32) (local $at i32) (local $before i32) (local $rank i64)
  (loop $next
    (local.set $rank (array.get $Packed (local.get $ranks) (local.tee $at (local.get $i))))
    (block $placed
      (loop $back
        (br_if $placed (i32.eqz (local.get $at)))
        (local.set $before (array.get $Words (local.get $positions) (i32.sub (local.get $at) (i32.const 1))))
        (br_if $placed (i64.le_s (array.get $Packed (local.get $ranks) (local.get $before)) (local.get $rank)))
        (array.set $Words (local.get $positions) (local.get $at) (local.get $before))
        (local.set $at (i32.sub (local.get $at) (i32.const 1)))
        (br $back)))
    (array.set $Words (local.get $positions) (local.get $at) (local.get $i))
    (br_if $next (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 1))) (array.len (local.get $ranks)))))
  (local.get $positions))

;; There is at least one position. The elements are now held twice, so none may be changed in place.
(func $elements_at (param $array (ref null $Array)) (param $positions (ref null $Words)) (result (ref null $Array))
  (local $packed (ref null $Packed)) (local $values (ref null $Values)) (local $i i32) (local $result (ref null $Array))
  (if (call $is_packed (local.get $array)) (then
    (local.set $packed (array.new_default $Packed (call $claimed (array.len (local.get $positions)))))
    (loop $next
      (array.set $Packed (local.get $packed) (local.get $i) (array.get $Packed (struct.get $Array $packed (local.get $array))
        (i32.add (struct.get $Array $start (local.get $array)) (array.get $Words (local.get $positions) (local.get $i)))))
      (br_if $next (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 1))) (array.len (local.get $positions)))))
    (return (call $packed_array (struct.get $Array $origin (local.get $array)) (struct.get $Array $packing (local.get $array)) (local.get $packed)))))
  (local.set $values (array.new_default $Values (call $claimed (array.len (local.get $positions)))))
  (loop $next
    (array.set $Values (local.get $values) (local.get $i)
      (call $snapshot (call $element_at (local.get $array) (array.get $Words (local.get $positions) (local.get $i)))))
    (br_if $next (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 1))) (array.len (local.get $positions)))))
  (local.set $result (call $array_of_values (struct.get $Array $origin (local.get $array)) (local.get $values)))
  (struct.set $Array $isFromOutside (local.get $result) (struct.get_u $Array $isFromOutside (local.get $array)))
  (local.get $result))
