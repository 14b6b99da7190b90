//! The values that contenders work on: making them, going through them and comparing them.

use std::hint::black_box;

/// Too many exponents for a branch predictor to learn.
pub(crate) const UNPREDICTABLE: usize = 1 << 16;

/// Seeded input.
pub(crate) fn input<T>(length: usize, mut f: impl FnMut(&mut fastrand::Rng) -> T) -> Vec<T> {
    let mut rng = fastrand::Rng::with_seed(length as u64);
    (0..length).map(|_| f(&mut rng)).collect()
}

/// A float near 1, whose powers neither overflow nor become subnormal.
pub(crate) fn near_one(rng: &mut fastrand::Rng) -> f64 {
    0.9 + f64::from(rng.u32(..1 << 20)) / f64::from(5 << 20)
}

pub(crate) fn equal<T: PartialEq>(a: &T, b: &T) -> bool {
    a == b
}

/// Equal but for rounding, in either float type.
pub(crate) fn close<T: Copy + Into<f64>>(a: &T, b: &T) -> bool {
    let tolerance = if size_of::<T>() == 4 { 1e-4 } else { 1e-12 };
    ((*a).into() / (*b).into() - 1.0).abs() < tolerance
}

/// The same for every entry of two matrices.
pub(crate) fn all_close<M>(a: &M, b: &M) -> bool
where
    for<'a> &'a M: IntoIterator<Item = &'a f64>,
{
    a.into_iter().zip(b).all(|(a, b)| close(a, b))
}

/// Applies `f` to each value.
pub(crate) fn each<T>(f: impl Fn(&T) -> T) -> impl Fn(&mut [T]) {
    move |values| values.iter_mut().for_each(|value| *value = f(value))
}

/// The same with a barrier after each value, so that nothing is vectorised.
pub(crate) fn singly<T>(f: impl Fn(&T) -> T) -> impl Fn(&mut [T]) {
    each(move |value| black_box(f(value)))
}

/// Applies `f` to each value and its own exponent.
pub(crate) fn zipped<T: Copy, E: Copy>(
    exponents: &[E],
    f: impl Fn(T, E) -> T,
) -> impl Fn(&mut [T]) {
    move |values| values.iter_mut().zip(exponents).for_each(|(x, &n)| *x = f(*x, n))
}

/// Makes each result the next base. The values are only there to be counted and compared.
pub(crate) fn feed<T: Copy>(start: T, f: impl Fn(T) -> T) -> impl Fn(&mut [T]) {
    move |values| {
        let mut x = black_box(start);
        for value in values {
            x = f(x);
            *value = x;
        }
    }
}
