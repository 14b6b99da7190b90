//! Takes a base apart, as `2^e * m * (1 + r)`.

use super::{FAR, NEAR, POINTS};
use crate::float::bits::{ONE, power_of_two};
use crate::float::{Float, is_f32, widen};

/// The parts of a base, which serve for every exponent.
#[derive(Clone, Copy)]
pub(crate) struct Base {
    /// The index of `e` among the near ones. It is out of range for any other base, so one comparison
    /// finds zeros, negative numbers, infinities and NaN too.
    pub(super) e: usize,
    /// The index of the point.
    pub(super) m: usize,
    pub(super) r: f64,
}

/// The width of each point's interval, in the bits of an `f64`.
const INTERVAL: u64 = (1 << 52) / POINTS as u64;
const FIRST_POINT: u64 = ONE + INTERVAL / 2;

/// `1 / m`, for each point.
static RECIPROCALS: [f64; POINTS] = {
    let (mut reciprocals, mut m) = ([0.0; POINTS], 0);
    while m < POINTS {
        reciprocals[m] = 1.0 / f64::from_bits(FIRST_POINT + m as u64 * INTERVAL);
        m += 1;
    }
    reciprocals
};

impl Base {
    /// Each type is taken apart by its own bits, which for an `f32` is quicker than by those of its `f64`.
    #[inline(always)]
    pub(crate) fn of<T: Float>(x: T) -> Self {
        macro_rules! parts {
            ($float:ident, $bits:ident) => {{
                const FRACTION_BITS: u32 = $float::MANTISSA_DIGITS - 1;
                const ONE: $bits = $float::to_bits(1.0);
                const INTERVAL: $bits = (1 << FRACTION_BITS) / POINTS as $bits;
                const FIRST_NEAR: $bits = ONE - ((NEAR as $bits / 2) << FRACTION_BITS);
                let bits: $bits = $float::to_bits(crate::primitive::cast(x));
                // This has `e` in its lowest bits and the point in its highest, so one step takes out either.
                let place = bits.wrapping_sub(FIRST_NEAR).rotate_right(FRACTION_BITS);
                let m = (place >> ($bits::BITS - const { POINTS.ilog2() })) as usize;
                let distance = $float::from_bits((bits % INTERVAL) | ONE) - $float::from_bits(ONE + INTERVAL / 2);
                let e = (place & ($bits::MAX >> FRACTION_BITS)) as usize;
                Self { e, m, r: widen(distance) * RECIPROCALS[m] }
            }};
        }
        if const { is_f32::<T>() } { parts!(f32, u32) } else { parts!(f64, u64) }
    }
}

/// The `r` of a normal base, with the bits that [`Base::of`] gives it. A vector divides sooner than it looks up.
#[inline(always)]
pub(super) fn r_by_division(x: f64) -> f64 {
    let mantissa = f64::from_bits((x.to_bits() % (1 << 52)) | ONE);
    let point = f64::from_bits(mantissa.to_bits() & !(INTERVAL - 1) | FIRST_POINT);
    (mantissa - point) * (1.0 / point)
}

/// The indices of the three entries for a positive `f64`, side by side. For any other, they are in range and mean nothing.
#[derive(Clone, Copy)]
pub(super) struct Place(u64);

impl Place {
    pub(super) const ZERO: Self = Self(0);

    /// That of a normal base.
    #[inline(always)]
    pub(super) fn of(x: f64) -> Self {
        /// Moves the exponent's field so that the near ones fill the middle far entry.
        const SHIFT: u64 = ((FAR / 2 * NEAR + NEAR / 2 - 1023) * POINTS) as u64;
        Self(x.to_bits() / INTERVAL + SHIFT)
    }

    /// That of any base, and a normal number with the same mantissa.
    #[inline(always)]
    pub(super) fn normalising(x: f64) -> (Self, f64) {
        // This is `x * 2^NEAR` if `x` is subnormal, without the product, which is then slow on many CPUs.
        const UNIT: f64 = power_of_two(NEAR as i64 - 1022);
        let raised = f64::from_bits(x.to_bits() | UNIT.to_bits()) - UNIT;
        let (normal, moved) = if x < f64::MIN_POSITIVE { (raised, NEAR * POINTS) } else { (x, 0) };
        (Self(Self::of(normal).0.wrapping_sub(moved as u64)), normal)
    }

    #[inline(always)]
    pub(super) fn point(self) -> usize {
        self.0 as usize % POINTS
    }

    #[inline(always)]
    pub(super) fn near(self) -> usize {
        self.0 as usize / POINTS % NEAR
    }

    #[inline(always)]
    pub(super) fn far(self) -> usize {
        ((self.0 / const { (POINTS * NEAR) as u64 }) as usize).min(FAR - 1)
    }
}
