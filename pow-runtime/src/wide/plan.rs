//! A chain found at run time, for use on many bases.

use alloc::vec::Vec;
use core::ops::Mul;

use num_traits::One;
use pow_chain::{Chain, Exponent, Natural};

use super::horner::accumulate;
use super::windows::pow_limbs_with;

/// A short chain for one exponent. It pays where multiplications are dear and bases are many.
///
/// Up to 65,535 the chain is a shortest one, from a table. Above, a brief search finds it, and
/// past 16,384 bits the plan is that of [`pow_limbs_with`].
///
/// ```
/// let plan = pow_runtime::Plan::new(15); // five multiplications, where `pow` takes six
/// assert_eq!([2, 3].map(|base: u32| plan.apply(&base)), [32_768, 14_348_907]);
/// ```
#[derive(Clone, Debug)]
pub struct Plan(Method);

#[derive(Clone, Debug)]
enum Method {
    Chain(Vec<Run>),
    Windows(Vec<u64>),
}

/// Steps in a row, of which only the last makes a power that is kept. The base is power 0, and run `i`
/// makes power `i + 1`.
#[derive(Clone, Debug)]
struct Run {
    start: usize,
    /// `None` for a squaring.
    factors: Vec<Option<usize>>,
    /// The powers that no later run needs.
    spent: Vec<usize>,
}

fn runs(chain: &Chain) -> Vec<Run> {
    let (steps, last_uses) = (chain.steps(), chain.last_uses());
    // A term that only the next step reads is not kept.
    let kept =
        Vec::from_iter((0..=steps.len()).filter(|&term| term == 0 || last_uses[term] != term + 1));
    let number = |term: usize| kept.partition_point(|&earlier| earlier < term);
    let mut runs = Vec::from_iter(kept.windows(2).map(|ends| {
        let steps = &steps[ends[0]..ends[1]];
        let factors = steps.iter().map(|step| (!step.is_doubling()).then(|| number(step.rhs)));
        Run { start: number(steps[0].lhs), factors: factors.collect(), spent: Vec::new() }
    }));
    for (power, &term) in kept.iter().enumerate().take(runs.len()).skip(1) {
        runs[number(last_uses[term]) - 1].spent.push(power);
    }
    runs
}

impl Plan {
    /// The plan for `exp`.
    #[must_use]
    pub fn new(exp: u64) -> Self {
        Self::from_limbs(&[exp])
    }

    /// The plan for an exponent of any size, least significant limb first.
    #[must_use]
    pub fn from_limbs(exp: &[u64]) -> Self {
        let n = Natural::from_limbs(exp);
        let is_searchable = (2..=Exponent::MAX_BITS).contains(&n.bits());
        Self(match is_searchable.then(|| Chain::find_quickly(&n)).flatten() {
            Some(chain) => Method::Chain(runs(&chain)),
            None => Method::Windows(n.limbs().to_vec()),
        })
    }

    /// Raises `base` to the plan's exponent by multiplying references.
    ///
    /// # Panics
    ///
    /// Only if the type's `*` does.
    #[must_use]
    pub fn apply<T>(&self, base: &T) -> T
    where
        T: Clone + One,
        for<'a> &'a T: Mul<&'a T, Output = T>,
    {
        self.apply_with(base, T::one, |a, b| a * b)
    }

    /// Like [`pow_with`](crate::pow_with), with the plan's exponent.
    #[must_use]
    pub fn apply_with<T: Clone>(
        &self,
        base: &T,
        one: impl FnOnce() -> T,
        mut mul: impl FnMut(&T, &T) -> T,
    ) -> T {
        let runs = match &self.0 {
            Method::Chain(runs) => runs,
            Method::Windows(limbs) => return pow_limbs_with(base, limbs, one, mul),
        };
        // The first power is the base, which is borrowed, so its place stays empty.
        let mut powers = Vec::with_capacity(runs.len() + 1);
        powers.push(None);
        for Run { start, factors, spent } in runs {
            let power = |i: usize| powers[i].as_ref().unwrap_or(base);
            let factors = factors.iter().map(|factor| factor.map(power));
            powers.push(accumulate(power(*start), factors, &mut mul));
            spent.iter().for_each(|&i| powers[i] = None);
        }
        powers.pop().flatten().expect("a chain for 2 or more has a step")
    }
}
