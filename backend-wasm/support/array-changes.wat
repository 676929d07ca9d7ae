;; Changing arrays in place. Adding or removing at either end takes amortized constant time.

(func $snapshot (param $value anyref) (result anyref)
  (if (ref.test (ref $Container) (local.get $value))
    (then (struct.set $Container $owned (ref.cast (ref $Container) (local.get $value)) (i32.const 0))))
  (local.get $value))

(func $snapshot_values (param $values (ref null $Values)) (param $from i32) (param $count i32)
  (loop $next
    (if (local.get $count) (then
      (local.set $count (i32.sub (local.get $count) (i32.const 1)))
      (drop (call $snapshot (array.get $Values (local.get $values) (i32.add (local.get $from) (local.get $count)))))
      (br $next)))))

(func $snapshot_elements (param $array (ref null $Array)) (result (ref null $Array))
  (if (i32.eqz (call $is_packed (local.get $array))) (then
    (call $snapshot_values (struct.get $Array $values (local.get $array))
      (struct.get $Array $start (local.get $array)) (struct.get $Array $length (local.get $array)))))
  (local.get $array))

(func $take_from (param $part anyref) (param $whole anyref) (result anyref)
  (if (ref.test (ref $Container) (local.get $whole)) (then
    (if (struct.get_u $Container $owned (ref.cast (ref $Container) (local.get $whole))) (then (return (local.get $part))))))
  (call $snapshot (local.get $part)))

(func $own (param $value anyref) (result anyref)
  (if (i32.eqz (ref.test (ref $Container) (local.get $value))) (then (return (local.get $value))))
  (if (struct.get_u $Container $owned (ref.cast (ref $Container) (local.get $value))) (then (return (local.get $value))))
  (if (result anyref) (ref.test (ref $Array) (local.get $value))
    (then (call $owned_array (ref.cast (ref $Array) (local.get $value))))
    (else (call $owned_structure (ref.cast (ref $Structure) (local.get $value))))))

(func $owned_array (param $array (ref null $Array)) (result (ref null $Array))
  (local.set $array (call $copy_elements (local.get $array) (i32.const 0) (struct.get $Array $length (local.get $array))))
  (struct.set $Array $owned (local.get $array) (i32.const 1))
  (local.get $array))

(func $own_with_elements (param $array (ref null $Array)) (result (ref null $Array))
  (local $i i32)
  (local.set $array (ref.cast (ref $Array) (call $own (local.get $array))))
  (loop $next
    (if (i32.lt_u (local.get $i) (struct.get $Array $length (local.get $array))) (then
      (call $put_element (local.get $array) (local.get $i) (call $own (call $element_at (local.get $array) (local.get $i))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (local.get $array))

(func $capacity (param $array (ref null $Array)) (result i32)
  (i32.add (array.len (struct.get $Array $values (local.get $array))) (array.len (struct.get $Array $packed (local.get $array)))))

(func $end_of (param $array (ref null $Array)) (result i32)
  (i32.add (struct.get $Array $start (local.get $array)) (struct.get $Array $length (local.get $array))))

;; Moves the elements to a new store with the given room before and after them. Only an array's one holder does that,
;; so one that has shared its store is owned from now on.
(func $reallocate (param $array (ref null $Array)) (param $before i32) (param $after i32)
  (local $length i32) (local $size i32) (local $packed (ref null $Packed)) (local $values (ref null $Values))
  (local.set $length (struct.get $Array $length (local.get $array)))
  (local.set $size (i32.add (i32.add (local.get $before) (local.get $length)) (local.get $after)))
  (if (call $is_packed (local.get $array))
    (then
      (local.set $packed (array.new_default $Packed (call $claimed (local.get $size))))
      (if (local.get $length) (then
        (array.copy $Packed $Packed (local.get $packed) (local.get $before)
          (struct.get $Array $packed (local.get $array)) (struct.get $Array $start (local.get $array)) (local.get $length))))
      (struct.set $Array $packed (local.get $array) (ref.cast (ref $Packed) (local.get $packed))))
    (else
      (local.set $values (array.new_default $Values (call $claimed (local.get $size))))
      (if (local.get $length) (then
        (array.copy $Values $Values (local.get $values) (local.get $before)
          (struct.get $Array $values (local.get $array)) (struct.get $Array $start (local.get $array)) (local.get $length))))
      (struct.set $Array $values (local.get $array) (ref.cast (ref $Values) (local.get $values)))
      (if (struct.get_u $Array $sharing (local.get $array))
        (then (call $snapshot_values (local.get $values) (local.get $before) (local.get $length))))))
  (if (struct.get_u $Array $sharing (local.get $array)) (then (struct.set $Array $owned (local.get $array) (i32.const 1))))
  (struct.set $Array $sharing (local.get $array) (i32.const 0))
  (struct.set $Array $start (local.get $array) (local.get $before)))

;; Growing at one end keeps some of the room at the other, for arrays that grow at both.
(func $room_to_keep (param $array (ref null $Array)) (param $room i32) (result i32)
  (local $most i32)
  (local.set $most (i32.shr_u (struct.get $Array $length (local.get $array)) (i32.const 1)))
  (select (local.get $room) (local.get $most) (i32.lt_u (local.get $room) (local.get $most))))

;; A short array that has outgrown its store once is likely to go on, so it more than doubles.
(func $reserve (param $array (ref null $Array)) (param $count i32)
  (local $least i32)
  (if (i32.le_u (i32.add (call $end_of (local.get $array)) (local.get $count)) (call $capacity (local.get $array))) (then (return)))
  (local.set $least (struct.get $Array $length (local.get $array)))
  (if (i32.lt_u (i32.sub (local.get $least) (i32.const 1)) (i32.const 12)) (then (local.set $least (i32.const 12))))
  (call $reallocate (local.get $array)
    (call $room_to_keep (local.get $array) (struct.get $Array $start (local.get $array)))
    (select (local.get $count) (local.get $least) (i32.gt_u (local.get $count) (local.get $least)))))

;; How many values a range has, from its number of steps. Too many for any array stays too many.
(func $range_size (param $steps i64) (result i32)
  (select (i32.add (i32.wrap_i64 (local.get $steps)) (i32.const 1)) (i32.const 0x40000000)
    (i64.lt_u (local.get $steps) (i64.const 0x40000000))))

;; These two make room for a loop to write `count` elements, and return the store.
(func $room_for_packed (param $array (ref null $Array)) (param $count i32) (result (ref null $Packed))
  (if (i32.gt_u (i32.add (call $end_of (local.get $array)) (local.get $count)) (array.len (struct.get $Array $packed (local.get $array))))
    (then (call $reserve (local.get $array) (local.get $count))))
  (struct.get $Array $packed (local.get $array)))

(func $room_for_values (param $array (ref null $Array)) (param $count i32) (result (ref null $Values))
  (if (i32.gt_u (i32.add (call $end_of (local.get $array)) (local.get $count)) (array.len (struct.get $Array $values (local.get $array))))
    (then (call $grow_unpacked (local.get $array) (local.get $count))))
  (struct.get $Array $values (local.get $array)))

(func $grow_unpacked (param $array (ref null $Array)) (param $count i32)
  ;; Most buffers start empty and stay small.
  (if (i32.eqz (call $capacity (local.get $array))) (then
    (struct.set $Array $packing (local.get $array) (global.get $UNPACKED))
    (struct.set $Array $values (local.get $array) (array.new_default $Values (call $claimed (local.get $count))))
    (return)))
  (call $allow (local.get $array) (global.get $UNPACKED))
  (call $reserve (local.get $array) (local.get $count)))

;; Lets the array take an element with this packing: an empty array adopts it, any other gives up its own.
(func $allow (param $array (ref null $Array)) (param $packing i32)
  (local $length i32) (local $values (ref null $Values)) (local $i i32)
  (if (i32.eq (struct.get $Array $packing (local.get $array)) (local.get $packing)) (then (return)))
  (local.set $length (struct.get $Array $length (local.get $array)))
  (local.set $values (global.get $NO_VALUES))
  (if (local.get $length) (then
    (if (i32.eqz (call $is_packed (local.get $array))) (then (return)))
    (local.set $packing (global.get $UNPACKED))
    (local.set $values (array.new_default $Values (call $claimed (local.get $length))))
    (loop $next
      (array.set $Values (local.get $values) (local.get $i) (call $element_at (local.get $array) (local.get $i)))
      (br_if $next (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 1))) (local.get $length))))))
  (struct.set $Array $packing (local.get $array) (local.get $packing))
  (struct.set $Array $start (local.get $array) (i32.const 0))
  (struct.set $Array $values (local.get $array) (ref.cast (ref $Values) (local.get $values)))
  (struct.set $Array $packed (local.get $array) (global.get $NO_PACKED)))

(func $push (param $array (ref null $Array)) (param $value anyref)
  (@metadata.code.branch_hint "\00")
  (if (i32.ge_u (call $end_of (local.get $array)) (array.len (struct.get $Array $values (local.get $array)))) (then
    (call $grow_unpacked (local.get $array) (i32.const 4))))
  (array.set $Values (struct.get $Array $values (local.get $array)) (call $end_of (local.get $array)) (local.get $value))
  (struct.set $Array $length (local.get $array) (i32.add (struct.get $Array $length (local.get $array)) (i32.const 1))))

(func $push_packed (param $array (ref null $Array)) (param $packing i32) (param $value i64)
  (local $end i32)
  (local.set $end (call $end_of (local.get $array)))
  (@metadata.code.branch_hint "\01")
  (if (i32.and
        (i32.eq (struct.get $Array $packing (local.get $array)) (local.get $packing))
        (i32.lt_u (local.get $end) (array.len (struct.get $Array $packed (local.get $array)))))
    (then
      (array.set $Packed (struct.get $Array $packed (local.get $array)) (local.get $end) (local.get $value))
      (struct.set $Array $length (local.get $array) (i32.add (struct.get $Array $length (local.get $array)) (i32.const 1))))
    (else (call $push_packed_slowly (local.get $array) (local.get $packing) (local.get $value)))))

(func $push_packed_slowly (param $array (ref null $Array)) (param $packing i32) (param $value i64)
  (call $allow (local.get $array) (local.get $packing))
  (if (i32.eqz (call $is_packed (local.get $array))) (then
    (call $push (local.get $array) (call $unpack (local.get $packing) (local.get $value)))
    (return)))
  (call $reserve (local.get $array) (i32.const 4))
  (array.set $Packed (struct.get $Array $packed (local.get $array)) (call $end_of (local.get $array)) (local.get $value))
  (struct.set $Array $length (local.get $array) (i32.add (struct.get $Array $length (local.get $array)) (i32.const 1))))

;; Adds an unset element in front, which can take the given packing.
(func $extend_front (param $array (ref null $Array)) (param $packing i32)
  (call $allow (local.get $array) (local.get $packing))
  (if (i32.eqz (struct.get $Array $start (local.get $array))) (then
    (call $reallocate (local.get $array)
      (i32.add (struct.get $Array $length (local.get $array)) (i32.const 4))
      (call $room_to_keep (local.get $array) (i32.sub (call $capacity (local.get $array)) (call $end_of (local.get $array)))))))
  (struct.set $Array $start (local.get $array) (i32.sub (struct.get $Array $start (local.get $array)) (i32.const 1)))
  (struct.set $Array $length (local.get $array) (i32.add (struct.get $Array $length (local.get $array)) (i32.const 1))))

(func $put_integer (param $array (ref null $Array)) (param $position i32) (param $label i32) (param $value i64)
  (local $at i32)
  (local.set $at (i32.add (struct.get $Array $start (local.get $array)) (local.get $position)))
  (if (i32.eq (struct.get $Array $packing (local.get $array)) (local.get $label)) (then
    (array.set $Packed (struct.get $Array $packed (local.get $array)) (local.get $at) (local.get $value))
    (return)))
  (@metadata.code.branch_hint "\00")
  (if (call $is_packed (local.get $array))
    (then (call $put_element (local.get $array) (local.get $position) (call $box_integer (local.get $label) (local.get $value))))
    (else (array.set $Values (struct.get $Array $values (local.get $array)) (local.get $at) (call $box_integer (local.get $label) (local.get $value))))))

(func $put_element (param $array (ref null $Array)) (param $position i32) (param $value anyref)
  (if (call $is_packed (local.get $array)) (then
    (if (i32.eq (call $packing_of (local.get $value)) (struct.get $Array $packing (local.get $array))) (then
      (array.set $Packed (struct.get $Array $packed (local.get $array))
        (i32.add (struct.get $Array $start (local.get $array)) (local.get $position)) (call $pack (local.get $value)))
      (return)))
    (call $allow (local.get $array) (global.get $UNPACKED))))
  (array.set $Values (struct.get $Array $values (local.get $array))
    (i32.add (struct.get $Array $start (local.get $array)) (local.get $position)) (local.get $value)))

(func $move_elements (param $array (ref null $Array)) (param $to i32) (param $from i32) (param $count i32)
  (local.set $to (i32.add (local.get $to) (struct.get $Array $start (local.get $array))))
  (local.set $from (i32.add (local.get $from) (struct.get $Array $start (local.get $array))))
  (if (call $is_packed (local.get $array))
    (then (array.copy $Packed $Packed (struct.get $Array $packed (local.get $array)) (local.get $to)
      (struct.get $Array $packed (local.get $array)) (local.get $from) (local.get $count)))
    (else (array.copy $Values $Values (struct.get $Array $values (local.get $array)) (local.get $to)
      (struct.get $Array $values (local.get $array)) (local.get $from) (local.get $count)))))

;; Closes the gap from whichever end is nearer, and lets go of the slot that this frees.
(func $remove_element (param $array (ref null $Array)) (param $position i32) (result (ref null $Array))
  (local $last i32) (local $after i32) (local $freed i32)
  (local.set $last (i32.sub (struct.get $Array $length (local.get $array)) (i32.const 1)))
  (local.set $after (i32.sub (local.get $last) (local.get $position)))
  (local.set $freed (struct.get $Array $start (local.get $array)))
  (if (i32.lt_u (local.get $position) (local.get $after))
    (then
      (if (local.get $position) (then (call $move_elements (local.get $array) (i32.const 1) (i32.const 0) (local.get $position))))
      (struct.set $Array $start (local.get $array) (i32.add (local.get $freed) (i32.const 1))))
    (else
      (if (local.get $after) (then
        (call $move_elements (local.get $array) (local.get $position) (i32.add (local.get $position) (i32.const 1)) (local.get $after))))
      (local.set $freed (i32.add (local.get $freed) (local.get $last)))))
  (if (i32.eqz (call $is_packed (local.get $array)))
    (then (array.set $Values (struct.get $Array $values (local.get $array)) (local.get $freed) (ref.null any))))
  (struct.set $Array $length (local.get $array) (local.get $last))
  (local.get $array))

(func $remove_packed (param $array (ref null $Array)) (param $position i32)
  (local $last i32)
  (local.set $last (i32.sub (struct.get $Array $length (local.get $array)) (i32.const 1)))
  (if (i32.ne (local.get $position) (local.get $last)) (then
    (if (local.get $position) (then (drop (call $remove_element (local.get $array) (local.get $position))) (return)))
    (struct.set $Array $start (local.get $array) (i32.add (struct.get $Array $start (local.get $array)) (i32.const 1)))))
  (struct.set $Array $length (local.get $array) (local.get $last)))

(func $remove_value (param $array (ref null $Array)) (param $position i32)
  (local $last i32)
  (local.set $last (i32.sub (struct.get $Array $length (local.get $array)) (i32.const 1)))
  (if (i32.and (i32.ne (local.get $position) (local.get $last)) (i32.ne (local.get $position) (i32.const 0)))
    (then (drop (call $remove_element (local.get $array) (local.get $position))) (return)))
  (array.set $Values (struct.get $Array $values (local.get $array))
    (i32.add (struct.get $Array $start (local.get $array)) (local.get $position)) (ref.null any))
  (struct.set $Array $start (local.get $array)
    (i32.add (struct.get $Array $start (local.get $array)) (i32.ne (local.get $position) (local.get $last))))
  (struct.set $Array $length (local.get $array) (local.get $last)))

(func $remove_either (param $array (ref null $Array)) (param $position i32)
  (if (call $is_packed (local.get $array))
    (then (call $remove_packed (local.get $array) (local.get $position)))
    (else (call $remove_value (local.get $array) (local.get $position)))))

;; Whether there are positions, and each is the one after the last.
(func $is_run (param $positions (ref null $Array)) (result i32)
  (local $i i32)
  (loop $next
    (if (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 1))) (struct.get $Array $length (local.get $positions))) (then
      (br_if $next (i32.eq (call $position_at (local.get $positions) (local.get $i))
        (i32.add (call $position_at (local.get $positions) (i32.const 0)) (local.get $i))))
      (return (i32.const 0)))))
  (i32.ne (struct.get $Array $length (local.get $positions)) (i32.const 0)))

(func $position_at (param $positions (ref null $Array)) (param $i i32) (result i32)
  (i32.wrap_i64 (call $magnitude (call $element_at (local.get $positions) (local.get $i)))))

;; As `$remove_element`, for several neighbours.
(func $remove_run (param $array (ref null $Array)) (param $from i32) (param $count i32) (result (ref null $Array))
  (local $kept i32) (local $after i32) (local $freed i32)
  (local.set $kept (i32.sub (struct.get $Array $length (local.get $array)) (local.get $count)))
  (local.set $after (i32.sub (local.get $kept) (local.get $from)))
  (local.set $freed (struct.get $Array $start (local.get $array)))
  (if (i32.lt_u (local.get $from) (local.get $after))
    (then
      (call $move_elements (local.get $array) (local.get $count) (i32.const 0) (local.get $from))
      (struct.set $Array $start (local.get $array) (i32.add (local.get $freed) (local.get $count))))
    (else
      (call $move_elements (local.get $array) (local.get $from) (i32.add (local.get $from) (local.get $count)) (local.get $after))
      (local.set $freed (i32.add (local.get $freed) (local.get $kept)))))
  (if (i32.eqz (call $is_packed (local.get $array)))
    (then (array.fill $Values (struct.get $Array $values (local.get $array)) (local.get $freed) (ref.null any) (local.get $count))))
  (struct.set $Array $length (local.get $array) (local.get $kept))
  (local.get $array))

;; The positions may come in any order, and more than once.
(func $remove_elements (param $array (ref null $Array)) (param $positions (ref null $Array)) (result (ref null $Array))
  (local $isRemoved (ref null $Bytes)) (local $length i32) (local $i i32) (local $kept i32)
  (if (call $is_run (local.get $positions)) (then
    (return (call $remove_run (local.get $array)
      (call $position_at (local.get $positions) (i32.const 0)) (struct.get $Array $length (local.get $positions))))))
  (local.set $length (struct.get $Array $length (local.get $array)))
  (local.set $isRemoved (array.new_default $Bytes (local.get $length)))
  (loop $mark
    (if (i32.lt_u (local.get $i) (struct.get $Array $length (local.get $positions))) (then
      (array.set $Bytes (local.get $isRemoved) (call $position_at (local.get $positions) (local.get $i)) (i32.const 1))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $mark))))
  (local.set $i (i32.const 0))
  (loop $compact
    (if (i32.lt_u (local.get $i) (local.get $length)) (then
      (if (i32.eqz (array.get_u $Bytes (local.get $isRemoved) (local.get $i))) (then
        (call $put_element (local.get $array) (local.get $kept) (call $element_at (local.get $array) (local.get $i)))
        (local.set $kept (i32.add (local.get $kept) (i32.const 1)))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $compact))))
  (struct.set $Array $length (local.get $array) (local.get $kept))
  (local.get $array))
