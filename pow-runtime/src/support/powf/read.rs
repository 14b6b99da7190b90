//! Reads the constant that `powf!` is given.

use super::fraction::Fraction;
use super::plan::{Steps, plan};
use crate::support::ask::constant::{Single, Table};
use crate::support::named::program::Plan;
use crate::support::named::read::{Reading, require_table_length};
use crate::support::scalar::{Scalar, cast, is};

#[diagnostic::on_unimplemented(
    message = "the exponent must be an `f32` or `f64`, or an array of them, not `{Self}`",
    label = "for an integer exponent use `pow!`, or convert it with `as f64`"
)]
pub trait Real: Scalar {}

#[diagnostic::do_not_recommend]
impl Real for f32 {}
#[diagnostic::do_not_recommend]
impl Real for f64 {}

#[track_caller]
const fn fraction<Number: Real>(exponent: Number) -> Fraction {
    if is::<Number, f32>() {
        Fraction::new(cast::<_, f32>(exponent) as f64, true)
    } else {
        Fraction::new(cast(exponent), false)
    }
}

#[track_caller]
const fn table<Number: Real, const LENGTH: usize>(
    table: &[Number; LENGTH],
) -> Plan<Table, Steps<LENGTH>> {
    require_table_length(LENGTH);
    let (mut fractions, mut i) = ([fraction(0.0); LENGTH], 0);
    while i < LENGTH {
        fractions[i] = fraction(table[i]);
        i += 1;
    }
    plan(fractions)
}

impl<Number: ?Sized, const ROOM: usize> Reading<'_, Number, Single, ROOM> {
    /// As an entry of a list.
    #[track_caller]
    pub const fn fraction(self) -> Fraction
    where
        Number: Real,
    {
        fraction(*self.value)
    }

    #[track_caller]
    pub const fn fractions(self) -> Plan<Single, Steps<1>>
    where
        Number: Real,
    {
        plan([self.fraction()])
    }
}

impl<Number, const LENGTH: usize, const ROOM: usize> Reading<'_, [Number; LENGTH], Table, ROOM> {
    #[track_caller]
    pub const fn fractions(self) -> Plan<Table, Steps<LENGTH>>
    where
        Number: Real,
    {
        table(self.value)
    }
}

impl<Number, const LENGTH: usize, const ROOM: usize> Reading<'_, &[Number; LENGTH], Table, ROOM> {
    #[track_caller]
    pub const fn fractions(self) -> Plan<Table, Steps<LENGTH>>
    where
        Number: Real,
    {
        table(self.value)
    }
}
