;; The imports, as `runtime/abi.ts` describes them.

(import "tailspin" "fail" (func $host_fail (param i32 externref externref externref)))
(import "tailspin" "fail_with_advice" (func $host_fail_with_advice (param i32 externref externref externref externref i32)))
(import "tailspin" "fail_arithmetic" (func $host_fail_arithmetic (param i32 externref i64 i32 i64 i32)))
(import "tailspin" "claim_memory" (func $host_claim_memory (param i32)))
(import "tailspin" "assertion_failed" (func $assertion_failed (param i32 externref externref i32 externref)))
(import "tailspin" "started" (func $started))
(import "tailspin" "write" (func $write (param $text externref)))
(import "tailspin" "read_line" (func $read_line (result externref)))
(import "tailspin" "write_error" (func $write_error (param $text externref)))
(import "tailspin" "exit" (func $host_exit (param i32 i64)))
(import "tailspin" "read_joined_lines" (func $read_joined_lines (result externref)))
(import "tailspin" "read_text" (func $read_text (result externref)))
(import "tailspin" "input_stream" (func $host_input_stream (result externref)))
(import "tailspin" "argument_count" (func $argument_count (result i32)))
(import "tailspin" "argument" (func $argument (param i32) (result externref)))
(import "tailspin" "property" (func $property (param $name externref) (result externref)))
(import "tailspin" "nano_count" (func $nano_count (result i64)))
(import "tailspin" "random_below" (func $random_below (param $bound i64) (result i64)))
(import "tailspin" "label_name" (func $label_name (param i32) (result externref)))
(import "tailspin" "key_label" (func $key_label (param $name externref) (result i32)))
(import "tailspin" "decimal" (func $wide_decimal (param i64) (result externref)))
(import "tailspin" "small_decimal" (func $small_decimal (param i32) (result externref)))
(import "tailspin" "character_end" (func $host_character_end (param externref i32) (result i32)))
(import "tailspin" "utf8_encode" (func $utf8_encode (param externref) (result externref)))
(import "tailspin" "utf8_decode" (func $utf8_decode (param externref) (result externref)))
(import "tailspin" "regex" (func $regex (param i32 externref i32) (result externref)))
(import "tailspin" "regex_matches" (func $regex_matches (param externref externref) (result i32)))
(import "tailspin" "regex_match_end" (func $regex_match_end (param externref externref i32) (result i32)))

;; The builtin wants this very type, so it stands outside the recursion group of the others.
(rec (type $Units (array (mut i16))))

(import "wasm:js-string" "intoCharCodeArray" (func $copy_units (param externref (ref null $Units) i32) (result i32)))
(import "wasm:js-string" "concat" (func $concat (param externref externref) (result (ref extern))))
(import "wasm:js-string" "equals" (func $strings_equal (param externref externref) (result i32)))
(import "wasm:js-string" "compare" (func $compare_strings (param externref externref) (result i32)))
(import "wasm:js-string" "length" (func $text_length (param $text externref) (result i32)))
(import "wasm:js-string" "charCodeAt" (func $unit_at (param externref i32) (result i32)))
(import "wasm:js-string" "codePointAt" (func $code_point_at (param externref i32) (result i32)))
(import "wasm:js-string" "substring" (func $substring (param $text externref) (param $start i32) (param $end i32) (result (ref extern))))
(import "wasm:js-string" "fromCharCode" (func $from_unit (param i32) (result (ref extern))))
(import "wasm:js-string" "fromCodePoint" (func $from_code_point (param i32) (result (ref extern))))

(func $fail (param $site i32) (param $message externref)
  (call $host_fail (local.get $site) (local.get $message) (ref.null extern) (ref.null extern))
  (unreachable))

;; The values, of which the second may be null, stand for {0} and {1} in the message.
(func $fail_with (param $site i32) (param $message externref) (param $first anyref) (param $second anyref)
  (call $host_fail (local.get $site) (local.get $message)
    (call $describe (local.get $first)) (call $describe (local.get $second)))
  (unreachable))

(func $fail_about_tag (param $site i32) (param $message externref) (param $first anyref) (param $second anyref) (param $advice externref)
  (call $host_fail_with_advice (local.get $site) (local.get $message)
    (call $describe (local.get $first)) (call $describe (local.get $second)) (local.get $advice) (call $label_of (local.get $first)))
  (unreachable))

(func $abort (param $message externref) (param $site i32)
  (call $fail (local.get $site) (local.get $message)))

(func $exit (param $code i64) (param $site i32)
  (call $host_exit (local.get $site) (local.get $code)))

(func $input_stream (result anyref)
  (any.convert_extern (call $host_input_stream)))

;; The operation is there for its effect on the order of others.
(func $take_input
  (nop))

(func $arguments (result (ref null $Array))
  (local $array (ref null $Array)) (local $i i32)
  (local.set $array (call $new_array))
  (loop $next
    (if (i32.lt_s (local.get $i) (call $argument_count)) (then
      (call $push (local.get $array) (any.convert_extern (call $argument (local.get $i))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (local.get $array))

;; `values` is what an assertion got instead of one matching value. The problems are the ABI's.
(func $report_assertion (param $test externref) (param $description externref) (param $values (ref null $Array)) (param $site i32)
  (local $count i32)
  (local.set $count (struct.get $Array $length (local.get $values)))
  (if (i32.eq (local.get $count) (i32.const 1)) (then
    (call $assertion_failed (local.get $site) (local.get $test) (local.get $description) (i32.const 0)
      (call $text (call $element_at (local.get $values) (i32.const 0))))
    (return)))
  (call $assertion_failed (local.get $site) (local.get $test) (local.get $description)
    (select (i32.const 2) (i32.const 1) (local.get $count))
    (call $print_elements (local.get $values) (global.get $QUOTED))))
