;; A stable merge sort, which gives the order of the values and leaves them where they are.

(type $Precedes (func (param anyref anyref) (result i32)))

(func $sorted_positions (param $values (ref null $Values)) (param $precedes (ref null $Precedes)) (result (ref null $Words))
  (local $from (ref null $Words)) (local $to (ref null $Words)) (local $spare (ref null $Words)) (local $count i32) (local $width i32)
  (local $at i32) (local $left i32) (local $middle i32) (local $right i32) (local $end i32) (local $takesRight i32)
  (local.set $count (array.len (local.get $values)))
  (local.set $from (call $counting_up_to (local.get $count)))
  (local.set $to (array.new_default $Words (local.get $count)))
  (local.set $width (i32.const 1))
  (loop $pass
    (if (i32.ge_u (local.get $width) (local.get $count)) (then (return (local.get $from))))
    (local.set $at (i32.const 0))
    (loop $pair
      (local.set $left (local.get $at))
      (local.set $middle (call $least (i32.add (local.get $left) (local.get $width)) (local.get $count)))
      (local.set $right (local.get $middle))
      (local.set $end (call $least (i32.add (local.get $middle) (local.get $width)) (local.get $count)))
      (loop $merge
        (local.set $takesRight (i32.eq (local.get $left) (local.get $middle)))
        (if (i32.and (i32.lt_u (local.get $left) (local.get $middle)) (i32.lt_u (local.get $right) (local.get $end))) (then
          (local.set $takesRight (call_ref $Precedes
            (array.get $Values (local.get $values) (array.get $Words (local.get $from) (local.get $right)))
            (array.get $Values (local.get $values) (array.get $Words (local.get $from) (local.get $left)))
            (local.get $precedes)))))
        (array.set $Words (local.get $to) (local.get $at)
          (array.get $Words (local.get $from) (select (local.get $right) (local.get $left) (local.get $takesRight))))
        (local.set $right (i32.add (local.get $right) (local.get $takesRight)))
        (local.set $left (i32.add (local.get $left) (i32.eqz (local.get $takesRight))))
        (br_if $merge (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 1))) (local.get $end))))
      (br_if $pair (i32.lt_u (local.get $at) (local.get $count))))
    (local.set $spare (local.get $from))
    (local.set $from (local.get $to))
    (local.set $to (local.get $spare))
    (local.set $width (i32.shl (local.get $width) (i32.const 1)))
    (br $pass))
  (unreachable))

(func $least (param $a i32) (param $b i32) (result i32)
  (select (local.get $a) (local.get $b) (i32.lt_u (local.get $a) (local.get $b))))
