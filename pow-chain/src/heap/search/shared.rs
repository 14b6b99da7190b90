//! One chain through several exponents.

use alloc::vec::Vec;

use super::sorted;
use crate::heap::builder::{Builder, Term};
use crate::{Chain, Natural, Objective, SmallChain};

/// How many of the terms just below an exponent are tried as its divisor.
const DIVISORS: usize = 32;

/// A chain through the exponent of each of `chains`, and no longer than they are together.
pub(super) fn shared(chains: &[&Chain], objective: Objective) -> Chain {
    let mut order = Vec::new();
    for (i, chain) in chains.iter().enumerate() {
        sorted::insert(&mut order, (chain.exponent(), i));
    }
    let merge = |order: &[(&Natural, usize)]| {
        let mut builder = Builder::new(objective);
        let results: Vec<_> =
            order.iter().map(|&(_, i)| include(&mut builder, chains[i], objective)).collect();
        builder.finish(&results)
    };
    // Going up, great exponents are built on small ones; going down, small ones may come free.
    let up = merge(&order);
    order.reverse();
    core::cmp::min_by_key(up, merge(&order), Chain::length)
}

/// Makes the exponent of `own` as `term * quotient + remainder`, or else by `own` itself.
fn include(builder: &mut Builder, own: &Chain, objective: Objective) -> Term {
    let n = own.exponent();
    // Of two ways that are as short, the less deep is quicker on floats.
    let mut to_beat = (missing(builder, own), own.depth());
    let mut best = None;
    for &term in builder.up_to(n).iter().rev().take(DIVISORS) {
        let divisor = builder.value(term);
        if n.bits() - divisor.bits() >= u16::BITS as usize {
            break;
        }
        let (quotient, remainder) = n.div_rem(divisor);
        let addend = builder.find(&remainder);
        if addend.is_none() && !remainder.is_zero() {
            continue;
        }
        let multiplier =
            SmallChain::new(quotient.word(0).into(), objective).expect("the term is at most `n`");
        let length = multiplier.steps().len() + usize::from(addend.is_some());
        let depth = builder.depth(term) + quotient.least_depth();
        let depth = addend.map_or(depth, |addend| 1 + depth.max(builder.depth(addend)));
        if (length, depth) < to_beat && (objective == Objective::Count || depth == n.least_depth())
        {
            to_beat = (length, depth);
            best = Some((term, multiplier, addend));
        }
    }
    let Some((term, multiplier, addend)) = best else {
        return builder.scale(Term::ONE, own.steps());
    };
    let product = builder.scale(term, multiplier.steps());
    addend.map_or(product, |addend| builder.add(product, addend))
}

/// How many steps of `own` it would take to reach its exponent from what `builder` has.
fn missing(builder: &Builder, own: &Chain) -> usize {
    let mut needed = alloc::vec![false; own.terms().len()];
    needed[own.length()] = true;
    let mut count = 0;
    for (i, step) in own.steps().iter().enumerate().rev() {
        if needed[i + 1] && builder.find(&own.terms()[i + 1]).is_none() {
            (needed[step.lhs], needed[step.rhs]) = (true, true);
            count += 1;
        }
    }
    count
}
