;; Bare arrays: see `bare-arrays.ts`.

;; The length of one with `before` elements and then one for each integer of a range. `perWord` fit in 64 bits.
;; Too many for any array stays too many.
(func $bare_length (param $from i64) (param $to i64) (param $before i32) (param $perWord i32) (result i32)
  (local $length i32)
  (local.set $length (i32.add (local.get $before)
    (select (i32.const 0) (call $range_size (i64.sub (local.get $to) (local.get $from))) (i64.lt_s (local.get $to) (local.get $from)))))
  (if (i32.ge_u (local.get $length) (i32.const 0x40000000)) (then
    (drop (call $claimed (local.get $length)))
    (return (i32.const -1))))
  (drop (call $claimed (i32.div_u (local.get $length) (local.get $perWord))))
  (local.get $length))

(func $fail_in_bare (param $first i64) (param $label i32) (param $length i32) (param $position i64) (param $site i32)
  (call $fail_at_position
    (call $array_in_values (call $box_integer (local.get $label) (local.get $first)) (global.get $NO_VALUES) (local.get $length))
    (local.get $position) (local.get $site)))
