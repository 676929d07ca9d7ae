;; What the support library needs of the program that it is linked to. The compiler defines these functions.

;; They see into a structure of any shape: see `shape-accessors.ts`. Positions follow the order of the keys' labels.
(import "program" "keys_of" (func $keys_of (param $structure (ref null $Structure)) (result (ref null $Words))))
(import "program" "value_at" (func $value_at (param $structure (ref null $Structure)) (param $position i32) (result anyref)))
(import "program" "hash_at" (func $hash_at (param $structure (ref null $Structure)) (param $position i32) (result i32)))
(import "program" "hash_structure" (func $hash_structure (param $structure (ref null $Structure)) (result i32)))
(import "program" "owned_structure" (func $owned_structure (param $structure (ref null $Structure)) (result (ref null $Structure))))
;; A hash of only those fields that may have a relation in them.
(import "program" "hash_nested" (func $hash_nested (param $structure (ref null $Structure)) (result i32)))
;; The two have the same known shape.
(import "program" "same_fields" (func $same_fields (param $structure (ref null $Structure)) (param $other (ref null $Structure)) (result i32)))

;; The symbols of the set `json#`.
(import "program" "null" (func $json_null (result (ref null $Symbol))))
(import "program" "true" (func $json_true (result (ref null $Symbol))))
(import "program" "false" (func $json_false (result (ref null $Symbol))))
