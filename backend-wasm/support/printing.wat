;; Values as text.

;; The styles: as a program prints them; with the outermost strings quoted, as in a test report; and as
;; source code would write them, with tags and origins, for error messages.
(global $PLAINLY i32 (i32.const 0))
(global $QUOTED i32 (i32.const 1))
(global $AS_SOURCE i32 (i32.const 2))
(global $LONGEST_DESCRIPTION i32 (i32.const 200))
;; Each part adds to a description, so there is no need to go deeper than its length.
(global $parts_to_describe (mut i32) (i32.const 0))

(func $concat3 (param $a externref) (param $b externref) (param $c externref) (result externref)
  (call $concat (call $concat (local.get $a) (local.get $b)) (local.get $c)))

(func $decimal (param $value i64) (result externref)
  (if (result externref) (i64.eq (local.get $value) (i64.extend_i32_s (i32.wrap_i64 (local.get $value))))
    (then (call $small_decimal (i32.wrap_i64 (local.get $value))))
    (else (call $wide_decimal (local.get $value)))))

;; Without its label.
(func $number_text (param $number anyref) (result externref)
  (if (call $is_integer (local.get $number)) (then (return (call $decimal (call $magnitude (local.get $number))))))
  (if (result externref) (ref.test (ref $Float) (local.get $number))
    (then (call $float_text (call $nearest_float (local.get $number))))
    (else (struct.get $Numeral $digits (ref.cast (ref $Numeral) (local.get $number))))))

(func $text (param $value anyref) (result externref)
  (call $print (local.get $value) (global.get $PLAINLY)))

(func $describe (param $value anyref) (result externref)
  (local $text externref)
  (if (ref.is_null (local.get $value)) (then (return (string.const "…"))))
  (global.set $parts_to_describe (global.get $LONGEST_DESCRIPTION))
  (local.set $text (call $print (local.get $value) (global.get $AS_SOURCE)))
  (if (result externref) (i32.gt_u (call $text_length (local.get $text)) (global.get $LONGEST_DESCRIPTION))
    (then (call $concat (call $substring (local.get $text) (i32.const 0) (global.get $LONGEST_DESCRIPTION)) (string.const "…")))
    (else (local.get $text))))

(func $print (param $value anyref) (param $style i32) (result externref)
  (local $inner i32) (local $array (ref null $Array)) (local $text externref)
  (if (i32.or (call $is_number (local.get $value)) (call $is_string (local.get $value)))
    (then (return (call $print_scalar (local.get $value) (local.get $style)))))
  (local.set $inner (i32.and (local.get $style) (global.get $AS_SOURCE)))
  (if (local.get $inner) (then
    (if (i32.eqz (global.get $parts_to_describe)) (then (return (string.const "…"))))
    (global.set $parts_to_describe (i32.sub (global.get $parts_to_describe) (i32.const 1)))))
  (if (ref.test (ref $Array) (local.get $value)) (then
    (local.set $array (ref.cast (ref $Array) (local.get $value)))
    (local.set $text (call $print_elements (local.get $array) (local.get $inner)))
    (if (i32.and (i32.ne (local.get $inner) (i32.const 0)) (i32.eqz (call $has_default_origin (local.get $array)))) (then
      (return (call $concat3 (call $print (struct.get $Array $origin (local.get $array)) (local.get $inner)) (string.const ":") (local.get $text)))))
    (return (local.get $text))))
  (if (ref.test (ref $Structure) (local.get $value)) (then
    (return (call $concat3 (string.const "{")
      (call $print_list (call $key_values (ref.cast (ref $Structure) (local.get $value))) (local.get $inner)) (string.const "}")))))
  (if (ref.test (ref $KeyValue) (local.get $value)) (then
    (return (call $concat3 (call $key_of (ref.cast (ref $KeyValue) (local.get $value))) (string.const ": ")
      (call $print (call $value_of (ref.cast (ref $KeyValue) (local.get $value))) (local.get $inner))))))
  (if (ref.test (ref $Relation) (local.get $value)) (then
    (return (call $concat3 (string.const "{|")
      (call $print_list (call $tuples (ref.cast (ref $Relation) (local.get $value))) (local.get $inner)) (string.const "|}")))))
  (if (ref.test (ref $Symbol) (local.get $value)) (then
    (local.set $text (struct.get $Symbol $name (ref.cast (ref $Symbol) (local.get $value))))
    (if (i32.eqz (local.get $inner)) (then (return (local.get $text))))
    (return (call $concat (call $label_name (struct.get $Symbol $set (ref.cast (ref $Symbol) (local.get $value)))) (local.get $text)))))
  (if (ref.test (ref $Bytes) (local.get $value)) (then
    (local.set $text (call $hex_digits (ref.cast (ref $Bytes) (local.get $value))))
    (if (i32.eqz (local.get $inner)) (then (return (local.get $text))))
    (return (call $concat3 (string.const "[x ") (local.get $text) (string.const " x]")))))
  (if (result externref) (ref.is_null (local.get $value))
    (then (string.const "…"))
    (else (string.const "<processor or templates>"))))

(func $has_default_origin (param $array (ref null $Array)) (result i32)
  (ref.eq (ref.cast eqref (struct.get $Array $origin (local.get $array))) (ref.i31 (i32.const 1))))

(func $print_scalar (param $value anyref) (param $style i32) (result externref)
  (local $label i32) (local $text externref)
  (local.set $label (call $label_of (local.get $value)))
  (if (call $is_number (local.get $value))
    (then (local.set $text (call $number_text (local.get $value))))
    (else
      (local.set $text (call $bare_string (local.get $value)))
      (if (i32.gt_u (local.get $style) (i32.ne (local.get $label) (i32.const 0)))
        (then (local.set $text (call $concat3 (string.const "'") (local.get $text) (string.const "'")))))))
  (if (i32.lt_s (local.get $label) (i32.const 0)) (then
    (return (call $concat (local.get $text) (call $concat3 (string.const "\"") (call $label_name (local.get $label)) (string.const "\""))))))
  (if (i32.and (i32.ne (local.get $label) (i32.const 0)) (i32.eq (local.get $style) (global.get $AS_SOURCE)))
    (then (return (call $concat3 (call $label_name (local.get $label)) (string.const "´") (local.get $text)))))
  (local.get $text))

(func $print_elements (param $array (ref null $Array)) (param $style i32) (result externref)
  (call $concat3 (string.const "[") (call $print_list (local.get $array) (local.get $style)) (string.const "]")))

(func $print_list (param $items (ref null $Array)) (param $style i32) (result externref)
  (local $text externref) (local $i i32)
  (local.set $text (string.const ""))
  (loop $next
    (if (i32.lt_u (local.get $i) (struct.get $Array $length (local.get $items))) (then
      (if (local.get $i) (then (local.set $text (call $concat (local.get $text) (string.const ", ")))))
      (local.set $text (call $concat (local.get $text) (call $print (call $element_at (local.get $items) (local.get $i)) (local.get $style))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      ;; A description is cut short anyway.
      (br_if $next (i32.or
        (i32.ne (local.get $style) (global.get $AS_SOURCE))
        (i32.le_u (call $text_length (local.get $text)) (global.get $LONGEST_DESCRIPTION)))))))
  (local.get $text))
