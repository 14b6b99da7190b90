//! Products and square roots on a primitive float, for a number of eighths up to 8 in size.
//! `docs/bounds.md` shows how they keep the error within its bound.

use crate::float::bits::power_of_two;
use crate::float::series::MAX_FOR_SERIES;
use crate::float::{Float, is_f32, narrow, widen};
use crate::support::scalar::unsigned;

#[derive(Clone, Copy)]
pub(super) struct Eighths {
    is_negative: bool,
    whole: u8,
    /// The eighths that are left.
    root: u8,
}

impl Eighths {
    /// `None` for any other exponent. So is a negative one with seven eighths, whose roots would round once too often.
    pub(super) const fn new(value: f64) -> Option<Self> {
        let (is_negative, count) = (value < 0.0, (8.0 * value.abs()) as u8);
        if value.abs() > MAX_FOR_SERIES
            || count as f64 != 8.0 * value.abs()
            || is_negative && count % 8 == 7
        {
            return None;
        }
        Some(Self { is_negative, whole: count / 8, root: count % 8 })
    }

    /// A bit for its root, and for each that that is made from.
    pub(super) const fn roots(self) -> u8 {
        const fn needs(root: u8) -> u8 {
            match root {
                0 | 8.. => 0,
                1..=4 => 1 << root | needs(2 * root),
                _ => 1 << root | needs(4) | needs(root - 4),
            }
        }
        needs(self.root)
    }
}

/// What the exponents of a call share. The optimiser drops what none of them uses.
pub(super) struct Factors<T> {
    /// The powers from 0 to 4.
    wholes: [T; 5],
    /// The powers from 0 to 8 eighths, as far as they are needed.
    roots: [T; 9],
    /// A power of two that keeps a product normal wherever its reciprocal is neither zero nor infinite.
    scale: T,
}

impl<T: Float> Factors<T> {
    /// `needed` has a bit for each root.
    #[inline(always)]
    pub(super) fn new(x: T, needed: u8, sqrt: impl Fn(T) -> T) -> Self {
        let mut roots = [unsigned(x); 9];
        macro_rules! make_roots {
            ($($root:literal = $value:expr;)*) => {$(
                if needed >> $root & 1 == 1 {
                    roots[$root] = $value;
                }
            )*};
        }
        make_roots! {
            4 = sqrt(roots[8]);
            2 = sqrt(roots[4]);
            1 = sqrt(roots[2]);
            6 = roots[4] * roots[2];
            3 = sqrt(roots[6]);
            5 = roots[4] * roots[1];
            7 = roots[4] * roots[3];
        }
        // Up to `great`, four times the eighth power is finite. `down` has more bits than a subnormal number.
        let (great, down) = if is_f32::<T>() {
            (power_of_two(15), power_of_two(-32))
        } else {
            (power_of_two(127), power_of_two(-64))
        };
        let scale = if widen(x).abs() > great { narrow(down) } else { narrow(4.0) };
        let square = x * x;
        Self { wholes: [narrow(1.0), x, square, square * x, square * square], roots, scale }
    }

    /// It is inlined where `exponent` is a constant.
    #[inline]
    pub(super) fn raise(&self, Eighths { is_negative, whole, root }: Eighths) -> T {
        /// The greater factor in the last step of `pow!`'s chain for each whole part.
        const GREATER: [u8; 9] = [0, 1, 1, 2, 2, 4, 3, 4, 4];
        // `Eighths::new` keeps every index in range.
        debug_assert!(whole <= 8 && root < 8);
        let greater = GREATER[usize::from(whole).min(8)];
        let [a, b] =
            [greater, whole.wrapping_sub(greater)].map(|n| self.wholes[usize::from(n).min(4)]);
        let scale = if is_negative && 8 * whole + root > 8 { self.scale } else { narrow(1.0) };
        let mut power = a * scale * b;
        if root > 0 {
            power = narrow::<T>(widen(power).abs()) * self.roots[usize::from(root % 8)];
        }
        if is_negative { scale / power } else { power }
    }
}
