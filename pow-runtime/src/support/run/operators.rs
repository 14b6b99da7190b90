//! Runs a program with a type's own operators.

use super::Task;
use super::clone::Duplicate;
use super::copies::Copies;
use super::owners::Owners;
use crate::__private::by_ref::{self, Operator};
use crate::__private::by_value::{self, Bounded, Checked, Closed, Method, Plain};
use crate::__private::modulus::{Residue, Ring};
use crate::__private::probe::{Answer, Way};
use crate::__private::program::{Ability, Form, Kind, Op, Program};
use crate::__private::reciprocal::{OfScalar, Reciprocal};
use crate::__private::scalar::{Cast, Overflow, Scalar};

/// Gives an arithmetic on values of type `$power`, which has a `mul`, a `run` that is `const` if
/// that is. `$before` and `$after` are the halves of a reciprocal, which may use the arithmetic
/// `$this` and the way `$r`.
macro_rules! run_by_value {
    (
        impl[$($generics:tt)*] $arithmetic:ty,
        $($const:ident)? <$($type:ident),*> $power:ty, [$($bounds:tt)*],
        |$this:pat_param, $r:pat_param, $x:ident| ($before:expr, $after:expr) $(, moves if $takes_moves:expr)?
    ) => {
        impl<$($generics)*> $arithmetic {
            #[cfg_attr(optimized, inline(always))]
            #[allow(unreachable_pub, reason = "only `Ring` is not public")]
            pub $($const)? fn run<$($type,)* O: Copy, R, C: Copy, F: Form<L, Of<$power>: Copy>, const S: usize, const L: usize, const K: usize>(
                self,
                program: &Program<(O, R, C), F, S, L, K>,
                base: $power,
                one: Option<$power>,
                (_, way, _): (O, R, C),
            ) -> F::Of<$power>
            where R: Copy, $($bounds)*
            {
                $(
                    if let Some(moves) = if const { $takes_moves } { &program.moves } else { &None } {
                        let mut power = base;
                        moves.run(&mut power);
                        // SAFETY: only a program for one exponent has moves, and it gives a `T`.
                        #[expect(unsafe_code)]
                        return unsafe { Cast { from: power }.to };
                    }
                )?
                let mut registers = Copies::new(program, base, one);
                unrolled!(program, |op| self.step(&mut registers, op, way));
                registers.cursor.next = program.length;
                registers.finish()
            }

            #[cfg_attr(optimized, inline(always))]
            $($const)? fn step<$($type,)* A, R, F: Form<L, Of<$power>: Copy>, const S: usize, const L: usize, const K: usize>(
                self,
                registers: &mut Copies<'_, $power, A, F, S, L, K>,
                op: Op,
                way: R,
            ) where R: Copy, $($bounds)* {
                let power = match op.kind {
                    Kind::Mul => self.mul(registers.duplicate(op.lhs), registers.duplicate(op.rhs)),
                    _ => self.unary(op, registers.duplicate(op.lhs), way),
                };
                registers.set(op.target, power);
            }

            #[cfg_attr(optimized, inline(always))]
            $($const)? fn unary<$($type,)* R>(self, mut op: Op, mut $x: $power, $r: R) -> $power
            where R: Copy, $($bounds)*
            {
                let $this = self;
                match op.kind {
                    Kind::Before => return $before,
                    Kind::After => return $after,
                    Kind::Mul | Kind::Squarings | Kind::Clone => {}
                }
                // A clone has no `rhs`.
                while op.rhs > 0 {
                    $x = self.mul($x, $x);
                    op.rhs -= 1;
                }
                $x
            }
        }
    };
}

run_by_value!(impl[T: Scalar] Way<T, Plain>, const <> T, [], |_, _, x| (x, Way::<T, OfScalar>::IT.after_if(x)), moves if matches!(T::OVERFLOW, Overflow::AsOperator));
run_by_value!(
    impl[T] Way<T, by_value::Operator>, <> T, [T: Closed, R: Reciprocal<T>],
    |_, way, x| (*way.before(&x).lend(), way.after_if(x))
);
run_by_value!(impl[T: Copy] Ring<T>, const <> Residue, [], |ring, _, x| (ring.invert(x), x));
// No program for these has a reciprocal.
run_by_value!(impl[T: Scalar] Way<T, Checked>, const <> Option<T>, [], |_, _, x| (x, x));
run_by_value!(impl[T: Scalar, const WRAPS: bool] Way<T, Bounded<WRAPS>>, const <> T, [], |_, _, x| (x, x));
run_by_value!(impl[M] Method<M>, <T> T, [T: Copy, M: Fn(T, T) -> T + Copy], |_, _, x| (x, x));

/// A way to multiply by reference, and the operator that a named constant needs in its place.
pub trait ByRef {
    type Operator;
}

impl<O> ByRef for by_ref::With<O> {
    type Operator = O;
}

impl ByRef for by_ref::Open {
    type Operator = by_ref::RefRef;
}

impl ByRef for by_ref::OpenValues {
    type Operator = by_ref::RefRef;
}

impl<T, W: ByRef> Way<T, W> {
    #[inline(always)]
    pub fn run<
        O: Ability,
        R: Reciprocal<T>,
        C: Duplicate<T>,
        F: Form<L>,
        const S: usize,
        const L: usize,
        const K: usize,
    >(
        self,
        program: &Program<(O, R, C), F, S, L, K>,
        base: &T,
        one: Option<T>,
        (_, reciprocal, _): (O, R, C),
    ) -> F::Of<T>
    where
        T: Operator<W::Operator>,
    {
        Owners::new(program, base, one).drive(
            #[cfg_attr(optimized, inline(always))]
            |task| match task {
                Task::Mul(a, b) => T::mul(a, b),
                Task::Square(a, _) => T::square(a),
                Task::Before(a) => C::own(reciprocal.before(a.lend())),
                Task::After(a) => reciprocal.after_if(C::own(a)),
            },
        )
    }
}
