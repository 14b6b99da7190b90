//! Finds room for a plan and for its tables, since const evaluation has no heap.
//!
//! The tables are in other constants than the plan, so that those which it does not refer to stay out of the program.

use super::exponent::{Exponents, Method};
use super::plan::FloatPlan;
use crate::float::series::Series;
use crate::support::ask::exponent::Takes;
use crate::support::ask::kind::Need;

/// A reference to the plan for some exponents.
#[cfg(not(target_pointer_width = "16"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __pow_plan {
    ($exponents:expr) => {
        const { &const { &$exponents.tables() }.plan() }
    };
}

/// Here no constant may pass 32 KB. So each [`Series`] has its own.
#[cfg(target_pointer_width = "16")]
#[doc(hidden)]
#[macro_export]
macro_rules! __pow_plan {
    ($exponents:expr) => {
        $crate::__pow_plan!($exponents, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20
            21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41)
    };
    ($exponents:expr, $($first:literal)*) => {
        const { &$exponents.plan::<_, _, 1>(&[$(const { &$exponents.series($first) }),*]) }
    };
}

/// Some exponents, with room for a [`Series`] for each.
pub struct Tables<Form, const LENGTH: usize>(Exponents<Form, LENGTH>, [Option<Series>; LENGTH]);

impl<Form, const LENGTH: usize> Tables<Form, LENGTH> {
    #[track_caller]
    pub const fn plan<Sqrt: Need, Powf: Takes>(
        &'static self,
    ) -> FloatPlan<Form, (Sqrt, Powf), LENGTH> {
        self.0.plan(&[&self.1])
    }
}

impl<Form, const LENGTH: usize> Exponents<Form, LENGTH> {
    pub const fn tables(self) -> Tables<Form, LENGTH> {
        let series = self.series(0);
        Tables(self, series)
    }

    /// Those of the exponents that take the general method, from the `first` of them.
    pub const fn series<const PART: usize>(&self, first: usize) -> [Option<Series>; PART] {
        let (mut series, mut count, mut i) = ([None; PART], 0, 0);
        while i < LENGTH {
            if let Method::Series { numerator, denominator, .. } = self.0[i].method {
                if first <= count && count < first + PART {
                    let mut made = Series::BLANK;
                    made.prepare(numerator, denominator);
                    series[count - first] = Some(made);
                }
                count += 1;
            }
            i += 1;
        }
        series
    }
}
