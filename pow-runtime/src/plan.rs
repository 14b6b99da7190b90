//! A chain found at run time, for use on many bases.

use alloc::vec::Vec;
use core::iter::once;
use core::ops::Mul;

use num_traits::One;
use pow_chain::{Chain, Exponent, Natural, Step};

use crate::pow_limbs_with;
use crate::windows::horner;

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
    Chain { steps: Vec<Step>, last_uses: Vec<usize> },
    Windows(Vec<u64>),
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
            Some(chain) => {
                Method::Chain { steps: chain.steps().to_vec(), last_uses: chain.last_uses() }
            }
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
        let (steps, last_uses) = match &self.0 {
            Method::Chain { steps, last_uses } => (steps, last_uses),
            Method::Windows(limbs) => return pow_limbs_with(base, limbs, one, mul),
        };
        // The first power is the base, which is borrowed, so its place stays empty.
        let mut powers = Vec::with_capacity(steps.len() + 1);
        powers.push(None);
        while let Some(step) = steps.get(powers.len() - 1) {
            let [lhs, rhs] = [step.lhs, step.rhs].map(|term| powers[term].as_ref().unwrap_or(base));
            let term = powers.len();
            // A run of squarings goes to `horner`, which does not copy each product into place.
            let is_only_squared =
                |&term: &usize| last_uses[term] == term + 1 && steps[term].rhs == term;
            let more = if step.is_doubling() {
                (term..steps.len()).take_while(is_only_squared).count()
            } else {
                0
            };
            let product = if more > 0 {
                horner(once((1 + more, lhs)), &mut mul)
            } else {
                Some(mul(lhs, rhs))
            };
            for operand in [step.lhs, step.rhs] {
                if last_uses[operand] == term {
                    powers[operand] = None;
                }
            }
            powers.resize_with(term + more, || None);
            powers.push(product);
        }
        powers.pop().flatten().expect("a chain for 2 or more has a step")
    }
}
