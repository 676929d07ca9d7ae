;; The constants of large literals. `packed-constants.ts` says how they are spelled.

(func $unpack_integers (param $text externref) (param $count i32) (result (ref null $Packed))
  (local $values (ref null $Packed)) (local $position i32) (local $offset i32) (local $digit i32) (local $bits i64)
  (local.set $values (array.new_default $Packed (local.get $count)))
  (loop $next
    (if (i32.lt_u (local.get $position) (local.get $count)) (then
      (local.set $digit (i32.sub (call $unit_at (local.get $text) (local.get $offset)) (i32.const 48)))
      (local.set $offset (i32.add (local.get $offset) (i32.const 1)))
      (local.set $bits (i64.or
        (i64.shl (local.get $bits) (i64.const 5))
        (i64.extend_i32_u (i32.and (local.get $digit) (i32.const 31)))))
      (br_if $next (i32.ge_u (local.get $digit) (i32.const 32)))
      (array.set $Packed (local.get $values) (local.get $position) (local.get $bits))
      (local.set $position (i32.add (local.get $position) (i32.const 1)))
      (local.set $bits (i64.const 0))
      (br $next))))
  (local.get $values))

(func $unpack_strings (param $text externref) (param $lengths (ref null $Packed)) (result (ref null $Values))
  (local $values (ref null $Values)) (local $position i32) (local $start i32) (local $end i32)
  (local.set $values (array.new_default $Values (array.len (local.get $lengths))))
  (loop $next
    (if (i32.lt_u (local.get $position) (array.len (local.get $lengths))) (then
      (local.set $end (i32.add (local.get $start) (i32.wrap_i64 (array.get $Packed (local.get $lengths) (local.get $position)))))
      (array.set $Values (local.get $values) (local.get $position)
        (any.convert_extern (call $substring (local.get $text) (local.get $start) (local.get $end))))
      (local.set $start (local.get $end))
      (local.set $position (i32.add (local.get $position) (i32.const 1)))
      (br $next))))
  (local.get $values))
