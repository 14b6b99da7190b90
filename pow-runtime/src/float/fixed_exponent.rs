//! Many floats to one exponent that is known only at run time.

use core::fmt;
use core::marker::PhantomData;

use super::prepared::Prepared;
use super::{Float, is_f32, narrow, widen};

/// [`FixedExponent::new`] refuses any greater size.
const MAX_FIXED: f64 = 65_535.0;

/// `pow_into` copies this many values, and raises them while they are in the cache. With fewer, the CPU cannot fetch ahead.
const CHUNK: usize = 16_384;

/// It copies them in pieces of this many. For more than about 2 KB, glibc copies by the instruction `rep movsb`, which some CPUs
/// run very slowly at some alignments.
const PIECE: usize = 256;

/// Raises each of `values` to the power `exponent`, in place. In an optimised build it is several times as fast as a loop of `powf` for an exponent up to 8 in size. It first prepares a
/// fraction, which pays from about 100 values of `f32` or 150 of `f64`.
///
/// ```
/// let mut pixels = [0.0, 0.25, 1.0];
/// pow_runtime::powf_slice(&mut pixels, 2.5_f32);
/// assert_eq!(pixels, [0.0, 0.03125, 1.0]);
/// ```
///
/// It takes every exponent and every base, and gives what `powf` gives for zeros, infinities, NaN and negative bases.
/// It cannot panic, and does not allocate. It has the bounds and the bits of [`FixedExponent`], which saves preparing an
/// exponent that is used again. On `f64`, an exponent past 1,023 is slower than with `powf`, and on `f32` one past 524,287.
#[doc(alias = "powf")]
pub fn powf_slice<T: Float>(values: &mut [T], exponent: T) {
    if widen(exponent).is_nan() {
        return values.iter_mut().for_each(|x| *x = if widen(*x) == 1.0 { *x } else { exponent });
    }
    let prepared = &mut Prepared::whole(0);
    prepared.prepare(exponent);
    prepared.raise_slice(values);
}

/// An exponent that is prepared once, to raise `f32` or `f64` values again and again. For one slice, [`powf_slice`] is simpler.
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
/// | Exponent | Error of a normal result |
/// |---|---|
/// | whole, and within `i32` | at most 0.501 ulp, as with [`pown_f64`](crate::pown_f64) |
/// | any other on `f32`, or up to 8 in size on `f64` | less than 1 ulp |
/// | any other on `f64` | at most 3 ulp |
///
/// A power that the type can hold is exact. Zeros, infinities, NaN and negative bases give what `powf` gives. A base has the same
/// power singly and anywhere in a slice, on every CPU but x87, though the sign and payload of a NaN are unspecified. The value
/// holds 5 KB of tables, and nothing here allocates.
pub struct FixedExponent<T> {
    exponent: f64,
    prepared: Prepared,
    /// It holds no `T`, and so is `Send` and `Sync` in generic code too.
    float: PhantomData<fn() -> T>,
}

impl<T: Float> FixedExponent<T> {
    /// Prepares `exponent`, or returns `None` if it is NaN or beyond 65,535 in size. [`powf_slice`] takes those too.
    ///
    /// The exponent means its own value, as it does for `powf`. A whole one needs no tables.
    ///
    /// ```
    /// use pow_runtime::FixedExponent;
    ///
    /// static DECODE: FixedExponent<f32> = FixedExponent::new(2.2).unwrap();
    /// assert_eq!((DECODE.exponent(), DECODE.pow(1.0)), (2.2, 1.0));
    /// assert!(FixedExponent::new(1e6).is_none());
    /// ```
    #[inline(always)]
    #[must_use]
    pub const fn new(exponent: T) -> Option<Self> {
        let c = widen(exponent);
        if c.is_nan() || c.abs() > MAX_FIXED {
            None
        } else if c as i32 as f64 == c {
            Some(Self { exponent: c, prepared: Prepared::whole(c as i64), float: PhantomData })
        } else {
            Self::with_tables(exponent)
        }
    }

    /// A function that returned the tables would take their stack once more.
    #[inline(always)]
    const fn with_tables(exponent: T) -> Option<Self> {
        let mut this = const {
            Some(Self { exponent: 0.0, prepared: Prepared::whole(0), float: PhantomData })
        };
        if let Some(this) = &mut this {
            this.exponent = widen(exponent);
            this.prepared.prepare(exponent);
        }
        this
    }

    /// The exponent that it was made from.
    #[must_use]
    pub const fn exponent(&self) -> T {
        narrow(self.exponent)
    }

    /// Raises one base. For many, the two methods on slices are faster.
    #[inline(always)]
    #[must_use]
    pub fn pow(&self, base: T) -> T {
        self.prepared.raise_one(base)
    }

    /// Raises each of `values`, in place.
    pub fn pow_slice(&self, values: &mut [T]) {
        self.prepared.raise_slice(values);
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
            for (bases, powers) in bases.chunks(PIECE).zip(powers.chunks_mut(PIECE)) {
                powers.copy_from_slice(bases);
            }
            self.pow_slice(powers);
        }
    }
}

impl<T> Clone for FixedExponent<T> {
    fn clone(&self) -> Self {
        Self { prepared: self.prepared.clone(), ..*self }
    }
}

/// Two are equal if their exponents are.
impl<T> PartialEq for FixedExponent<T> {
    fn eq(&self, other: &Self) -> bool {
        self.exponent == other.exponent
    }
}

/// It shows only the exponent, and asks nothing of `T`, since [`Float`] does not imply `Debug`.
impl<T> fmt::Debug for FixedExponent<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let (wide, narrow) = (self.exponent, self.exponent as f32);
        formatter
            .debug_tuple("FixedExponent")
            .field(if is_f32::<T>() { &narrow } else { &wide })
            .finish()
    }
}
