;; The layout of values whose type is not known. `representation.ts` says when they go unboxed.
;;   plain integer   i31 if it fits, else $Integer with label 0
;;   plain string    the host's string, as the only value that is not an `eq` reference, or $Tagged with label 0
;; Labels are as in the ABI: 0 is plain, tags and keys are positive, units negative.

(type $Values (array (mut anyref)))
(type $Packed (array (mut i64)))
(type $Words (array (mut i32)))
(type $Bytes (array (mut i8)))

;; These and the three before are also bare arrays, which the last four hold as rows.
(type $Floats (array (mut f64)))
(type $PackedRows (array (mut (ref $Packed))))
(type $WordsRows (array (mut (ref $Words))))
(type $BytesRows (array (mut (ref $Bytes))))
(type $FloatsRows (array (mut (ref $Floats))))

(type $Number (sub (struct (field $label i32))))
(type $Integer (sub final $Number (struct (field $label i32) (field $value i64))))
(type $Float (sub final $Number (struct (field $label i32) (field $value f64))))
;; A number from outside that keeps its digits. Its nearest float may be an infinity.
(type $Numeral (sub final $Number (struct (field $label i32) (field $nearest f64) (field $digits externref))))
;; A plain string has such a box only for the sake of its `mark`: see `marks.wat`.
(type $Tagged (struct (field $label i32) (field $mark i32) (field $text externref)))
(type $Symbol (struct (field $set i32) (field $name externref)))
(type $KeyValue (struct (field $key i32) (field $value anyref)))

;; A container may be changed in place only if it and all the containers above it are `owned`.
;; One that gets a second holder loses the flag, and a copy takes it from the elements it shares.
(type $Container (sub (struct (field $owned (mut i8)))))

;; The elements are a window into one of two stores, with room to grow at both ends. If all are integers with
;; one label, that label is the `packing` and they are in `packed`. So are the bits of floats with one label, whose
;; packing is `$float_packing` of it, and short bytes of one length, with `$word_packing`. The store not in use is empty.
;; `sharing` is 0 for the only window into a store: see `array-sharing.wat`.
(type $Array (sub final $Container (struct
  (field $owned (mut i8))
  (field $sharing (mut i8))
  (field $isFromOutside (mut i8))
  (field $start (mut i32))
  (field $length (mut i32))
  (field $packing (mut i32))
  (field $origin (mut anyref))
  (field $values (mut (ref $Values)))
  (field $packed (mut (ref $Packed))))))

;; Each shape that the compiler knows, or family of them, is a subtype with a field for each key: see `shapes.ts`.
;; `order` is 0 unless such a structure is from outside: see `key-order.wat`.
(type $Structure (sub $Container (struct (field $owned (mut i8)) (field $order (mut i16)) (field $shape (mut i32)))))

;; A structure whose keys were settled at run time. Its shape is 0. Keys are always sorted by label.
;; One from outside has their `positions` in its own order.
(type $OpenStructure (sub final $Structure (struct
  (field $owned (mut i8))
  (field $order (mut i16))
  (field $shape (mut i32))
  (field $keys (ref null $Words))
  (field $positions (ref null $Words))
  (field $values (ref null $Values)))))

;; It has a list of its `tuples`, a place in the history of a store, or both: see `relation-versions.wat`.
(type $Relation (struct
  (field $size i32)
  (field $time (mut i32))
  (field $keys (ref null $Words))
  (field $tuples (mut (ref null $Array)))
  (field $branch (mut (ref null $Branch)))))

(type $Object (sub (struct)))

;; (tagged sample, value): whether the value has the declared type that the sample's tag names.
(type $Accepts (func (param anyref anyref) (result i32)))

(global $UNPACKED i32 (i32.const 0x7fffffff))
(global $SCALAR i32 (i32.const -1))
(global $NO_VALUES (ref $Values) (array.new_fixed $Values 0))
(global $NO_PACKED (ref $Packed) (array.new_fixed $Packed 0))
(global $NO_KEYS (ref $Words) (array.new_fixed $Words 0))
