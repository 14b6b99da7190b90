//! The checked, wrapping and saturating macros agree with std on all of `i8` and `u8`.

use pow_runtime::{checked_pow, saturating_pow, wrapping_pow};
use seq_macro::seq;

macro_rules! agree {
    ($x:ident, $n:expr) => {
        assert_eq!(
            (checked_pow!($x, $n), wrapping_pow!($x, $n), saturating_pow!($x, $n)),
            ($x.checked_pow($n), $x.wrapping_pow($n), $x.saturating_pow($n)),
            "{} to {}",
            $x,
            $n
        )
    };
}

macro_rules! exhaustive {
    ($($type:ident)*) => {$(
        #[test]
        fn $type() {
            fn named<const N: u32>(x: $type) {
                agree!(x, N);
            }
            for x in $type::MIN..=$type::MAX {
                seq!(N in 0..=33 {
                    agree!(x, N);
                    named::<N>(x);
                });
                agree!(x, 255);
                agree!(x, 4_294_967_295_u32);
                named::<{ u32::MAX }>(x);
            }
        }
    )*};
}

exhaustive!(i8 u8);

#[test]
fn in_const_and_with_options() {
    const N: u32 = 8;
    const LITERAL: (Option<u8>, u8, u8) =
        (checked_pow!(8u8, 8), wrapping_pow!(8u8, 8), saturating_pow!(8u8, 8));
    const NAMED: (Option<u8>, u8, u8) =
        (checked_pow!(8u8, N), wrapping_pow!(8u8, N), saturating_pow!(8u8, N));
    assert_eq!([LITERAL, NAMED], [(None, 0, 255); 2]);
    assert_eq!(
        checked_pow!(3u8, [0, 1, 5, 6], optimize = latency),
        [Some(1), Some(3), Some(243), None]
    );
    assert_eq!(checked_pow!(2u16, 13, chain = "v1: s1 m0 s2 m0"), Some(8192));
}

#[test]
fn references_untyped_literals_and_other_types_with_the_methods() {
    const N: u32 = 3;
    let (ten, two) = (10, std::num::NonZeroU8::new(2).unwrap());
    let wide: [Option<u64>; 3] =
        [checked_pow!(10, 18), checked_pow!(ten, 18), checked_pow!(10, N * 6)];
    assert_eq!(wide, [Some(10u64.pow(18)); 3]);
    assert_eq!(Vec::from_iter([6u8, 7].iter().map(|x| checked_pow!(x, 3))), [Some(216), None]);
    assert_eq!(
        [checked_pow!(two, 3), checked_pow!(two, N * 3)],
        [8, 0].map(std::num::NonZeroU8::new)
    );
    assert_eq!(saturating_pow!(two, [N, 9]).map(u8::from), [8, 255]);
}

#[test]
#[cfg(debug_assertions)]
#[should_panic = "overflow"]
fn a_named_constant_overflows_as_the_operator_does() {
    let _ = pow_runtime::pow!(8u8, u8::BITS);
}
