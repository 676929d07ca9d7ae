;; An array or a structure as a line of CSV.

;; A structure's keys, as strings in the order that they are written in.
(func $key_names (param $structure (ref null $Structure)) (result (ref null $Array))
  (local $positions (ref null $Words)) (local $names (ref null $Array)) (local $i i32)
  (local.set $positions (call $written_positions (local.get $structure)))
  (local.set $names (call $new_array))
  (loop $next
    (if (i32.lt_u (local.get $i) (array.len (local.get $positions))) (then
      (call $push (local.get $names) (any.convert_extern (call $label_name
        (array.get $Words (call $keys_of (local.get $structure)) (array.get $Words (local.get $positions) (local.get $i))))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (local.get $names))

;; Its values, in the same order.
(func $written_values (param $structure (ref null $Structure)) (result (ref null $Array))
  (local $positions (ref null $Words)) (local $values (ref null $Values)) (local $i i32)
  (local.set $positions (call $written_positions (local.get $structure)))
  (local.set $values (array.new_default $Values (array.len (local.get $positions))))
  (loop $next
    (if (i32.lt_u (local.get $i) (array.len (local.get $positions))) (then
      (array.set $Values (local.get $values) (local.get $i) (call $value_at (local.get $structure) (array.get $Words (local.get $positions) (local.get $i))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (call $array_of_values (ref.i31 (i32.const 1)) (local.get $values)))

(func $csv_line (param $cells (ref null $Array)) (param $separator externref) (param $guards i32) (param $site i32) (result externref)
  (local $between i32) (local $at i32) (local $i i32)
  (local.set $between (call $unit_or_end (local.get $separator) (i32.const 0)))
  (if (i32.or (i32.ne (call $text_length (local.get $separator)) (i32.const 1)) (call $needs_quotes (local.get $between) (i32.const -1)))
    (then (call $fail (local.get $site) (string.const "The separator must be one character, and no quote or line end"))))
  (loop $next
    (if (i32.lt_u (local.get $i) (struct.get $Array $length (local.get $cells))) (then
      (if (local.get $i) (then (local.set $at (call $write_unit (local.get $at) (local.get $between)))))
      (local.set $at (call $write_cell (local.get $at) (call $element_at (local.get $cells) (local.get $i)) (local.get $between) (local.get $guards) (local.get $site)))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  ;; A row of nothing but empty cells would be passed over when it is read.
  (if (result externref) (i32.eq (i32.add (local.get $at) (i32.const 1)) (local.get $i))
    (then (call $concat (string.const "\"\"") (call $written (local.get $at))))
    (else (call $written (local.get $at)))))

(func $needs_quotes (param $unit i32) (param $separator i32) (result i32)
  (i32.or (i32.or (i32.eq (local.get $unit) (local.get $separator)) (i32.eq (local.get $unit) (i32.const 0x22))) (call $is_line_break (local.get $unit))))

;; Null is an empty cell, and what has parts is written as JSON.
(func $write_cell (param $start i32) (param $value anyref) (param $separator i32) (param $guards i32) (param $site i32) (result i32)
  (local $end i32) (local $i i32)
  (if (call $is_null (local.get $value)) (then (return (local.get $start))))
  (local.set $end (local.get $start))
  (if (i32.or (call $is_string (local.get $value)) (ref.test (ref $Symbol) (local.get $value)))
    (then
      (if (local.get $guards) (then
        (if (call $is_formula (call $text (local.get $value))) (then (local.set $end (call $write_unit (local.get $end) (i32.const 0x27)))))))
      (local.set $end (call $write_text (local.get $end) (call $text (local.get $value)))))
    (else (local.set $end (call $write_json_from_start (local.get $end) (local.get $value) (i32.const 0) (local.get $site)))))
  (local.set $i (local.get $start))
  (loop $next
    (if (i32.lt_u (local.get $i) (local.get $end)) (then
      (if (call $needs_quotes (array.get_u $Units (global.get $scratch) (local.get $i)) (local.get $separator))
        (then (return (call $quote_cell_slowly (local.get $start) (local.get $end)))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  ;; A row of blanks would be passed over too.
  (if (i32.and (i32.gt_u (local.get $end) (local.get $start)) (i32.eq (call $code_unit (global.get $scratch) (local.get $start)) (i32.const 0x20)))
    (then (return (call $quote_cell_slowly (local.get $start) (local.get $end)))))
  (local.get $end))

(func $quote_cell_slowly (param $at i32) (param $end i32) (result i32)
  (local $cell (ref null $Units)) (local $i i32) (local $unit i32)
  (local.set $cell (array.new_default $Units (i32.sub (local.get $end) (local.get $at))))
  (array.copy $Units $Units (local.get $cell) (i32.const 0) (global.get $scratch) (local.get $at) (array.len (local.get $cell)))
  (local.set $at (call $write_unit (local.get $at) (i32.const 0x22)))
  (loop $next
    (local.set $at (call $write_unit (local.get $at) (local.tee $unit (array.get_u $Units (local.get $cell) (local.get $i)))))
    (if (i32.eq (local.get $unit) (i32.const 0x22)) (then (local.set $at (call $write_unit (local.get $at) (local.get $unit)))))
    (br_if $next (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 1))) (array.len (local.get $cell)))))
  (call $write_unit (local.get $at) (i32.const 0x22)))

;; Whether a spreadsheet would run it: it starts with `=`, `@`, a tab or a CR, or with a sign and is no plain number.
(func $is_formula (param $text externref) (result i32)
  (local $unit i32) (local $previous i32) (local $i i32)
  (local.set $unit (call $unit_or_end (local.get $text) (i32.const 0)))
  (if (i32.or (i32.or (i32.eq (local.get $unit) (i32.const 0x3d)) (i32.eq (local.get $unit) (i32.const 0x40)))
        (i32.or (i32.eq (local.get $unit) (i32.const 9)) (i32.eq (local.get $unit) (i32.const 13))))
    (then (return (i32.const 1))))
  (if (i32.eqz (call $is_sign (local.get $unit))) (then (return (i32.const 0))))
  (loop $next
    (local.set $previous (local.get $unit))
    (local.set $unit (call $unit_or_end (local.get $text) (local.tee $i (i32.add (local.get $i) (i32.const 1)))))
    (br_if $next (i32.or (call $is_digit (local.get $unit)) (i32.eq (i32.or (local.get $unit) (i32.const 2)) (i32.const 0x2e))))
    (br_if $next (i32.and (call $is_exponent_letter (local.get $unit)) (call $is_digit (local.get $previous))))
    (br_if $next (i32.and (call $is_sign (local.get $unit)) (call $is_exponent_letter (local.get $previous)))))
  (i32.ge_s (local.get $unit) (i32.const 0)))

(func $is_sign (param $unit i32) (result i32)
  (i32.or (i32.eq (local.get $unit) (i32.const 0x2b)) (i32.eq (local.get $unit) (i32.const 0x2d))))

(func $is_exponent_letter (param $unit i32) (result i32)
  (i32.eq (i32.or (local.get $unit) (i32.const 0x20)) (i32.const 0x65)))
