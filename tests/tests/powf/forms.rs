//! The spellings of a call, and the method that each exponent takes.

use pow_runtime::{pow, powf, pown_f64};

#[test]
fn a_whole_exponent_is_the_chain_up_to_8_and_then_the_accurate_form() {
    const WHOLE: [f32; 3] = [7.0, 15.0, 1e6];
    for x in [0.9_f64, 1.0001, 1.7] {
        let expected = [pow!(x, 7), pown_f64(x, 15), pown_f64(x, 1_000_000)];
        assert_eq!([[powf!(x, 7), powf!(x, 15.0), powf!(x, 1e6)], powf!(x, WHOLE)], [expected; 2]);
        assert_eq!([powf!(x, -7), powf!(x, -1000)], [pow!(x, -7), pown_f64(x, -1000)]);
    }
    assert_eq!(powf!(-1.0, [1e300, 9_007_199_254_740_991.0]), [1.0, -1.0]);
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
fn a_base_with_no_type_is_an_f64() {
    let x = 16.0;
    assert_eq!([powf!(x, 0.5).to_bits(), powf!(&x, [0.5])[0].to_bits()], [4_f64.to_bits(); 2]);
    assert_eq!(powf!(2.0 + 2.0, -1.5).to_bits(), 0.125_f64.to_bits());
}
