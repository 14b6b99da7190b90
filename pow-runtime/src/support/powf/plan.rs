//! What some fractions need, laid out during const evaluation.

use core::marker::PhantomData;

use super::fraction::{Fraction, Parts};
use super::roots::needs;
use crate::support::ask::ability::Given;
use crate::support::ask::constant::Table;
use crate::support::named::plan::{COUNT, COUNT_ROOM, Exponent, ForTable};
use crate::support::named::program::Plan;

pub struct Steps<const LENGTH: usize> {
    /// `pow!`'s chain through the magnitudes of the whole parts.
    pub(super) wholes: ForTable<(Given, Given, Given), LENGTH, COUNT_ROOM>,
    /// A bit for each root that is needed.
    pub(super) roots: u32,
    /// The exponents that are more than their whole parts, each after its index. Only so many count.
    pub(super) rest: [(usize, Fraction); LENGTH],
    pub(super) rest_length: usize,
}

/// The plan for a list.
pub const fn fractions<const LENGTH: usize>(
    exponents: [Fraction; LENGTH],
) -> Plan<Table, Steps<LENGTH>> {
    plan(exponents)
}

pub(super) const fn plan<Form, const LENGTH: usize>(
    exponents: [Fraction; LENGTH],
) -> Plan<Form, Steps<LENGTH>> {
    // `powf` needs no whole part, and the first power takes no step.
    let mut wholes = [Exponent { is_negative: false, magnitude: 1 }; LENGTH];
    let mut rest = [(0, Fraction { value: 0.0, parts: None }); LENGTH];
    let (mut roots, mut rest_length, mut i) = (0, 0, 0);
    while i < LENGTH {
        let Fraction { value, parts } = exponents[i];
        if let Some(Parts { whole, root }) = parts {
            wholes[i].magnitude = whole as u128;
            roots |= if let Some(root) = root { needs(root) } else { 0 };
        }
        if value < 0.0 || !matches!(parts, Some(Parts { root: None, .. })) {
            rest[rest_length] = (i, exponents[i]);
            rest_length += 1;
        }
        i += 1;
    }
    Plan {
        steps: Steps { wholes: COUNT.table(&wholes), roots, rest, rest_length },
        form: PhantomData,
    }
}
