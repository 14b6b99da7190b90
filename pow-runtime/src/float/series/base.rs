//! Takes a base apart, as `2^e * m * (1 + r)`.

use core::ops::BitOr;

use num_traits::float::FloatCore;

use super::{NEAR, POINTS};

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

impl Base {
    /// `r` is the mantissa's distance from the point, times the point's reciprocal. The reciprocal and `r` are rounded to `Ratio`.
    #[inline(always)]
    pub(crate) fn of<T: Format, Ratio: Format>(x: T) -> Self {
        let (e, m) = T::indices(x.place());
        let r = Ratio::converted(x.distance()) * Ratio::RECIPROCALS[m];
        Self { e, m, r: r.into() }
    }
}

/// The same `r`, bit for bit. A vector divides sooner than it looks up, where a single value does not.
#[inline(always)]
pub(super) fn r_by_division<T: Format, Ratio: Format>(x: T) -> Ratio {
    Ratio::converted(x.distance()) * (Ratio::one() / Ratio::converted(x.point()))
}

/// `f32` or `f64`. Each is taken apart by its own bits, which for an `f32` is quicker than by those of its `f64`.
pub(crate) trait Format: FloatCore + Into<f64> + 'static {
    const IS_F64: bool = size_of::<Self>() == size_of::<f64>();
    /// `1 / m`, for each point.
    const RECIPROCALS: &[Self; POINTS];

    /// Has the index of `e` in its lowest bits and that of the point in its highest, so one step takes out either.
    type Place: Copy + Default + BitOr<Output = Self::Place>;

    fn converted(x: impl Into<f64>) -> Self;
    fn place(self) -> Self::Place;
    fn indices(place: Self::Place) -> (usize, usize);
    fn point(self) -> Self;
    /// The mantissa less the point, which is exact.
    fn distance(self) -> Self;
}

macro_rules! impl_format {
    ($float:ident, $bits:ident) => {
        const _: () = {
            const FRACTION_BITS: u32 = $float::MANTISSA_DIGITS - 1;
            const ONE: $bits = $float::to_bits(1.0);
            /// The width of each point's interval, in the bits of a mantissa.
            const INTERVAL: $bits = (1 << FRACTION_BITS) / POINTS as $bits;
            const FIRST_POINT: $bits = ONE + INTERVAL / 2;
            const FIRST_NEAR: $bits = ONE - ((NEAR as $bits / 2) << FRACTION_BITS);

            static RECIPROCALS: [$float; POINTS] = {
                let (mut reciprocals, mut m) = ([0.0; POINTS], 0);
                while m < POINTS {
                    reciprocals[m] = 1.0 / $float::from_bits(FIRST_POINT + m as $bits * INTERVAL);
                    m += 1;
                }
                reciprocals
            };

            impl Format for $float {
                const RECIPROCALS: &[Self; POINTS] = &RECIPROCALS;

                type Place = $bits;

                #[inline(always)]
                fn converted(x: impl Into<f64>) -> Self {
                    x.into() as Self
                }

                #[inline(always)]
                fn place(self) -> $bits {
                    self.to_bits().wrapping_sub(FIRST_NEAR).rotate_right(FRACTION_BITS)
                }

                #[inline(always)]
                fn indices(place: $bits) -> (usize, usize) {
                    let e = place & ($bits::MAX >> FRACTION_BITS);
                    (e as usize, (place >> ($bits::BITS - const { POINTS.ilog2() })) as usize)
                }

                #[inline(always)]
                fn point(self) -> Self {
                    Self::from_bits(
                        self.to_bits() & ((POINTS as $bits - 1) * INTERVAL) | FIRST_POINT,
                    )
                }

                #[inline(always)]
                fn distance(self) -> Self {
                    Self::from_bits((self.to_bits() % INTERVAL) | ONE)
                        - Self::from_bits(FIRST_POINT)
                }
            }
        };
    };
}

impl_format!(f32, u32);
impl_format!(f64, u64);
