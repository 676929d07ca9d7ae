;; Arrays made of runs of another's elements. An owned array that is not needed afterwards becomes the result itself.

;; The array has room for them, and the source's packing.
(func $append_run (param $array (ref null $Array)) (param $source (ref null $Array)) (param $from i32) (param $count i32)
  (if (i32.eqz (local.get $count)) (then (return)))
  (local.set $from (i32.add (local.get $from) (struct.get $Array $start (local.get $source))))
  (if (call $is_packed (local.get $array))
    (then (array.copy $Packed $Packed (struct.get $Array $packed (local.get $array)) (call $end_of (local.get $array))
      (struct.get $Array $packed (local.get $source)) (local.get $from) (local.get $count)))
    (else
      (array.copy $Values $Values (struct.get $Array $values (local.get $array)) (call $end_of (local.get $array))
        (struct.get $Array $values (local.get $source)) (local.get $from) (local.get $count))
      (call $snapshot_values (struct.get $Array $values (local.get $source)) (local.get $from) (local.get $count))))
  (struct.set $Array $length (local.get $array) (i32.add (struct.get $Array $length (local.get $array)) (local.get $count))))

;; Drops the elements before and after a run.
(func $keep_run (param $array (ref null $Array)) (param $from i32) (param $count i32)
  (if (i32.eqz (call $is_packed (local.get $array)))
    (then (call $release_around (local.get $array) (local.get $from) (local.get $count))))
  (struct.set $Array $start (local.get $array) (i32.add (struct.get $Array $start (local.get $array)) (local.get $from)))
  (struct.set $Array $length (local.get $array) (local.get $count)))

(func $release_around (param $array (ref null $Array)) (param $from i32) (param $count i32)
  (local $after i32)
  (local.set $after (i32.sub (struct.get $Array $length (local.get $array)) (i32.add (local.get $from) (local.get $count))))
  (array.fill $Values (struct.get $Array $values (local.get $array))
    (struct.get $Array $start (local.get $array)) (ref.null any) (local.get $from))
  (array.fill $Values (struct.get $Array $values (local.get $array))
    (i32.sub (call $end_of (local.get $array)) (local.get $after)) (ref.null any) (local.get $after)))

;; As with a shared store, a few elements do not keep a large one alive.
(func $slice_in_place (param $array (ref null $Array)) (param $from i32) (param $to i32) (result (ref null $Array))
  (local $count i32)
  (local.set $count (call $count_between (local.get $from) (local.get $to)))
  (@metadata.code.branch_hint "\00")
  (if (i32.or (i32.eqz (struct.get_u $Array $owned (local.get $array)))
        (i32.lt_u (i32.add (local.get $count) (i32.const 8)) (i32.shr_u (call $capacity (local.get $array)) (i32.const 3))))
    (then (return (call $slice_array (local.get $array) (local.get $from) (local.get $count)))))
  (call $keep_run (local.get $array) (local.get $from) (local.get $count))
  (local.get $array))

;; Whether a window on the run would have the room after it, and is worth making.
(func $can_extend_run (param $array (ref null $Array)) (param $from i32) (param $count i32) (result i32)
  (i32.and (call $is_extensible (local.get $array))
    (i32.and (i32.le_u (local.get $from) (local.get $count))
      (i32.eq (i32.add (local.get $from) (local.get $count)) (struct.get $Array $length (local.get $array))))))

;; Two runs with a gap of unset elements between them. `packing` is for those, if the array has no elements to tell.
(func $splice (param $array (ref null $Array)) (param $from i32) (param $to i32) (param $nextFrom i32) (param $nextTo i32) (param $gap i32) (param $packing i32) (result (ref null $Array))
  (local $result (ref null $Array)) (local $count i32) (local $nextCount i32)
  (local.set $count (call $count_between (local.get $from) (local.get $to)))
  (local.set $nextCount (call $count_between (local.get $nextFrom) (local.get $nextTo)))
  (if (i32.and (i32.eqz (local.get $nextCount)) (call $can_extend_run (local.get $array) (local.get $from) (local.get $count))) (then
    (local.set $result (call $window (local.get $array) (local.get $from) (local.get $count)))
    (call $reserve (local.get $result) (local.get $gap))
    (struct.set $Array $length (local.get $result) (i32.add (local.get $count) (local.get $gap)))
    (return (local.get $result))))
  (local.set $result (call $array_of_values (struct.get $Array $origin (local.get $array)) (global.get $NO_VALUES)))
  (struct.set $Array $owned (local.get $result) (i32.const 1))
  (struct.set $Array $packing (local.get $result)
    (select (struct.get $Array $packing (local.get $array)) (local.get $packing) (struct.get $Array $length (local.get $array))))
  (call $reallocate (local.get $result) (i32.const 0) (i32.add (i32.add (local.get $count) (local.get $gap)) (local.get $nextCount)))
  (call $append_run (local.get $result) (local.get $array) (local.get $from) (local.get $count))
  (struct.set $Array $length (local.get $result) (i32.add (local.get $count) (local.get $gap)))
  (call $append_run (local.get $result) (local.get $array) (local.get $nextFrom) (local.get $nextCount))
  (local.get $result))

(func $splice_in_place (param $array (ref null $Array)) (param $from i32) (param $to i32) (param $nextFrom i32) (param $nextTo i32) (param $gap i32) (param $packing i32) (result (ref null $Array))
  (local $count i32) (local $nextCount i32) (local $between i32) (local $length i32)
  (local.set $length (struct.get $Array $length (local.get $array)))
  (local.set $count (call $count_between (local.get $from) (local.get $to)))
  (local.set $nextCount (call $count_between (local.get $nextFrom) (local.get $nextTo)))
  (if (i32.or
        (i32.or (i32.eqz (struct.get_u $Array $owned (local.get $array))) (i32.eqz (i32.or (local.get $count) (local.get $nextCount))))
        (i32.and (i32.ge_s (local.get $to) (local.get $nextFrom)) (i32.and (i32.ne (local.get $count) (i32.const 0)) (i32.ne (local.get $nextCount) (i32.const 0)))))
    (then (return (call $splice (local.get $array) (local.get $from) (local.get $to) (local.get $nextFrom) (local.get $nextTo) (local.get $gap) (local.get $packing)))))
  ;; An empty run may be anywhere, so it is taken to be where the least has to move.
  (if (i32.eqz (local.get $count)) (then
    (local.set $from (select (i32.sub (local.get $nextFrom) (local.get $gap)) (i32.const 0) (i32.gt_s (local.get $nextFrom) (local.get $gap))))))
  (if (i32.eqz (local.get $nextCount)) (then (local.set $nextFrom (local.get $length))))
  (local.set $between (i32.sub (local.get $nextFrom) (i32.add (local.get $from) (local.get $count))))
  (call $keep_run (local.get $array) (local.get $from) (i32.add (i32.add (local.get $count) (local.get $between)) (local.get $nextCount)))
  (if (i32.gt_s (local.get $between) (local.get $gap))
    (then (drop (call $remove_run (local.get $array) (local.get $count) (i32.sub (local.get $between) (local.get $gap))))))
  (if (i32.lt_s (local.get $between) (local.get $gap)) (then
    (call $reserve (local.get $array) (i32.sub (local.get $gap) (local.get $between)))
    (call $move_elements (local.get $array) (i32.add (local.get $count) (local.get $gap)) (i32.add (local.get $count) (local.get $between)) (local.get $nextCount))
    (struct.set $Array $length (local.get $array) (i32.add (i32.add (local.get $count) (local.get $gap)) (local.get $nextCount)))))
  (local.get $array))
