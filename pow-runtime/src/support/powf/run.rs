//! Carries out a plan on `f32` or `f64`.

use pow_chain::roots::{Dyadic, EIGHTH, HALF, Recipe, Root, recipe};

use super::plan::{FloatPlan, List};
use crate::float::pown_f64;
use crate::float::series::{Base, Format};
use crate::support::ask::by_value::Primitive;
use crate::support::ask::probe::Way;
use crate::support::named::run::unrolled::unrolled;
use crate::support::scalar::PrimitiveFloat;

impl<Entry: Copy, const LENGTH: usize> List<Entry, LENGTH> {
    /// Replaces the power of each entry with what `step` makes of the two. A single exponent gets no loop. LLVM would
    /// unroll one too late, and too seldom, to inline the user's function as a small one.
    #[inline(always)]
    fn apply<const IS_UNROLLED: bool, Float: Copy>(
        &self,
        powers: &mut [Float; LENGTH],
        step: impl Fn(Entry, Float) -> Float,
    ) {
        // The plan has filled so many entries, each with the index of one of its exponents.
        debug_assert!(
            self.entries[..self.length].iter().all(|it| it.is_some_and(|it| it.0 < LENGTH))
        );
        macro_rules! turn {
            ($i:expr) => {
                if let Some(&Some((index, entry))) = self.entries.get($i) {
                    if let Some(power) = powers.get_mut(index) {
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

/// The powers of `x`. `sqrt` and `powf` call the methods that the user's crate has in scope.
#[inline(always)]
pub(super) fn run<
    Float: PrimitiveFloat + Format,
    Form,
    Own,
    const LENGTH: usize,
    const ROOM: usize,
>(
    plan: &FloatPlan<Form, Own, LENGTH, ROOM>,
    x: Float,
    sqrt: impl Fn(Float) -> Float,
    powf: impl Fn(f64) -> Float,
) -> [Float; LENGTH] {
    let mut powers =
        Way::<Float, Primitive>::IT.run_unrolled(&plan.wholes.steps, x, Some(Float::ONE));
    // Adding zero turns -0 into +0, which is how `powf` takes it unless the exponent is whole.
    let mut roots = Roots([x + Float::zero(); 9]);
    macro_rules! make_roots {
        ($($eighths:literal)*) => {$(
            if plan.roots >> $eighths & 1 == 1 {
                roots.0[$eighths] = match const { recipe($eighths * EIGHTH) } {
                    Recipe::Sqrt(square) => sqrt(roots.get(square)),
                    Recipe::HalfAnd(other) => roots.get(HALF) * roots.get(other),
                };
            }
        )*};
    }
    // Each comes after those that it is made from.
    make_roots!(4 2 6 1 3 5 7);

    plan.by_roots.apply::<true, _>(
        &mut powers,
        #[inline(always)]
        |it, whole| roots.join(it, x, whole),
    );
    let base = Base::of::<_, f64>(x);
    plan.by_series.apply::<false, _>(
        &mut powers,
        #[inline(always)]
        |series, _| series.raise(x, base, series.terms::<Float>()),
    );
    plan.by_powf.apply::<false, _>(&mut powers, |exponent, _| powf(exponent));
    powers
}

/// The powers for 0 to 8 eighths, as far as they are needed.
struct Roots<Float>([Float; 9]);

impl<Float: PrimitiveFloat + Format> Roots<Float> {
    #[inline(always)]
    fn get(&self, root: Root) -> Float {
        // The plan takes roots only for whole eighths, and a root is for an exponent of at most 1.
        debug_assert!(root % EIGHTH == 0 && root / EIGHTH <= 8);
        self.0[usize::from(root / EIGHTH).min(8)]
    }

    /// From the `power` of `x` for the exponent's whole part. It is inlined where `exponent` is a constant.
    #[inline]
    fn join(&self, exponent: Dyadic, x: Float, power: Float) -> Float {
        let (power, root) = match exponent.root {
            0 => (power, Float::ONE),
            root => (power.abs(), self.get(root)),
        };
        if !exponent.is_negative {
            return power * root;
        }
        if exponent.may_underflow() && power.abs() < Float::min_positive_value() {
            let inverse = accurate_inverse(x, exponent.whole);
            return if exponent.root == 0 { inverse } else { inverse.abs() / root };
        }
        match (exponent.whole, recipe(exponent.root)) {
            _ if !exponent.divides_twice() => Float::ONE / (power * root),
            (0, Recipe::HalfAnd(other)) => Float::ONE / self.get(HALF) / self.get(other),
            _ => Float::ONE / root / power,
        }
    }
}

#[cold]
fn accurate_inverse<Float: Format>(x: Float, whole: u16) -> Float {
    Float::converted(pown_f64(x.into(), -i32::from(whole)))
}
