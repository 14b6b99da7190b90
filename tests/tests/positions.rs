//! What rustc expects of a call depends on where it stands, and must not change its type or its value.

use std::fmt::Debug;

use pow_runtime::{checked_pow, pow, powf};

const N: i32 = 3;
const C: f64 = 1.5;

/// The `$call` has to give `$power` in each position.
macro_rules! everywhere {
    ($($name:ident: $call:expr => $power:literal as $type:ident;)*) => {$(
        #[test]
        fn $name() {
            fn returned() -> $type {
                $call
            }
            fn after_recursion(n: u8) -> impl Debug {
                if n > 0 {
                    return after_recursion(n - 1);
                }
                $call
            }
            let declared: $type = $call;
            let borrowed: &$type = &$call;
            let (in_a_tuple, [in_an_array]): ($type, [$type; 1]) = ($call, [$call]);
            let in_a_branch = if declared > borrowed - declared { $call } else { $type::default() };
            let powers = [
                declared,
                *borrowed,
                in_a_tuple,
                in_an_array,
                in_a_branch,
                returned(),
                $call.abs(),
                $type::default() + $call,
                std::convert::identity($call),
                std::iter::repeat_with(|| $call).next().unwrap(),
            ];
            assert_eq!(powers, [$power; 10]);
            assert_eq!(format!("{:?}", after_recursion(1)), format!("{declared:?}"));
        }
    )*};
}

everywhere! {
    a_literal: pow!(2_f32, 3) => 8.0 as f32;
    a_named_constant: pow!(&3_i64, N) => 27 as i64;
    a_checked_power: checked_pow!(3_i64, N).unwrap() => 27 as i64;
    square_roots: powf!(4_f32, 1.5) => 8.0 as f32;
    a_named_fraction: powf!(&4_f32, C) => 8.0 as f32;
    the_general_method_on_an_untyped_base: powf!(32.0, 2.4) => 4096.0 as f64;
}
