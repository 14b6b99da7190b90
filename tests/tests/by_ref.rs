//! `pow!(&m, N)` clones nothing and keeps nothing longer than it must.

use std::ops::{Mul, MulAssign};

use pow_chain::{Chain, Objective};
use pow_runtime::pow;
use pow_tests::{Power, Tally, Tracked, least_peak, tally};
use seq_macro::seq;

fn check(n: u128, (power, tally): (Tracked, Tally)) {
    assert_eq!((power.0.exponent, tally.clones, tally.live), (n, 0, 1), "{n}");
    let chain = Chain::find(&n.into(), Objective::Count).unwrap();
    assert_eq!(tally.peak_live, least_peak(&chain.last_uses()), "{n}");
}

fn named<const N: usize>(m: &Tracked) -> Tracked {
    pow!(&*m, N)
}

#[test]
fn no_clone_and_no_power_past_its_last_use() {
    let m = Tracked::new(Power::X);
    seq!(N in 2..=100 {
        check(N, tally(|| pow!(&m, N)));
        check(N, tally(|| pow!(&m, N, mul = |a, b| a * b)));
        check(N, tally(|| named::<N>(&m)));
    });
    check(0x9e37_79b9_7f4a_7c15, tally(|| pow!(&m, 0x9e37_79b9_7f4a_7c15)));
}

#[test]
fn only_the_base_and_repeats_are_cloned() {
    let m = Tracked::new(Power::X);
    assert_eq!(tally(|| pow!(&m, 1)).1.clones, 1);
    assert_eq!(tally(|| named::<1>(&m)).1.clones, 1);
    let (powers, counts) = tally(|| pow!(&m, [12, 6, 1, 6]));
    assert_eq!(powers.map(|power| power.0.exponent), [12, 6, 1, 6]);
    assert_eq!((counts.products, counts.clones), (4, 2));
}

#[test]
fn the_type_need_not_be_clone() {
    struct Opaque(u32);
    const fn times(a: &Opaque, b: &Opaque) -> Opaque {
        Opaque(a.0 * b.0)
    }
    const N: u8 = 5;
    const IN_CONST: Opaque = pow!(&Opaque(2), 5, mul = times);
    assert_eq!([IN_CONST.0, pow!(&Opaque(2), N, mul = times).0], [32, 32]);
}

#[test]
fn the_ampersand_is_seen_through_forwarding_and_only_on_the_whole_base() {
    macro_rules! forward {
        ($base:expr) => {
            pow!($base, 5)
        };
    }
    let m = Tracked::new(Power::X);
    assert_eq!(forward!(&m).0.exponent, 5);
    assert_eq!(pow!(&(&m * &m), 5).0.exponent, 10);
    assert_eq!(pow!(&2 + 1, 3), 27);
}

#[test]
fn the_base_may_be_a_reference_already() {
    const N: u8 = 4;
    let mut m = Tracked::new(Power::X);
    let exponents = |powers: [Tracked; 5]| powers.map(|power| power.0.exponent);
    macro_rules! forms {
        ($m:ident) => {
            exponents([
                pow!(&$m, 4),
                pow!(&$m, N),
                pow!(&$m, 1),
                pow!(&$m, 4, mul = |a, b| a * b),
                pow!(&&$m, 4),
            ])
        };
    }
    let shared = &m;
    assert_eq!(forms!(shared), [4, 4, 1, 4, 4]);
    let unique = &mut m;
    assert_eq!(forms!(unique), [4, 4, 1, 4, 4]);
}

/// An operand that is taken by value is cloned only if it is needed again, or is the base.
#[test]
fn each_operator_takes_only_the_clones_that_it_forces() {
    const N: u8 = 13;
    macro_rules! check {
        ($clones:expr, $($implementation:tt)*) => {{
            #[derive(Clone)]
            struct T(Tracked);
            $($implementation)*
            let x = T(Tracked::new(Power::X));
            for (power, tally) in [tally(|| pow!(&x, 13)), tally(|| pow!(&x, N))] {
                assert_eq!((power.0.0.exponent, tally.products, tally.clones, tally.live), (13, 5, $clones, 1));
            }
            assert_eq!(pow!(&x, (1 << 40) + 3).0.0.exponent, (1 << 40) + 3);
        }};
    }
    check!(4, impl Mul<&T> for T { type Output = T; fn mul(self, b: &T) -> T { T(&self.0 * &b.0) } });
    check!(4, impl Mul<T> for &T { type Output = T; fn mul(self, b: T) -> T { T(&self.0 * &b.0) } });
    check!(4, impl MulAssign<&T> for T { fn mul_assign(&mut self, b: &T) { self.0 = &self.0 * &b.0 } });
    check!(6, impl Mul for T { type Output = T; fn mul(self, b: T) -> T { T(&self.0 * &b.0) } });
    check!(6, impl MulAssign for T { fn mul_assign(&mut self, b: T) { self.0 = &self.0 * &b.0 } });
}
