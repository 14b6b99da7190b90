//! Carries out a plan on `f32` or `f64`.

use super::plan::{FloatPlan, List};
use super::roots::Factors;
use crate::float::series::Base;
use crate::float::{Float, accurate_power, narrow, widen};
use crate::support::frame::with_own_frame;
use crate::support::named::run::unrolled::unrolled;

impl<Entry: Copy, const LENGTH: usize> List<Entry, LENGTH> {
    /// Replaces the power of each entry with what `step` makes of the two. A single exponent gets no loop. LLVM would
    /// unroll one too late, and too seldom, to inline the user's function as a small one.
    #[inline(always)]
    fn apply<const IS_UNROLLED: bool>(
        &self,
        powers: &mut [f64; LENGTH],
        step: impl Fn(Entry, f64) -> f64,
    ) {
        // The plan has filled that many entries, each with the index of one of its exponents.
        debug_assert!(
            self.entries[..self.length]
                .iter()
                .all(|it| it.is_some_and(|it| usize::from(it.0) < LENGTH))
        );
        macro_rules! turn {
            ($i:expr) => {
                if let Some(&Some((index, entry))) = self.entries.get($i) {
                    if let Some(power) = powers.get_mut(usize::from(index)) {
                        *power = step(entry, *power);
                    }
                }
            };
        }
        if const { LENGTH == 1 } {
            turn!(0);
        } else if IS_UNROLLED {
            // As many turns are written out as for a program with one result.
            unrolled!(self.length, 1, |i| turn!(i));
        } else {
            for i in 0..self.length {
                turn!(i);
            }
        }
    }
}

/// The powers of `x`. `sqrt` calls the method that the user's crate has in scope.
#[inline(always)]
pub(super) fn run<T: Float, Form, Own, const LENGTH: usize>(
    plan: &FloatPlan<Form, Own, LENGTH>,
    x: T,
    sqrt: impl Fn(T) -> T,
) -> [T; LENGTH] {
    // The power of an `f32` is rounded only at the end.
    let mut powers = [1.0; LENGTH];
    if plan.by_roots.length > 0 {
        let factors = Factors::new(x, plan.roots, sqrt);
        plan.by_roots.apply::<true>(
            &mut powers,
            #[inline(always)]
            |eighths, _| widen(factors.raise(eighths)),
        );
    }
    let accurate: fn(T, i64) -> f64 = accurate_power;
    plan.by_pown.apply::<true>(
        &mut powers,
        #[inline(always)]
        |whole, _| with_own_frame(&accurate)(x, whole),
    );
    let base = Base::of(x);
    plan.by_series.apply::<false>(
        &mut powers,
        #[inline(always)]
        |series, whole| series.raise(x, base) * whole.abs(),
    );
    powers.map(narrow)
}
