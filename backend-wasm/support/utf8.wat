;; Between UTF-8 in linear memory and strings, by way of a scratch array of UTF-16 units.

(global $scratch (mut (ref null $Units)) (array.new_default $Units (i32.const 256)))

;; With room for that many units. What it held may be lost.
(func $scratch_for (param $count i32) (result (ref null $Units))
  (if (i32.gt_u (local.get $count) (array.len (global.get $scratch))) (then (call $grow_scratch_slowly (local.get $count) (i32.const 0))))
  (global.get $scratch))

(func $grow_scratch_slowly (param $count i32) (param $kept i32)
  (local $units (ref null $Units))
  (local.set $count (i32.add (local.get $count) (i32.shr_u (local.get $count) (i32.const 1))))
  (drop (call $claimed (i32.shr_u (local.get $count) (i32.const 2))))
  (local.set $units (array.new_default $Units (local.get $count)))
  (array.copy $Units $Units (local.get $units) (i32.const 0) (global.get $scratch) (i32.const 0) (local.get $kept))
  (global.set $scratch (local.get $units)))

(func $is_surrogate (param $unit i32) (param $first i32) (result i32)
  (i32.eq (i32.and (local.get $unit) (i32.const 0xfffffc00)) (local.get $first)))

;; Returns the address after the bytes. Half a surrogate pair is encoded as if it were a character.
(func $encode_scratch (param $i i32) (param $count i32) (param $at i32) (result i32)
  (local $units (ref null $Units)) (local $point i32) (local $following i32)
  (local.set $units (global.get $scratch))
  (loop $next
    (if (i32.ge_u (local.get $i) (local.get $count)) (then (return (local.get $at))))
    (local.set $point (array.get_u $Units (local.get $units) (local.get $i)))
    (local.set $i (i32.add (local.get $i) (i32.const 1)))
    (if (i32.lt_u (local.get $point) (i32.const 0x80)) (then
      (i32.store8 (local.get $at) (local.get $point))
      (local.set $at (i32.add (local.get $at) (i32.const 1)))
      (br $next)))
    (local.set $following (select (i32.const 1) (i32.const 2) (i32.lt_u (local.get $point) (i32.const 0x800))))
    (if (i32.and (call $is_surrogate (local.get $point) (i32.const 0xd800)) (i32.lt_u (local.get $i) (local.get $count))) (then
      (if (call $is_surrogate (array.get_u $Units (local.get $units) (local.get $i)) (i32.const 0xdc00)) (then
        (local.set $point (i32.sub (i32.add (i32.shl (local.get $point) (i32.const 10)) (array.get_u $Units (local.get $units) (local.get $i))) (i32.const 0x35fdc00)))
        (local.set $i (i32.add (local.get $i) (i32.const 1)))
        (local.set $following (i32.const 3))))))
    (i32.store8 (local.get $at) (i32.or (i32.shr_u (i32.const 0xff80) (local.get $following))
      (i32.shr_u (local.get $point) (i32.mul (local.get $following) (i32.const 6)))))
    (loop $follow
      (local.set $at (i32.add (local.get $at) (i32.const 1)))
      (local.set $following (i32.sub (local.get $following) (i32.const 1)))
      (i32.store8 (local.get $at) (i32.or (i32.const 0x80)
        (i32.and (i32.shr_u (local.get $point) (i32.mul (local.get $following) (i32.const 6))) (i32.const 0x3f))))
      (br_if $follow (local.get $following)))
    (local.set $at (i32.add (local.get $at) (i32.const 1)))
    (br $next))
  (unreachable))

;; Short texts recur, as codes and states do, so the latest are kept by their bytes.
(global $short_spellings (ref $Packed) (array.new_default $Packed (i32.const 1024)))
(global $short_texts (ref $Values) (array.new_default $Values (i32.const 1024)))

;; Up to eight bytes, as one word.
(func $word_at (param $at i32) (param $count i32) (result i64)
  (i64.and (i64.load (local.get $at))
    (i64.shr_u (i64.const -1) (i64.extend_i32_u (i32.sub (i32.const 64) (i32.shl (call $least (local.get $count) (i32.const 8)) (i32.const 3)))))))

(func $scrambled (param $word i64) (result i32)
  (i32.wrap_i64 (i64.shr_u (i64.mul (local.get $word) (i64.const 0x9e3779b97f4a7c15)) (i64.const 32))))

;; The bytes are ASCII, and none is zero.
(func $ascii_text (param $start i32) (param $end i32) (result externref)
  (local $count i32) (local $word i64) (local $slot i32) (local $text externref)
  (local.set $count (i32.sub (local.get $end) (local.get $start)))
  (if (i32.eqz (local.get $count)) (then (return (string.const ""))))
  (if (i32.gt_u (local.get $count) (i32.const 8)) (then (return (call $widened (local.get $start) (local.get $count)))))
  (local.set $word (call $word_at (local.get $start) (local.get $count)))
  (local.set $slot (i32.shr_u (call $scrambled (local.get $word)) (i32.const 22)))
  (if (i64.eq (array.get $Packed (global.get $short_spellings) (local.get $slot)) (local.get $word))
    (then (return (extern.convert_any (array.get $Values (global.get $short_texts) (local.get $slot))))))
  (local.set $text (call $widened (local.get $start) (local.get $count)))
  (array.set $Packed (global.get $short_spellings) (local.get $slot) (local.get $word))
  (array.set $Values (global.get $short_texts) (local.get $slot) (any.convert_extern (local.get $text)))
  (local.get $text))

(func $widened (param $start i32) (param $count i32) (result externref)
  (local $units (ref null $Units)) (local $i i32)
  (local.set $units (call $scratch_for (local.get $count)))
  (loop $next
    (array.set $Units (local.get $units) (local.get $i) (i32.load8_u (i32.add (local.get $start) (local.get $i))))
    (br_if $next (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 1))) (local.get $count))))
  (call $text_of_units (local.get $units) (i32.const 0) (local.get $count)))

;; Any bytes. `escape` is a backslash, for JSON's escapes, or else the quote that is doubled, or -1. Null if there is
;; a problem, which is noted.
(func $decoded (param $reader (ref null $Reader)) (param $at i32) (param $end i32) (param $escape i32) (result externref)
  (local $units (ref null $Units)) (local $count i32) (local $point i32)
  (local.set $units (call $scratch_for (i32.sub (local.get $end) (local.get $at))))
  (loop $next
    (if (i32.lt_u (local.get $at) (local.get $end)) (then
      (local.set $point (i32.load8_u (local.get $at)))
      (if (i32.ge_u (local.get $point) (i32.const 0x80))
        (then
          (local.set $point (call $code_point_in_memory (local.get $at) (ref.is_null (struct.get $Reader $source (local.get $reader)))))
          (if (i32.lt_s (local.get $point) (i32.const 0)) (then
            (call $note_problem (local.get $reader) (local.get $at)
              (string.const "this is not valid UTF-8. For a file in a legacy code page, give an option such as encoding: 'windows-1252'"))
            (return (ref.null extern))))
          (local.set $at (i32.add (local.get $at) (i32.sub (call $sequence_length (local.get $at)) (i32.const 1))))
          (if (i32.gt_u (local.get $point) (i32.const 0xffff)) (then
            (array.set $Units (local.get $units) (local.get $count) (i32.add (i32.shr_u (local.get $point) (i32.const 10)) (i32.const 0xd7c0)))
            (local.set $count (i32.add (local.get $count) (i32.const 1)))
            (local.set $point (i32.or (i32.and (local.get $point) (i32.const 0x3ff)) (i32.const 0xdc00))))))
        (else (if (i32.eq (local.get $point) (local.get $escape)) (then
          (local.set $at (i32.add (local.get $at) (i32.const 1)))
          (if (i32.eq (local.get $escape) (i32.const 0x5c)) (then
            (local.set $point (call $json_escape (local.get $at)))
            (if (i32.lt_s (local.get $point) (i32.const 0)) (then
              (call $note_problem (local.get $reader) (i32.sub (local.get $at) (i32.const 1))
                (string.const "a malformed string: JSON has no such escape, and a backslash itself is written twice"))
              (return (ref.null extern))))
            (if (i32.eq (i32.load8_u (local.get $at)) (i32.const 0x75)) (then (local.set $at (i32.add (local.get $at) (i32.const 4)))))))))))
      (array.set $Units (local.get $units) (local.get $count) (local.get $point))
      (local.set $count (i32.add (local.get $count) (i32.const 1)))
      (local.set $at (i32.add (local.get $at) (i32.const 1)))
      (br $next))))
  (call $text_of_units (local.get $units) (i32.const 0) (local.get $count)))

;; The number of leading ones in the byte.
(func $sequence_length (param $at i32) (result i32)
  (i32.clz (i32.xor (i32.shl (i32.load8_u (local.get $at)) (i32.const 24)) (i32.const -1))))

;; For a byte beyond ASCII. -1 if the sequence is malformed, as one that is cut short by an ASCII byte is.
(func $code_point_in_memory (param $at i32) (param $allowsSurrogates i32) (result i32)
  (local $length i32) (local $i i32) (local $point i32) (local $byte i32)
  (local.set $length (call $sequence_length (local.get $at)))
  (if (i32.gt_u (i32.sub (local.get $length) (i32.const 2)) (i32.const 2)) (then (return (i32.const -1))))
  (local.set $point (i32.and (i32.load8_u (local.get $at)) (i32.shr_u (i32.const 0x7f) (local.get $length))))
  (local.set $i (i32.const 1))
  (loop $next
    (local.set $byte (i32.xor (i32.load8_u (i32.add (local.get $at) (local.get $i))) (i32.const 0x80)))
    (if (i32.gt_u (local.get $byte) (i32.const 0x3f)) (then (return (i32.const -1))))
    (local.set $point (i32.or (i32.shl (local.get $point) (i32.const 6)) (local.get $byte)))
    (br_if $next (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 1))) (local.get $length))))
  (select (i32.const -1) (local.get $point) (i32.or
    (i32.or
      (i32.gt_u (local.get $point) (i32.const 0x10ffff))
      (i32.ne (local.get $length) (i32.add
        (i32.add (i32.const 1) (i32.ge_u (local.get $point) (i32.const 0x80)))
        (i32.add (i32.ge_u (local.get $point) (i32.const 0x800)) (i32.ge_u (local.get $point) (i32.const 0x10000))))))
    (i32.and (i32.eqz (local.get $allowsSurrogates)) (i32.eq (i32.shr_u (local.get $point) (i32.const 11)) (i32.const 0x1b))))))

(func $with_label (param $text externref) (param $label i32) (result anyref)
  (if (result anyref) (local.get $label)
    (then (struct.new $Tagged (local.get $label) (i32.const 0) (local.get $text)))
    (else (any.convert_extern (local.get $text)))))
