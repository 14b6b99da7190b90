//! Reads a named constant, whatever its type.

use core::marker::PhantomData;

use super::style::Style;
use super::{Abilities, ForLimbs, ForList, Program, SINGLE_SCRATCH, Single, Table};
use crate::__private::accurate::Exponents;
use crate::__private::probe::{Answer, Probe, Way, answer};
use crate::__private::scalar::{Scalar, split};

#[diagnostic::on_unimplemented(
    message = "the exponent must be an integer or an array of integers, not `{Self}`",
    label = "for a fractional power use `powf`, and for a table an array such as `[i32; 3]`"
)]
pub trait Integer: Scalar {}

#[diagnostic::do_not_recommend]
impl<T: crate::__private::scalar::Integer> Integer for T {}

/// One exponent.
#[derive(Clone, Copy)]
pub struct Entry {
    pub(super) is_negative: bool,
    pub(super) magnitude: u128,
}

impl Entry {
    #[track_caller]
    pub const fn to_i32(self) -> i32 {
        assert!(
            self.magnitude <= i32::MAX as u128 + self.is_negative as u128,
            "`optimize = accuracy` takes exponents that fit `i32`; for a greater one use `powf`"
        );
        if self.is_negative {
            (self.magnitude as i32).wrapping_neg()
        } else {
            self.magnitude as i32
        }
    }

    const fn new<N: Integer>(n: N) -> Self {
        let (is_negative, magnitude) = split(n);
        Self { is_negative, magnitude }
    }
}

pub enum OneInteger {}
pub enum Integers {}

// The first ranks give an expression of untyped literals the widest type. As an `i32`,
// `{ 1 << 31 }` would be negative.
impl Probe<i128, 0> {
    pub fn pow_entry(&self) -> Way<i128, OneInteger> {
        Answer::IT
    }

    pub fn pow_exponent(&self) -> Way<i128, OneInteger> {
        Answer::IT
    }
}

impl<const L: usize> Probe<[i128; L], 1> {
    pub fn pow_exponent(&self) -> Way<[i128; L], Integers> {
        Answer::IT
    }
}

pub trait Array {}

impl<N, const L: usize> Array for [N; L] {}
impl<N, const L: usize> Array for &[N; L] {}

answer!(pow_exponent 2: Integers where T: Array);
answer!(pow_exponent 3: OneInteger);
answer!(pow_entry 1: OneInteger);

/// A constant, and whether it is one exponent or a table.
pub struct Reading<'a, N: ?Sized, K>(&'a N, PhantomData<K>);

/// Like [`ask`](crate::__private::ask), but keeps the value.
pub const fn read<N: ?Sized, K>(
    n: &N,
    _: impl FnOnce(&Probe<N, 0>) -> Way<N, K> + Copy,
) -> Reading<'_, N, K> {
    Reading(n, PhantomData)
}

impl<N: ?Sized> Reading<'_, N, OneInteger> {
    pub const fn entry(self) -> Entry
    where
        N: Integer,
    {
        Entry::new(*self.0)
    }

    #[track_caller]
    pub const fn program<A: Abilities, const K: usize>(
        self,
        style: Style<K>,
    ) -> Program<A, Single, SINGLE_SCRATCH, 1, K>
    where
        N: Integer,
    {
        style.program(&[self.entry()])
    }

    #[track_caller]
    pub const fn exponents(self) -> Exponents<Single, 1>
    where
        N: Integer,
    {
        Exponents([self.entry().to_i32()], PhantomData)
    }

    #[track_caller]
    pub const fn require(self, chain: &[u64])
    where
        N: Integer,
    {
        let Entry { is_negative, magnitude } = self.entry();
        assert!(
            !is_negative,
            "`chain` takes a constant that is positive; write `pow!(pow!(x, -N, chain = ...), -1)`, or a literal"
        );
        require_equal(&[magnitude as u64, (magnitude >> 64) as u64], chain);
    }
}

#[track_caller]
const fn entries<N: Integer, const L: usize>(table: &[N; L]) -> [Entry; L] {
    assert!(L <= 256, "a table is limited to 256 exponents; split it up");
    let (mut entries, mut i) = ([Entry { is_negative: false, magnitude: 0 }; L], 0);
    while i < L {
        entries[i] = Entry::new(table[i]);
        i += 1;
    }
    entries
}

macro_rules! tables {
    ($($table:ty),*) => {$(
        impl<N, const L: usize> Reading<'_, $table, Integers> {
            #[track_caller]
            pub const fn program<A: Abilities, const K: usize>(self, style: Style<K>) -> ForList<A, L, K>
            where
                N: Integer,
            {
                style.list(&entries(self.0))
            }

            #[track_caller]
            pub const fn exponents(self) -> Exponents<Table, L>
            where
                N: Integer,
            {
                let (entries, mut exponents, mut i) = (entries(self.0), [0; L], 0);
                while i < L {
                    exponents[i] = entries[i].to_i32();
                    i += 1;
                }
                Exponents(exponents, PhantomData)
            }
        }
    )*};
}

tables!([N; L], &[N; L]);

pub enum Limbs {}
pub enum NotLimbs {}

#[diagnostic::on_unimplemented(
    message = "`limbs` takes an array or a slice of `u64`, not `{Self}`",
    label = "give the limbs themselves, such as the `.0` of a big integer"
)]
pub trait HasLimbs {}

macro_rules! limbs {
    ($([$($generics:tt)*] $type:ty, $rank:literal;)*) => {$(
        impl<$($generics)*> Probe<$type, $rank> {
            pub fn pow_limbs(&self) -> Way<$type, Limbs> {
                Answer::IT
            }
        }

        impl<$($generics)*> Reading<'_, $type, Limbs> {
            #[track_caller]
            pub const fn program<A: Abilities, const K: usize>(self, style: Style<K>) -> ForLimbs<A> {
                style.limbs(self.0.split_at(0).1)
            }

            #[track_caller]
            pub const fn require(self, chain: &[u64]) {
                require_equal(self.0.split_at(0).1, chain);
            }
        }
    )*};
}

limbs! {
    [const N: usize] [u64; N], 0;
    ['a, const N: usize] &'a [u64; N], 1;
    ['a] &'a [u64], 2;
}

impl<T: ?Sized> Probe<T, 3> {
    /// Its bound fails, and its type keeps that from drawing further errors.
    pub fn pow_limbs(&self) -> Way<T, NotLimbs>
    where
        T: HasLimbs,
    {
        Answer::IT
    }
}

impl<T: ?Sized> Reading<'_, T, NotLimbs> {
    pub const fn program<A, const K: usize>(self, _: Style<K>) -> ForLimbs<A> {
        unreachable!()
    }

    pub const fn require(self, _: &[u64]) {}
}

/// Checks a constant against the exponent of a pinned chain.
#[track_caller]
const fn require_equal(mut limbs: &[u64], mut chain: &[u64]) {
    loop {
        (limbs, chain) = match (limbs, chain) {
            ([], []) => return,
            ([a, limbs @ ..], [b, chain @ ..]) if *a == *b => (limbs, chain),
            ([0, limbs @ ..], []) => (limbs, chain),
            _ => panic!(
                "the chain is for another exponent; print the right one with `pow-chain --format chain`"
            ),
        };
    }
}
