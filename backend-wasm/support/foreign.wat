;; JavaScript's values, as the ABI's `ForeignImports` describes them. One is held as an `anyref`, in which a
;; small integer arrives as an `i31` and a string as the string that it is.

(import "tailspin" "unit_label" (func $unit_label (param externref) (result i32)))
(import "tailspin" "foreign_kind" (func $host_kind (param externref) (result externref)))
(import "tailspin" "foreign_number" (func $host_number (param externref) (result f64)))
(import "tailspin" "foreign_bigint" (func $host_bigint (param externref) (result i64)))
(import "tailspin" "foreign_digits" (func $host_digits (param externref) (result externref)))
(import "tailspin" "foreign_from_digits" (func $host_from_digits (param externref) (result externref)))
(import "tailspin" "foreign_length" (func $host_length (param externref) (result i32)))
(import "tailspin" "foreign_element" (func $host_element (param externref i32) (result externref)))
(import "tailspin" "foreign_byte" (func $host_byte (param externref i32) (result i32)))
(import "tailspin" "foreign_key_count" (func $host_key_count (param externref) (result i32)))
(import "tailspin" "foreign_key_order" (func $host_key_order (param externref) (result i32)))
(import "tailspin" "foreign_template" (func $host_template (param i32 externref) (result externref)))
(import "tailspin" "foreign_parts" (func $host_parts (param externref) (result externref)))
(import "tailspin" "foreign_property" (func $host_property (param externref externref) (result externref)))
(import "tailspin" "foreign_next" (func $host_next (param externref) (result externref)))
(import "tailspin" "foreign_object" (func $host_object (param externref) (result externref)))
(import "tailspin" "foreign_refuse" (func $host_refuse (param externref externref externref)))
(import "tailspin" "foreign_expose" (func $expose (param i32 externref funcref)))
(import "tailspin" "foreign_from_number" (func $host_from_number (param f64) (result externref)))
(import "tailspin" "foreign_from_bigint" (func $host_from_bigint (param i64) (result externref)))
(import "tailspin" "foreign_form" (func $host_form (param externref externref externref) (result externref)))
(import "tailspin" "foreign_new_array" (func $host_new_array (result externref)))
(import "tailspin" "foreign_push" (func $host_push (param externref externref)))
(import "tailspin" "foreign_new_bytes" (func $host_new_bytes (param i32) (result externref)))
(import "tailspin" "foreign_put_byte" (func $host_put_byte (param externref i32 i32)))
(import "tailspin" "foreign_new_record" (func $host_new_record (result externref)))
(import "tailspin" "foreign_put" (func $host_put (param externref externref externref)))
(import "tailspin" "foreign_new_set" (func $host_new_set (param externref) (result externref)))
(import "tailspin" "foreign_handle" (func $host_handle (param externref) (result externref)))

(import "wasm:js-string" "test" (func $is_host_string (param externref) (result i32)))

;; The usual kinds are told without a call to the host.
(func $foreign_kind (param $value anyref) (result externref)
  (if (ref.test (ref i31) (local.get $value)) (then (return (string.const "integer"))))
  (if (result externref) (call $is_host_string (extern.convert_any (local.get $value)))
    (then (string.const "string"))
    (else (call $host_kind (extern.convert_any (local.get $value))))))

(func $foreign_integer (param $value anyref) (result i64)
  (local $number f64)
  (if (ref.test (ref i31) (local.get $value))
    (then (return (i64.extend_i32_s (i31.get_s (ref.cast (ref i31) (local.get $value)))))))
  (local.set $number (call $host_number (extern.convert_any (local.get $value))))
  (if (result i64) (f64.eq (local.get $number) (local.get $number))
    (then (i64.trunc_sat_f64_s (local.get $number)))
    (else (call $host_bigint (extern.convert_any (local.get $value))))))

(func $foreign_float (param $value anyref) (result f64)
  (call $host_number (extern.convert_any (local.get $value))))

(func $foreign_numeral (param $value anyref) (result anyref)
  (call $numeral (call $host_digits (extern.convert_any (local.get $value)))))

(func $foreign_string (param $value anyref) (result externref)
  (extern.convert_any (local.get $value)))

(func $foreign_bytes (param $value anyref) (result (ref null $Bytes))
  (local $bytes (ref null $Bytes)) (local $i i32)
  (local.set $bytes (array.new_default $Bytes (call $foreign_length (local.get $value))))
  (loop $next
    (if (i32.lt_u (local.get $i) (array.len (local.get $bytes))) (then
      (array.set $Bytes (local.get $bytes) (local.get $i) (call $host_byte (extern.convert_any (local.get $value)) (local.get $i)))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (local.get $bytes))

(func $next_line (param $stream anyref) (result externref)
  (call $host_next (extern.convert_any (local.get $stream))))

(func $foreign_object (param $value anyref) (result anyref)
  (any.convert_extern (call $host_object (extern.convert_any (local.get $value)))))

(func $foreign_length (param $value anyref) (result i32)
  (call $host_length (extern.convert_any (local.get $value))))

(func $foreign_element (param $value anyref) (param $position i32) (result anyref)
  (any.convert_extern (call $host_element (extern.convert_any (local.get $value)) (local.get $position))))

(func $foreign_key_count (param $value anyref) (result i32)
  (call $host_key_count (extern.convert_any (local.get $value))))

(func $foreign_key_order (param $value anyref) (result i32)
  (call $host_key_order (extern.convert_any (local.get $value))))

(func $foreign_parts (param $value anyref) (result anyref)
  (any.convert_extern (call $host_parts (extern.convert_any (local.get $value)))))

(func $foreign_property (param $value anyref) (param $key externref) (result anyref)
  (any.convert_extern (call $host_property (extern.convert_any (local.get $value)) (local.get $key))))

(func $refuse_foreign (param $holder anyref) (param $key anyref) (param $expected externref)
  (call $host_refuse (extern.convert_any (local.get $holder)) (call $bare_string (local.get $key)) (local.get $expected))
  (unreachable))

(func $with_tag (param $value anyref) (param $key i32) (result anyref)
  (if (result anyref) (call $is_raw (local.get $value))
    (then (call $relabel (local.get $value) (local.get $key)))
    (else (local.get $value))))

(func $with_unit (param $number anyref) (param $unit externref) (result anyref)
  (call $relabel (local.get $number) (call $unit_label (local.get $unit))))

(func $export_integer (param $value i64) (result externref)
  (if (i64.lt_u (i64.add (local.get $value) (i64.const 0x40000000)) (i64.const 0x80000000))
    (then (return (extern.convert_any (ref.i31 (i32.wrap_i64 (local.get $value)))))))
  (if (result externref) (i64.le_u (i64.add (local.get $value) (i64.const 0x1fffffffffffff)) (i64.const 0x3ffffffffffffe))
    (then (call $host_from_number (f64.convert_i64_s (local.get $value))))
    (else (call $host_from_bigint (local.get $value)))))

(func $export_float (param $value f64) (result externref)
  (call $host_from_number (local.get $value)))

(func $export_mixed (param $value v128) (result externref)
  (if (result externref) (call $mixed_is_float (local.get $value))
    (then (call $export_float (f64x2.extract_lane 0 (local.get $value))))
    (else (call $export_integer (i64x2.extract_lane 0 (local.get $value))))))

;; Without its label.
(func $export_number (param $number anyref) (result externref)
  (if (ref.test (ref $Integer) (local.get $number))
    (then (return (call $export_integer (struct.get $Integer $value (ref.cast (ref $Integer) (local.get $number)))))))
  (if (result externref) (ref.test (ref $Numeral) (local.get $number))
    (then (call $host_from_digits (call $number_text (local.get $number))))
    (else (call $export_mixed (call $unbox_mixed (local.get $number))))))

(func $export_measure (param $magnitude externref) (param $unit externref) (result externref)
  (call $host_form (string.const "$unit") (local.get $unit) (local.get $magnitude)))

;; For a value whose type does not say how it is held.
(func $export (param $value anyref) (result externref)
  (local $label i32) (local $symbol (ref null $Symbol)) (local $keyValue (ref null $KeyValue))
  (if (call $is_string (local.get $value)) (then (return (call $bare_string (local.get $value)))))
  (if (call $is_number (local.get $value)) (then
    (local.set $label (call $label_of (local.get $value)))
    (if (i32.lt_s (local.get $label) (global.get $SCALAR))
      (then (return (call $export_measure (call $export_number (local.get $value)) (call $label_name (local.get $label))))))
    (return (call $export_number (local.get $value)))))
  (if (ref.test (ref $Structure) (local.get $value))
    (then (return (call $export_fields (call $written_key_values (ref.cast (ref $Structure) (local.get $value)))))))
  (if (ref.test (ref $Array) (local.get $value))
    (then (return (call $export_elements (ref.cast (ref $Array) (local.get $value))))))
  (if (ref.test (ref $Symbol) (local.get $value)) (then
    (local.set $symbol (ref.cast (ref $Symbol) (local.get $value)))
    (return (call $host_form (string.const "$symbol")
      (call $label_name (struct.get $Symbol $set (local.get $symbol))) (struct.get $Symbol $name (local.get $symbol))))))
  (if (ref.test (ref $KeyValue) (local.get $value)) (then
    (local.set $keyValue (ref.cast (ref $KeyValue) (local.get $value)))
    (return (call $host_form (string.const "$key") (call $key_of (local.get $keyValue)) (call $export (call $value_of (local.get $keyValue)))))))
  (if (ref.test (ref $Relation) (local.get $value))
    (then (return (call $host_new_set (call $export_elements (call $tuples (ref.cast (ref $Relation) (local.get $value))))))))
  (if (result externref) (ref.test (ref $Bytes) (local.get $value))
    (then (call $export_bytes (ref.cast (ref $Bytes) (local.get $value))))
    (else (call $host_handle (extern.convert_any (local.get $value))))))

(func $export_elements (param $array (ref null $Array)) (result externref)
  (local $result externref) (local $i i32)
  (local.set $result (call $host_new_array))
  (loop $next
    (if (i32.lt_u (local.get $i) (struct.get $Array $length (local.get $array))) (then
      (call $host_push (local.get $result) (call $export (call $element_at (local.get $array) (local.get $i))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (local.get $result))

(func $export_fields (param $keyValues (ref null $Array)) (result externref)
  (local $result externref) (local $i i32) (local $field (ref null $KeyValue))
  (local.set $result (call $host_new_record))
  (loop $next
    (if (i32.lt_u (local.get $i) (struct.get $Array $length (local.get $keyValues))) (then
      (local.set $field (ref.cast (ref $KeyValue) (call $element_at (local.get $keyValues) (local.get $i))))
      (call $host_put (local.get $result) (call $key_of (local.get $field)) (call $export (call $value_of (local.get $field))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (local.get $result))

(func $export_bytes (param $bytes (ref null $Bytes)) (result externref)
  (local $result externref) (local $i i32)
  (local.set $result (call $host_new_bytes (array.len (local.get $bytes))))
  (loop $next
    (if (i32.lt_u (local.get $i) (array.len (local.get $bytes))) (then
      (call $host_put_byte (local.get $result) (local.get $i) (array.get_u $Bytes (local.get $bytes) (local.get $i)))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (local.get $result))
