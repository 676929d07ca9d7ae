;; The stores of arrays that are being gathered from a stream: see `gathering.ts`.

(func $new_packed (param $size i32) (result (ref null $Packed))
  (array.new_default $Packed (call $claimed (local.get $size))))

(func $new_values (param $size i32) (result (ref null $Values))
  (array.new_default $Values (call $claimed (local.get $size))))

;; A little more than last time, as arrays tend to grow. A guess alone must not fill the heap.
(func $room_for_guess (param $last i32) (result i32)
  (select
    (i32.add (i32.add (local.get $last) (i32.shr_u (local.get $last) (i32.const 3))) (i32.const 2))
    (i32.const 0x40000)
    (i32.lt_u (local.get $last) (i32.const 0x38000))))

(func $guessed_packed (param $last i32) (result (ref null $Packed))
  (array.new_default $Packed (call $room_for_guess (local.get $last))))

(func $guessed_values (param $last i32) (result (ref null $Values))
  (array.new_default $Values (call $room_for_guess (local.get $last))))

;; 0 for an array that is long, or has taken over another's store.
(func $length_if_short (param $array (ref null $Array)) (result i32)
  (select (struct.get $Array $length (local.get $array)) (i32.const 0)
    (i32.and (i32.eqz (struct.get_u $Array $sharing (local.get $array)))
      (i32.lt_u (struct.get $Array $length (local.get $array)) (i32.const 64)))))

(func $longer_size (param $length i32) (param $more i32) (result i32)
  (call $claimed (i32.add (i32.add (local.get $length) (i32.const 4))
    (select (local.get $more) (local.get $length) (i32.gt_u (local.get $more) (local.get $length))))))

;; These two give a store with the same `length` elements, and room for `more`.
(func $longer_packed (param $store (ref null $Packed)) (param $length i32) (param $more i32) (result (ref null $Packed))
  (call $resized_packed (local.get $store) (local.get $length) (call $longer_size (local.get $length) (local.get $more))))

(func $longer_values (param $store (ref null $Values)) (param $length i32) (param $more i32) (result (ref null $Values))
  (call $resized_values (local.get $store) (local.get $length) (call $longer_size (local.get $length) (local.get $more))))

(func $is_wasteful (param $capacity i32) (param $length i32) (result i32)
  (i32.gt_u (i32.shr_u (local.get $capacity) (i32.const 1)) (i32.add (local.get $length) (i32.const 8))))

(func $trimmed_packed (param $store (ref null $Packed)) (param $length i32) (result (ref null $Packed))
  (@metadata.code.branch_hint "\00")
  (if (result (ref null $Packed)) (call $is_wasteful (array.len (local.get $store)) (local.get $length))
    (then (call $resized_packed (local.get $store) (local.get $length) (local.get $length)))
    (else (local.get $store))))

(func $trimmed_values (param $store (ref null $Values)) (param $length i32) (result (ref null $Values))
  (@metadata.code.branch_hint "\00")
  (if (result (ref null $Values)) (call $is_wasteful (array.len (local.get $store)) (local.get $length))
    (then (call $resized_values (local.get $store) (local.get $length) (local.get $length)))
    (else (local.get $store))))

(func $resized_packed (param $store (ref null $Packed)) (param $length i32) (param $size i32) (result (ref null $Packed))
  (local $resized (ref null $Packed))
  (local.set $resized (array.new_default $Packed (local.get $size)))
  (array.copy $Packed $Packed (local.get $resized) (i32.const 0) (local.get $store) (i32.const 0) (local.get $length))
  (local.get $resized))

(func $resized_values (param $store (ref null $Values)) (param $length i32) (param $size i32) (result (ref null $Values))
  (local $resized (ref null $Values))
  (local.set $resized (array.new_default $Values (local.get $size)))
  (array.copy $Values $Values (local.get $resized) (i32.const 0) (local.get $store) (i32.const 0) (local.get $length))
  (local.get $resized))


;; As `$appendable_array`. An empty one gets a store for its first elements, which will have this packing.
(func $appendable_as (param $array (ref null $Array)) (param $packing i32) (result (ref null $Array))
  (if (struct.get $Array $length (local.get $array)) (then (return (call $appendable_array (local.get $array)))))
  (local.set $array (if (result (ref null $Array)) (i32.eq (local.get $packing) (global.get $UNPACKED))
    (then (call $array_in_values (struct.get $Array $origin (local.get $array)) (array.new_default $Values (i32.const 4)) (i32.const 0)))
    (else (call $array_in_packed (struct.get $Array $origin (local.get $array)) (local.get $packing)
      (array.new_default $Packed (i32.const 4)) (i32.const 0)))))
  (struct.set $Array $owned (local.get $array) (i32.const 1))
  (local.get $array))
