;; The keys of records that are read. Records with the same keys in the same order share one layout, and the keys of
;; one foretell those of the next, as hidden classes do in a JavaScript engine.

;; `slots` says where each value goes, in the order they are read. Of a key that comes twice, the first gives the
;; place and the last the value.
(type $Layout (struct (field $keys (ref null $Words)) (field $positions (ref null $Words)) (field $slots (ref null $Words))))

(func $layout_of (param $labels (ref null $Values)) (result (ref null $Layout))
  (local $sorted (ref null $Words)) (local $slots (ref null $Words)) (local $keys (ref null $Words)) (local $ordering (ref null $Ordering))
  (local $i i32) (local $count i32) (local $label i32) (local $previous i32)
  (local.set $sorted (call $sorted_positions (local.get $labels) (ref.func $label_precedes)))
  (local.set $slots (array.new_default $Words (array.len (local.get $labels))))
  (loop $number
    (if (i32.lt_u (local.get $i) (array.len (local.get $labels))) (then
      (local.set $label (call $label_at (local.get $labels) (array.get $Words (local.get $sorted) (local.get $i))))
      (local.set $count (i32.add (local.get $count) (i32.ne (local.get $label) (local.get $previous))))
      (local.set $previous (local.get $label))
      (array.set $Words (local.get $slots) (array.get $Words (local.get $sorted) (local.get $i)) (i32.sub (local.get $count) (i32.const 1)))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $number))))
  (local.set $keys (array.new_default $Words (local.get $count)))
  (local.set $ordering (call $new_ordering (local.get $keys)))
  (local.set $i (i32.const 0))
  (loop $place
    (if (i32.lt_u (local.get $i) (array.len (local.get $labels))) (then
      (array.set $Words (local.get $keys) (array.get $Words (local.get $slots) (local.get $i)) (call $label_at (local.get $labels) (local.get $i)))
      (call $place_position (local.get $ordering) (array.get $Words (local.get $slots) (local.get $i)))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $place))))
  (struct.new $Layout (local.get $keys) (struct.get $Ordering $positions (local.get $ordering)) (local.get $slots)))

(func $label_at (param $labels (ref null $Values)) (param $i i32) (result i32)
  (i31.get_u (ref.cast (ref i31) (array.get $Values (local.get $labels) (local.get $i)))))

(func $label_precedes (type $Precedes) (param $a anyref) (param $b anyref) (result i32)
  (i32.lt_u (i31.get_u (ref.cast (ref i31) (local.get $a))) (i31.get_u (ref.cast (ref i31) (local.get $b)))))

;; `values` are in the order of the layout's keys.
(func $laid_out (param $layout (ref null $Layout)) (param $values (ref null $Values)) (result (ref null $Structure))
  (struct.new $OpenStructure (i32.const 0) (i32.const 0) (i32.const 0)
    (struct.get $Layout $keys (local.get $layout)) (struct.get $Layout $positions (local.get $layout)) (local.get $values)))

;; A key as it is spelled in JSON, after the keys before it in its object. `next` is the key that last came after it,
;; and `inner` the first key of the last object under it.
(type $KeyPath (struct
  (field $label i32)
  (field $isDeclared i32)
  (field $length i32)
  (field $hash i32)
  (field $spelling (ref null $Packed))
  (field $before (ref null $KeyPath))
  (field $collision (ref null $KeyPath))
  (field $next (mut (ref null $KeyPath)))
  (field $inner (mut (ref null $KeyPath)))
  (field $layout (mut (ref null $Layout)))))

;; A chained hash table of all paths. Objects that are used as maps never repeat theirs, so a full one starts over.
(global $key_paths (mut (ref null $Values)) (ref.null none))
(global $room_for_key_paths (mut i32) (i32.const 0))
(global $MOST_KEY_PATHS i32 (i32.const 0x4000))
(global $outermost_key (mut (ref null $KeyPath)) (struct.new_default $KeyPath))

(func $spells (param $path (ref null $KeyPath)) (param $at i32) (param $length i32) (result i32)
  (local $i i32)
  (if (i32.ne (struct.get $KeyPath $length (local.get $path)) (local.get $length)) (then (return (i32.const 0))))
  (loop $next
    (if (i32.lt_u (local.get $i) (local.get $length)) (then
      (if (i64.ne (array.get $Packed (struct.get $KeyPath $spelling (local.get $path)) (i32.shr_u (local.get $i) (i32.const 3)))
            (call $word_at (i32.add (local.get $at) (local.get $i)) (i32.sub (local.get $length) (local.get $i))))
        (then (return (i32.const 0))))
      (local.set $i (i32.add (local.get $i) (i32.const 8)))
      (br $next))))
  (i32.const 1))

;; The path that goes on from `before` with the key spelled at `at`. Null if that has a problem.
(func $key_path_slowly (param $reader (ref null $Reader)) (param $before (ref null $KeyPath)) (param $at i32) (param $length i32) (result (ref null $KeyPath))
  (local $spelling (ref null $Packed)) (local $hash i32) (local $i i32) (local $bucket i32) (local $path (ref null $KeyPath))
  (local $name externref) (local $label i32)
  (if (i32.eqz (global.get $room_for_key_paths)) (then
    (global.set $key_paths (array.new_default $Values (global.get $MOST_KEY_PATHS)))
    (global.set $room_for_key_paths (global.get $MOST_KEY_PATHS))
    (global.set $outermost_key (struct.new_default $KeyPath))))
  (if (i32.eqz (ref.is_null (local.get $before))) (then (local.set $hash (struct.get $KeyPath $hash (local.get $before)))))
  (local.set $hash (i32.add (local.get $hash) (i32.const 1)))
  (local.set $spelling (array.new_default $Packed (i32.shr_u (i32.add (local.get $length) (i32.const 7)) (i32.const 3))))
  (loop $spell
    (if (i32.lt_u (local.get $i) (local.get $length)) (then
      (array.set $Packed (local.get $spelling) (i32.shr_u (local.get $i) (i32.const 3))
        (call $word_at (i32.add (local.get $at) (local.get $i)) (i32.sub (local.get $length) (local.get $i))))
      (local.set $hash (call $mix (local.get $hash)
        (call $scrambled (array.get $Packed (local.get $spelling) (i32.shr_u (local.get $i) (i32.const 3))))))
      (local.set $i (i32.add (local.get $i) (i32.const 8)))
      (br $spell))))
  (local.set $bucket (i32.and (local.get $hash) (i32.sub (global.get $MOST_KEY_PATHS) (i32.const 1))))
  (local.set $path (ref.cast (ref null $KeyPath) (array.get $Values (global.get $key_paths) (local.get $bucket))))
  (loop $search
    (if (i32.eqz (ref.is_null (local.get $path))) (then
      (if (ref.eq (struct.get $KeyPath $before (local.get $path)) (local.get $before)) (then
        (if (call $spells (local.get $path) (local.get $at) (local.get $length)) (then (return (local.get $path))))))
      (local.set $path (struct.get $KeyPath $collision (local.get $path)))
      (br $search))))
  (local.set $name (call $decoded (local.get $reader) (local.get $at) (i32.add (local.get $at) (local.get $length)) (i32.const 0x5c)))
  (if (ref.is_null (local.get $name)) (then (return (ref.null none))))
  (local.set $label (call $key_label (local.get $name)))
  (local.set $path (struct.new $KeyPath (local.get $label) (call $is_declared (local.get $reader) (local.get $label))
    (local.get $length) (local.get $hash) (local.get $spelling) (local.get $before)
    (ref.cast (ref null $KeyPath) (array.get $Values (global.get $key_paths) (local.get $bucket)))
    (ref.null none) (ref.null none) (ref.null none)))
  (array.set $Values (global.get $key_paths) (local.get $bucket) (local.get $path))
  (global.set $room_for_key_paths (i32.sub (global.get $room_for_key_paths) (i32.const 1)))
  (local.get $path))

;; The object whose last key this is. Its values are on the stack.
(func $object_of (param $path (ref null $KeyPath)) (param $stack (ref null $Values)) (param $start i32) (param $count i32) (result (ref null $Structure))
  (local $layout (ref null $Layout)) (local $slots (ref null $Words)) (local $values (ref null $Values)) (local $i i32)
  (if (ref.is_null (struct.get $KeyPath $layout (local.get $path))) (then (call $lay_out_path_slowly (local.get $path) (local.get $count))))
  (local.set $layout (struct.get $KeyPath $layout (local.get $path)))
  (local.set $slots (struct.get $Layout $slots (local.get $layout)))
  (local.set $values (array.new_default $Values (array.len (struct.get $Layout $keys (local.get $layout)))))
  (loop $next
    (array.set $Values (local.get $values) (array.get $Words (local.get $slots) (local.get $i))
      (array.get $Values (local.get $stack) (i32.add (local.get $start) (local.get $i))))
    (br_if $next (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 1))) (local.get $count))))
  (call $laid_out (local.get $layout) (local.get $values)))

(func $lay_out_path_slowly (param $last (ref null $KeyPath)) (param $count i32)
  (local $labels (ref null $Values)) (local $path (ref null $KeyPath))
  (local.set $labels (array.new_default $Values (local.get $count)))
  (local.set $path (local.get $last))
  (loop $next
    (local.set $count (i32.sub (local.get $count) (i32.const 1)))
    (array.set $Values (local.get $labels) (local.get $count) (ref.i31 (struct.get $KeyPath $label (local.get $path))))
    (local.set $path (struct.get $KeyPath $before (local.get $path)))
    (br_if $next (local.get $count)))
  (struct.set $KeyPath $layout (local.get $last) (call $layout_of (local.get $labels))))
