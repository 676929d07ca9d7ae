;; JSON as a whole document, as a series of values, and as the elements of an array. A function for the next record
;; gives null both at the end and for a bad one, which has a problem.

(func $json_document (param $reader (ref null $Reader)) (param $site i32) (result anyref)
  (local $value anyref) (local $end i32)
  (local.set $value (call $json_value (local.get $reader) (struct.get $Reader $at (local.get $reader))))
  (if (i32.eqz (ref.is_null (local.get $value))) (then
    (local.set $end (call $skip_space (local.get $reader) (struct.get $Reader $at (local.get $reader))))
    (if (i32.eq (local.get $end) (struct.get $Reader $end (local.get $reader))) (then
      (call $close_reader (local.get $reader))
      (return (local.get $value))))
    (drop (call $unexpected_slowly (local.get $reader) (local.get $end) (string.const "expected the end")))))
  (call $count_lines (local.get $reader) (struct.get $Reader $fault (local.get $reader)))
  (call $host_fail (local.get $site) (string.const "std:json/parse failed: line {0}: {1}")
    (call $concat3 (call $small_decimal (i32.add (struct.get $Reader $line (local.get $reader)) (i32.const 1))) (string.const ", column ")
      (call $small_decimal (i32.add (struct.get $Reader $column (local.get $reader)) (i32.const 1))))
    (call $bad_problem (local.get $reader)))
  (unreachable))

;; Starts a record after any space, of which none is kept. Returns its first byte, or -1 at the end.
(func $start_json_record (param $reader (ref null $Reader)) (result i32)
  (local $at i32) (local $byte i32)
  (loop $next
    (local.set $at (call $start_record (local.get $reader)))
    (if (call $is_space (local.tee $byte (call $peek (local.get $reader) (local.get $at)))) (then
      (struct.set $Reader $at (local.get $reader) (i32.add (local.get $at) (i32.const 1)))
      (br $next))))
  (local.get $byte))

(func $skip_blanks (param $reader (ref null $Reader)) (param $at i32) (result i32)
  (local $byte i32)
  (loop $next
    (local.set $byte (call $peek (local.get $reader) (local.get $at)))
    (if (i32.or (i32.eq (local.get $byte) (i32.const 0x20)) (i32.eq (local.get $byte) (i32.const 9))) (then
      (local.set $at (i32.add (local.get $at) (i32.const 1)))
      (br $next))))
  (local.get $at))

;; `progress` counts the values ahead on the line that are known to be good.
(func $next_json (param $reader (ref null $Reader)) (result anyref)
  (local $first i32) (local $value anyref) (local $end i32)
  (if (i32.lt_s (local.tee $first (call $start_json_record (local.get $reader))) (i32.const 0)) (then (return (ref.null any))))
  (local.set $value (call $json_value (local.get $reader) (struct.get $Reader $at (local.get $reader))))
  (if (i32.eqz (ref.is_null (local.get $value))) (then
    (local.set $end (struct.get $Reader $at (local.get $reader)))
    (if (struct.get $Reader $progress (local.get $reader)) (then
      (struct.set $Reader $progress (local.get $reader) (i32.sub (struct.get $Reader $progress (local.get $reader)) (i32.const 1)))
      (return (local.get $value))))
    (if (call $is_line_break (i32.load8_u (local.get $end))) (then (return (local.get $value))))
    (if (call $has_only_values_slowly (local.get $reader) (local.get $first)) (then
      (struct.set $Reader $at (local.get $reader) (local.get $end))
      (return (local.get $value))))))
  (struct.set $Reader $progress (local.get $reader) (i32.const 0))
  (call $skip_bad_lines_slowly (local.get $reader))
  (ref.null any))

;; Whether the rest of the line is JSON too. If not, the value was a chance one, as the 404 in `404 not found` is. An
;; object after an object is trusted, so that an endless line of them can be read.
(func $has_only_values_slowly (param $reader (ref null $Reader)) (param $previous i32) (result i32)
  (local $end i32) (local $at i32) (local $byte i32) (local $mayTouch i32)
  (loop $next
    (local.set $end (struct.get $Reader $at (local.get $reader)))
    (local.set $byte (call $peek (local.get $reader) (local.tee $at (call $skip_blanks (local.get $reader) (local.get $end)))))
    (if (i32.or (call $ends_line (local.get $byte)) (i32.and (i32.eq (local.get $byte) (i32.const 0x7b)) (i32.eq (local.get $previous) (i32.const 0x7b))))
      (then (return (i32.const 1))))
    (local.set $mayTouch (i32.and
      (i32.eq (i32.or (local.get $previous) (i32.const 0x20)) (i32.const 0x7b)) (i32.eq (i32.or (local.get $byte) (i32.const 0x20)) (i32.const 0x7b))))
    (if (i32.and (i32.eq (local.get $at) (local.get $end)) (i32.eqz (local.get $mayTouch))) (then
      (drop (call $unexpected_slowly (local.get $reader) (local.get $at) (string.const "expected the end of the line")))
      (return (i32.const 0))))
    (struct.set $Reader $progress (local.get $reader) (i32.add (struct.get $Reader $progress (local.get $reader)) (i32.const 1)))
    (local.set $previous (local.get $byte))
    (br_if $next (i32.eqz (ref.is_null (call $json_value (local.get $reader) (local.get $at))))))
  (i32.const 0))

(func $start_of_next_line (param $reader (ref null $Reader)) (param $at i32) (result i32)
  (loop $next
    (if (call $is_line_break (call $peek (local.get $reader) (local.get $at))) (then
      (local.set $at (i32.add (local.get $at) (i32.const 1)))
      (br $next))))
  (local.get $at))

;; A bad record is its first line. If the fault lies further on, it takes in the lines that are indented or start
;; with a closing bracket.
(func $skip_bad_lines_slowly (param $reader (ref null $Reader))
  (local $fault i32) (local $firstEnd i32) (local $end i32) (local $next i32) (local $byte i32)
  (local.set $fault (struct.get $Reader $fault (local.get $reader)))
  (local.set $end (local.tee $firstEnd (call $end_of_line (local.get $reader) (struct.get $Reader $record (local.get $reader)))))
  (if (i32.gt_u (local.get $fault) (local.get $end)) (then
    (loop $line
      (local.set $byte (call $peek (local.get $reader) (local.tee $next (call $start_of_next_line (local.get $reader) (local.get $end)))))
      (if (i32.or (call $is_space (local.get $byte)) (i32.eq (i32.or (local.get $byte) (i32.const 0x20)) (i32.const 0x7d))) (then
        (local.set $end (call $end_of_line (local.get $reader) (local.get $next)))
        (br $line))))
    (if (i32.eq (local.get $end) (local.get $firstEnd)) (then (call $blame_cut_line (local.get $reader) (local.get $end) (local.get $next))))))
  (call $end_bad_record (local.get $reader) (local.get $end)))

;; A line that is cut short makes the parser fail at the start of the next, or of the one after that.
(func $blame_cut_line (param $reader (ref null $Reader)) (param $end i32) (param $next i32)
  (local $fault i32)
  (local.set $fault (struct.get $Reader $fault (local.get $reader)))
  (if (i32.le_u (i32.sub (local.get $end) (struct.get $Reader $record (local.get $reader))) (i32.const 1)) (then (return)))
  (if (i32.ne (local.get $fault) (local.get $next)) (then
    (if (i32.ne (local.get $fault) (call $start_of_next_line (local.get $reader) (call $end_of_line (local.get $reader) (local.get $next))))
      (then (return)))))
  (call $note_problem (local.get $reader) (local.get $end) (string.const "the line ends before its value does: a bracket is left open")))

;; Where `$next_json_item` is, as its `progress`.
(global $OUTSIDE_ARRAY i32 (i32.const 0))
(global $AFTER_BRACKET i32 (i32.const 1))
(global $AFTER_COMMA i32 (i32.const 2))
(global $GIVEN_UP i32 (i32.const 3))

;; An element is read together with the comma after it.
(func $next_json_item (param $reader (ref null $Reader)) (result anyref)
  (local $progress i32) (local $byte i32) (local $at i32) (local $value anyref)
  (loop $next
    (local.set $progress (struct.get $Reader $progress (local.get $reader)))
    (if (i32.eq (local.get $progress) (global.get $GIVEN_UP)) (then (drop (call $start_record (local.get $reader))) (return (ref.null any))))
    (local.set $byte (call $start_json_record (local.get $reader)))
    (local.set $at (struct.get $Reader $at (local.get $reader)))
    (if (i32.eq (local.get $progress) (global.get $OUTSIDE_ARRAY)) (then
      (if (i32.lt_s (local.get $byte) (i32.const 0)) (then (return (ref.null any))))
      (if (i32.ne (local.get $byte) (i32.const 0x5b)) (then
        (drop (call $unexpected_slowly (local.get $reader) (local.get $at) (string.const "expected the [ of an array (json/read takes any value)")))
        (call $end_bad_record (local.get $reader) (call $end_of_line (local.get $reader) (local.get $at)))
        (return (ref.null any))))
      (call $pass_punctuation (local.get $reader) (local.get $at))
      (br $next)))
    (if (i32.eq (local.get $byte) (i32.const 0x5d)) (then
      (call $pass_punctuation (local.get $reader) (local.get $at))
      (br_if $next (i32.eq (local.get $progress) (global.get $AFTER_BRACKET)))
      (call $note_problem (local.get $reader) (local.get $at) (string.const "expected a value: JSON allows no trailing comma"))
      (call $end_bad_record (local.get $reader) (i32.add (local.get $at) (i32.const 1)))
      (return (ref.null any)))))
  (local.set $value (call $json_value (local.get $reader) (local.get $at)))
  (if (i32.eqz (ref.is_null (local.get $value))) (then
    (local.set $byte (i32.load8_u (local.tee $at (call $skip_space (local.get $reader) (struct.get $Reader $at (local.get $reader))))))
    (if (i32.or (i32.eq (local.get $byte) (i32.const 0x2c)) (i32.eq (local.get $byte) (i32.const 0x5d))) (then
      (call $pass_punctuation (local.get $reader) (local.get $at))
      (return (local.get $value))))
    (drop (call $unexpected_slowly (local.get $reader) (local.get $at) (string.const "expected , or ]")))))
  (call $skip_bad_item_slowly (local.get $reader))
  (ref.null any))

;; A bracket or comma of the outermost array.
(func $pass_punctuation (param $reader (ref null $Reader)) (param $at i32)
  (struct.set $Reader $at (local.get $reader) (i32.add (local.get $at) (i32.const 1)))
  (struct.set $Reader $progress (local.get $reader)
    (select (global.get $AFTER_COMMA)
      (select (global.get $AFTER_BRACKET) (global.get $OUTSIDE_ARRAY) (i32.eq (i32.load8_u (local.get $at)) (i32.const 0x5b)))
      (i32.eq (i32.load8_u (local.get $at)) (i32.const 0x2c)))))

;; A bad element goes on to the first comma or `]` outside its own brackets and strings.
(func $skip_bad_item_slowly (param $reader (ref null $Reader))
  (local $at i32) (local $byte i32) (local $depth i32) (local $isInString i32) (local $isEscaped i32)
  (local.set $at (i32.sub (struct.get $Reader $record (local.get $reader)) (i32.const 1)))
  (loop $next
    (local.set $byte (call $peek (local.get $reader) (local.tee $at (i32.add (local.get $at) (i32.const 1)))))
    (if (i32.lt_s (local.get $byte) (i32.const 0)) (then
      (call $end_bad_record (local.get $reader) (local.get $at))
      (struct.set $Reader $progress (local.get $reader) (global.get $GIVEN_UP))
      (return)))
    (if (local.get $isInString) (then
      (local.set $isInString (i32.and (i32.eqz (call $is_line_break (local.get $byte)))
        (i32.or (local.get $isEscaped) (i32.ne (local.get $byte) (i32.const 0x22)))))
      (local.set $isEscaped (i32.and (i32.eqz (local.get $isEscaped)) (i32.eq (local.get $byte) (i32.const 0x5c))))
      (br $next)))
    (local.set $isInString (i32.eq (local.get $byte) (i32.const 0x22)))
    (if (i32.or (local.get $depth) (i32.and (i32.ne (local.get $byte) (i32.const 0x2c)) (i32.ne (local.get $byte) (i32.const 0x5d)))) (then
      (local.set $byte (i32.or (local.get $byte) (i32.const 0x20)))
      (local.set $depth (i32.sub (i32.add (local.get $depth) (i32.eq (local.get $byte) (i32.const 0x7b)))
        (i32.and (i32.eq (local.get $byte) (i32.const 0x7d)) (i32.ne (local.get $depth) (i32.const 0)))))
      (br $next))))
  (call $end_bad_record (local.get $reader) (local.get $at))
  (call $pass_punctuation (local.get $reader) (local.get $at)))
