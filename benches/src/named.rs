//! Named constants and tables on other crates' types, beside the same exponents written out.
//!
//! Whether LLVM inlines a step depends on the other calls in the crate, so these all stand together.

use ark_bn254::Fr;
use ark_ff::Field;
use nalgebra::{Matrix3, Matrix4, Matrix5};
use num_complex::Complex64;
use pow_runtime::pow;

use crate::harness::{Table, peer};
use crate::values::{all_close, each, equal, input, near_one};

const N: i32 = 13;
const J: [i32; 3] = [3, 5, 13];

/// The rows for one type, by value and by reference. `$own` is its library's power.
macro_rules! rows {
    ($table:ident, $name:literal, $type:ty, $bases:expr, $agree:expr, |$x:ident, $n:ident| $own:expr) => {{
        let bases = &$bases;
        let own = |$x: &$type, $n: u32| $own;
        let (single, three) = (each(|x: &$type| own(x, 13)), each(|x: &$type| sum([3, 5, 13].map(|n| own(x, n)))));
        macro_rules! by {
            ($how:literal, $prefix:tt) => {
                let (literal, list) = (each(|x: &$type| pow!($prefix x, 13)), each(|x: &$type| sum(pow!($prefix x, [3, 5, 13]))));
                let peers = [peer("the literal", &literal).target(0.8), peer("its own power", &single).target(1.0)];
                let case = concat!($name, " to `N`, by ", $how);
                $table.compare(case, bases, $agree, &each(|x: &$type| pow!($prefix x, N)), &peers);

                let peers = [peer("the list", &list).target(0.8), peer("its own power", &three).target(1.0)];
                let case = concat!($name, " to `J`, by ", $how);
                $table.compare(case, bases, $agree, &each(|x: &$type| sum(pow!($prefix x, J))), &peers);
            };
        }
        by!("value", *);
        by!("reference", &);
    }};
}

#[inline(always)]
fn sum<Power: std::ops::Add<Output = Power>>([a, b, c]: [Power; 3]) -> Power {
    a + b + c
}

pub(crate) fn table(table: &mut Table) {
    macro_rules! matrices {
        ($($name:literal $matrix:ident;)*) => {$(
            let bases = input(128, |rng| $matrix::from_fn(|_, _| near_one(rng) / 4.0));
            rows!(table, $name, $matrix<f64>, bases, all_close, |m, n| $matrix::<f64>::pow(m, n));
        )*};
    }
    matrices!("3 x 3" Matrix3; "4 x 4" Matrix4; "5 x 5" Matrix5;);

    // rustc inlines arkworks' product into a literal's `*` before LLVM sees it, but not into generic code. LLVM then
    // finds it too large.
    let bases = input(128, |rng| Fr::from(rng.u128(..)).square());
    rows!(table, "BN254 scalar", Fr, bases, equal, |x, n| Fr::pow(x, [u64::from(n)]));

    let bases = input(1024, |rng| Complex64::new(near_one(rng), near_one(rng)));
    let close = |a: &Complex64, b: &Complex64| (a / b - 1.0).norm() < 1e-12;
    rows!(table, "`Complex64`", Complex64, bases, close, |x, n| Complex64::powu(x, n));
}
