;; Building a text in the scratch array. Each function takes the number of units written so far, and returns the new one.

(func $room_to_write (param $at i32) (param $count i32) (result (ref null $Units))
  (@metadata.code.branch_hint "\00")
  (if (i32.gt_u (i32.add (local.get $at) (local.get $count)) (array.len (global.get $scratch)))
    (then (call $grow_scratch_slowly (i32.add (local.get $at) (local.get $count)) (local.get $at))))
  (global.get $scratch))

(func $written (param $count i32) (result externref)
  (call $text_of_units (global.get $scratch) (i32.const 0) (local.get $count)))

(func $write_unit (param $at i32) (param $unit i32) (result i32)
  (array.set $Units (call $room_to_write (local.get $at) (i32.const 1)) (local.get $at) (local.get $unit))
  (i32.add (local.get $at) (i32.const 1)))

(func $write_text (param $at i32) (param $text externref) (result i32)
  (call $copy_text (local.get $text) (call $room_to_write (local.get $at) (call $text_length (local.get $text))) (local.get $at))
  (i32.add (local.get $at) (call $text_length (local.get $text))))

;; The units of a word, from its lowest bits on.
(func $write_four (param $at i32) (param $packed i64) (result i32)
  (call $store_four (call $room_to_write (local.get $at) (i32.const 4)) (local.get $at) (local.get $packed))
  (i32.add (local.get $at) (i32.const 4)))

(func $store_four (param $units (ref null $Units)) (param $at i32) (param $packed i64)
  (array.set $Units (local.get $units) (local.get $at) (i32.wrap_i64 (local.get $packed)))
  (array.set $Units (local.get $units) (i32.add (local.get $at) (i32.const 1)) (i32.wrap_i64 (i64.shr_u (local.get $packed) (i64.const 16))))
  (array.set $Units (local.get $units) (i32.add (local.get $at) (i32.const 2)) (i32.wrap_i64 (i64.shr_u (local.get $packed) (i64.const 32))))
  (array.set $Units (local.get $units) (i32.add (local.get $at) (i32.const 3)) (i32.wrap_i64 (i64.shr_u (local.get $packed) (i64.const 48)))))

;; A number below 10^18 without sign, with `decimals` of its digits after a point.
(func $write_digits (param $at i32) (param $digits i64) (param $decimals i32) (result i32)
  (local $units (ref null $Units)) (local $count i32) (local $power i64) (local $end i32) (local $i i32)
  (local.set $power (i64.const 1))
  (loop $measure
    (local.set $count (i32.add (local.get $count) (i32.const 1)))
    (br_if $measure (i32.or (i64.le_u (local.tee $power (i64.mul (local.get $power) (i64.const 10))) (local.get $digits))
      (i32.le_u (local.get $count) (local.get $decimals)))))
  (local.set $end (i32.add (i32.add (local.get $at) (local.get $count)) (i32.ne (local.get $decimals) (i32.const 0))))
  (local.set $units (call $room_to_write (local.get $at) (i32.const 20)))
  (local.set $i (local.get $end))
  (loop $next
    (array.set $Units (local.get $units) (local.tee $i (i32.sub (local.get $i) (i32.const 1)))
      (i32.add (i32.wrap_i64 (i64.rem_u (local.get $digits) (i64.const 10))) (i32.const 0x30)))
    (local.set $digits (i64.div_u (local.get $digits) (i64.const 10)))
    (if (i32.eqz (local.tee $decimals (i32.sub (local.get $decimals) (i32.const 1))))
      (then (array.set $Units (local.get $units) (local.tee $i (i32.sub (local.get $i) (i32.const 1))) (i32.const 0x2e))))
    (br_if $next (i32.gt_u (local.get $i) (local.get $at))))
  (local.get $end))

(func $write_integer (param $at i32) (param $value i64) (result i32)
  (if (result i32) (i64.lt_u (local.get $value) (i64.const 1000000000000000000))
    (then (call $write_digits (local.get $at) (local.get $value) (i32.const 0)))
    (else (call $write_number (local.get $at) (call $box_plain (local.get $value))))))

;; Without its label. No two decimals of 15 digits have the same float, so one that reads back the same is the shortest.
(func $write_number (param $at i32) (param $number anyref) (result i32)
  (local $value f64) (local $scaled f64) (local $digits i64) (local $decimals i32)
  (local.set $value (call $nearest_float (local.get $number)))
  (block $long
    (br_if $long (i32.or (ref.test (ref $Numeral) (local.get $number)) (f64.ge (f64.abs (local.get $value)) (f64.const 1e15))))
    (local.set $digits (i64.trunc_sat_f64_s (f64.abs (local.get $value))))
    (if (f64.ne (f64.trunc (local.get $value)) (local.get $value)) (then
      (local.set $scaled (f64.nearest (f64.mul (f64.abs (local.get $value)) (f64.const 1e6))))
      (br_if $long (i32.or (f64.ge (local.get $scaled) (f64.const 1e15)) (f64.ne (f64.div (local.get $scaled) (f64.const 1e6)) (f64.abs (local.get $value)))))
      (local.set $digits (i64.trunc_sat_f64_s (local.get $scaled)))
      (local.set $decimals (i32.const 6))
      ;; As prices have.
      (if (i64.eqz (i64.rem_u (local.get $digits) (i64.const 10000))) (then
        (local.set $digits (i64.div_u (local.get $digits) (i64.const 10000)))
        (local.set $decimals (i32.const 2))))
      (loop $trim
        (if (i64.eqz (i64.rem_u (local.get $digits) (i64.const 10))) (then
          (local.set $digits (i64.div_u (local.get $digits) (i64.const 10)))
          (local.set $decimals (i32.sub (local.get $decimals) (i32.const 1)))
          (br $trim))))))
    (if (f64.lt (local.get $value) (f64.const 0)) (then (local.set $at (call $write_unit (local.get $at) (i32.const 0x2d)))))
    (return (call $write_digits (local.get $at) (local.get $digits) (local.get $decimals))))
  (call $write_text (local.get $at) (call $number_text (local.get $number))))
