;; A text of many pieces. Each join is a call to the host and a node of a rope, so short pieces are gathered as code
;; units. The text so far is a string that the caller holds, followed by the units in its builder.

(type $TextBuilder (struct (field $count (mut i32)) (field $units (ref $Units)) (field $next (mut (ref null $TextBuilder)))))

(global $BUILDER_CAPACITY i32 (i32.const 256))
;; A longer string may be a rope, which a copy would flatten. Joining it takes constant time.
(global $LONGEST_COPIED_PIECE i32 (i32.const 12))

;; The builders that are not in use. A failure merely loses those that are.
(global $spare_builders (mut (ref null $TextBuilder)) (ref.null $TextBuilder))

(func $take_builder (result (ref null $TextBuilder))
  (local $builder (ref null $TextBuilder))
  (if (ref.is_null (local.tee $builder (global.get $spare_builders)))
    (then (return (struct.new $TextBuilder (i32.const 0) (array.new_default $Units (global.get $BUILDER_CAPACITY)) (ref.null $TextBuilder)))))
  (global.set $spare_builders (struct.get $TextBuilder $next (local.get $builder)))
  (local.get $builder))

;; The first piece waits without a builder, so that it keeps its mark if no other follows. It is null if there is none.
(func $start_text (param $builder (ref null $TextBuilder)) (param $first anyref) (result anyref)
  (if (result anyref) (ref.is_null (local.get $first))
    (then (ref.null any))
    (else (call $add_text (local.get $builder) (ref.null any) (local.get $first)))))

(func $finish_text (param $builder (ref null $TextBuilder)) (param $text anyref) (result anyref)
  (local.set $text (call $flush_text (local.get $builder) (local.get $text)))
  (struct.set $TextBuilder $next (local.get $builder) (global.get $spare_builders))
  (global.set $spare_builders (local.get $builder))
  (local.get $text))

(func $flush_text (param $builder (ref null $TextBuilder)) (param $text anyref) (result anyref)
  (local $count i32) (local $units (ref null $Units))
  (if (i32.eqz (local.tee $count (struct.get $TextBuilder $count (local.get $builder)))) (then (return (local.get $text))))
  (struct.set $TextBuilder $count (local.get $builder) (i32.const 0))
  (local.set $units (struct.get $TextBuilder $units (local.get $builder)))
  (if (i32.eq (local.get $count) (i32.const 1)) (then
    (if (i32.lt_u (array.get_u $Units (local.get $units) (i32.const 0)) (i32.const 256))
      (then (return (call $join_text (local.get $text) (call $latin_1 (array.get_u $Units (local.get $units) (i32.const 0)))))))))
  (call $join_text (local.get $text) (any.convert_extern (call $text_of_units (local.get $units) (i32.const 0) (local.get $count)))))

;; Each addition leaves room for the next: a short piece, or the ten digits of a small integer.
(func $advance_text (param $builder (ref null $TextBuilder)) (param $text anyref) (param $count i32) (result anyref)
  (struct.set $TextBuilder $count (local.get $builder) (local.get $count))
  (if (result anyref) (i32.gt_u (local.get $count) (i32.sub (global.get $BUILDER_CAPACITY) (global.get $LONGEST_COPIED_PIECE)))
    (then (call $flush_text (local.get $builder) (local.get $text)))
    (else (local.get $text))))

;; The mark of a string of one to three units holds them all.
(func $add_text (param $builder (ref null $TextBuilder)) (param $text anyref) (param $piece anyref) (result anyref)
  (local $mark i32) (local $length i32) (local $count i32) (local $units (ref null $Units))
  (local.set $length (i32.shr_u (local.tee $mark (call $text_mark (local.get $piece))) (i32.const 24)))
  (if (i32.ge_u (i32.sub (local.get $length) (i32.const 1)) (i32.const 3))
    (then (return (call $add_host_text (local.get $builder) (local.get $text) (call $bare_string (local.get $piece))))))
  (local.set $units (struct.get $TextBuilder $units (local.get $builder)))
  (local.set $count (struct.get $TextBuilder $count (local.get $builder)))
  (array.set $Units (local.get $units) (local.get $count) (i32.and (i32.shr_u (local.get $mark) (i32.const 16)) (i32.const 0xff)))
  (array.set $Units (local.get $units) (i32.add (local.get $count) (i32.const 1)) (i32.and (i32.shr_u (local.get $mark) (i32.const 8)) (i32.const 0xff)))
  (array.set $Units (local.get $units) (i32.add (local.get $count) (i32.const 2)) (i32.and (local.get $mark) (i32.const 0xff)))
  (call $advance_text (local.get $builder) (local.get $text) (i32.add (local.get $count) (local.get $length))))

;; A host without the builtins says that it copied nothing, and joins instead.
(func $add_host_text (param $builder (ref null $TextBuilder)) (param $text anyref) (param $piece externref) (result anyref)
  (local $length i32) (local $count i32)
  (if (i32.le_u (local.tee $length (call $text_length (local.get $piece))) (global.get $LONGEST_COPIED_PIECE)) (then
    (local.set $count (struct.get $TextBuilder $count (local.get $builder)))
    (if (i32.eq (local.get $length) (call $copy_units (local.get $piece) (struct.get $TextBuilder $units (local.get $builder)) (local.get $count)))
      (then (return (call $advance_text (local.get $builder) (local.get $text) (i32.add (local.get $count) (local.get $length))))))))
  (call $join_text (call $flush_text (local.get $builder) (local.get $text)) (any.convert_extern (local.get $piece))))

(func $add_decimal (param $builder (ref null $TextBuilder)) (param $text anyref) (param $value i64) (result anyref)
  (local $rest i32) (local $end i32) (local $at i32)
  (if (i64.gt_u (local.get $value) (i64.const 0xffffffff))
    (then (return (call $add_host_text (local.get $builder) (local.get $text) (call $decimal (local.get $value))))))
  (local.set $end (struct.get $TextBuilder $count (local.get $builder)))
  (local.set $rest (i32.wrap_i64 (local.get $value)))
  (loop $measure
    (local.set $end (i32.add (local.get $end) (i32.const 1)))
    (br_if $measure (local.tee $rest (i32.div_u (local.get $rest) (i32.const 10)))))
  (local.set $at (local.get $end))
  (local.set $rest (i32.wrap_i64 (local.get $value)))
  (loop $write
    (array.set $Units (struct.get $TextBuilder $units (local.get $builder)) (local.tee $at (i32.sub (local.get $at) (i32.const 1)))
      (i32.add (i32.const 48) (i32.rem_u (local.get $rest) (i32.const 10))))
    (br_if $write (local.tee $rest (i32.div_u (local.get $rest) (i32.const 10)))))
  (call $advance_text (local.get $builder) (local.get $text) (local.get $end)))
