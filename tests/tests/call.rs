//! The macro acts like a function call.

use std::cell::RefCell;
use std::collections::HashMap;
use std::num::Wrapping;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

/// Every test runs through both crates.
macro_rules! through {
    ($module:ident, $pow:path) => {
        mod $module {
            use super::*;
            use $pow;

            #[test]
            fn precedence_survives_forwarding() {
                macro_rules! forward {
                    ($e:expr) => {
                        [
                            pow!($e, 2),
                            pow!($e * 2, 2),
                            pow!(i32::abs(-$e), 1),
                            pow!($e.min(0_i32), 1),
                        ]
                    };
                }
                assert_eq!([pow!(1 + 2, 2), pow!(-2, 2)], [9, 4]);
                assert_eq!(forward!(1_i32 + 2), [9, 36, 3, 0]);
                assert_eq!(forward!(-2_i32), [4, 16, 2, -2]);
            }

            #[test]
            fn forwarded_fragments_of_every_kind_hold_together() {
                struct Both {
                    f: fn(i32) -> i32,
                }
                impl Both {
                    fn f(&self, x: i32) -> i32 {
                        -x
                    }
                }
                fn constant<const N: i32>() -> i32 {
                    N
                }
                let both = Both { f: |x| x };
                assert_eq!(both.f(3), -3);
                macro_rules! forward {
                    ($c:expr, $f:expr, $r:expr, $m:expr, $p:path, $lo:literal, $t:ty, $b:block, $n:expr, $l:lifetime, $q:pat) => {
                        [
                            pow!(if !$c { 2 } else { 3 }, 2),
                            pow!($f(3), 2),
                            pow!($r.count() as i32, 2),
                            pow!($m(2), 2),
                            pow!($p(3), 2).0.into(),
                            pow!(match 0 { $lo..=5 => 3, _ => 0 }, 2),
                            pow!(if let $lo..=5 = -$n + 3 { 3 } else { 0 }, 2),
                            pow!(if let $q = 2 { $lo.abs() * 3 } else { 0 }, 2),
                            pow!(if let $q = $lo.abs() { 3 } else { 0 }, 2),
                            pow!(<$t>::from([1, 2, 3]).len() as i32, 2),
                            pow!(if $c $b else { 0 }, 2),
                            pow!(constant::<$n>(), 2),
                            pow!($l: loop { if $c { break $l 3 } }, 2),
                        ]
                    };
                }
                let one = 1;
                let powers = forward!(1 != 2, both.f, 0..3u32, move |x: i32| x + one, Wrapping<u8>, -1i32, Vec<u8>, { 3 }, 1 + 2, 'a, 1 | 2);
                assert_eq!(powers, [9; 13]);
            }

            #[test]
            fn a_forwarded_path_may_have_generic_arguments_anywhere() {
                struct Pair<A, B>(A, B);
                impl<A, B> Pair<A, B> {
                    fn size<C>() -> usize {
                        size_of::<A>() + size_of::<B>() + size_of::<C>()
                    }
                }
                macro_rules! forward {
                    ($p:path) => { pow!($p(), 2) };
                }
                let powers = [
                    forward!(Pair<u8, Wrapping<u8>>::size<u8>),
                    forward!(Pair::<u8, u8>::size<Wrapping<u8>>),
                    forward!(size_of<Pair<<u8 as std::ops::Not>::Output, [u8; 2]>>),
                    forward!(size_of<<Vec<[u8; 3]> as IntoIterator>::Item>),
                ];
                assert_eq!(powers, [9; 4]);
            }

            #[test]
            fn options_are_any_expressions() {
                type Op = fn(i32, i32) -> i32;
                fn add(a: i32, b: i32) -> i32 {
                    a + b
                }
                fn make(offset: &str) -> impl Fn(i32, i32) -> i32 {
                    move |a, b| a + b + offset.len() as i32
                }
                macro_rules! forward {
                    ($x:expr, $n:expr, $a:expr, $b:expr) => { pow!($x, $n, $a, $b) };
                }
                let (n, x) = (1, 3);
                let powers = [
                    pow!(1, 9, mul = #[inline] |a, b| a + b),
                    pow!(1, 9, mul = add as Op),
                    pow!(1, 9, mul = make(&"1".repeat(n as usize - 1))),
                    pow!(1, 0, one = if n < 2 { 11 } else { 4 } - 2),
                    pow!(if x as u32 <= 3 { x } else { n }, 2),
                    pow!(&if n < 2 { x } else { n }, 2),
                    forward!(1, 9, mul = |a, b| a + b, optimize = count),
                ];
                assert_eq!(powers, [9; 7]);
            }

            #[test]
            fn the_base_is_evaluated_once() {
                let mut calls = 0;
                let mut base = || {
                    calls += 1;
                    3
                };
                assert_eq!(
                    [pow!(base(), 5), pow!(base(), 1), pow!(base(), 0, one = 1)],
                    [243, 3, 1]
                );
                assert_eq!(
                    pow!(
                        {
                            calls += 1;
                            3
                        },
                        5
                    ),
                    243
                );
                assert_eq!(calls, 4);
            }

            #[test]
            fn the_base_may_borrow_from_a_temporary() {
                assert_eq!(pow!(Vec::from([3]).first().unwrap(), 2), 9);
                assert_eq!(pow!(&*RefCell::new(2).borrow(), 5), 32);
            }

            #[test]
            fn the_base_may_return_early_or_await() {
                let cube = |x: Option<i32>| Some(pow!(x?, 3));
                assert_eq!([cube(Some(2)), cube(None)], [Some(8), None]);
                let future = pin!(async { pow!(std::future::ready(2).await, 3) });
                assert_eq!(future.poll(&mut Context::from_waker(Waker::noop())), Poll::Ready(8));
            }

            #[test]
            fn commas_inside_the_base_do_not_end_it() {
                struct Pair<A, B>(A, B);
                impl Pair<fn(u8, u8) -> u8, u8> {
                    const TWO: u8 = 2;
                }
                type Second<A, B> = <(A, B) as Last>::Type;
                trait Last {
                    type Type;
                }
                impl<A, B> Last for (A, B) {
                    type Type = B;
                }
                let (a, b) = (1, 2);
                assert_eq!(pow!(HashMap::<u8, Vec<u8>>::new().len() + 2, 3), 8);
                assert_eq!(pow!(<Pair<fn(u8, u8) -> u8, u8>>::TWO, 3), 8);
                assert_eq!(pow!(2.5 as Second<u8, u32>, 3), 8);
                assert_eq!(pow!([1, 2].into_iter().fold(0, |a, b| a * 2 + b), 2), 16);
                assert_eq!(pow!(|a, b| a + b, 1)(1, 2), 3);
                assert_eq!(pow!(a << b | 1, 2), 25);
                assert_eq!(pow!(if a < b || a > 7 { 2 } else { 3 }, 2), 4);
                assert_eq!(pow!(Pair { 0: a, 1: b }.1, 2), 4);
            }

            #[test]
            fn names_are_not_captured() {
                let (x1, x2, mul) = (2, 3, 5);
                assert_eq!(pow!(pow!(2, 2), 3), 64);
                assert_eq!(pow!(x1 + x2, 3), 125);
                assert_eq!(pow!(1, 2, mul = |a, b| a + b + x1 + x2 + mul), 12);
            }

            #[test]
            fn types_are_inferred_and_const_works() {
                const X: f64 = pow!(1.5, 4);
                assert_eq!(pow!(0.95, 2), 0.9025);
                assert_eq!([0u8; pow!(2, 10)].len(), 1024);
                assert_eq!((pow!(10, 12), pow!(-2, [62, 63])[1]), (1_000_000_000_000_u64, i64::MIN));
                assert_eq!(X, 5.0625);
            }

            #[test]
            fn spellings_of_the_exponent() {
                macro_rules! forward {
                    ($e:expr, $l:literal) => {
                        [pow!(2, $e), pow!(2, $l), pow!(2, $e * 2 - 16)]
                    };
                }
                let direct = [
                    pow!(2, 0x10),
                    pow!(2, 1_6),
                    pow!(2, 0b10000),
                    pow!(2, 16u32),
                    pow!(2, (16)),
                    pow!(2, 16,),
                ];
                assert_eq!(direct, [65_536; 6]);
                assert_eq!(forward!(10 + 6, 0o20), [65_536; 3]);
                assert_eq!(pow!(2, (1 << 200) >> (197 + -1)), 65_536);
                assert_eq!(pow!(1u64, 1 << 31 | 1, mul = |a, b| a + b), (1 << 31) + 1);
                assert_eq!(pow!(1u64, (1 << 70 | 0x13) & -4 & 0xff, mul = |a, b| a + b), 16);
            }

            #[test]
            fn nothing_overflows_unless_the_result_does() {
                assert_eq!((pow!(6u8, 3), pow!(-2i8, 7)), (216, -128));
                assert_eq!((pow!(7, 11), pow!(2, 15)), (1_977_326_743, 32_768));
            }

            #[test]
            #[cfg(debug_assertions)]
            #[should_panic = "overflow"]
            fn overflow_panics_in_a_debug_build() {
                let _ = pow!(std::hint::black_box(8u8), 8);
            }
        }
    };
}

through!(runtime, pow_runtime::pow);
through!(alone, pow_macros::pow);
