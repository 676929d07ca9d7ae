;; Reading a source of text as UTF-8 in linear memory: what JSON and CSV have in common.
;;
;; Readers nest strictly and only the innermost one reads, so their buffers form a stack. A buffer grows while a
;; record is read, and moves only between records. It ends in a zero byte, which stops every scan, and there is
;; room after that for a vector to be loaded.

(memory $memory (export "memory") 2)

(import "tailspin" "source_open" (func $host_open_source (param i32 externref externref) (result externref)))
(import "tailspin" "source_read" (func $host_read_source (param externref i32 i32) (result i32)))
(import "tailspin" "source_line" (func $host_first_line (param externref) (result i32)))
(import "tailspin" "source_text" (func $host_source_text (param i32 i32) (result externref)))
(import "tailspin" "source_refuse" (func $host_refuse_record (param i32 externref externref i32 i32 i32 i32 i32)))

;; (key, value): the keyed value as the key's declaration has it read, or null.
(type $Conform (func (param i32 anyref) (result anyref)))

;; `source` is null for a string, which is all there from the start. `line` and `column` count from 0, and are those
;; of the address `counted`. A record that is bad has a `problem` at `fault`, and ends at `badEnd`.
(type $Reader (struct
  (field $outer (mut (ref null $Reader)))
  (field $source (mut externref))
  (field $site (mut i32))
  (field $limit (mut i32))
  (field $skipsBadRecords (mut i32))
  (field $hasEnded (mut i32))
  (field $base (mut i32))
  (field $record (mut i32))
  (field $at (mut i32))
  (field $end (mut i32))
  (field $counted (mut i32))
  (field $line (mut i32))
  (field $column (mut i32))
  (field $problem (mut externref))
  (field $fault (mut i32))
  (field $badEnd (mut i32))
  (field $declared (mut (ref null $Words)))
  (field $conform (mut (ref null $Conform)))
  (field $progress (mut i32))
  (field $table (mut (ref null $CsvTable)))))

(global $innermost_reader (mut (ref null $Reader)) (ref.null none))
(global $BLOCK i32 (i32.const 0x10000))
(global $PADDING i32 (i32.const 32))

(func $new_reader (param $site i32) (result (ref null $Reader))
  (local $reader (ref null $Reader)) (local $base i32)
  (local.set $reader (struct.new_default $Reader))
  (if (i32.eqz (ref.is_null (global.get $innermost_reader)))
    (then (local.set $base (struct.get $Reader $end (global.get $innermost_reader)))))
  (local.set $base (i32.add (local.get $base) (global.get $PADDING)))
  (struct.set $Reader $outer (local.get $reader) (global.get $innermost_reader))
  (struct.set $Reader $site (local.get $reader) (local.get $site))
  (struct.set $Reader $base (local.get $reader) (local.get $base))
  (struct.set $Reader $record (local.get $reader) (local.get $base))
  (struct.set $Reader $at (local.get $reader) (local.get $base))
  (struct.set $Reader $end (local.get $reader) (local.get $base))
  (struct.set $Reader $counted (local.get $reader) (local.get $base))
  (struct.set $Reader $declared (local.get $reader) (global.get $NO_KEYS))
  (call $reserve_bytes (local.get $reader) (i64.const 0))
  (i32.store16 (i32.sub (local.get $base) (i32.const 1)) (i32.const 0))
  (global.set $innermost_reader (local.get $reader))
  (local.get $reader))

;; `limit` is the most bytes that a record may have.
(func $open_source (param $stream anyref) (param $options anyref) (param $limit i64) (param $site i32) (result (ref null $Reader))
  (local $reader (ref null $Reader))
  (local.set $reader (call $new_reader (local.get $site)))
  (struct.set $Reader $source (local.get $reader)
    (call $host_open_source (local.get $site) (extern.convert_any (local.get $stream)) (extern.convert_any (local.get $options))))
  (struct.set $Reader $line (local.get $reader) (call $host_first_line (struct.get $Reader $source (local.get $reader))))
  (struct.set $Reader $limit (local.get $reader)
    (select (i32.wrap_i64 (local.get $limit)) (i32.const 0x7fffffff) (i64.lt_u (local.get $limit) (i64.const 0x7fffffff))))
  (local.get $reader))

(func $open_text (param $text externref) (param $site i32) (result (ref null $Reader))
  (local $reader (ref null $Reader)) (local $count i32) (local $end i32)
  (local.set $reader (call $new_reader (local.get $site)))
  (local.set $count (call $text_length (local.get $text)))
  (call $reserve_bytes (local.get $reader) (i64.mul (i64.extend_i32_u (local.get $count)) (i64.const 3)))
  (call $copy_text (local.get $text) (call $scratch_for (local.get $count)) (i32.const 0))
  (local.set $end (call $encode_scratch
    (i32.eq (call $unit_or_end (local.get $text) (i32.const 0)) (i32.const 0xfeff)) (local.get $count) (struct.get $Reader $base (local.get $reader))))
  (i32.store8 (local.get $end) (i32.const 0))
  (struct.set $Reader $end (local.get $reader) (local.get $end))
  (struct.set $Reader $hasEnded (local.get $reader) (i32.const 1))
  (local.get $reader))

(func $close_reader (param $reader (ref null $Reader))
  (global.set $innermost_reader (struct.get $Reader $outer (local.get $reader))))

(func $close_all_readers
  (if (i32.eqz (ref.is_null (global.get $innermost_reader))) (then (global.set $innermost_reader (ref.null none)))))

(func $declare_keys (param $reader (ref null $Reader)) (param $declared (ref null $Words)) (param $conform (ref null $Conform))
  (struct.set $Reader $declared (local.get $reader) (local.get $declared))
  (struct.set $Reader $conform (local.get $reader) (local.get $conform)))

(func $is_declared (param $reader (ref null $Reader)) (param $key i32) (result i32)
  (i32.ge_s (call $key_position (struct.get $Reader $declared (local.get $reader)) (local.get $key)) (i32.const 0)))

;; Addresses stay below 2^31, so that they can be compared with or without sign.
(func $reserve_bytes (param $reader (ref null $Reader)) (param $count i64)
  (local $pages i64)
  (local.set $pages (i64.add (i64.const 1) (i64.shr_u
    (i64.add (local.get $count) (i64.extend_i32_u (i32.add (struct.get $Reader $end (local.get $reader)) (global.get $PADDING)))) (i64.const 16))))
  (if (i64.le_u (local.get $pages) (i64.extend_i32_u (memory.size))) (then (return)))
  (if (i64.lt_u (local.get $pages) (i64.const 0x7e00)) (then
    ;; Engines take long over each growth, so it comes in steps of an eighth.
    (if (i32.ge_s (memory.grow (i32.add (i32.sub (i32.wrap_i64 (local.get $pages)) (memory.size))
          (call $least (i32.shr_u (memory.size) (i32.const 3)) (i32.const 0x100)))) (i32.const 0))
      (then (return)))))
  (call $fail (struct.get $Reader $site (local.get $reader)) (string.const "out of memory: a record is too large")))

;; Whether a scan stopped at `at` for want of input, of which there now is more.
(func $got_more (param $reader (ref null $Reader)) (param $at i32) (result i32)
  (if (result i32) (i32.ge_u (local.get $at) (struct.get $Reader $end (local.get $reader)))
    (then (call $read_more_slowly (local.get $reader)))
    (else (i32.const 0))))

(func $read_more_slowly (param $reader (ref null $Reader)) (result i32)
  (local $end i32) (local $count i32)
  (if (struct.get $Reader $hasEnded (local.get $reader)) (then (return (i32.const 0))))
  (local.set $end (struct.get $Reader $end (local.get $reader)))
  ;; A bad record that ends the run is read only as far as its message needs.
  (if (i32.and (call $has_problem (local.get $reader)) (i32.eqz (struct.get $Reader $skipsBadRecords (local.get $reader)))) (then
    (if (i32.gt_u (i32.sub (local.get $end) (struct.get $Reader $fault (local.get $reader))) (global.get $BLOCK))
      (then (call $refuse_record (local.get $reader))))))
  (if (i32.gt_u (i32.sub (local.get $end) (struct.get $Reader $record (local.get $reader))) (struct.get $Reader $limit (local.get $reader))) (then
    (call $note_problem (local.get $reader) (struct.get $Reader $record (local.get $reader))
      (call $concat3 (string.const "the record that starts here has more than ") (call $small_decimal (struct.get $Reader $limit (local.get $reader)))
        (string.const " bytes. A quote or bracket may be left open. If not, raise the option limit, or read the elements of a long JSON array with json/items")))
    (call $refuse_record (local.get $reader))))
  (call $reserve_bytes (local.get $reader) (i64.extend_i32_u (global.get $BLOCK)))
  (local.set $count (call $host_read_source (struct.get $Reader $source (local.get $reader)) (local.get $end) (global.get $BLOCK)))
  (local.set $end (i32.add (local.get $end) (local.get $count)))
  (i32.store8 (local.get $end) (i32.const 0))
  (struct.set $Reader $end (local.get $reader) (local.get $end))
  (struct.set $Reader $hasEnded (local.get $reader) (i32.eqz (local.get $count)))
  (i32.ne (local.get $count) (i32.const 0)))

;; The byte at an address up to the end, or -1 after the last.
(func $peek (param $reader (ref null $Reader)) (param $at i32) (result i32)
  (if (i32.ge_u (local.get $at) (struct.get $Reader $end (local.get $reader))) (then
    (if (i32.eqz (call $read_more_slowly (local.get $reader))) (then (return (i32.const -1))))))
  (i32.load8_u (local.get $at)))

;; Starts a record where the reader is, and returns its address. All that came before may be dropped.
(func $start_record (param $reader (ref null $Reader)) (result i32)
  (if (i32.ge_u (i32.sub (struct.get $Reader $at (local.get $reader)) (struct.get $Reader $base (local.get $reader))) (global.get $BLOCK))
    (then (call $drop_read_slowly (local.get $reader))))
  (struct.set $Reader $problem (local.get $reader) (ref.null extern))
  (struct.set $Reader $record (local.get $reader) (struct.get $Reader $at (local.get $reader)))
  (struct.get $Reader $at (local.get $reader)))

;; One byte is kept before the base, to tell whether an LF there follows a CR.
(func $drop_read_slowly (param $reader (ref null $Reader))
  (local $at i32) (local $base i32) (local $left i32)
  (local.set $at (struct.get $Reader $at (local.get $reader)))
  (local.set $base (struct.get $Reader $base (local.get $reader)))
  (local.set $left (i32.sub (struct.get $Reader $end (local.get $reader)) (local.get $at)))
  (if (i32.gt_u (local.get $left) (i32.sub (local.get $at) (local.get $base))) (then (return)))
  (call $count_lines (local.get $reader) (local.get $at))
  (memory.copy (i32.sub (local.get $base) (i32.const 1)) (i32.sub (local.get $at) (i32.const 1)) (i32.add (local.get $left) (i32.const 2)))
  (struct.set $Reader $at (local.get $reader) (local.get $base))
  (struct.set $Reader $counted (local.get $reader) (local.get $base))
  (struct.set $Reader $end (local.get $reader) (i32.add (local.get $base) (local.get $left))))

(func $lanes_with (param $bytes v128) (param $byte i32) (result v128)
  (i8x16.eq (local.get $bytes) (i8x16.splat (local.get $byte))))

;; Moves the count of lines and columns on to an address. A line ends in LF, CR LF or CR, and a column is a code point.
(func $count_lines (param $reader (ref null $Reader)) (param $to i32)
  (local $at i32) (local $line i32) (local $column i32) (local $bytes v128) (local $wanted i32) (local $breaks i32) (local $starts i32)
  (local.set $at (struct.get $Reader $counted (local.get $reader)))
  (local.set $line (struct.get $Reader $line (local.get $reader)))
  (local.set $column (struct.get $Reader $column (local.get $reader)))
  (loop $next
    (if (i32.lt_u (local.get $at) (local.get $to)) (then
      (local.set $bytes (v128.load (local.get $at)))
      (local.set $wanted (i32.sub (i32.shl (i32.const 1) (call $least (i32.sub (local.get $to) (local.get $at)) (i32.const 16))) (i32.const 1)))
      (local.set $starts (i32.and (local.get $wanted) (i8x16.bitmask (i8x16.gt_s (local.get $bytes) (i8x16.splat (i32.const 0xbf))))))
      (local.set $breaks (i32.and (local.get $wanted) (i8x16.bitmask
        (v128.or (call $lanes_with (local.get $bytes) (i32.const 10)) (call $lanes_with (local.get $bytes) (i32.const 13))))))
      (if (local.get $breaks) (then
        (local.set $line (i32.add (local.get $line) (i32.popcnt (i32.and (local.get $breaks) (i8x16.bitmask (v128.not (v128.and
          (call $lanes_with (local.get $bytes) (i32.const 10))
          (call $lanes_with (v128.load (i32.sub (local.get $at) (i32.const 1))) (i32.const 13)))))))))
        (local.set $starts (i32.shr_u (local.get $starts) (i32.sub (i32.const 32) (i32.clz (local.get $breaks)))))
        (local.set $column (i32.const 0))))
      (local.set $column (i32.add (local.get $column) (i32.popcnt (local.get $starts))))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br $next))))
  (struct.set $Reader $counted (local.get $reader) (local.get $to))
  (struct.set $Reader $line (local.get $reader) (local.get $line))
  (struct.set $Reader $column (local.get $reader) (local.get $column)))

(func $is_line_break (param $byte i32) (result i32)
  (i32.or (i32.eq (local.get $byte) (i32.const 10)) (i32.eq (local.get $byte) (i32.const 13))))

(func $ends_line (param $byte i32) (result i32)
  (i32.or (call $is_line_break (local.get $byte)) (i32.lt_s (local.get $byte) (i32.const 0))))

(func $end_of_line (param $reader (ref null $Reader)) (param $at i32) (result i32)
  (loop $next
    (if (i32.eqz (call $ends_line (call $peek (local.get $reader) (local.get $at)))) (then
      (local.set $at (i32.add (local.get $at) (i32.const 1)))
      (br $next))))
  (local.get $at))

;; Bad records. Reading goes on from their end.

(func $skip_bad_records (param $reader (ref null $Reader))
  (struct.set $Reader $skipsBadRecords (local.get $reader) (i32.const 1)))

(func $note_problem (param $reader (ref null $Reader)) (param $at i32) (param $problem externref)
  (struct.set $Reader $fault (local.get $reader) (local.get $at))
  (struct.set $Reader $problem (local.get $reader) (local.get $problem)))

(func $has_problem (param $reader (ref null $Reader)) (result i32)
  (i32.eqz (ref.is_null (struct.get $Reader $problem (local.get $reader)))))

(func $end_bad_record (param $reader (ref null $Reader)) (param $end i32)
  (struct.set $Reader $badEnd (local.get $reader) (local.get $end))
  (struct.set $Reader $at (local.get $reader) (local.get $end)))

(func $bad_line (param $reader (ref null $Reader)) (result i32)
  (call $count_lines (local.get $reader) (struct.get $Reader $record (local.get $reader)))
  (i32.add (struct.get $Reader $line (local.get $reader)) (i32.const 1)))

(func $bad_text (param $reader (ref null $Reader)) (result externref)
  (call $host_source_text (struct.get $Reader $record (local.get $reader)) (struct.get $Reader $badEnd (local.get $reader))))

(func $bad_problem (param $reader (ref null $Reader)) (result externref)
  (struct.get $Reader $problem (local.get $reader)))

(func $refuse_record (param $reader (ref null $Reader))
  (call $count_lines (local.get $reader) (struct.get $Reader $fault (local.get $reader)))
  (call $host_refuse_record (struct.get $Reader $site (local.get $reader)) (struct.get $Reader $source (local.get $reader))
    (struct.get $Reader $problem (local.get $reader))
    (i32.add (struct.get $Reader $line (local.get $reader)) (i32.const 1)) (i32.add (struct.get $Reader $column (local.get $reader)) (i32.const 1))
    (struct.get $Reader $base (local.get $reader)) (struct.get $Reader $fault (local.get $reader)) (struct.get $Reader $end (local.get $reader)))
  (unreachable))

;; What the last value that a declaration refused should have been.
(global $expected (mut externref) (ref.null extern))

(func $refuse_value (param $wanted externref)
  (if (ref.is_null (global.get $expected)) (then (global.set $expected (local.get $wanted)))))

;; The value as its key's declaration has it read. Null if it is refused, which is a problem at `at`.
(func $conformed (param $reader (ref null $Reader)) (param $key i32) (param $value anyref) (param $at i32) (result anyref)
  (local $keyed anyref)
  (local.set $keyed (call_ref $Conform (local.get $key) (local.get $value) (struct.get $Reader $conform (local.get $reader))))
  (if (result anyref) (ref.is_null (local.get $keyed))
    (then (call $note_mismatch_slowly (local.get $reader) (local.get $value) (local.get $at)) (ref.null any))
    (else (call $value_of (ref.cast (ref $KeyValue) (local.get $keyed))))))

(func $note_mismatch_slowly (param $reader (ref null $Reader)) (param $value anyref) (param $at i32)
  (call $note_problem (local.get $reader) (local.get $at) (call $concat3 (global.get $expected) (string.const ", but is ")
    (if (result externref) (call $is_null (local.get $value))
      (then (string.const "null. To allow that, add |=json#null to its declaration"))
      (else (call $describe (local.get $value))))))
  (global.set $expected (ref.null extern)))
