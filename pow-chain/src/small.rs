//! Chains that need no allocator.

use core::fmt;

use crate::{Objective, Step, table};

/// A chain for an exponent of up to 128 bits, found with no search and usable in `const`.
///
/// Up to 65,535 it is the chain that `pow!` runs. Above, it is the binary method, as it is for
/// every exponent on a target whose `usize` has 16 bits and so cannot hold the table.
///
/// ```
/// use pow_chain::{Objective, SmallChain};
///
/// const CHAIN: SmallChain = SmallChain::new(15, Objective::Count).unwrap();
/// assert_eq!(CHAIN.steps().len(), 5);
/// ```
#[derive(Clone)]
pub struct SmallChain {
    steps: [Step; Self::MAX_LENGTH],
    length: usize,
}

impl SmallChain {
    /// The most steps there can be: those of the binary method for `u128::MAX`.
    pub const MAX_LENGTH: usize = 2 * 127;

    const ONE: Self = Self { steps: [Step::new(0, 0); Self::MAX_LENGTH], length: 0 };

    /// The chain for `n`, or `None` for zero.
    pub const fn new(n: u128, objective: Objective) -> Option<Self> {
        let tabled = match n {
            0 => return None,
            1..=0xffff => table::chain(n as u16, objective),
            _ => None,
        };
        let Some(tabled) = tabled else { return Some(Self::binary(n)) };
        let mut chain = Self { length: tabled.length, ..Self::ONE };
        *chain.steps.first_chunk_mut().expect("a tabled chain is shorter") = tabled.steps;
        Some(chain)
    }

    /// The steps, in ascending order of their sums.
    pub const fn steps(&self) -> &[Step] {
        self.steps.split_at(self.length).0
    }

    /// The binary method from the lowest bit up, which has the least possible depth.
    const fn binary(mut n: u128) -> Self {
        let mut chain = Self::ONE;
        let mut power_of_two = 0;
        let mut sum = None;
        loop {
            if n & 1 == 1 {
                sum = Some(match sum {
                    Some(sum) => chain.push(Step::new(power_of_two, sum)),
                    None => power_of_two,
                });
            }
            n >>= 1;
            if n == 0 {
                return chain;
            }
            power_of_two = chain.push(Step::new(power_of_two, power_of_two));
        }
    }

    /// Appends a step and returns the position of its sum.
    const fn push(&mut self, step: Step) -> usize {
        self.steps[self.length] = step;
        self.length += 1;
        self.length
    }
}

impl fmt::Debug for SmallChain {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("SmallChain").field(&self.steps()).finish()
    }
}
