//! Reads the exponents of `powf!`, and gives each its method for a primitive float.

use core::marker::PhantomData;

use pow_chain::roots::{Dyadic, MAX_MAGNITUDE};

use crate::primitive::cast;
use crate::support::ask::constant::{Single, Table};
use crate::support::named::read::{Reading, require_table_length};
use crate::support::scalar::{PrimitiveFloat, is_like};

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
    /// A chain for the whole part, and square roots for the rest.
    Roots(Dyadic),
    /// The general method, for this fraction.
    Series {
        numerator: f64,
        denominator: u8,
    },
    Powf,
}

impl Fraction {
    const UNSET: Self = Self { value: 0.0, method: Method::Powf };

    #[track_caller]
    const fn new<Float: PrimitiveFloat>(exponent: Float) -> Self {
        let is_f32 = is_like::<Float, f32>();
        let value = if is_f32 { cast::<_, f32>(exponent) as f64 } else { cast(exponent) };
        assert!(
            value.is_finite(),
            "the exponent is infinite or NaN, as after a division by zero; give a finite one"
        );
        match Dyadic::new(value) {
            Some(dyadic) if dyadic.suits_floats() => Self { value, method: Method::Roots(dyadic) },
            _ if value.abs() > MAX_MAGNITUDE => Self { value, method: Method::Powf },
            _ => {
                let (numerator, denominator) = fraction(value, is_f32);
                let method = Method::Series { numerator, denominator };
                Self { value: numerator / denominator as f64, method }
            }
        }
    }
}

/// The fifth or sixth for which no float of its own type is nearer than `value`, or else `value` over 1.
const fn fraction(value: f64, is_f32: bool) -> (f64, u8) {
    let mut denominator = 5;
    while denominator <= 6 {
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
