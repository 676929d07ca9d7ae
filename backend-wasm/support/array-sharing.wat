;; Arrays that share a store. An array that is not owned never changes, so a slice or a longer version of it can be
;; another window into its store. The free room at each end belongs to one window at most, which hands it on.
;; That makes `$(2..last)`, `[$..., x]` and `[x, $...]` take amortized constant time.

;; The bits of an array's `sharing`.
(global $SHARES_ELEMENTS i32 (i32.const 1))
(global $NO_ROOM_BEFORE i32 (i32.const 2))
(global $NO_ROOM_AFTER i32 (i32.const 4))

;; Fewer elements are as quick to copy, and a state that holds them stays owned.
(global $FEWEST_SHARED i32 (i32.const 32))

(func $is_extensible (param $array (ref null $Array)) (result i32)
  (i32.and
    (i32.ge_u (struct.get $Array $length (local.get $array)) (global.get $FEWEST_SHARED))
    (i32.eqz (i32.and (struct.get_u $Array $sharing (local.get $array)) (global.get $NO_ROOM_AFTER)))))

;; The heir gets the array's elements and room. `withheld` is the room that it may not use, and the array keeps.
(func $share_store (param $heir (ref null $Array)) (param $array (ref null $Array)) (param $withheld i32)
  (local $sharing i32)
  (local.set $sharing (i32.or (struct.get_u $Array $sharing (local.get $array)) (global.get $SHARES_ELEMENTS)))
  (struct.set $Array $sharing (local.get $heir) (i32.or (local.get $sharing) (local.get $withheld)))
  (struct.set $Array $sharing (local.get $array) (i32.or (local.get $sharing)
    (i32.xor (local.get $withheld) (i32.or (global.get $NO_ROOM_BEFORE) (global.get $NO_ROOM_AFTER)))))
  (struct.set $Array $owned (local.get $array) (i32.const 0))
  (struct.set $Array $owned (local.get $heir) (i32.const 0))
  (struct.set $Array $start (local.get $heir) (struct.get $Array $start (local.get $array)))
  (struct.set $Array $length (local.get $heir) (struct.get $Array $length (local.get $array)))
  (struct.set $Array $packing (local.get $heir) (struct.get $Array $packing (local.get $array)))
  (struct.set $Array $values (local.get $heir) (struct.get $Array $values (local.get $array)))
  (struct.set $Array $packed (local.get $heir) (struct.get $Array $packed (local.get $array))))

(func $window (param $array (ref null $Array)) (param $from i32) (param $count i32) (result (ref null $Array))
  (local $window (ref null $Array))
  (local.set $window (call $array_of_values (struct.get $Array $origin (local.get $array)) (global.get $NO_VALUES)))
  (call $share_store (local.get $window) (local.get $array) (i32.or (global.get $NO_ROOM_BEFORE)
    (select (global.get $NO_ROOM_AFTER) (i32.const 0)
      (i32.lt_u (i32.add (local.get $from) (local.get $count)) (struct.get $Array $length (local.get $array))))))
  (struct.set $Array $start (local.get $window) (i32.add (struct.get $Array $start (local.get $array)) (local.get $from)))
  (struct.set $Array $length (local.get $window) (local.get $count))
  (local.get $window))

;; A slice of less than an eighth of the store is copied, so that it does not keep the rest alive. Sharing costs an
;; owner a copy of the whole at its next write, so it shares no less than half.
(func $slice_array (param $array (ref null $Array)) (param $from i32) (param $count i32) (result (ref null $Array))
  (if (i32.ge_u (local.get $count) (global.get $FEWEST_SHARED)) (then
    (if (i32.and
          (i32.ge_u (local.get $count) (i32.shr_u (call $capacity (local.get $array)) (i32.const 3)))
          (i32.or (i32.eqz (struct.get_u $Array $owned (local.get $array)))
            (i32.ge_u (local.get $count) (i32.shr_u (struct.get $Array $length (local.get $array)) (i32.const 1)))))
      (then (return (call $window (local.get $array) (local.get $from) (local.get $count)))))))
  (local.set $array (call $copy_elements (local.get $array) (local.get $from) (local.get $count)))
  (struct.set $Array $owned (local.get $array) (i32.const 1))
  (local.get $array))

;; A state's array that has other holders, in a form that can be appended to.
(func $appendable_array (param $array (ref null $Array)) (result (ref null $Array))
  (if (result (ref null $Array))
    (i32.and (call $is_extensible (local.get $array)) (i32.lt_u (call $end_of (local.get $array)) (call $capacity (local.get $array))))
    (then (call $window (local.get $array) (i32.const 0) (struct.get $Array $length (local.get $array))))
    (else (call $owned_array (local.get $array)))))

(func $own_to_append (param $value anyref) (result anyref)
  (if (ref.test (ref $Array) (local.get $value)) (then
    (if (i32.eqz (struct.get_u $Array $owned (ref.cast (ref $Array) (local.get $value))))
      (then (return (call $appendable_array (ref.cast (ref $Array) (local.get $value))))))))
  (call $own (local.get $value)))

;; Offers a long array's elements to a literal that is being filled. Returns those that are still to be appended.
(func $absorb (param $literal (ref null $Array)) (param $array (ref null $Array)) (result (ref null $Array))
  (if (i32.eqz (call $is_extensible (local.get $array)))
    (then (return (call $absorb_copy (local.get $literal) (local.get $array)))))
  (if (struct.get $Array $length (local.get $literal))
    (then (return (call $absorb_after (local.get $literal) (local.get $array)))))
  (call $share_store (local.get $literal) (local.get $array) (i32.const 0))
  (global.get $EMPTY_STREAM))

;; Elements that are stored as the literal's are copied in one go.
(func $absorb_copy (param $literal (ref null $Array)) (param $array (ref null $Array)) (result (ref null $Array))
  (local $count i32)
  (if (i32.ne (struct.get $Array $packing (local.get $literal)) (struct.get $Array $packing (local.get $array)))
    (then (return (local.get $array))))
  (local.set $count (struct.get $Array $length (local.get $array)))
  (call $reserve (local.get $literal) (i32.add (local.get $count) (i32.const 2)))
  (call $append_run (local.get $literal) (local.get $array) (i32.const 0) (local.get $count))
  (global.get $EMPTY_STREAM))

;; The few elements that the literal has so far go in the room before the array's.
(func $absorb_after (param $literal (ref null $Array)) (param $array (ref null $Array)) (result (ref null $Array))
  (local $count i32) (local $from i32) (local $to i32) (local $values (ref null $Values)) (local $packed (ref null $Packed))
  (local.set $count (struct.get $Array $length (local.get $literal)))
  (if (i32.or
        (i32.gt_u (local.get $count) (i32.shr_u (struct.get $Array $length (local.get $array)) (i32.const 3)))
        (i32.ne (struct.get $Array $packing (local.get $literal)) (struct.get $Array $packing (local.get $array))))
    (then (return (call $absorb_copy (local.get $literal) (local.get $array)))))
  (local.set $from (struct.get $Array $start (local.get $literal)))
  (local.set $values (struct.get $Array $values (local.get $literal)))
  (local.set $packed (struct.get $Array $packed (local.get $literal)))
  (call $share_store (local.get $literal) (local.get $array) (i32.const 0))
  (if (i32.or
        (i32.and (struct.get_u $Array $sharing (local.get $literal)) (global.get $NO_ROOM_BEFORE))
        (i32.lt_u (struct.get $Array $start (local.get $literal)) (local.get $count)))
    (then (call $reallocate (local.get $literal) (i32.shr_u (struct.get $Array $length (local.get $literal)) (i32.const 1))
      (call $room_to_keep (local.get $literal) (i32.sub (call $capacity (local.get $literal)) (call $end_of (local.get $literal)))))))
  (local.set $to (i32.sub (struct.get $Array $start (local.get $literal)) (local.get $count)))
  (if (call $is_packed (local.get $literal))
    (then (array.copy $Packed $Packed (struct.get $Array $packed (local.get $literal)) (local.get $to)
      (local.get $packed) (local.get $from) (local.get $count)))
    (else (array.copy $Values $Values (struct.get $Array $values (local.get $literal)) (local.get $to)
      (local.get $values) (local.get $from) (local.get $count))))
  (struct.set $Array $start (local.get $literal) (local.get $to))
  (struct.set $Array $length (local.get $literal) (i32.add (struct.get $Array $length (local.get $literal)) (local.get $count)))
  (global.get $EMPTY_STREAM))
