;; Reading the rows of a CSV file. The host looks at its first lines, once, to find the separator and the header.

(import "tailspin" "csv_survey" (func $host_survey (param externref i32 i32 i32) (result externref)))
(import "tailspin" "csv_fact" (func $host_csv_fact (param externref i32 i32) (result i32)))
(import "tailspin" "csv_problem" (func $host_csv_problem (param externref) (result externref)))
(import "tailspin" "csv_number" (func $host_csv_number (param externref i32 externref) (result externref)))

;; The ABI's `CsvFact`s.
(global $CSV_START i32 (i32.const 0))
(global $CSV_SEPARATOR i32 (i32.const 1))
(global $CSV_QUOTE i32 (i32.const 2))
(global $CSV_IS_SPACED i32 (i32.const 3))
(global $CSV_WIDTH i32 (i32.const 4))
(global $CSV_KEY i32 (i32.const 5))
(global $CSV_DECIMAL_MARK i32 (i32.const 6))

;; `key` is 0 for a column with no name, which has to stay empty. `mark` is the decimal mark, or 0 until that is known.
(type $Column (struct (field $key i32) (field $slot (mut i32)) (field $isDeclared i32) (field $takesNumbers i32) (field $mark (mut i32))))
(type $Columns (array (mut (ref null $Column))))

;; The last cell that was scanned lies from `start` to `end`, without its quotes. If it `isPlain` it is ASCII, with no
;; quote to undouble.
(type $CsvTable (struct
  (field $survey externref)
  (field $separator i32)
  (field $quote i32)
  (field $isSpaced i32)
  (field $columns (ref null $Columns))
  (field $layout (ref null $Layout))
  (field $start (mut i32))
  (field $end (mut i32))
  (field $isPlain (mut i32))
  (field $escape (mut i32))))

(func $start_csv (param $reader (ref null $Reader)) (param $options anyref) (param $numberKeys (ref null $Words))
  (local $survey externref) (local $start i32) (local $columns (ref null $Columns)) (local $labels (ref null $Array))
  (local $layout (ref null $Layout)) (local $i i32) (local $key i32)
  (loop $sample
    (local.set $survey (call $host_survey (extern.convert_any (local.get $options))
      (struct.get $Reader $base (local.get $reader)) (struct.get $Reader $end (local.get $reader)) (struct.get $Reader $hasEnded (local.get $reader))))
    (if (ref.is_null (local.get $survey)) (then (drop (call $read_more_slowly (local.get $reader))) (br $sample))))
  (local.set $start (i32.add (struct.get $Reader $base (local.get $reader)) (call $host_csv_fact (local.get $survey) (global.get $CSV_START) (i32.const 0))))
  (call $note_problem (local.get $reader) (local.get $start) (call $host_csv_problem (local.get $survey)))
  (if (call $has_problem (local.get $reader)) (then (call $refuse_record (local.get $reader))))
  (struct.set $Reader $at (local.get $reader) (local.get $start))
  (local.set $columns (array.new_default $Columns (call $host_csv_fact (local.get $survey) (global.get $CSV_WIDTH) (i32.const 0))))
  (local.set $labels (call $new_array))
  (loop $name
    (if (i32.lt_u (local.get $i) (array.len (local.get $columns))) (then
      (local.set $key (call $host_csv_fact (local.get $survey) (global.get $CSV_KEY) (local.get $i)))
      (array.set $Columns (local.get $columns) (local.get $i) (struct.new $Column (local.get $key) (i32.const 0)
        (call $is_declared (local.get $reader) (local.get $key))
        (i32.ge_s (call $key_position (local.get $numberKeys) (local.get $key)) (i32.const 0))
        (call $host_csv_fact (local.get $survey) (global.get $CSV_DECIMAL_MARK) (local.get $i))))
      (if (local.get $key) (then (call $push (local.get $labels) (ref.i31 (local.get $key)))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $name))))
  (local.set $layout (call $layout_of
    (call $shared_copy (struct.get $Array $values (local.get $labels)) (i32.const 0) (struct.get $Array $length (local.get $labels)))))
  (loop $place
    (if (local.get $i) (then
      (local.set $i (i32.sub (local.get $i) (i32.const 1)))
      (struct.set $Column $slot (array.get $Columns (local.get $columns) (local.get $i))
        (call $key_position (struct.get $Layout $keys (local.get $layout)) (struct.get $Column $key (array.get $Columns (local.get $columns) (local.get $i)))))
      (br $place))))
  (struct.set $Reader $table (local.get $reader) (struct.new $CsvTable (local.get $survey)
    (call $host_csv_fact (local.get $survey) (global.get $CSV_SEPARATOR) (i32.const 0))
    (call $host_csv_fact (local.get $survey) (global.get $CSV_QUOTE) (i32.const 0))
    (call $host_csv_fact (local.get $survey) (global.get $CSV_IS_SPACED) (i32.const 0))
    (local.get $columns) (local.get $layout) (i32.const 0) (i32.const 0) (i32.const 0) (i32.const 0))))

;; The first `stop`, control character or byte beyond ASCII.
(func $skip_plain_cell (param $at i32) (param $stop i32) (result i32)
  (local $bytes v128) (local $found i32)
  (loop $next
    (local.set $bytes (v128.load (local.get $at)))
    (local.set $found (i8x16.bitmask (v128.or (call $lanes_with (local.get $bytes) (local.get $stop)) (i8x16.lt_s (local.get $bytes) (i8x16.splat (i32.const 0x20))))))
    (if (i32.eqz (local.get $found)) (then
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br $next))))
  (i32.add (local.get $at) (i32.ctz (local.get $found))))

;; Returns the address of the separator or line end after the cell, or 0 if its quotes have a problem.
(func $scan_cell (param $reader (ref null $Reader)) (param $table (ref null $CsvTable)) (param $at i32) (result i32)
  (local $byte i32) (local $separator i32)
  (struct.set $CsvTable $isPlain (local.get $table) (i32.const 1))
  (if (i32.eq (call $peek (local.get $reader) (local.get $at)) (struct.get $CsvTable $quote (local.get $table)))
    (then (return (call $scan_quoted_cell (local.get $reader) (local.get $table) (local.get $at)))))
  (local.set $separator (struct.get $CsvTable $separator (local.get $table)))
  (struct.set $CsvTable $start (local.get $table) (local.get $at))
  (struct.set $CsvTable $escape (local.get $table) (i32.const -1))
  (loop $next
    (local.set $byte (call $peek (local.get $reader) (local.tee $at (call $skip_plain_cell (local.get $at) (local.get $separator)))))
    (if (i32.and (i32.ne (local.get $byte) (local.get $separator)) (i32.eqz (call $ends_line (local.get $byte)))) (then
      (struct.set $CsvTable $isPlain (local.get $table) (i32.const 0))
      (local.set $at (i32.add (local.get $at) (i32.const 1)))
      (br $next))))
  (struct.set $CsvTable $end (local.get $table) (local.get $at))
  (local.get $at))

(func $scan_quoted_cell (param $reader (ref null $Reader)) (param $table (ref null $CsvTable)) (param $opening i32) (result i32)
  (local $at i32) (local $byte i32) (local $quote i32)
  (local.set $quote (struct.get $CsvTable $quote (local.get $table)))
  (struct.set $CsvTable $escape (local.get $table) (local.get $quote))
  (struct.set $CsvTable $start (local.get $table) (local.tee $at (i32.add (local.get $opening) (i32.const 1))))
  (block $closed
    (loop $next
      (local.set $byte (call $peek (local.get $reader) (local.tee $at (call $skip_plain_cell (local.get $at) (local.get $quote)))))
      (if (i32.lt_s (local.get $byte) (i32.const 0)) (then
        (call $note_problem (local.get $reader) (local.get $opening) (string.const "an unclosed quote. If quotes have no meaning in this file, give the option quote: ''"))
        (return (i32.const 0))))
      (if (i32.eq (local.get $byte) (local.get $quote)) (then
        (local.set $byte (call $peek (local.get $reader) (local.tee $at (i32.add (local.get $at) (i32.const 1)))))
        (br_if $closed (i32.ne (local.get $byte) (local.get $quote)))))
      (struct.set $CsvTable $isPlain (local.get $table) (i32.const 0))
      (local.set $at (i32.add (local.get $at) (i32.const 1)))
      (br $next)))
  (struct.set $CsvTable $end (local.get $table) (i32.sub (local.get $at) (i32.const 1)))
  (if (i32.or (i32.eq (local.get $byte) (struct.get $CsvTable $separator (local.get $table))) (call $ends_line (local.get $byte)))
    (then (return (local.get $at))))
  (call $note_problem (local.get $reader) (local.get $opening)
    (string.const "an unclosed quote, or a quote inside this cell that is not doubled. If quotes have no meaning in this file, give the option quote: ''"))
  (i32.const 0))

(func $after_separator (param $reader (ref null $Reader)) (param $table (ref null $CsvTable)) (param $at i32) (result i32)
  (loop $next
    (local.set $at (i32.add (local.get $at) (i32.const 1)))
    (if (struct.get $CsvTable $isSpaced (local.get $table))
      (then (br_if $next (i32.eq (call $peek (local.get $reader) (local.get $at)) (i32.const 0x20))))))
  (local.get $at))

(func $cell_text (param $reader (ref null $Reader)) (param $table (ref null $CsvTable)) (result externref)
  (if (result externref) (struct.get $CsvTable $isPlain (local.get $table))
    (then (call $ascii_text (struct.get $CsvTable $start (local.get $table)) (struct.get $CsvTable $end (local.get $table))))
    (else (call $decoded (local.get $reader) (struct.get $CsvTable $start (local.get $table)) (struct.get $CsvTable $end (local.get $table))
      (struct.get $CsvTable $escape (local.get $table))))))

;; Null unless the cell is just a minus sign, a few digits and the column's decimal mark.
(func $plain_cell_number (param $start i32) (param $end i32) (param $mark i32) (result anyref)
  (local $first i32) (local $at i32) (local $byte i32) (local $digits i64) (local $decimals i32)
  (local.set $at (local.tee $first (i32.add (local.get $start) (i32.eq (i32.load8_u (local.get $start)) (i32.const 0x2d)))))
  (loop $next
    (if (i32.or (i32.ge_u (local.get $at) (local.get $end)) (i32.eqz (call $is_digit (local.tee $byte (i32.load8_u (local.get $at))))))
      (then (return (ref.null any))))
    (local.set $digits (call $with_digit (local.get $digits) (local.get $byte)))
    (if (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 1))) (local.get $end)) (then
      (if (i32.and (i32.eq (i32.load8_u (local.get $at)) (local.get $mark)) (i32.eqz (local.get $decimals)))
        (then (local.set $decimals (i32.sub (local.get $end) (local.tee $at (i32.add (local.get $at) (i32.const 1)))))))
      (br $next))))
  (call $short_number (i32.ne (local.get $first) (local.get $start)) (local.get $digits)
    (i32.sub (i32.sub (local.get $end) (local.get $first)) (i32.ne (local.get $decimals) (i32.const 0))) (local.get $decimals) (i32.const 0)))

;; A number, null for an empty cell, or else the text, for the declaration to judge.
(func $cell_number_slowly (param $reader (ref null $Reader)) (param $table (ref null $CsvTable)) (param $index i32) (result anyref)
  (local $text externref) (local $digits externref) (local $survey externref)
  (local.set $text (call $cell_text (local.get $reader) (local.get $table)))
  (if (ref.is_null (local.get $text)) (then (return (ref.null any))))
  (if (i32.eqz (call $text_length (local.get $text))) (then (return (call $json_null))))
  (local.set $survey (struct.get $CsvTable $survey (local.get $table)))
  (local.set $digits (call $host_csv_number (local.get $survey) (local.get $index) (local.get $text)))
  (if (ref.is_null (local.get $digits)) (then
    (call $note_problem (local.get $reader) (struct.get $CsvTable $start (local.get $table)) (call $host_csv_problem (local.get $survey)))
    (return (select (result anyref) (ref.null any) (any.convert_extern (local.get $text)) (call $has_problem (local.get $reader))))))
  (struct.set $Column $mark (array.get $Columns (struct.get $CsvTable $columns (local.get $table)) (local.get $index))
    (call $host_csv_fact (local.get $survey) (global.get $CSV_DECIMAL_MARK) (local.get $index)))
  (if (result anyref) (call $text_length (local.get $digits))
    (then (call $long_number (local.get $digits)))
    (else (call $json_null))))

;; The cell that was just scanned, under its column's key. Null if there is a problem.
(func $cell_value (param $reader (ref null $Reader)) (param $table (ref null $CsvTable)) (param $column (ref null $Column)) (param $index i32) (result anyref)
  (local $text externref) (local $value anyref)
  (if (struct.get $Column $takesNumbers (local.get $column))
    (then
      (local.set $value (call $plain_cell_number (struct.get $CsvTable $start (local.get $table)) (struct.get $CsvTable $end (local.get $table))
        (select (struct.get $Column $mark (local.get $column)) (i32.const -1) (struct.get $Column $mark (local.get $column)))))
      (if (ref.is_null (local.get $value))
        (then (local.set $value (call $cell_number_slowly (local.get $reader) (local.get $table) (local.get $index))))))
    (else
      (local.set $text (call $cell_text (local.get $reader) (local.get $table)))
      (if (ref.is_null (local.get $text)) (then (return (ref.null any))))
      (if (i32.eqz (struct.get $Column $isDeclared (local.get $column)))
        (then (return (struct.new $Tagged (struct.get $Column $key (local.get $column)) (i32.const 0) (local.get $text)))))
      (local.set $value (any.convert_extern (local.get $text)))))
  (if (result anyref) (ref.is_null (local.get $value))
    (then (ref.null any))
    (else (call $conformed (local.get $reader) (struct.get $Column $key (local.get $column)) (local.get $value) (struct.get $CsvTable $start (local.get $table))))))

;; Starts a record at the next row that has more than separators and spaces. Returns its address, or 0 at the end.
(func $start_row (param $reader (ref null $Reader)) (result i32)
  (local $row i32) (local $at i32) (local $byte i32)
  (loop $nextRow
    (local.set $at (local.tee $row (call $start_record (local.get $reader))))
    (loop $next
      (local.set $byte (call $peek (local.get $reader) (local.get $at)))
      (local.set $at (i32.add (local.get $at) (i32.const 1)))
      (br_if $next (i32.or (i32.eq (local.get $byte) (i32.const 0x20))
        (i32.eq (local.get $byte) (struct.get $CsvTable $separator (struct.get $Reader $table (local.get $reader)))))))
    (if (call $is_line_break (local.get $byte)) (then
      (struct.set $Reader $at (local.get $reader) (local.get $at))
      (br $nextRow))))
  (select (i32.const 0) (local.get $row) (i32.lt_s (local.get $byte) (i32.const 0))))

;; Where a row with a faulty quote ends is anybody's guess, so it is taken to end with the line of that quote.
(func $skip_misquoted_slowly (param $reader (ref null $Reader)) (result anyref)
  (call $end_bad_record (local.get $reader) (call $end_of_line (local.get $reader) (struct.get $Reader $fault (local.get $reader))))
  (ref.null any))

;; After a problem, the rest of the row is only scanned.
(func $next_row (param $reader (ref null $Reader)) (result anyref)
  (local $table (ref null $CsvTable)) (local $columns (ref null $Columns)) (local $column (ref null $Column)) (local $values (ref null $Values))
  (local $at i32) (local $count i32)
  (if (i32.eqz (local.tee $at (call $start_row (local.get $reader)))) (then (return (ref.null any))))
  (local.set $table (struct.get $Reader $table (local.get $reader)))
  (local.set $columns (struct.get $CsvTable $columns (local.get $table)))
  (local.set $values (array.new_default $Values (array.len (struct.get $Layout $keys (struct.get $CsvTable $layout (local.get $table))))))
  (loop $cell
    (if (i32.eqz (local.tee $at (call $scan_cell (local.get $reader) (local.get $table) (local.get $at))))
      (then (return (call $skip_misquoted_slowly (local.get $reader)))))
    (if (i32.and (i32.lt_u (local.get $count) (array.len (local.get $columns))) (i32.eqz (call $has_problem (local.get $reader)))) (then
      (local.set $column (array.get $Columns (local.get $columns) (local.get $count)))
      (if (struct.get $Column $key (local.get $column))
        (then (array.set $Values (local.get $values) (struct.get $Column $slot (local.get $column))
          (call $cell_value (local.get $reader) (local.get $table) (local.get $column) (local.get $count))))
        (else (if (i32.lt_u (struct.get $CsvTable $start (local.get $table)) (struct.get $CsvTable $end (local.get $table))) (then
          (call $note_problem (local.get $reader) (struct.get $CsvTable $start (local.get $table))
            (string.const "this cell's column has no name. Name all columns with the options header: […] and skip: 1"))))))))
    (local.set $count (i32.add (local.get $count) (i32.const 1)))
    (if (i32.eq (i32.load8_u (local.get $at)) (struct.get $CsvTable $separator (local.get $table))) (then
      (local.set $at (call $after_separator (local.get $reader) (local.get $table) (local.get $at)))
      (br $cell))))
  (if (i32.ne (local.get $count) (array.len (local.get $columns)))
    (then (call $note_width_slowly (local.get $reader) (local.get $count) (array.len (local.get $columns)))))
  (if (call $has_problem (local.get $reader)) (then (call $end_bad_record (local.get $reader) (local.get $at)) (return (ref.null any))))
  (struct.set $Reader $at (local.get $reader) (local.get $at))
  (call $laid_out (struct.get $CsvTable $layout (local.get $table)) (local.get $values)))

(func $note_width_slowly (param $reader (ref null $Reader)) (param $count i32) (param $width i32)
  (local $isShort i32)
  (local.set $isShort (i32.lt_u (local.get $count) (local.get $width)))
  (call $note_problem (local.get $reader) (struct.get $Reader $record (local.get $reader)) (call $concat3
    (call $concat3 (select (result externref) (string.const "too few cells: ") (string.const "too many cells: ") (local.get $isShort))
      (call $small_decimal (local.get $count)) (string.const ", where the header has "))
    (call $small_decimal (local.get $width))
    (select (result externref) (string.const "") (string.const ". A cell with the separator in it needs quotes") (local.get $isShort)))))

;; For a file that is read without a header: any number of texts.
(func $next_cells (param $reader (ref null $Reader)) (result anyref)
  (local $table (ref null $CsvTable)) (local $cells (ref null $Array)) (local $at i32)
  (if (i32.eqz (local.tee $at (call $start_row (local.get $reader)))) (then (return (ref.null any))))
  (local.set $table (struct.get $Reader $table (local.get $reader)))
  (local.set $cells (call $new_array))
  (loop $cell
    (if (i32.eqz (local.tee $at (call $scan_cell (local.get $reader) (local.get $table) (local.get $at))))
      (then (return (call $skip_misquoted_slowly (local.get $reader)))))
    (call $push (local.get $cells) (any.convert_extern (call $cell_text (local.get $reader) (local.get $table))))
    (if (i32.eq (i32.load8_u (local.get $at)) (struct.get $CsvTable $separator (local.get $table))) (then
      (local.set $at (call $after_separator (local.get $reader) (local.get $table) (local.get $at)))
      (br $cell))))
  (if (call $has_problem (local.get $reader)) (then (call $end_bad_record (local.get $reader) (local.get $at)) (return (ref.null any))))
  (struct.set $Reader $at (local.get $reader) (local.get $at))
  (local.get $cells))
