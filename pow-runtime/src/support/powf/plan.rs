//! What the exponents of a call need on a primitive float, laid out during const evaluation.

use core::marker::PhantomData;

use pow_chain::roots::{Dyadic, EIGHTH, HALF, ONE, Recipe, Root, recipe};

use super::exponent::{Exponents, Method};
use crate::float::series::Series;
use crate::support::ask::ability::Given;
use crate::support::ask::absent::Absent;
use crate::support::ask::exponent::Takes;
use crate::support::named::plan::{ForTable, Goal, Signed};

/// It only refers to each [`Series`], which [`room`](super::room) has put elsewhere.
///
/// `Own` has the type of the base's square root, and the answer about its `powf`. Both are inferred from the route
/// that the plan is given to. `ROOM` is how many operations there may be for each exponent.
pub struct FloatPlan<Form, Own, const LENGTH: usize, const ROOM: usize> {
    form: PhantomData<(Form, Own)>,
    pub(super) values: [f64; LENGTH],
    /// `pow!`'s chain through the magnitudes of the whole parts.
    pub(super) wholes: ForTable<(Given, Given, Given), LENGTH, ROOM>,
    /// A bit for each number of eighths whose root is needed.
    pub(super) roots: u8,
    /// The exponents that are more than their whole parts. Each method has a list of its own.
    pub(super) by_roots: List<Dyadic, LENGTH>,
    pub(super) by_series: List<&'static Series, LENGTH>,
    pub(super) by_powf: List<f64, LENGTH>,
}

/// Some of the exponents, each after its index.
pub(super) struct List<Entry, const LENGTH: usize> {
    pub entries: [Option<(usize, Entry)>; LENGTH],
    pub length: usize,
}

impl<Entry: Copy, const LENGTH: usize> List<Entry, LENGTH> {
    const EMPTY: Self = Self { entries: [None; LENGTH], length: 0 };

    const fn push(&mut self, index: usize, entry: Entry) {
        self.entries[self.length] = Some((index, entry));
        self.length += 1;
    }
}

impl<Form, const LENGTH: usize> Exponents<Form, LENGTH> {
    /// The `parts` hold all their [`series`](Self::series), in order.
    #[track_caller]
    pub const fn plan<SquareRoot, Powf: Takes, const PART: usize, const ROOM: usize>(
        &self,
        parts: &[&'static [Option<Series>; PART]],
    ) -> FloatPlan<Form, (SquareRoot, Powf), LENGTH, ROOM> {
        // The other methods need no whole part, and the first power takes no step.
        let mut wholes = [Signed { is_negative: false, magnitude: 1 }; LENGTH];
        let (mut by_roots, mut by_series, mut by_powf) = (List::EMPTY, List::EMPTY, List::EMPTY);
        let (mut values, mut roots, mut i) = ([0.0; LENGTH], 0, 0);
        while i < LENGTH {
            values[i] = self.0[i].value;
            assert!(
                Powf::FRACTIONS || values[i] % 1.0 == 0.0,
                "this type's `powf` takes an integer, which would drop the exponent's fraction; give a whole exponent, or convert the base to a float"
            );
            match self.0[i].method {
                Method::Roots(dyadic) => {
                    wholes[i].magnitude = dyadic.whole as u128;
                    roots |= needs(dyadic.root);
                    if dyadic.is_negative || dyadic.root > 0 {
                        by_roots.push(i, dyadic);
                    }
                }
                Method::Series { .. } => {
                    let (part, place) = (by_series.length / PART, by_series.length % PART);
                    assert!(
                        part < parts.len(),
                        "on a 16-bit target, a call is limited to 42 exponents that are not multiples of 1/8; split it up"
                    );
                    by_series.push(i, parts[part][place].as_ref().expect("it has been made"));
                }
                Method::Powf => by_powf.push(i, values[i]),
            }
            i += 1;
        }
        // A type with a `powf` can always fall back on it. Only a float gets this far without one, so the root is either a
        // float or `Absent`. Const evaluation cannot compare types, but can tell these two by their sizes.
        let has_sqrt = size_of::<SquareRoot>() != size_of::<Absent>();
        assert!(
            Powf::ANYTHING || by_powf.length == 0 && (roots == 0 || has_sqrt),
            "an exponent needs `sqrt`, or `powf` if it is beyond 65,535, and this float has no such method here; \
             in a `no_std` crate, `use num_traits::Float;` with its feature `libm`"
        );
        let wholes = Goal::COUNT.table(&wholes);
        FloatPlan { form: PhantomData, values, wholes, roots, by_roots, by_series, by_powf }
    }
}

/// A bit for this root, and for each that it is made from.
const fn needs(root: Root) -> u8 {
    if root % ONE == 0 {
        return 0;
    }
    1 << (root / EIGHTH)
        | match recipe(root) {
            Recipe::Sqrt(square) => needs(square),
            Recipe::HalfAnd(other) => needs(HALF) | needs(other),
        }
}
