// The types that generated calls raise. Each stands for a power of some unknown base, and records
// its exponent modulo `PRIME`.

use std::fmt::Debug;
use std::num::{NonZero, Wrapping};
use std::ops::{Mul, MulAssign};

use num_bigint::BigUint;
use num_traits::{Inv, One};
use pow_runtime::{checked_pow, pow, saturating_pow, wrapping_pow};

const PRIME: u64 = (1 << 61) - 1;

/// A result, and its type.
fn show<Power: Debug>(power: Power) -> String {
    format!("{power:?}\t{}", std::any::type_name::<Power>().replace(module_path!(), ""))
}

/// The operations that a call may name in generic code. Elsewhere it finds the `const` ones.
trait Record: Debug + Sized {
    fn unit() -> Self;
    fn times(&self, other: &Self) -> Self;
    fn squared(&self) -> Self;
    fn squarings(&self, times: u32) -> Self;
    fn inverse(&self) -> Self;
    fn into_times(self, other: Self) -> Self;
    fn into_squared(self) -> Self;
    fn into_squarings(self, times: u32) -> Self;
    fn into_inverse(self) -> Self;
}

macro_rules! operations {
    ($type:ident, $($const:ident)?) => {
        $($const)? fn unit() -> Self { $type(0) }
        $($const)? fn times(&self, other: &Self) -> Self { $type((self.0 + other.0) % PRIME) }
        $($const)? fn squared(&self) -> Self { self.times(self) }
        $($const)? fn squarings(&self, times: u32) -> Self {
            $type((((self.0 as u128) << (times % 61)) % PRIME as u128) as u64)
        }
        $($const)? fn inverse(&self) -> Self { $type((PRIME - self.0) % PRIME) }
        $($const)? fn into_times(self, other: Self) -> Self { self.times(&other) }
        $($const)? fn into_squared(self) -> Self { self.squared() }
        $($const)? fn into_squarings(self, times: u32) -> Self { self.squarings(times) }
        $($const)? fn into_inverse(self) -> Self { self.inverse() }
    };
}

/// Types that show as the number which they hold.
macro_rules! wrappers {
    ($number:ty; $($type:ident: $($derived:ident)*;)*) => {$(
        #[derive($($derived),*)]
        struct $type($number);

        impl Debug for $type {
            fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
                self.0.fmt(formatter)
            }
        }
    )*};
}

macro_rules! records {
    ($($type:ident: $($derived:ident)*;)*) => {$(
        wrappers! { u64; $type: $($derived)*; }
        impl $type { operations!($type, const); }
        impl Record for $type { operations!($type,); }
    )*};
}

records! {
    Full: Clone Copy;
    Bare: Clone Copy;
    Inert: Clone Copy;
    Owned: Clone;
    ValueRef: Clone;
    RefValue: Clone;
    ValueValue: Clone;
    AssignRef: Clone;
    AssignValue: Clone;
    Unique:;
    Opaque:;
}

macro_rules! products {
    ($($lhs:ty, $rhs:ty => $product:ty;)*) => {$(
        impl Mul<$rhs> for $lhs {
            type Output = $product;
            fn mul(self, other: $rhs) -> $product { self.times(&other) }
        }
    )*};
}

products! {
    Full, Full => Full;
    Full, &Full => Full;
    &Full, Full => Full;
    &Full, &Full => Full;
    Bare, Bare => Bare;
    Owned, Owned => Owned;
    &Owned, &Owned => Owned;
    ValueRef, &ValueRef => ValueRef;
    &RefValue, RefValue => RefValue;
    ValueValue, ValueValue => ValueValue;
    &Unique, &Unique => Unique;
}

impl MulAssign<&Self> for AssignRef {
    fn mul_assign(&mut self, other: &Self) { *self = self.times(other) }
}

impl MulAssign for AssignValue {
    fn mul_assign(&mut self, other: Self) { *self = self.times(&other) }
}

macro_rules! groups {
    ($($type:ident)*) => {$(
        impl One for $type {
            fn one() -> Self { Self::unit() }
        }
        impl Inv for $type {
            type Output = Self;
            fn inv(self) -> Self { self.inverse() }
        }
    )*};
}

groups!(Full Owned);

/// A handle, as an arena gives out. The product of two is another.
type Handle = &'static Opaque;

impl Record for Handle {
    fn unit() -> Self { &Opaque(0) }
    fn times(&self, other: &Self) -> Self { Box::leak(Box::new(Opaque::times(self, other))) }
    fn squared(&self) -> Self { Self::times(self, self) }
    fn squarings(&self, times: u32) -> Self { Box::leak(Box::new(Opaque::squarings(self, times))) }
    fn inverse(&self) -> Self { Box::leak(Box::new(Opaque::inverse(self))) }
    fn into_times(self, other: Self) -> Self { Self::times(&self, &other) }
    fn into_squared(self) -> Self { Self::squared(&self) }
    fn into_squarings(self, times: u32) -> Self { Self::squarings(&self, times) }
    fn into_inverse(self) -> Self { Self::inverse(&self) }
}

/// A quantity whose type changes with each product, as with units.
#[derive(Clone, Copy)]
struct Unit<Dimension>(Full, std::marker::PhantomData<Dimension>);

impl<Dimension> Debug for Unit<Dimension> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        self.0.fmt(formatter)
    }
}

impl<Left, Right> Mul<Unit<Right>> for Unit<Left> {
    type Output = Unit<[Right; 0]>;
    fn mul(self, other: Unit<Right>) -> Self::Output { Unit(self.0 * other.0, Default::default()) }
}
