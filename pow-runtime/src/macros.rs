//! The macros, which hand `$crate` to `pow-macros` so that expansions find this crate by any name.

/// Raises a base to a constant power, by a chain of multiplications chosen at compile time.
///
/// Up to 65,535 the chain is a shortest one.
///
/// ```
/// use pow_runtime::pow;
///
/// const N: u32 = 13;
/// let x = 2.0_f64;
/// assert_eq!(pow!(x, 13), 8192.0); // five multiplications
/// assert_eq!(pow!(x, N), 8192.0); // the same five
/// assert_eq!(pow!(x, [-1, 0, 6, 12]), [0.5, 1.0, 64.0, 4096.0]);
/// assert_eq!(pow!(3, 13, modulus = 7), 3);
/// ```
///
/// | Spelling | Meaning |
/// |---|---|
/// | `pow!(x, 13)` | A `Copy` base. It needs only `Mul`, and works in `const` for primitives. |
/// | `pow!(&m, 13)` | Any other base, with whichever multiplication its type has. Returns an owned value. |
/// | `pow!(x, 0)`, `pow!(x, -3)` | One, and the reciprocal of `x^3`: primitives, `One`, `Inv`, vectors and units. |
/// | `pow!(x, (1 << 255) - 21)` | Arithmetic on literals, up to 16,384 bits. |
/// | `pow!(x, Self::N + 1)` | A named constant of any integer type. |
/// | `pow!(x, limbs = E)` | An exponent as `u64` limbs, least significant first. |
/// | `pow!(x, [6, 12])`, `pow!(x, 0..=8)`, `pow!(x, J)` | An array of powers from one shared chain. `J` is a constant array. |
/// | `optimize = latency` | The least depth, for when each result feeds the next. |
/// | `optimize = accuracy` | For `f32` and `f64`: within 0.501 ulp. |
/// | `modulus = m` | The result in `0..m`, for primitive and big integers. |
/// | `mul = f, square = g, square_n = k, one = e, inv = h` | Your own operations. With `mul`, exponent 0 needs `one` and a negative one needs `inv`. |
/// | `chain = "..."` | A chain printed by the `pow-chain` command, checked at compile time. |
///
/// The [manual](manual/macro/index.html) has the details. For an exponent known only at run time, call the [`pow`](fn@crate::pow) function.
#[macro_export]
macro_rules! pow {
    ($($arguments:tt)*) => { $crate::__private::pow!(@$crate $($arguments)*) };
}

/// [`pow!`](macro@crate::pow) for primitive integers, giving `None` exactly when the result overflows.
///
/// ```
/// assert_eq!(pow_runtime::checked_pow!(6u8, [3, 4]), [Some(216), None]);
/// ```
#[macro_export]
macro_rules! checked_pow {
    ($($arguments:tt)*) => { $crate::__private::checked_pow!(@$crate $($arguments)*) };
}

/// [`pow!`](macro@crate::pow) for primitive integers, wrapping at the bounds of the type.
///
/// ```
/// assert_eq!(pow_runtime::wrapping_pow!(6u8, 4), 16);
/// ```
#[macro_export]
macro_rules! wrapping_pow {
    ($($arguments:tt)*) => { $crate::__private::wrapping_pow!(@$crate $($arguments)*) };
}

/// [`pow!`](macro@crate::pow) for primitive integers, saturating at the bounds of the type.
///
/// ```
/// assert_eq!(pow_runtime::saturating_pow!(-6i8, 3), i8::MIN);
/// ```
#[macro_export]
macro_rules! saturating_pow {
    ($($arguments:tt)*) => { $crate::__private::saturating_pow!(@$crate $($arguments)*) };
}

/// `x.powf(c)` for a constant `c`, made quicker by work that is done at compile time.
///
/// ```
/// use pow_runtime::powf;
///
/// const GAMMA: f64 = 1.5;
/// let x = 16.0_f64;
/// assert_eq!(powf!(32.0_f32, 2.4), 4096.0); // two tables and a short series
/// assert_eq!(powf!(x, 1.5), 64.0); // `x * x.sqrt()`
/// assert_eq!(powf!(x, -3 / 4), 0.125); // here `/` is true division
/// assert_eq!(powf!(x, GAMMA), 64.0);
/// assert_eq!(powf!(x, [0.5, 1.75, 3.0]), [4.0, 128.0, 4096.0]); // these share their roots
/// ```
///
/// On `f32` and `f64`, in generic code too, it agrees with `powf` for zeros, infinities, NaN and negative bases. A normal result is
/// within `4 + |c|` ulp for a number of eighths up to 8 in size, and within 1 ulp for any other exponent of that size. Beyond 8, it is within
/// 1 ulp on `f32` and 3 on `f64`.
///
/// Any other type gets its own `powf`, except that a vector, a unit or a fixed-point number takes square roots for a literal such as 1.5.
/// The [manual](manual/powf/index.html) has the details.
#[macro_export]
macro_rules! powf {
    ($($arguments:tt)*) => { $crate::__private::powf!(@$crate $($arguments)*) };
}
