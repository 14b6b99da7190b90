//! The spellings of a call, and the method that each exponent takes.

use pow_runtime::{pow, powf};

#[test]
fn a_whole_exponent_is_the_chain_and_a_vast_one_is_powf() {
    const WHOLE: f32 = 15.0;
    const VAST: [f64; 2] = [1e6, -65_535.5];
    for x in [0.9_f64, 1.0001, 1.7] {
        assert_eq!(
            [powf!(x, 15), powf!(x, WHOLE), powf!(x, -15.0), powf!(x, -1000)],
            [pow!(x, 15), pow!(x, 15), pow!(x, -15), pow!(x, -1000)]
        );
        let expected = VAST.map(|c| x.powf(c));
        assert_eq!([[powf!(x, 1e6), powf!(x, -65_535.5)], powf!(x, VAST)], [expected; 2]);
    }
}

#[test]
fn a_long_list_of_negative_quarters() {
    let powers = seq_macro::seq!(K in 0..129 { powf!(2.0, [#(-3.25 - 4 * K,)*]) });
    for (k, power) in powers.into_iter().enumerate() {
        assert!((power / (-3.25 - 4.0 * k as f64).exp2() - 1.0).abs() < 1e-15);
    }
}

#[test]
fn every_spelling() {
    trait Gas {
        const GAMMA: f64;
    }
    struct Monatomic;
    impl Gas for Monatomic {
        const GAMMA: f64 = 5.0 / 3.0;
    }
    fn generic<G: Gas>(x: f64) -> f64 {
        powf!(x, G::GAMMA)
    }
    macro_rules! forward {
        ($x:expr, $c:expr) => {
            powf!($x, $c * 5)
        };
    }
    const NARROW: f32 = 5.0 / 3.0;
    const BORROWED: &[f64; 2] = &[1.0, 5.0 / 3.0];
    const EMPTY: [f32; 0] = [];
    let (mut x, mut calls) = (8.0_f64, 0);
    let powers = [
        powf!(8.0, 5 / 3),
        powf!(&x, 1.0 + 2.0 / 3.0,),
        powf!(&mut x, 1.6666666666666667),
        powf!(&&x, 1.666_666_6_f32),
        powf!(x, NARROW),
        powf!(x, 1.0 / (3.0 / 5.0 * BORROWED[0])),
        powf!(x, BORROWED)[1],
        powf!(x, [NARROW, 3 / 2])[0],
        generic::<Monatomic>(x),
        forward!(4.0 + 4.0, 1.0 - 2.0 / 3.0),
        powf!(
            {
                calls += 1;
                4.0
            },
            [2.5, 2.5]
        )[1],
        [4.0].iter().map(|x| powf!(x, 2.5)).sum(),
    ];
    assert_eq!((powers, calls, powf!(x, EMPTY)), ([32.0; 12], 1, []));
}

#[test]
fn a_base_with_no_type_takes_that_of_the_result_or_else_is_an_f64() {
    fn narrow() -> f32 {
        powf!(0.5, 2.4)
    }
    let (x, y) = (16.0, 16.0);
    let list: [f32; 2] = powf!(&x, [0.5, 0.3]);
    assert_eq!((narrow(), list), (powf!(0.5_f32, 2.4), [4.0, powf!(16_f32, 0.3)]));
    assert_eq!(f32::abs(powf!(2.0 + 2.0, -1.5)), 0.125);
    assert_eq!([powf!(y, 0.5).to_bits(), powf!(y, [0.5])[0].to_bits()], [4_f64.to_bits(); 2]);
}

#[test]
fn an_impl_trait_makes_it_an_f32_only_by_asking_for_one() {
    fn wide(n: u8) -> impl Into<f64> {
        if n > 0 {
            return wide(n - 1);
        }
        powf!(1e30, 2.4)
    }
    fn narrow(n: u8) -> impl Into<f32> {
        if n > 0 {
            return narrow(n - 1);
        }
        powf!(32.0, 2.4)
    }
    assert_eq!((wide(1).into(), narrow(1).into()), (powf!(1e30_f64, 2.4), 4096.0));
}
