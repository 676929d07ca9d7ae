;; Keys that are values: those of hash tables, and the computed keys of structures.

(func $without_tags (param $value anyref) (result anyref)
  (if (i32.gt_s (call $label_of (local.get $value)) (i32.const 0)) (then (return (call $relabel (local.get $value) (i32.const 0)))))
  (if (result anyref) (ref.test (ref $Array) (local.get $value))
    (then (call $without_element_tags (ref.cast (ref $Array) (local.get $value))))
    (else (local.get $value))))

;; Elements that have become alike must be packed.
(func $without_element_tags (param $array (ref null $Array)) (result (ref null $Array))
  (local $values (ref null $Values)) (local $packed (ref null $Packed)) (local $i i32) (local $element anyref) (local $packing i32)
  (if (i32.eqz (struct.get $Array $length (local.get $array))) (then (return (local.get $array))))
  (if (i32.le_s (struct.get $Array $packing (local.get $array)) (i32.const 0))
    (then (if (call $is_packed (local.get $array)) (then (return (local.get $array))))))
  (local.set $values (array.new_default $Values (call $claimed (struct.get $Array $length (local.get $array)))))
  (loop $next
    (local.set $element (call $without_tags (call $snapshot (call $element_at (local.get $array) (local.get $i)))))
    (array.set $Values (local.get $values) (local.get $i) (local.get $element))
    (local.set $packing (select (call $packing_of (local.get $element)) (global.get $CLASH)
      (i32.or (i32.eqz (local.get $i)) (i32.eq (local.get $packing) (call $packing_of (local.get $element))))))
    (br_if $next (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 1))) (array.len (local.get $values)))))
  (if (i32.eq (local.get $packing) (global.get $CLASH))
    (then (return (call $array_of_values (struct.get $Array $origin (local.get $array)) (local.get $values)))))
  (local.set $packed (array.new_default $Packed (local.get $i)))
  (loop $pack
    (local.set $i (i32.sub (local.get $i) (i32.const 1)))
    (array.set $Packed (local.get $packed) (local.get $i) (call $pack (array.get $Values (local.get $values) (local.get $i))))
    (br_if $pack (local.get $i)))
  (call $packed_array (struct.get $Array $origin (local.get $array)) (local.get $packing) (local.get $packed)))

(func $absent_key_value (param $key i32) (result (ref null $KeyValue))
  (struct.new $KeyValue (local.get $key) (ref.null any)))
