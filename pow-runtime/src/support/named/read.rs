//! Reads a named constant, whatever its type, and hands it to the planner.

use core::marker::PhantomData;

use pow_chain::limits::MAX_EXPONENTS;

use super::plan::{COUNT, COUNT_ROOM, ForLimbs, ForOne, ForTable, Goal, Signed};
use crate::support::accurate::{AccurateOne, AccurateTable};
use crate::support::ask::ability::Abilities;
use crate::support::ask::constant::{Limbs, NotLimbs, Single, Table};
use crate::support::ask::probe::{Probe, Way};
use crate::support::scalar::{PrimitiveInteger, Scalar, split};

#[diagnostic::on_unimplemented(
    message = "the exponent must be an integer or an array of integers, not `{Self}`",
    label = "for a fractional power use `powf!`, and for a table an array such as `[i32; 3]`"
)]
pub trait Whole: Scalar {}

#[diagnostic::do_not_recommend]
impl<Number: PrimitiveInteger> Whole for Number {}

/// A constant, its form, and what its plan should aim for.
pub struct Reading<'a, Constant: ?Sized, Form, const ROOM: usize> {
    pub(in crate::support) value: &'a Constant,
    form: PhantomData<Form>,
    goal: Goal<ROOM>,
}

/// Like [`ask`](crate::support::ask::probe::ask), but keeps the value.
pub const fn read<Constant: ?Sized, Form>(
    constant: &Constant,
    _question: impl FnOnce(&Probe<Constant, 0>) -> Way<Constant, Form> + Copy,
) -> Reading<'_, Constant, Form, COUNT_ROOM> {
    Reading { value: constant, form: PhantomData, goal: COUNT }
}

impl<'a, Constant: ?Sized, Form> Reading<'a, Constant, Form, COUNT_ROOM> {
    /// With another goal than the default.
    pub const fn aiming<const ROOM: usize>(
        self,
        goal: Goal<ROOM>,
    ) -> Reading<'a, Constant, Form, ROOM> {
        Reading { value: self.value, form: PhantomData, goal }
    }
}

// Each form has `chain` to plan its powers, `accurate` for `optimize = accuracy`, and `require` to
// check a pinned chain, as far as those apply to it. The bounds are on the methods, so that a wrong
// type draws the message above.

impl<Number: ?Sized, const ROOM: usize> Reading<'_, Number, Single, ROOM> {
    pub const fn entry(self) -> Signed
    where
        Number: Whole,
    {
        exponent(*self.value)
    }

    #[track_caller]
    pub const fn chain<Can: Abilities>(self) -> ForOne<Can, ROOM>
    where
        Number: Whole,
    {
        self.goal.one(self.entry())
    }

    #[track_caller]
    pub const fn accurate(self) -> AccurateOne
    where
        Number: Whole,
    {
        AccurateOne(to_i32(self.entry()))
    }

    #[track_caller]
    pub const fn require(self, chain: &[u64])
    where
        Number: Whole,
    {
        let Signed { is_negative, magnitude } = self.entry();
        assert!(
            !is_negative,
            "`chain` takes a constant that is positive; write `pow!(pow!(x, -N, chain = ...), -1)`, or a literal"
        );
        require_equal(&[magnitude as u64, (magnitude >> 64) as u64], chain);
    }
}

macro_rules! tables {
    ($($table:ty),*) => {$(
        impl<Number, const LENGTH: usize, const ROOM: usize> Reading<'_, $table, Table, ROOM> {
            #[track_caller]
            pub const fn chain<Can: Abilities>(self) -> ForTable<Can, LENGTH, ROOM>
            where
                Number: Whole,
            {
                self.goal.table(&exponents(self.value))
            }

            #[track_caller]
            pub const fn accurate(self) -> AccurateTable<LENGTH>
            where
                Number: Whole,
            {
                AccurateTable(each_to_i32(&exponents(self.value)))
            }
        }
    )*};
}

tables!([Number; LENGTH], &[Number; LENGTH]);

// `split_at` gets a slice from each of the three, in `const`.
macro_rules! limbs {
    ($([$($parameters:tt)*] $limbs:ty),*) => {$(
        impl<const ROOM: usize, $($parameters)*> Reading<'_, $limbs, Limbs, ROOM> {
            #[track_caller]
            pub const fn chain<Can: Abilities>(self) -> ForLimbs<Can> {
                self.goal.limbs(self.value.split_at(0).1)
            }

            #[track_caller]
            pub const fn require(self, chain: &[u64]) {
                require_equal(self.value.split_at(0).1, chain);
            }
        }
    )*};
}

limbs!([const LENGTH: usize] [u64; LENGTH], [const LENGTH: usize] &[u64; LENGTH], [] &[u64]);

/// The question has drawn an error, and these draw no more.
impl<Constant: ?Sized, const ROOM: usize> Reading<'_, Constant, NotLimbs, ROOM> {
    pub const fn chain<Can>(self) -> ForLimbs<Can> {
        unreachable!()
    }

    pub const fn require(self, _: &[u64]) {}
}

const fn exponent<Number: Whole>(n: Number) -> Signed {
    let (is_negative, magnitude) = split(n);
    Signed { is_negative, magnitude }
}

#[track_caller]
pub(in crate::support) const fn require_table_length(length: usize) {
    assert!(length <= MAX_EXPONENTS, "a table is limited to 256 exponents; split it up");
}

#[track_caller]
const fn exponents<Number: Whole, const LENGTH: usize>(
    table: &[Number; LENGTH],
) -> [Signed; LENGTH] {
    require_table_length(LENGTH);
    let (mut exponents, mut i) = ([exponent(0); LENGTH], 0);
    while i < LENGTH {
        exponents[i] = exponent(table[i]);
        i += 1;
    }
    exponents
}

#[track_caller]
const fn to_i32(Signed { is_negative, magnitude }: Signed) -> i32 {
    assert!(
        magnitude <= i32::MAX as u128 + is_negative as u128,
        "`optimize = accuracy` takes exponents that fit `i32`; for a greater one use `powf`"
    );
    if is_negative { (magnitude as i32).wrapping_neg() } else { magnitude as i32 }
}

#[track_caller]
const fn each_to_i32<const LENGTH: usize>(exponents: &[Signed; LENGTH]) -> [i32; LENGTH] {
    let (mut narrow, mut i) = ([0; LENGTH], 0);
    while i < LENGTH {
        narrow[i] = to_i32(exponents[i]);
        i += 1;
    }
    narrow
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
