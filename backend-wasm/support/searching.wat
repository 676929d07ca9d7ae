;; Finding and replacing by regex, which the host does.

(import "tailspin" "regex_first" (func $host_regex_first (param externref externref) (result externref)))
(import "tailspin" "regex_all" (func $host_regex_all (param externref externref) (result externref)))
(import "tailspin" "regex_split" (func $host_regex_split (param externref externref) (result externref)))
(import "tailspin" "regex_groups" (func $host_regex_groups (param externref externref) (result externref)))
(import "tailspin" "regex_replace" (func $host_regex_replace (param i32 externref externref externref i32) (result externref)))

(func $first_match (param $regex anyref) (param $text externref) (result externref)
  (call $host_regex_first (extern.convert_any (local.get $regex)) (local.get $text)))

(func $all_matches (param $regex anyref) (param $text externref) (result (ref null $Array))
  (call $host_elements (call $host_regex_all (extern.convert_any (local.get $regex)) (local.get $text))))

(func $split_at_matches (param $regex anyref) (param $text externref) (result (ref null $Array))
  (call $host_elements (call $host_regex_split (extern.convert_any (local.get $regex)) (local.get $text))))

(func $matched_groups (param $regex anyref) (param $text externref) (result (ref null $Array))
  (local $matches (ref null $Array)) (local $i i32)
  (local.set $matches (call $host_elements (call $host_regex_groups (extern.convert_any (local.get $regex)) (local.get $text))))
  (loop $next
    (if (i32.lt_u (local.get $i) (struct.get $Array $length (local.get $matches))) (then
      (array.set $Values (struct.get $Array $values (local.get $matches)) (local.get $i)
        (call $host_elements (extern.convert_any (array.get $Values (struct.get $Array $values (local.get $matches)) (local.get $i)))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (local.get $matches))

(func $replace_matches (param $regex anyref) (param $text externref) (param $replacement externref) (param $isAll i32) (param $site i32) (result externref)
  (call $host_regex_replace (local.get $site) (extern.convert_any (local.get $regex)) (local.get $text) (local.get $replacement) (local.get $isAll)))

;; The elements of the host's array, as they are.
(func $host_elements (param $array externref) (result (ref null $Array))
  (local $values (ref null $Values)) (local $i i32)
  (local.set $values (array.new_default $Values (call $claimed (call $host_length (local.get $array)))))
  (loop $next
    (if (i32.lt_u (local.get $i) (array.len (local.get $values))) (then
      (array.set $Values (local.get $values) (local.get $i) (any.convert_extern (call $host_element (local.get $array) (local.get $i))))
      (local.set $i (i32.add (local.get $i) (i32.const 1)))
      (br $next))))
  (call $array_of_values (ref.i31 (i32.const 1)) (local.get $values)))
