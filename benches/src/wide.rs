//! Exponents of many limbs, on the BN254 scalar field.

use ark_bn254::Fr;
use ark_ff::Field;
use pow_runtime::{FixedBase, Plan, multi_pow_with, pow_limbs_with};

use crate::harness::{Table, peer};
use crate::values::{each, equal, input};

#[inline(always)]
fn mul(a: &Fr, b: &Fr) -> Fr {
    if std::ptr::eq(a, b) { a.square() } else { *a * b }
}

/// Replaces the base of each pair.
fn pairs<E: Clone>(f: impl Fn(&Fr, &E) -> Fr) -> impl Fn(&mut [(Fr, E)]) {
    move |pairs| pairs.iter_mut().for_each(|(x, exponent)| *x = f(x, exponent))
}

/// The loop that `pow_limbs_with`, `Plan` and `multi_pow_with` share relies on LLVM to write each product straight
/// into its variable. If LLVM copies the products instead, the gain is lost. The first two rows, and that for two
/// terms, move by up to 5% from build to build.
pub(crate) fn table(table: &mut Table) {
    let random = |rng: &mut fastrand::Rng| (Fr::from(rng.u128(..)), [(); 4].map(|()| rng.u64(..)));
    let (values, own) = (input(256, random), pairs(|x, exponent: &[u64; 4]| x.pow(exponent)));
    table.compare(
        "`pow_limbs_with`, 256 bits, each its own",
        &values,
        equal,
        &pairs(|x, exponent: &[u64; 4]| pow_limbs_with(x, exponent, || Fr::ONE, mul)),
        &[peer("arkworks `pow`", &own).target(1.15)],
    );
    for (bits, target) in [(256, Some(1.15)), (2560, None)] {
        let (limbs, values) = (input(bits / 64, |rng| rng.u64(..)), input(4, |rng| random(rng).0));
        let (plan, own) = (Plan::from_limbs(&limbs), each(|x: &Fr| x.pow(&limbs)));
        let windows = each(|x| pow_limbs_with(x, &limbs, || Fr::ONE, mul));
        let peers = [peer("arkworks `pow`", &own).target(target)];
        table.compare(
            &format!("`pow_limbs_with`, {bits} bits, always the same"),
            &values,
            equal,
            &windows,
            &peers,
        );
        let planned = each(|x| plan.apply_with(x, || Fr::ONE, mul));
        table.compare(
            &format!("`Plan::apply_with`, {bits} bits"),
            &values,
            equal,
            &planned,
            &[peer("arkworks `pow`", &own)],
        );
    }

    let base = values[0].0;
    let (fixed, values) = (FixedBase::new(&base, 256), input(256, |rng| (base, random(rng).1)));
    let squares = Vec::from_iter(std::iter::successors(Some(base), |x| Some(x.square())).take(256));
    let tabled = pairs(|_, exponent: &[u64; 4]| Fr::pow_with_table(&squares, exponent).unwrap());
    let ours = pairs(|_, exponent: &[u64; 4]| fixed.pow(exponent));
    table.compare(
        "`FixedBase::pow`, 256 bits",
        &values,
        equal,
        &ours,
        &[peer("arkworks `pow`", &own).target(5.0), peer("arkworks `pow_with_table`", &tabled)],
    );
    let ours = pairs(|x, exponent: &[u64; 4]| FixedBase::new(x, 256).pow(exponent));
    table.compare(
        "`FixedBase::new` and one use",
        &values[..4],
        equal,
        &ours,
        &[peer("arkworks `pow`", &own)],
    );

    for (count, target) in [(2, 1.8), (16, 3.5)] {
        let terms = input(256, random);
        let terms = Vec::from_iter(terms.iter().map(|(x, exponent)| (*x, &exponent[..])));
        let values = Vec::from_iter(terms.chunks(count).map(|terms| (Fr::ONE, terms)));
        let own = pairs(|_, terms: &&[(Fr, &[u64])]| {
            terms.iter().map(|(x, exponent)| x.pow(exponent)).product()
        });
        table.compare(
            &format!("`multi_pow_with`, {count} terms of 256 bits"),
            &values,
            equal,
            &pairs(|_, terms: &&[_]| multi_pow_with(terms, || Fr::ONE, mul)),
            &[peer("a product of arkworks `pow`", &own).target(target)],
        );
    }
}
