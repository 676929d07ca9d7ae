;; Values as JSON. Units and tags are dropped, a symbol becomes its name, and a relation an array.

;; For the value being printed.
(global $json_indent (mut i32) (i32.const 0))
(global $json_site (mut i32) (i32.const 0))

(func $print_json (param $value anyref) (param $indent i64) (param $site i32) (result externref)
  (if (i64.gt_u (local.get $indent) (i64.const 1000))
    (then (call $fail (local.get $site) (string.const "std:json/print failed: indent must be a number of spaces"))))
  (call $written (call $write_json_from_start (i32.const 0) (local.get $value) (i32.wrap_i64 (local.get $indent)) (local.get $site))))

(func $write_json_from_start (param $at i32) (param $value anyref) (param $indent i32) (param $site i32) (result i32)
  (global.set $json_indent (local.get $indent))
  (global.set $json_site (local.get $site))
  (call $write_json (local.get $at) (local.get $value) (i32.const 0)))

(func $write_json (param $at i32) (param $value anyref) (param $depth i32) (result i32)
  ;; What a reader gives most is tested for first, since each such test is one comparison.
  (if (ref.test (ref $Tagged) (local.get $value))
    (then (return (call $write_json_string (local.get $at) (struct.get $Tagged $text (ref.cast (ref $Tagged) (local.get $value)))))))
  (if (ref.test (ref $Integer) (local.get $value))
    (then (return (call $write_integer (local.get $at) (struct.get $Integer $value (ref.cast (ref $Integer) (local.get $value)))))))
  (if (call $is_bare_string (local.get $value)) (then (return (call $write_json_string (local.get $at) (extern.convert_any (local.get $value))))))
  (if (call $is_number (local.get $value)) (then (return (call $write_number (local.get $at) (local.get $value)))))
  (if (ref.test (ref $Structure) (local.get $value))
    (then (return (call $write_json_object (local.get $at) (ref.cast (ref $Structure) (local.get $value)) (local.get $depth)))))
  (if (ref.test (ref $Array) (local.get $value))
    (then (return (call $write_json_array (local.get $at) (ref.cast (ref $Array) (local.get $value)) (local.get $depth)))))
  (if (call $is_null (local.get $value)) (then (return (call $write_four (local.get $at) (i64.const 0x6c006c0075006e)))))
  (if (call $is_same_symbol (local.get $value) (call $json_true)) (then (return (call $write_four (local.get $at) (i64.const 0x65007500720074)))))
  (if (call $is_same_symbol (local.get $value) (call $json_false))
    (then (return (call $write_unit (call $write_four (local.get $at) (i64.const 0x73006c00610066)) (i32.const 0x65)))))
  (call $write_json (local.get $at) (call $as_json_slowly (local.get $value)) (local.get $depth)))

(func $as_json_slowly (param $value anyref) (result anyref)
  (if (ref.test (ref $Symbol) (local.get $value))
    (then (return (any.convert_extern (struct.get $Symbol $name (ref.cast (ref $Symbol) (local.get $value)))))))
  (if (ref.test (ref $Relation) (local.get $value)) (then (return (call $tuples (ref.cast (ref $Relation) (local.get $value))))))
  (if (i32.eqz (ref.test (ref $KeyValue) (local.get $value)))
    (then (call $fail (global.get $json_site) (string.const "std:json/print failed: JSON has no form for bytes, processors or templates"))))
  (call $combine (call $array_of_values (ref.null any) (array.new_fixed $Values 1 (local.get $value)))))

(func $write_margin (param $at i32) (param $depth i32) (result i32)
  (if (result i32) (global.get $json_indent)
    (then (call $write_margin_slowly (local.get $at) (i32.mul (local.get $depth) (global.get $json_indent))))
    (else (local.get $at))))

(func $write_margin_slowly (param $at i32) (param $width i32) (result i32)
  (local.set $at (call $write_unit (local.get $at) (i32.const 10)))
  (array.fill $Units (call $room_to_write (local.get $at) (local.get $width)) (local.get $at) (i32.const 0x20) (local.get $width))
  (i32.add (local.get $at) (local.get $width)))

(func $write_json_array (param $at i32) (param $array (ref null $Array)) (param $depth i32) (result i32)
  (local $i i32)
  (local.set $at (call $write_unit (local.get $at) (i32.const 0x5b)))
  (if (struct.get $Array $length (local.get $array)) (then
    (loop $next
      (local.set $at (call $write_json (call $write_margin (local.get $at) (i32.add (local.get $depth) (i32.const 1)))
        (call $element_at (local.get $array) (local.get $i)) (i32.add (local.get $depth) (i32.const 1))))
      (if (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 1))) (struct.get $Array $length (local.get $array))) (then
        (local.set $at (call $write_unit (local.get $at) (i32.const 0x2c)))
        (br $next))))
    (local.set $at (call $write_margin (local.get $at) (local.get $depth)))))
  (call $write_unit (local.get $at) (i32.const 0x5d)))

(func $write_json_object (param $at i32) (param $structure (ref null $Structure)) (param $depth i32) (result i32)
  (local $keys (ref null $Words)) (local $positions (ref null $Words)) (local $i i32) (local $position i32)
  (local.set $keys (call $keys_of (local.get $structure)))
  (local.set $positions (call $written_positions (local.get $structure)))
  (local.set $at (call $write_unit (local.get $at) (i32.const 0x7b)))
  (if (array.len (local.get $keys)) (then
    (loop $next
      (local.set $position (array.get $Words (local.get $positions) (local.get $i)))
      (local.set $at (call $write_json_key (call $write_margin (local.get $at) (i32.add (local.get $depth) (i32.const 1)))
        (array.get $Words (local.get $keys) (local.get $position))))
      (if (global.get $json_indent) (then (local.set $at (call $write_unit (local.get $at) (i32.const 0x20)))))
      (local.set $at (call $write_json (local.get $at) (call $value_at (local.get $structure) (local.get $position)) (i32.add (local.get $depth) (i32.const 1))))
      (if (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 1))) (array.len (local.get $keys))) (then
        (local.set $at (call $write_unit (local.get $at) (i32.const 0x2c)))
        (br $next))))
    (local.set $at (call $write_margin (local.get $at) (local.get $depth)))))
  (call $write_unit (local.get $at) (i32.const 0x7d)))

;; The latest keys as they are written, with quotes and colon, by the low bits of their labels. A spelling is its
;; length, and then four units to a word.
(global $written_labels (ref $Words) (array.new_default $Words (i32.const 1024)))
(global $written_keys (ref $Spellings) (array.new_default $Spellings (i32.const 1024)))
(type $Spellings (array (mut (ref null $Packed))))

(func $write_json_key (param $at i32) (param $key i32) (result i32)
  (local $slot i32) (local $spelling (ref null $Packed)) (local $units (ref null $Units)) (local $end i32) (local $i i32)
  (local.set $slot (i32.and (local.get $key) (i32.const 1023)))
  (if (i32.ne (array.get $Words (global.get $written_labels) (local.get $slot)) (local.get $key))
    (then (return (call $write_new_key_slowly (local.get $at) (local.get $key) (local.get $slot)))))
  (local.set $spelling (array.get $Spellings (global.get $written_keys) (local.get $slot)))
  (local.set $end (i32.add (local.get $at) (i32.wrap_i64 (array.get $Packed (local.get $spelling) (i32.const 0)))))
  (local.set $units (call $room_to_write (local.get $at) (i32.add (i32.sub (local.get $end) (local.get $at)) (i32.const 3))))
  (loop $next
    (call $store_four (local.get $units) (local.get $at) (array.get $Packed (local.get $spelling) (local.tee $i (i32.add (local.get $i) (i32.const 1)))))
    (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 4))) (local.get $end))))
  (local.get $end))

(func $write_new_key_slowly (param $at i32) (param $key i32) (param $slot i32) (result i32)
  (local $end i32) (local $spelling (ref null $Packed)) (local $i i32) (local $word i32)
  (local.set $end (call $write_unit (call $write_json_string (local.get $at) (call $label_name (local.get $key))) (i32.const 0x3a)))
  (local.set $i (i32.sub (local.get $end) (local.get $at)))
  (local.set $spelling (array.new_default $Packed (i32.shr_u (i32.add (local.get $i) (i32.const 7)) (i32.const 2))))
  (array.set $Packed (local.get $spelling) (i32.const 0) (i64.extend_i32_u (local.get $i)))
  (loop $next
    (local.set $word (i32.add (i32.shr_u (local.tee $i (i32.sub (local.get $i) (i32.const 1))) (i32.const 2)) (i32.const 1)))
    (array.set $Packed (local.get $spelling) (local.get $word) (i64.or
      (i64.shl (array.get $Packed (local.get $spelling) (local.get $word)) (i64.const 16))
      (i64.extend_i32_u (array.get_u $Units (global.get $scratch) (i32.add (local.get $at) (local.get $i))))))
    (br_if $next (local.get $i)))
  (array.set $Words (global.get $written_labels) (local.get $slot) (local.get $key))
  (array.set $Spellings (global.get $written_keys) (local.get $slot) (local.get $spelling))
  (local.get $end))

(func $may_need_escape (param $unit i32) (result i32)
  (i32.or
    (i32.or (i32.lt_u (local.get $unit) (i32.const 0x20)) (i32.eq (i32.shr_u (local.get $unit) (i32.const 11)) (i32.const 0x1b)))
    (i32.or (i32.eq (local.get $unit) (i32.const 0x22)) (i32.eq (local.get $unit) (i32.const 0x5c)))))

(func $write_json_string (param $at i32) (param $text externref) (result i32)
  (local $units (ref null $Units)) (local $length i32) (local $i i32) (local $unit i32)
  (local.set $length (call $text_length (local.get $text)))
  (local.set $units (call $room_to_write (local.get $at) (i32.add (local.get $length) (i32.const 1))))
  (array.set $Units (local.get $units) (local.get $at) (i32.const 0x22))
  (local.set $at (i32.add (local.get $at) (i32.const 1)))
  (block $done
    (block $unusual
      (loop $next
        (br_if $done (i32.ge_u (local.get $i) (local.get $length)))
        (local.set $unit (call $unit_at (local.get $text) (local.get $i)))
        ;; The flipped bit puts the quote beside the control characters, and the surrogates are out of range too.
        (br_if $unusual (i32.ge_u (i32.sub (i32.xor (local.get $unit) (i32.const 2)) (i32.const 0x21)) (i32.const 0xd7df)))
        (br_if $unusual (i32.eq (local.get $unit) (i32.const 0x5c)))
        (array.set $Units (local.get $units) (local.get $at) (local.get $unit))
        (local.set $at (i32.add (local.get $at) (i32.const 1)))
        (local.set $i (i32.add (local.get $i) (i32.const 1)))
        (br $next)))
    (local.set $at (call $write_escaped_slowly (local.get $at) (local.get $text) (local.get $i))))
  (call $write_unit (local.get $at) (i32.const 0x22)))

(func $write_escaped_slowly (param $at i32) (param $text externref) (param $i i32) (result i32)
  (local $unit i32) (local $following i32)
  (loop $next
    (if (i32.lt_s (local.tee $unit (call $unit_or_end (local.get $text) (local.get $i))) (i32.const 0)) (then (return (local.get $at))))
    (local.set $i (i32.add (local.get $i) (i32.const 1)))
    (if (call $is_surrogate (local.get $unit) (i32.const 0xd800)) (then
      (if (call $is_surrogate (local.tee $following (call $unit_or_end (local.get $text) (local.get $i))) (i32.const 0xdc00)) (then
        (local.set $at (call $write_unit (call $write_unit (local.get $at) (local.get $unit)) (local.get $following)))
        (local.set $i (i32.add (local.get $i) (i32.const 1)))
        (br $next)))))
    (local.set $at (if (result i32) (call $may_need_escape (local.get $unit))
      (then (call $write_escape (call $write_unit (local.get $at) (i32.const 0x5c)) (local.get $unit)))
      (else (call $write_unit (local.get $at) (local.get $unit)))))
    (br $next))
  (unreachable))

;; What follows the backslash.
(func $write_escape (param $at i32) (param $unit i32) (result i32)
  (local $letter i32) (local $shift i32)
  (if (i32.lt_u (i32.sub (local.get $unit) (i32.const 0x20)) (i32.const 0x60)) (then (return (call $write_unit (local.get $at) (local.get $unit)))))
  (local.set $letter (call $unit_at (string.const "uuuuuuuubtnufru") (call $least (local.get $unit) (i32.const 14))))
  (local.set $at (call $write_unit (local.get $at) (local.get $letter)))
  (if (i32.eq (local.get $letter) (i32.const 0x75)) (then
    (local.set $shift (i32.const 12))
    (loop $digit
      (local.set $at (call $write_text (local.get $at) (call $hex_digit (i32.shr_u (local.get $unit) (local.get $shift)))))
      (br_if $digit (i32.ge_s (local.tee $shift (i32.sub (local.get $shift) (i32.const 4))) (i32.const 0))))))
  (local.get $at))
