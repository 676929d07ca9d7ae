;; Times, which the host reads and prints.

(import "tailspin" "time_parse" (func $host_time_parse (param i32 externref externref) (result f64)))
(import "tailspin" "time_print" (func $host_time_print (param i32 f64 externref) (result externref)))
(import "tailspin" "time_offset" (func $host_time_offset (param i32 f64 externref) (result i32)))
(import "tailspin" "time_date" (func $date_text (param $time f64) (result externref)))

(func $parse_time (param $text externref) (param $zone externref) (param $site i32) (result f64)
  (call $host_time_parse (local.get $site) (local.get $text) (local.get $zone)))

(func $print_time (param $time f64) (param $zone externref) (param $site i32) (result externref)
  (call $host_time_print (local.get $site) (local.get $time) (local.get $zone)))

(func $zone_offset (param $time f64) (param $zone externref) (param $site i32) (result i32)
  (call $host_time_offset (local.get $site) (local.get $time) (local.get $zone)))
