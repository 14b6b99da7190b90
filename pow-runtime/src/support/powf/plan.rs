//! What the exponents of a call need on a primitive float, laid out during const evaluation.

use core::marker::PhantomData;

use super::exponent::{Exponents, Method};
use super::roots::Eighths;
use crate::float::series::Series;
use crate::support::ask::exponent::Takes;
use crate::support::ask::kind::Need;

/// It only refers to each [`Series`], which [`room`](super::room) has put elsewhere.
///
/// `Own` has the answers about the base's `sqrt` and its `powf`. Both are inferred from the route that the plan is given to.
pub struct FloatPlan<Form, Own, const LENGTH: usize> {
    form: PhantomData<(Form, Own)>,
    pub(super) values: [f64; LENGTH],
    /// A bit for each number of eighths whose root is needed.
    pub(super) roots: u8,
    /// Each method has a list of its own. An exponent that is in both of the last two takes the product.
    pub(super) by_roots: List<Eighths, LENGTH>,
    pub(super) by_pown: List<i64, LENGTH>,
    pub(super) by_series: List<&'static Series, LENGTH>,
}

/// Some of the exponents, each after its index. No call has more than 256.
pub(super) struct List<Entry, const LENGTH: usize> {
    pub entries: [Option<(u8, Entry)>; LENGTH],
    pub length: usize,
}

impl<Entry: Copy, const LENGTH: usize> List<Entry, LENGTH> {
    const EMPTY: Self = Self { entries: [None; LENGTH], length: 0 };

    const fn push(&mut self, index: usize, entry: Entry) {
        self.entries[self.length] = Some((index as u8, entry));
        self.length += 1;
    }
}

impl<Form, const LENGTH: usize> Exponents<Form, LENGTH> {
    /// The `parts` hold all their [`series`](Self::series), in order.
    #[track_caller]
    pub const fn plan<Sqrt: Need, Powf: Takes, const PART: usize>(
        &self,
        parts: &[&'static [Option<Series>; PART]],
    ) -> FloatPlan<Form, (Sqrt, Powf), LENGTH> {
        let (mut by_roots, mut by_pown, mut by_series) = (List::EMPTY, List::EMPTY, List::EMPTY);
        let (mut values, mut roots, mut i) = ([0.0; LENGTH], 0, 0);
        while i < LENGTH {
            values[i] = self.0[i].value;
            if let (Some(refusal), true) = (Powf::REFUSAL_OF_FRACTIONS, values[i] % 1.0 != 0.0) {
                panic!("{}", refusal);
            }
            match self.0[i].method {
                Method::Roots(eighths) => {
                    roots |= eighths.roots();
                    by_roots.push(i, eighths);
                }
                Method::Whole(whole) => by_pown.push(i, whole),
                Method::Series { whole, .. } => {
                    let (part, place) = (by_series.length / PART, by_series.length % PART);
                    assert!(
                        part < parts.len(),
                        "on a 16-bit target, a call is limited to 42 exponents that take the general method; split it up"
                    );
                    by_series.push(i, parts[part][place].as_ref().expect("it has been made"));
                    if whole != 0 {
                        by_pown.push(i, whole);
                    }
                }
            }
            i += 1;
        }
        // A type with a `powf` can always fall back on it, and only a float gets this far with neither method.
        assert!(
            roots == 0 || Sqrt::IS_MET || Powf::IS_PRESENT,
            "an exponent needs `sqrt`, and this float has no such method here; \
             in a `no_std` crate, `use num_traits::Float;` with its feature `libm`"
        );
        FloatPlan { form: PhantomData, values, roots, by_roots, by_pown, by_series }
    }
}
