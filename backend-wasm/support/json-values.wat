;; Parsing one JSON value. Each function starts at an address, and leaves the reader after what it has read. It gives
;; null if there is a problem, which it notes. A number or string gets the label that is passed along.

(import "tailspin" "json_problem" (func $host_json_problem (param externref i32 i32 i32) (result externref)))

(global $DEEPEST_JSON i32 (i32.const 10000))

;; The host names the cause, from what stands there. It gets to see a few more bytes of the line.
(func $unexpected_slowly (param $reader (ref null $Reader)) (param $at i32) (param $wanted externref) (result anyref)
  (local $end i32)
  (local.set $end (local.get $at))
  (loop $next
    (if (i32.eqz (call $ends_line (call $peek (local.get $reader) (local.get $end)))) (then
      (br_if $next (i32.lt_u (local.tee $end (i32.add (local.get $end) (i32.const 1))) (i32.add (local.get $at) (i32.const 24)))))))
  (call $note_problem (local.get $reader) (local.get $at)
    (call $host_json_problem (local.get $wanted) (struct.get $Reader $record (local.get $reader)) (local.get $at) (local.get $end)))
  (ref.null any))

(func $skip_space (param $reader (ref null $Reader)) (param $at i32) (result i32)
  (if (result i32) (i32.gt_u (i32.load8_u (local.get $at)) (i32.const 0x20))
    (then (local.get $at))
    (else (call $skip_space_slowly (local.get $reader) (local.get $at)))))

(func $is_space (param $byte i32) (result i32)
  (i32.or (i32.or (i32.eq (local.get $byte) (i32.const 0x20)) (i32.eq (local.get $byte) (i32.const 9))) (call $is_line_break (local.get $byte))))

(func $skip_space_slowly (param $reader (ref null $Reader)) (param $at i32) (result i32)
  (loop $next
    (if (call $is_space (i32.load8_u (local.get $at))) (then
      (local.set $at (i32.add (local.get $at) (i32.const 1)))
      (br $next)))
    (br_if $next (call $got_more (local.get $reader) (local.get $at))))
  (local.get $at))

;; The first quote, backslash, control character or byte beyond ASCII.
(func $skip_plain_string (param $at i32) (result i32)
  (local $bytes v128) (local $found i32)
  (loop $next
    (local.set $bytes (v128.load (local.get $at)))
    (local.set $found (i8x16.bitmask (v128.or
      (v128.or (call $lanes_with (local.get $bytes) (i32.const 0x22)) (call $lanes_with (local.get $bytes) (i32.const 0x5c)))
      (i8x16.lt_s (local.get $bytes) (i8x16.splat (i32.const 0x20))))))
    (if (i32.eqz (local.get $found)) (then
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br $next))))
  (i32.add (local.get $at) (i32.ctz (local.get $found))))

;; The closing quote of the string that opens at `quote`, searched for from `at`. 0 if there is a problem.
(func $end_of_string (param $reader (ref null $Reader)) (param $quote i32) (param $at i32) (result i32)
  (local $byte i32)
  (loop $next
    (local.set $at (call $skip_plain_string (local.get $at)))
    (local.set $byte (call $peek (local.get $reader) (local.get $at)))
    (if (i32.eq (local.get $byte) (i32.const 0x22)) (then (return (local.get $at))))
    (if (i32.eq (local.get $byte) (i32.const 0x5c))
      (then (local.set $byte (call $peek (local.get $reader) (local.tee $at (i32.add (local.get $at) (i32.const 1)))))))
    (local.set $at (i32.add (local.get $at) (i32.const 1)))
    (br_if $next (i32.ge_s (local.get $byte) (i32.const 0x20))))
  (call $note_problem (local.get $reader) (local.get $quote) (select (result externref)
    (string.const "a malformed string: it has an unclosed quote")
    (string.const "a malformed string: a tab or other control character has to be escaped")
    (call $ends_line (local.get $byte))))
  (i32.const 0))

;; The unit that the letter after a backslash stands for, or -1.
(func $json_escape (param $at i32) (result i32)
  (local $letter i32) (local $unit i32) (local $i i32) (local $digit i32)
  (local.set $letter (i32.load8_u (local.get $at)))
  (if (i32.or (i32.or (i32.eq (local.get $letter) (i32.const 0x22)) (i32.eq (local.get $letter) (i32.const 0x5c))) (i32.eq (local.get $letter) (i32.const 0x2f)))
    (then (return (local.get $letter))))
  (if (i32.eq (local.get $letter) (i32.const 0x6e)) (then (return (i32.const 10))))
  (if (i32.eq (local.get $letter) (i32.const 0x74)) (then (return (i32.const 9))))
  (if (i32.eq (local.get $letter) (i32.const 0x72)) (then (return (i32.const 13))))
  (if (i32.eq (local.get $letter) (i32.const 0x62)) (then (return (i32.const 8))))
  (if (i32.eq (local.get $letter) (i32.const 0x66)) (then (return (i32.const 12))))
  (if (i32.ne (local.get $letter) (i32.const 0x75)) (then (return (i32.const -1))))
  (loop $next
    (local.set $letter (i32.load8_u offset=1 (i32.add (local.get $at) (local.get $i))))
    (local.set $digit (i32.sub (local.get $letter) (i32.const 0x30)))
    (if (i32.gt_u (local.get $digit) (i32.const 9)) (then
      (local.set $digit (i32.sub (i32.or (local.get $letter) (i32.const 0x20)) (i32.const 0x57)))
      (if (i32.gt_u (i32.sub (local.get $digit) (i32.const 10)) (i32.const 5)) (then (return (i32.const -1))))))
    (local.set $unit (i32.or (i32.shl (local.get $unit) (i32.const 4)) (local.get $digit)))
    (br_if $next (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 1))) (i32.const 4))))
  (local.get $unit))

(func $json_string (param $reader (ref null $Reader)) (param $quote i32) (param $label i32) (result anyref)
  (local $start i32) (local $end i32) (local $text externref)
  (local.set $start (i32.add (local.get $quote) (i32.const 1)))
  (local.set $end (call $skip_plain_string (local.get $start)))
  (if (i32.eq (i32.load8_u (local.get $end)) (i32.const 0x22))
    (then (local.set $text (call $ascii_text (local.get $start) (local.get $end))))
    (else
      (if (i32.eqz (local.tee $end (call $end_of_string (local.get $reader) (local.get $quote) (local.get $end)))) (then (return (ref.null any))))
      (local.set $text (call $decoded (local.get $reader) (local.get $start) (local.get $end) (i32.const 0x5c)))
      (if (ref.is_null (local.get $text)) (then (return (ref.null any))))))
  (struct.set $Reader $at (local.get $reader) (i32.add (local.get $end) (i32.const 1)))
  (call $with_label (local.get $text) (local.get $label)))

(func $is_digit (param $byte i32) (result i32)
  (i32.le_u (i32.sub (local.get $byte) (i32.const 0x30)) (i32.const 9)))

;; Takes the usual numbers, and leaves the others and all that is wrong to the next function.
(func $json_number (param $reader (ref null $Reader)) (param $start i32) (param $label i32) (result anyref)
  (local $first i32) (local $at i32) (local $byte i32) (local $digits i64) (local $point i32) (local $number anyref)
  (local.set $first (i32.add (local.get $start) (i32.eq (i32.load8_u (local.get $start)) (i32.const 0x2d))))
  (local.set $at (local.get $first))
  (block $unusual
    (loop $run
      (br_if $unusual (i32.eqz (call $is_digit (local.tee $byte (i32.load8_u (local.get $at))))))
      (loop $digit
        (local.set $digits (call $with_digit (local.get $digits) (local.get $byte)))
        (br_if $digit (call $is_digit (local.tee $byte (i32.load8_u (local.tee $at (i32.add (local.get $at) (i32.const 1))))))))
      (if (i32.and (i32.eq (local.get $byte) (i32.const 0x2e)) (i32.eqz (local.get $point))) (then
        (local.set $point (local.tee $at (i32.add (local.get $at) (i32.const 1))))
        (br $run))))
    (br_if $unusual (i32.or (i32.eqz (local.get $byte)) (call $is_exponent_letter (local.get $byte))))
    (br_if $unusual (i32.and (i32.eq (i32.load8_u (local.get $first)) (i32.const 0x30)) (call $is_digit (i32.load8_u offset=1 (local.get $first)))))
    (local.set $number (call $short_number (i32.ne (local.get $first) (local.get $start)) (local.get $digits)
      (i32.sub (i32.sub (local.get $at) (local.get $first)) (i32.ne (local.get $point) (i32.const 0)))
      (select (i32.sub (local.get $at) (local.get $point)) (i32.const 0) (local.get $point))
      (local.get $label)))
    (br_if $unusual (ref.is_null (local.get $number)))
    (struct.set $Reader $at (local.get $reader) (local.get $at))
    (return (local.get $number)))
  (call $json_number_slowly (local.get $reader) (local.get $start) (local.get $first) (local.get $label)))

;; After at least one digit, or 0 if there is a problem.
(func $after_digits (param $reader (ref null $Reader)) (param $at i32) (result i32)
  (if (i32.eqz (call $is_digit (call $peek (local.get $reader) (local.get $at)))) (then
    (drop (call $unexpected_slowly (local.get $reader) (local.get $at) (string.const "expected a digit")))
    (return (i32.const 0))))
  (loop $next
    (br_if $next (call $is_digit (call $peek (local.get $reader) (local.tee $at (i32.add (local.get $at) (i32.const 1)))))))
  (local.get $at))

(func $json_number_slowly (param $reader (ref null $Reader)) (param $start i32) (param $at i32) (param $label i32) (result anyref)
  (local $sign i32)
  (block $malformed
    (br_if $malformed (i32.eqz (local.tee $at
      (if (result i32) (i32.eq (call $peek (local.get $reader) (local.get $at)) (i32.const 0x30))
        (then (i32.add (local.get $at) (i32.const 1)))
        (else (call $after_digits (local.get $reader) (local.get $at)))))))
    (if (i32.eq (call $peek (local.get $reader) (local.get $at)) (i32.const 0x2e)) (then
      (br_if $malformed (i32.eqz (local.tee $at (call $after_digits (local.get $reader) (i32.add (local.get $at) (i32.const 1))))))))
    (if (call $is_exponent_letter (call $peek (local.get $reader) (local.get $at))) (then
      (local.set $sign (call $peek (local.get $reader) (local.tee $at (i32.add (local.get $at) (i32.const 1)))))
      (local.set $at (i32.add (local.get $at) (call $is_sign (local.get $sign))))
      (br_if $malformed (i32.eqz (local.tee $at (call $after_digits (local.get $reader) (local.get $at)))))))
    (struct.set $Reader $at (local.get $reader) (local.get $at))
    (return (call $relabel (call $long_number (call $widened (local.get $start) (i32.sub (local.get $at) (local.get $start)))) (local.get $label))))
  (ref.null any))

;; `true`, `false` or `null`, each known by its bytes as a word.
(func $json_constant (param $reader (ref null $Reader)) (param $at i32) (result anyref)
  (local $word i32) (local $end i32)
  (loop $again
    (local.set $word (i32.load (local.get $at)))
    (struct.set $Reader $at (local.get $reader) (i32.add (local.get $at) (i32.const 4)))
    (if (i32.eq (local.get $word) (i32.const 0x6c6c756e)) (then (return (call $json_null))))
    (if (i32.eq (local.get $word) (i32.const 0x65757274)) (then (return (call $json_true))))
    (struct.set $Reader $at (local.get $reader) (i32.add (local.get $at) (i32.const 5)))
    (if (i64.eq (call $word_at (local.get $at) (i32.const 5)) (i64.const 0x65736c6166)) (then (return (call $json_false))))
    (local.set $end (struct.get $Reader $end (local.get $reader)))
    (if (i32.lt_u (i32.sub (local.get $end) (local.get $at)) (i32.const 5))
      (then (br_if $again (call $got_more (local.get $reader) (local.get $end))))))
  (call $unexpected_slowly (local.get $reader) (local.get $at) (string.const "expected a value")))

;; A key and its colon. `path` is the key before it or, if it `isFirst`, the key that its object is under.
(func $json_key (param $reader (ref null $Reader)) (param $quote i32) (param $path (ref null $KeyPath)) (param $isFirst i32) (result (ref null $KeyPath))
  (local $start i32) (local $end i32) (local $found (ref null $KeyPath))
  (if (i32.ne (i32.load8_u (local.get $quote)) (i32.const 0x22)) (then
    (drop (call $unexpected_slowly (local.get $reader) (local.get $quote) (string.const "expected a key in double quotes")))
    (return (ref.null none))))
  (local.set $start (i32.add (local.get $quote) (i32.const 1)))
  (local.set $end (call $skip_plain_string (local.get $start)))
  (if (i32.ne (i32.load8_u (local.get $end)) (i32.const 0x22)) (then
    (if (i32.eqz (local.tee $end (call $end_of_string (local.get $reader) (local.get $quote) (local.get $end)))) (then (return (ref.null none))))))
  (local.set $found (select (result (ref null $KeyPath))
    (struct.get $KeyPath $inner (local.get $path)) (struct.get $KeyPath $next (local.get $path)) (local.get $isFirst)))
  (block $foretold
    (if (i32.eqz (ref.is_null (local.get $found)))
      (then (br_if $foretold (call $spells (local.get $found) (local.get $start) (i32.sub (local.get $end) (local.get $start))))))
    (local.set $found (call $key_path_slowly (local.get $reader) (select (result (ref null $KeyPath)) (ref.null none) (local.get $path) (local.get $isFirst))
      (local.get $start) (i32.sub (local.get $end) (local.get $start))))
    (if (ref.is_null (local.get $found)) (then (return (ref.null none))))
    (if (local.get $isFirst)
      (then (struct.set $KeyPath $inner (local.get $path) (local.get $found)))
      (else (struct.set $KeyPath $next (local.get $path) (local.get $found)))))
  (local.set $end (call $skip_space (local.get $reader) (i32.add (local.get $end) (i32.const 1))))
  (if (i32.ne (i32.load8_u (local.get $end)) (i32.const 0x3a)) (then
    (drop (call $unexpected_slowly (local.get $reader) (local.get $end) (string.const "expected :")))
    (return (ref.null none))))
  (struct.set $Reader $at (local.get $reader) (i32.add (local.get $end) (i32.const 1)))
  (local.get $found))

(func $json_array (param $stack (ref null $Values)) (param $start i32) (param $count i32) (result (ref null $Array))
  (local $values (ref null $Values))
  (local.set $values (array.new_default $Values (call $claimed (local.get $count))))
  (loop $next
    (if (local.get $count) (then
      (local.set $count (i32.sub (local.get $count) (i32.const 1)))
      (array.set $Values (local.get $values) (local.get $count) (array.get $Values (local.get $stack) (i32.add (local.get $start) (local.get $count))))
      (br $next))))
  (call $outside_array (call $array_of_values (ref.i31 (i32.const 1)) (local.get $values))))

(func $doubled_slowly (param $stack (ref null $Values)) (result (ref null $Values))
  (local $larger (ref null $Values))
  (local.set $larger (array.new_default $Values (call $claimed (i32.shl (array.len (local.get $stack)) (i32.const 1)))))
  (array.copy $Values $Values (local.get $larger) (i32.const 0) (local.get $stack) (i32.const 0) (array.len (local.get $stack)))
  (local.get $larger))

;; Does not recur. The stack has the values so far of each open container, and below them what is needed to go back to
;; the one around it: its key path, and its start and kind. It is new for each value, so that the collector need not
;; track what is stored in it.
(func $json_value (param $reader (ref null $Reader)) (param $at i32) (result anyref)
  (local $stack (ref null $Values)) (local $top i32) (local $start i32) (local $isObject i32) (local $depth i32)
  (local $path (ref null $KeyPath)) (local $label i32) (local $byte i32) (local $value anyref) (local $valueAt i32) (local $outer i32)
  (local.set $stack (array.new_default $Values (i32.const 24)))
  (local.set $path (global.get $outermost_key))
  (loop $nextValue
    (local.set $at (call $skip_space (local.get $reader) (local.get $at)))
    (local.set $label (i32.const 0))
    (if (local.get $isObject) (then
      (local.set $path (call $json_key (local.get $reader) (local.get $at) (local.get $path) (i32.eq (local.get $top) (local.get $start))))
      (if (ref.is_null (local.get $path)) (then (return (ref.null any))))
      (local.set $label (select (i32.const 0) (struct.get $KeyPath $label (local.get $path)) (struct.get $KeyPath $isDeclared (local.get $path))))
      (local.set $at (call $skip_space (local.get $reader) (struct.get $Reader $at (local.get $reader))))))
    (if (i32.gt_u (i32.add (local.get $top) (i32.const 2)) (array.len (local.get $stack)))
      (then (local.set $stack (call $doubled_slowly (local.get $stack)))))
    (local.set $valueAt (local.get $at))
    (local.set $byte (i32.load8_u (local.get $at)))
    ;; `[` and `{` differ in one bit, and each is two before its closer.
    (if (i32.eq (i32.or (local.get $byte) (i32.const 0x20)) (i32.const 0x7b))
      (then
        (if (i32.eq (local.get $depth) (global.get $DEEPEST_JSON)) (then
          (call $note_problem (local.get $reader) (local.get $at) (string.const "arrays and objects are nested more than 10,000 deep"))
          (return (ref.null any))))
        (local.set $at (call $skip_space (local.get $reader) (i32.add (local.get $at) (i32.const 1))))
        (if (i32.ne (i32.load8_u (local.get $at)) (i32.add (local.get $byte) (i32.const 2))) (then
          (array.set $Values (local.get $stack) (local.get $top) (local.get $path))
          (array.set $Values (local.get $stack) (i32.add (local.get $top) (i32.const 1))
            (ref.i31 (i32.or (i32.shl (local.get $start) (i32.const 1)) (local.get $isObject))))
          (local.set $start (local.tee $top (i32.add (local.get $top) (i32.const 2))))
          (local.set $isObject (i32.eq (local.get $byte) (i32.const 0x7b)))
          (local.set $depth (i32.add (local.get $depth) (i32.const 1)))
          (br $nextValue)))
        (local.set $at (i32.add (local.get $at) (i32.const 1)))
        (local.set $value (if (result anyref) (i32.eq (local.get $byte) (i32.const 0x7b))
          (then (struct.new $OpenStructure (i32.const 0) (i32.const 0) (i32.const 0) (global.get $NO_KEYS) (global.get $NO_KEYS) (global.get $NO_VALUES)))
          (else (call $outside_array (call $new_array))))))
      (else
        (local.set $value (if (result anyref) (i32.eq (local.get $byte) (i32.const 0x22))
          (then (call $json_string (local.get $reader) (local.get $at) (local.get $label)))
          (else (if (result anyref) (i32.or (call $is_digit (local.get $byte)) (i32.eq (local.get $byte) (i32.const 0x2d)))
            (then (call $json_number (local.get $reader) (local.get $at) (local.get $label)))
            (else (call $json_constant (local.get $reader) (local.get $at)))))))
        (if (ref.is_null (local.get $value)) (then (return (ref.null any))))
        (local.set $at (struct.get $Reader $at (local.get $reader)))))
    (loop $completed
      (if (i32.eqz (local.get $depth)) (then
        (struct.set $Reader $at (local.get $reader) (local.get $at))
        (return (local.get $value))))
      (if (i32.and (local.get $isObject) (struct.get $KeyPath $isDeclared (local.get $path))) (then
        (local.set $value (call $conformed (local.get $reader) (struct.get $KeyPath $label (local.get $path)) (local.get $value) (local.get $valueAt)))
        (if (ref.is_null (local.get $value)) (then (return (ref.null any))))))
      (array.set $Values (local.get $stack) (local.get $top) (local.get $value))
      (local.set $top (i32.add (local.get $top) (i32.const 1)))
      (local.set $valueAt (call $skip_space (local.get $reader) (local.get $at)))
      (local.set $byte (i32.load8_u (local.get $valueAt)))
      (local.set $at (i32.add (local.get $valueAt) (i32.const 1)))
      (br_if $nextValue (i32.eq (local.get $byte) (i32.const 0x2c)))
      (if (i32.ne (local.get $byte) (select (i32.const 0x7d) (i32.const 0x5d) (local.get $isObject))) (then
        (return (call $unexpected_slowly (local.get $reader) (local.get $valueAt)
          (select (result externref) (string.const "expected , or }") (string.const "expected , or ]") (local.get $isObject))))))
      (local.set $value (if (result anyref) (local.get $isObject)
        (then (call $object_of (local.get $path) (local.get $stack) (local.get $start) (i32.sub (local.get $top) (local.get $start))))
        (else (call $json_array (local.get $stack) (local.get $start) (i32.sub (local.get $top) (local.get $start))))))
      (local.set $top (i32.sub (local.get $start) (i32.const 2)))
      (local.set $path (ref.cast (ref $KeyPath) (array.get $Values (local.get $stack) (local.get $top))))
      (local.set $outer (i31.get_u (ref.cast (ref i31) (array.get $Values (local.get $stack) (i32.add (local.get $top) (i32.const 1))))))
      (local.set $start (i32.shr_u (local.get $outer) (i32.const 1)))
      (local.set $isObject (i32.and (local.get $outer) (i32.const 1)))
      (local.set $depth (i32.sub (local.get $depth) (i32.const 1)))
      (br $completed)))
  (unreachable))
