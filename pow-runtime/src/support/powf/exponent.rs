//! Reads the exponents of `powf!`, and gives each its method for a primitive float.

use core::marker::PhantomData;

use super::roots::Eighths;
use crate::float::{is_f32, whole_part, widen};
use crate::support::ask::constant::{Single, Table};
use crate::support::named::read::{Reading, require_table_length};
use crate::support::scalar::PrimitiveFloat;

/// The exponents of a call, which are a [`Single`] one or a [`Table`].
pub struct Exponents<Form, const LENGTH: usize>(pub(super) [Fraction; LENGTH], PhantomData<Form>);

#[derive(Clone, Copy)]
pub(super) struct Fraction {
    /// What the type's own `powf` is given, if it comes to that.
    pub value: f64,
    pub method: Method,
}

#[derive(Clone, Copy)]
pub(super) enum Method {
    /// Products for the whole part, and square roots for the rest.
    Roots(Eighths),
    /// The accurate form.
    Whole(i64),
    /// That for the `whole` part, which is 0 up to 8 in size, and the general method for the fraction that is left.
    Series { whole: i64, numerator: f64, denominator: u8 },
}

impl Fraction {
    const UNSET: Self = Self { value: 0.0, method: Method::Whole(0) };

    #[track_caller]
    const fn new<Float: PrimitiveFloat>(exponent: Float) -> Self {
        let value = widen(exponent);
        assert!(
            value.is_finite(),
            "the exponent is infinite or NaN, as after a division by zero; give a finite one"
        );
        if let Some(eighths) = Eighths::new(value) {
            return Self { value, method: Method::Roots(eighths) };
        }
        let whole = whole_part(value);
        if value % 1.0 == 0.0 {
            return Self { value, method: Method::Whole(whole) };
        }
        let (numerator, denominator) = fraction(value, is_f32::<Float>());
        let rest = numerator - whole as f64 * denominator as f64;
        Self {
            value: numerator / denominator as f64,
            method: Method::Series { whole, numerator: rest, denominator },
        }
    }
}

/// The fifth or sixth for which no float of its own type is nearer than `value`, or else `value` over 1.
const fn fraction(value: f64, is_f32: bool) -> (f64, u8) {
    let mut denominator = 5;
    // Greater floats are so far apart that many would be the nearest to one.
    while denominator <= 6 && value.abs() <= 65_535.0 {
        let numerator = (value * denominator as f64 + 0.5_f64.copysign(value)) as i32 as f64;
        let nearest = numerator / denominator as f64;
        if nearest == value || is_f32 && nearest as f32 == value as f32 {
            return (numerator, denominator);
        }
        denominator += 1;
    }
    (value, 1)
}

/// A literal, or an entry of a list.
#[track_caller]
pub const fn exponent<Float: PrimitiveFloat>(value: Float) -> Exponents<Single, 1> {
    Exponents([Fraction::new(value)], PhantomData)
}

/// The entries of a list.
pub const fn list<const LENGTH: usize>(
    entries: [Exponents<Single, 1>; LENGTH],
) -> Exponents<Table, LENGTH> {
    let (mut exponents, mut i) = ([Fraction::UNSET; LENGTH], 0);
    while i < LENGTH {
        exponents[i] = entries[i].0[0];
        i += 1;
    }
    Exponents(exponents, PhantomData)
}

impl<Float: ?Sized, const ROOM: usize> Reading<'_, Float, Single, ROOM> {
    #[track_caller]
    pub const fn exponents(self) -> Exponents<Single, 1>
    where
        Float: PrimitiveFloat,
    {
        exponent(*self.value)
    }
}

macro_rules! tables {
    ($($table:ty),*) => {$(
        impl<Float, const LENGTH: usize, const ROOM: usize> Reading<'_, $table, Table, ROOM> {
            #[track_caller]
            pub const fn exponents(self) -> Exponents<Table, LENGTH>
            where
                Float: PrimitiveFloat,
            {
                require_table_length(LENGTH);
                let (mut exponents, mut i) = ([Fraction::UNSET; LENGTH], 0);
                while i < LENGTH {
                    exponents[i] = Fraction::new(self.value[i]);
                    i += 1;
                }
                Exponents(exponents, PhantomData)
            }
        }
    )*};
}

tables!([Float; LENGTH], &[Float; LENGTH]);
