;; Measuring, slicing and splitting text. Characters are those of deconstruction.

(import "tailspin" "text_lower" (func $lower_case (param $text externref) (result externref)))
(import "tailspin" "text_upper" (func $upper_case (param $text externref) (result externref)))
(import "tailspin" "text_trim_start" (func $host_trim_start (param externref) (result externref)))
(import "tailspin" "text_trim_end" (func $host_trim_end (param externref) (result externref)))
(import "tailspin" "text_repeat" (func $repeat_text (param $text externref) (param $times f64) (result externref)))
(import "tailspin" "text_offset" (func $host_text_offset (param externref externref i32) (result i32)))

(func $is_visible_ascii (param $unit i32) (result i32)
  (i32.lt_u (i32.sub (local.get $unit) (i32.const 0x21)) (i32.const 0x5e)))

(func $trim_start (param $text externref) (result externref)
  (if (result externref) (call $is_visible_ascii (call $unit_or_end (local.get $text) (i32.const 0)))
    (then (local.get $text))
    (else (call $host_trim_start (local.get $text)))))

(func $trim_end (param $text externref) (result externref)
  (if (result externref) (call $is_visible_ascii
        (call $unit_or_end (local.get $text) (i32.sub (call $text_length (local.get $text)) (i32.const 1))))
    (then (local.get $text))
    (else (call $host_trim_end (local.get $text)))))

(func $character_count (param $text externref) (result i32)
  (local $offset i32) (local $count i32)
  (loop $next
    (if (i32.lt_u (local.get $offset) (call $text_length (local.get $text))) (then
      (local.set $offset (call $character_end (local.get $text) (local.get $offset)))
      (local.set $count (i32.add (local.get $count) (i32.const 1)))
      (br $next))))
  (local.get $count))

;; The offset that is `count` characters further on, or else the end.
(func $after_characters (param $text externref) (param $offset i32) (param $count i64) (result i32)
  (if (i64.ge_s (local.get $count) (i64.extend_i32_u (i32.sub (call $text_length (local.get $text)) (local.get $offset))))
    (then (return (call $text_length (local.get $text)))))
  (loop $next
    (if (i32.and (i64.gt_s (local.get $count) (i64.const 0)) (i32.lt_u (local.get $offset) (call $text_length (local.get $text)))) (then
      (local.set $offset (call $character_end (local.get $text) (local.get $offset)))
      (local.set $count (i64.sub (local.get $count) (i64.const 1)))
      (br $next))))
  (local.get $offset))

(func $slice_text (param $text externref) (param $from i64) (param $to i64) (result externref)
  (local $beyond i64) (local $start i32)
  (if (i64.eq (local.get $to) (i64.const -1)) (then (local.set $to (i64.const 0x7fffffff))))
  (if (i64.lt_s (i64.or (local.get $from) (local.get $to)) (i64.const 0)) (then
    (local.set $beyond (i64.extend_i32_u (i32.add (call $character_count (local.get $text)) (i32.const 1))))
    (if (i64.lt_s (local.get $from) (i64.const 0)) (then (local.set $from (i64.add (local.get $from) (local.get $beyond)))))
    (if (i64.lt_s (local.get $to) (i64.const 0)) (then (local.set $to (i64.add (local.get $to) (local.get $beyond)))))))
  (if (i64.lt_s (local.get $from) (i64.const 1)) (then (local.set $from (i64.const 1))))
  (if (i64.lt_s (local.get $to) (local.get $from)) (then (return (string.const ""))))
  (local.set $from (i64.sub (local.get $from) (i64.const 1)))
  (local.set $start (call $after_characters (local.get $text) (i32.const 0) (local.get $from)))
  (call $substring (local.get $text) (local.get $start)
    (call $after_characters (local.get $text) (local.get $start) (i64.sub (local.get $to) (local.get $from)))))

(func $padding (param $filling externref) (param $count i64) (param $site i32) (result externref)
  (local $each i64)
  (local.set $each (i64.extend_i32_u (call $character_count (local.get $filling))))
  (if (i64.eqz (local.get $each)) (then (call $fail (local.get $site) (string.const "Cannot pad with an empty string"))))
  (if (i64.le_s (local.get $count) (i64.const 0)) (then (return (string.const ""))))
  (call $concat (call $repeat_text (local.get $filling) (f64.convert_i64_s (i64.div_u (local.get $count) (local.get $each))))
    (call $slice_text (local.get $filling) (i64.const 1) (i64.rem_u (local.get $count) (local.get $each)))))

(func $offset_of_part (param $text externref) (param $part externref) (result i32)
  (call $host_text_offset (local.get $text) (local.get $part) (i32.const 0)))

(func $ends_with (param $text externref) (param $suffix externref) (result i32)
  (local $offset i32)
  (local.set $offset (i32.sub (call $text_length (local.get $text)) (call $text_length (local.get $suffix))))
  (if (result i32) (i32.lt_s (local.get $offset) (i32.const 0))
    (then (i32.const 0))
    (else (call $starts_with (local.get $text) (local.get $suffix) (local.get $offset)))))

(func $split_text (param $text externref) (param $separator externref) (result (ref null $Array))
  (local $parts (ref null $Array)) (local $start i32) (local $end i32)
  (if (i32.eqz (call $text_length (local.get $separator))) (then (return (call $characters (local.get $text)))))
  (local.set $parts (call $new_array))
  (loop $next
    (local.set $end (call $host_text_offset (local.get $text) (local.get $separator) (local.get $start)))
    ;; As an unsigned number, -1 lies past the end.
    (call $push (local.get $parts) (any.convert_extern (call $substring (local.get $text) (local.get $start)
      (call $least (local.get $end) (call $text_length (local.get $text))))))
    (local.set $start (i32.add (local.get $end) (call $text_length (local.get $separator))))
    (br_if $next (i32.ge_s (local.get $end) (i32.const 0))))
  (local.get $parts))
