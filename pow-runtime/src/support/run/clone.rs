//! Whether a type can be cloned, which also decides on its kind of registers.

use super::copies::Copies;
use super::owners::Owners;
use crate::__private::by_ref::Factor;
use crate::__private::probe::{Answer, Way, answer};
use crate::__private::program::{Ability, Form, Program};

pub enum Copied {}
/// Not `Copy`; `Clone` if `CLONES`.
pub struct Owned<const CLONES: bool>;

answer!(pow_clone 0: Copied where T: Copy);
answer!(pow_clone 1: Owned<true> where T: Clone);
answer!(pow_clone 2: Owned<false>);

pub trait Duplicate<T>: Ability {
    #[inline(always)]
    fn own(factor: Factor<'_, T>) -> T {
        match factor {
            Factor::Kept(value) => Self::duplicate(value),
            Factor::Spent(value) => value,
        }
    }

    fn duplicate(value: &T) -> T;
}

impl<T: Copy> Duplicate<T> for Way<T, Copied> {
    #[inline(always)]
    fn duplicate(value: &T) -> T {
        *value
    }
}

impl<T: Clone> Duplicate<T> for Way<T, Owned<true>> {
    #[inline(always)]
    fn duplicate(value: &T) -> T {
        value.clone()
    }
}

impl<T> Duplicate<T> for Way<T, Owned<false>> {
    fn duplicate(_: &T) -> T {
        unreachable!("a program clones only what can be cloned")
    }
}

impl<T> Ability for Way<T, Copied> {}

impl<T, const CLONES: bool> Ability for Way<T, Owned<CLONES>> {
    const IS_PRESENT: bool = CLONES;
}

impl<T, O> Way<T, O> {
    /// The abilities of a base given by value. That is `Copy`, and each question adds to a build.
    pub fn copied<R>(self, reciprocal: R) -> (Self, R, Way<T, Copied>) {
        (self, reciprocal, Answer::IT)
    }
}

// `start` takes the abilities only to tie them to the program's.
impl<T: Copy> Way<T, Copied> {
    #[inline(always)]
    pub const fn own(self, factor: Factor<'_, T>) -> T {
        *factor.lend()
    }

    #[inline(always)]
    pub const fn start<
        'a,
        A: Copy,
        F: Form<L, Of<T>: Copy>,
        const S: usize,
        const L: usize,
        const K: usize,
    >(
        self,
        program: &'a Program<A, F, S, L, K>,
        base: &T,
        one: Option<T>,
        _: A,
    ) -> Copies<'a, T, A, F, S, L, K> {
        Copies::new(program, *base, one)
    }
}

impl<T, const CLONES: bool> Way<T, Owned<CLONES>>
where
    Self: Duplicate<T>,
{
    #[inline(always)]
    pub fn own(self, factor: Factor<'_, T>) -> T {
        <Self as Duplicate<T>>::own(factor)
    }

    #[inline(always)]
    pub fn start<
        'a,
        O: Ability,
        R: Ability,
        F: Form<L>,
        const S: usize,
        const L: usize,
        const K: usize,
    >(
        self,
        program: &'a Program<(O, R, Self), F, S, L, K>,
        base: &'a T,
        one: Option<T>,
        _: (O, R, Self),
    ) -> Owners<'a, T, (O, R, Self), F, S, L, K> {
        Owners::new(program, base, one)
    }
}
