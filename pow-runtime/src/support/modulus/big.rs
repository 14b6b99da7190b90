//! Arithmetic modulo a big integer, with the type's own operators.

use core::ops::{Add, Mul, Rem};

use super::{FixedWidth, Growing};
use crate::__private::probe::Way;
use crate::__private::program::{Abilities, Form, Program};
use crate::__private::run::{Duplicate, Owners, Task};
use crate::modular::NOT_POSITIVE;

#[diagnostic::on_unimplemented(
    message = "`modulus` is for primitive integers and for big ones that grow, not `{Self}`",
    label = "give `mul = ...` with this type's own modular product instead"
)]
pub trait Big: Clone + From<u8> {
    fn product(&self, other: &Self) -> Self;

    /// In `0..modulus`.
    fn reduce(self, modulus: &Self) -> Self;

    fn is_positive(&self) -> bool;
}

#[diagnostic::do_not_recommend]
impl<T> Big for T
where
    T: Clone
        + From<u8>
        + PartialOrd
        + for<'a> Add<&'a T, Output = T>
        + for<'a> Rem<&'a T, Output = T>,
    for<'a> &'a T: Mul<Output = T>,
{
    fn product(&self, other: &T) -> T {
        self * other
    }

    fn reduce(self, modulus: &T) -> T {
        let remainder = self % modulus;
        if remainder < T::from(0) { remainder + modulus } else { remainder }
    }

    fn is_positive(&self) -> bool {
        *self > T::from(0)
    }
}

#[diagnostic::on_unimplemented(
    message = "`modulus` is for primitive integers and for big ones that grow, not `{Self}`",
    label = "give `mul = ...` with this type's own modular product instead"
)]
pub trait Grows: Big {}

#[diagnostic::on_unimplemented(
    message = "with `modulus`, only a primitive integer takes a negative exponent, not `{Self}`",
    label = "invert the base first, as with num-bigint's `modinv`"
)]
pub trait Inverts {}

impl<T> Way<T, Growing> {
    #[track_caller]
    pub fn modulus(self, modulus: &T) -> Modular<'_, T>
    where
        T: Big,
    {
        assert!(modulus.is_positive(), "{NOT_POSITIVE}");
        Modular { modulus, product: T::product, reduce: T::reduce, from: T::from, clone: T::clone }
    }
}

impl<T> Way<T, FixedWidth> {
    pub fn modulus(self, _: &T) -> Modular<'_, T>
    where
        T: Grows,
    {
        unreachable!("no type has this bound")
    }
}

/// It holds the operations, so that a type without them draws one error and not one for each.
pub struct Modular<'a, T> {
    modulus: &'a T,
    product: fn(&T, &T) -> T,
    reduce: fn(T, &T) -> T,
    from: fn(u8) -> T,
    clone: fn(&T) -> T,
}

impl<T> Modular<'_, T> {
    pub fn enter(&self, x: &T) -> T {
        (self.reduce)(self.leave(x), self.modulus)
    }

    pub fn leave(&self, x: &T) -> T {
        (self.clone)(x)
    }

    pub fn one(&self) -> T {
        (self.reduce)((self.from)(1), self.modulus)
    }

    pub fn mul(&self, a: &T, b: &T) -> T {
        (self.reduce)((self.product)(a, b), self.modulus)
    }

    pub fn invert(&self, _: &T) -> T
    where
        T: Inverts,
    {
        unreachable!("no type has this bound")
    }

    pub fn run<
        A: Abilities<Clone: Duplicate<T>>,
        F: Form<L>,
        const S: usize,
        const L: usize,
        const K: usize,
    >(
        &self,
        program: &Program<A, F, S, L, K>,
        base: &T,
        _: A,
    ) -> F::Of<T> {
        let base = self.enter(base);
        let mut registers = Owners::new(program, &base, program.needs_one().then(|| self.one()));
        while let Some(task) = registers.task() {
            let power = match task {
                Task::Mul(a, b) => self.mul(a.lend(), b.lend()),
                Task::Square(a, _) => self.mul(a.lend(), a.lend()),
                Task::Before(_) | Task::After(_) => {
                    unreachable!("no program for these has a reciprocal")
                }
            };
            registers.put(power);
        }
        registers.finish()
    }
}
