//! Many floats to one exponent that is known only at run time.

use core::fmt;
use core::marker::PhantomData;

use super::series::Series;
use super::{Float, pown_slice};
use crate::primitive::cast;

const MAX_EXPONENT: f64 = 65_535.0;

/// `pow_into` copies so many values at a time, and raises them while they are in the cache. For more than about 2 KB,
/// glibc copies by an instruction that some CPUs run very slowly at some alignments.
const CHUNK: usize = 256;

/// An exponent that is prepared for raising many `f32` or `f64` values, in a slice several times as fast as by `powf`. For a fraction,
/// [`new`](Self::new) takes about a microsecond, which pays from about 300 values of `f32` in a slice, or 110 of `f64`.
///
/// ```
/// use pow_runtime::FixedExponent;
///
/// let gamma = FixedExponent::new(2.5_f32).expect("it is finite and small");
/// assert_eq!(gamma.pow(4.0), 32.0);
///
/// let mut pixels = [0.0, 0.25, 1.0];
/// gamma.pow_slice(&mut pixels);
/// assert_eq!(pixels, [0.0, 0.03125, 1.0]);
/// ```
///
/// | Exponent `c` | Error of a normal result |
/// |---|---|
/// | whole | at most 0.501 ulp, as with [`pown_f64`](crate::pown_f64) |
/// | any other on `f32`, or up to 8 in size on `f64` | less than 1 ulp |
/// | any other on `f64` | less than `\|c\|` ulp |
///
/// Zeros, infinities, NaN and negative bases give what `powf` gives. A base has the same power singly and anywhere in a
/// slice, on every CPU but x87, though the sign and payload of a NaN are unspecified. The value holds 4.5 KB of tables,
/// and nothing here allocates.
pub struct FixedExponent<T> {
    exponent: f64,
    method: Method,
    /// It holds no `T`, and so is `Send` and `Sync` in generic code too.
    float: PhantomData<fn() -> T>,
}

#[derive(Clone)]
#[expect(clippy::large_enum_variant, reason = "there may be no allocator")]
enum Method {
    /// The series would miss exact results such as 10^9, and has no power for a negative base.
    Whole(i32),
    Fraction(Series),
}

impl<T: Float> FixedExponent<T> {
    /// Prepares `exponent`, or returns `None` if it is NaN or beyond 65,535 in size. Keep `powf` for those.
    ///
    /// The exponent means its own value, as it does for `powf`. A whole one costs nothing to prepare.
    ///
    /// ```
    /// use pow_runtime::FixedExponent;
    ///
    /// static DECODE: FixedExponent<f32> = FixedExponent::new(2.2).unwrap();
    /// assert_eq!(DECODE.pow(1.0), 1.0);
    /// assert!(FixedExponent::new(1e6).is_none());
    /// ```
    #[must_use]
    pub const fn new(exponent: T) -> Option<Self> {
        let exponent = if const { size_of::<T>() == size_of::<f32>() } {
            cast::<T, f32>(exponent) as f64
        } else {
            cast(exponent)
        };
        if exponent.is_nan() || exponent.abs() > MAX_EXPONENT {
            return None;
        }
        let method = if exponent as i32 as f64 == exponent {
            Method::Whole(exponent as i32)
        } else {
            Method::Fraction(Series::new(exponent, 1))
        };
        Some(Self { exponent, method, float: PhantomData })
    }

    /// Raises one base. For many, the two methods on slices are faster.
    #[inline(always)]
    #[must_use]
    pub fn pow(&self, base: T) -> T {
        match &self.method {
            Method::Whole(exp) => T::pown_steadily(base, *exp),
            Method::Fraction(series) => T::pow_by_series(base, series),
        }
    }

    /// Raises each of `values`, in place.
    pub fn pow_slice(&self, values: &mut [T]) {
        match &self.method {
            Method::Whole(exp) => pown_slice(values, *exp),
            Method::Fraction(series) => T::pow_slice_by_series(values, series),
        }
    }

    /// Raises each of `bases` into the same place of `powers`.
    ///
    /// ```
    /// let mut powers = [0.0; 3];
    /// pow_runtime::FixedExponent::new(3.0).unwrap().pow_into(&[-2.0, 0.5, 10.0], &mut powers);
    /// assert_eq!(powers, [-8.0, 0.125, 1000.0]);
    /// ```
    ///
    /// # Panics
    ///
    /// It panics if the two slices differ in length.
    #[track_caller]
    pub fn pow_into(&self, bases: &[T], powers: &mut [T]) {
        assert!(
            bases.len() == powers.len(),
            "there are {} bases and room for {} powers; give slices of one length",
            bases.len(),
            powers.len()
        );
        for (bases, powers) in bases.chunks(CHUNK).zip(powers.chunks_mut(CHUNK)) {
            powers.copy_from_slice(bases);
            self.pow_slice(powers);
        }
    }
}

impl<T> Clone for FixedExponent<T> {
    fn clone(&self) -> Self {
        Self { method: self.method.clone(), ..*self }
    }
}

/// It shows only the exponent, and asks nothing of `T`, since [`Float`] does not imply `Debug`.
impl<T> fmt::Debug for FixedExponent<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let (wide, narrow) = (self.exponent, self.exponent as f32);
        let is_f32 = size_of::<T>() == size_of::<f32>();
        formatter.debug_tuple("FixedExponent").field(if is_f32 { &narrow } else { &wide }).finish()
    }
}
