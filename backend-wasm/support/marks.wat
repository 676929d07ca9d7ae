;; To look into a host's string costs about as much as a call. So short literals and Latin-1 characters come in a box
;; with a mark: a byte each for the length and for the first, middle and last unit. A mark of 0 tells nothing.
;; A place whose type has one kind of string holds the host's string, or a box with that text and any label.

(func $text_mark (param $text anyref) (result i32)
  (if (result i32) (ref.test (ref $Tagged) (local.get $text))
    (then (struct.get $Tagged $mark (ref.cast (ref $Tagged) (local.get $text))))
    (else (i32.const 0))))

;; A plain string's box must have no tag.
(func $untagged_text (param $text anyref) (result anyref)
  (if (result anyref) (call $is_tagged_string (local.get $text) (i32.const 0))
    (then (local.get $text))
    (else (any.convert_extern (call $bare_string (local.get $text))))))

(func $box_tagged (param $label i32) (param $text anyref) (result anyref)
  (if (result anyref) (call $is_tagged_string (local.get $text) (local.get $label))
    (then (local.get $text))
    (else (struct.new $Tagged (local.get $label) (call $text_mark (local.get $text)) (call $bare_string (local.get $text))))))

;; Short tokens are mostly names, which come again. The latest is kept for each hash, beside its units.
(global $TOKENS (ref $Values) (array.new_default $Values (i32.const 512)))
(global $TOKEN_UNITS (ref $Packed) (array.new_default $Packed (i32.const 512)))

;; A stretch of a text that is being parsed.
(func $token (param $text externref) (param $units (ref null $Units)) (param $start i32) (param $end i32) (result anyref)
  (local $unit i32)
  (if (i32.eq (i32.sub (local.get $end) (local.get $start)) (i32.const 1)) (then
    (if (i32.lt_u (local.tee $unit (array.get_u $Units (local.get $units) (local.get $start))) (i32.const 256))
      (then (return (call $latin_1 (local.get $unit)))))))
  (call $cached_token (local.get $text) (local.get $units) (local.get $start) (local.get $end)))

(func $cached_token (param $text externref) (param $units (ref null $Units)) (param $start i32) (param $end i32) (result anyref)
  (local $at i32) (local $unit i32) (local $word i64) (local $slot i32) (local $length i32)
  (block $long
    (br_if $long (i32.ge_u (i32.sub (local.tee $length (i32.sub (local.get $end) (local.get $start))) (i32.const 1)) (i32.const 8)))
    (local.set $at (local.get $start))
    (loop $next
      (local.set $unit (array.get_u $Units (local.get $units) (local.get $at)))
      (br_if $long (i32.ge_u (i32.sub (local.get $unit) (i32.const 1)) (i32.const 255)))
      (local.set $word (i64.or (i64.shl (local.get $word) (i64.const 8)) (i64.extend_i32_u (local.get $unit))))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 1))) (local.get $end))))
    (local.set $slot (i32.shr_u (call $scrambled (local.get $word)) (i32.const 23)))
    (if (i64.ne (array.get $Packed (global.get $TOKEN_UNITS) (local.get $slot)) (local.get $word)) (then
      (array.set $Values (global.get $TOKENS) (local.get $slot) (struct.new $Tagged (i32.const 0)
        (i32.or
          (i32.or (i32.shl (local.get $length) (i32.const 24)) (i32.shl (array.get_u $Units (local.get $units) (local.get $start)) (i32.const 16)))
          (i32.or (local.get $unit)
            (i32.shl (array.get_u $Units (local.get $units) (i32.add (local.get $start) (i32.shr_u (local.get $length) (i32.const 1)))) (i32.const 8))))
        (call $substring (local.get $text) (local.get $start) (local.get $end))))
      (array.set $Packed (global.get $TOKEN_UNITS) (local.get $slot) (local.get $word))))
    (return (array.get $Values (global.get $TOKENS) (local.get $slot))))
  (any.convert_extern (call $substring (local.get $text) (local.get $start) (local.get $end))))

;; The box that last named a key, and that key, for each hash of a mark.
(global $KEY_NAMES (ref $Values) (array.new_default $Values (i32.const 256)))
(global $NAMED_KEYS (ref $Words) (array.new_default $Words (i32.const 256)))

(func $intern_key (param $name anyref) (result i32)
  (local $mark i32) (local $slot i32)
  (if (i32.eqz (local.tee $mark (call $text_mark (local.get $name))))
    (then (return (call $key_label (call $bare_string (local.get $name))))))
  (local.set $slot (i32.shr_u (i32.mul (local.get $mark) (i32.const 0x9e3779b1)) (i32.const 24)))
  (if (i32.eqz (ref.eq (ref.cast eqref (array.get $Values (global.get $KEY_NAMES) (local.get $slot))) (ref.cast eqref (local.get $name)))) (then
    (array.set $Words (global.get $NAMED_KEYS) (local.get $slot) (call $key_label (call $bare_string (local.get $name))))
    (array.set $Values (global.get $KEY_NAMES) (local.get $slot) (local.get $name))))
  (array.get $Words (global.get $NAMED_KEYS) (local.get $slot)))

;; The first of some strings keeps its box, unless another follows.
(func $join_text (param $start anyref) (param $part anyref) (result anyref)
  (if (result anyref) (ref.is_null (local.get $start))
    (then (local.get $part))
    (else (any.convert_extern (call $concat (call $bare_string (local.get $start)) (call $bare_string (local.get $part)))))))

(func $same_text (param $a anyref) (param $b anyref) (result i32)
  (local $first i32) (local $second i32)
  (if (local.tee $first (call $text_mark (local.get $a))) (then
    (if (local.tee $second (call $text_mark (local.get $b))) (then
      (if (i32.ne (local.get $first) (local.get $second)) (then (return (i32.const 0))))
      (if (i32.lt_u (local.get $first) (global.get $FIRST_PARTIAL_MARK)) (then (return (i32.const 1))))))))
  (call $same_host_text (local.get $a) (local.get $b)))

;; The marks from this one on are of strings with more than three units.
(global $FIRST_PARTIAL_MARK i32 (i32.const 0x4000000))

(func $same_host_text (param $a anyref) (param $b anyref) (result i32)
  (call $strings_equal (call $bare_string (local.get $a)) (call $bare_string (local.get $b))))

(func $is_literal (param $text anyref) (param $literal externref) (param $mark i32) (result i32)
  (local $own i32)
  (if (local.tee $own (call $text_mark (local.get $text))) (then
    (if (i32.ne (local.get $own) (local.get $mark)) (then (return (i32.const 0))))
    (if (i32.lt_u (local.get $mark) (global.get $FIRST_PARTIAL_MARK)) (then (return (i32.const 1))))))
  (call $strings_equal (call $bare_string (local.get $text)) (local.get $literal)))

(func $new_verdicts (result (ref null $Words))
  (array.new_default $Words (i32.const 128)))

;; A mark that tells the whole text also tells whether the regex matches. Each of its `verdicts` is a mark, doubled,
;; plus one for a match.
(func $matches_marked (param $regex externref) (param $verdicts (ref null $Words)) (param $text anyref) (result i32)
  (local $mark i32) (local $slot i32) (local $verdict i32)
  (local.set $mark (call $text_mark (local.get $text)))
  (if (i32.or (i32.eqz (local.get $mark)) (i32.ge_u (local.get $mark) (global.get $FIRST_PARTIAL_MARK)))
    (then (return (call $regex_matches (local.get $regex) (call $bare_string (local.get $text))))))
  ;; The sum has a different low end for each ASCII character.
  (local.set $slot (i32.and (i32.const 127)
    (i32.add (i32.add (local.get $mark) (i32.shr_u (local.get $mark) (i32.const 8))) (i32.shr_u (local.get $mark) (i32.const 16)))))
  (local.set $verdict (array.get $Words (local.get $verdicts) (local.get $slot)))
  (if (i32.ne (i32.shr_u (local.get $verdict) (i32.const 1)) (local.get $mark)) (then
    (array.set $Words (local.get $verdicts) (local.get $slot) (local.tee $verdict (i32.or (i32.shl (local.get $mark) (i32.const 1))
      (call $regex_matches (local.get $regex) (call $bare_string (local.get $text))))))))
  (i32.and (local.get $verdict) (i32.const 1)))

(func $marked_unit (param $text anyref) (result i32)
  (local $mark i32)
  (if (result i32) (i32.eq (i32.shr_u (local.tee $mark (call $text_mark (local.get $text))) (i32.const 24)) (i32.const 1))
    (then (i32.and (local.get $mark) (i32.const 0xff)))
    (else (call $sole_unit (call $bare_string (local.get $text))))))

;; Each byte of a mark is 16 bits of the digest.
(func $marked_digest (param $text anyref) (result i64)
  (local $bits i64)
  (if (i64.eqz (local.tee $bits (i64.extend_i32_u (call $text_mark (local.get $text)))))
    (then (return (call $text_digest (call $bare_string (local.get $text))))))
  (local.set $bits (i64.and (i64.or (local.get $bits) (i64.shl (local.get $bits) (i64.const 16))) (i64.const 0x0000ffff0000ffff)))
  (i64.and (i64.or (local.get $bits) (i64.shl (local.get $bits) (i64.const 8))) (i64.const 0x00ff00ff00ff00ff)))
