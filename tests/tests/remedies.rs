//! Each mistake draws one error, which names a remedy, and the remedy works.

use pow_tests::Scratch;

const PRELUDE: &str = "#![allow(unused)] #![deny(unused_must_use)]
    use pow_runtime::*;
    use num_bigint::BigUint;
    use std::num::Wrapping;
    use std::ops::{Div, Mul};
    fn big(n: u32) -> BigUint { n.into() }
    const N: i32 = 4;
    fn modular(a: &u64, b: &u64) -> u64 { a * b % 1_000_003 }
    #[derive(Clone, Copy, Debug, PartialEq)] struct F(u32);
    impl Mul for F { type Output = F; fn mul(self, b: F) -> F { F(self.0 * b.0) } }
    /// As glam's matrices have it.
    impl Div<F> for f32 { type Output = F; fn div(self, b: F) -> F { b } }
    #[derive(Clone, Copy, Debug, PartialEq)] struct Real(f64);
    impl Mul for Real { type Output = Real; fn mul(self, b: Real) -> Real { Real(self.0 * b.0) } }
    impl num_traits::Inv for Real { type Output = Real; fn inv(self) -> Real { Real(1.0 / self.0) } }
    #[derive(Debug, PartialEq)] struct Opaque(u32);
    fn times(a: &Opaque, b: &Opaque) -> Opaque { Opaque(a.0 * b.0) }
    impl Opaque { fn powf(&self, c: f32) -> Opaque { Opaque((self.0 as f32).powf(c).round() as u32) } }
    impl F {
        fn powf(self, n: F) -> F { F(self.0.pow(n.0)) }
        fn square_in_place(&mut self) -> &mut F { *self = *self * *self; self }
        fn scale(&mut self, by: &F) { *self = *self * *by }
    }
    #[derive(Clone, Debug, PartialEq)] struct Whole(f64);
    impl Whole { fn powf(self, n: i32) -> Whole { Whole(self.0.powi(n)) } }
    /// The default `from_f64` drops the fraction.
    macro_rules! truncating { ($type:ident) => {
        impl $type { fn powf(self, c: Self) -> Self { Self(self.0.powf(c.0)) } }
        impl num_traits::FromPrimitive for $type {
            fn from_i64(n: i64) -> Option<Self> { Some(Self(n as f64)) }
            fn from_u64(n: u64) -> Option<Self> { Some(Self(n as f64)) }
        }
    } }
    #[derive(Clone)] struct Open(f64);
    impl Open { fn powf<T: From<f64>>(self, c: f64) -> T { self.0.powf(c).into() } }
    struct Boxed(f64);
    impl Boxed { fn sqrt(&self) -> Boxed { Boxed(self.0.sqrt()) } }
    impl Mul for &Boxed { type Output = Boxed; fn mul(self, b: Self) -> Boxed { Boxed(self.0 * b.0) } }
    /// As palette has it.
    trait Powf: Clone { fn powf(self, c: Self) -> Self; }
    impl Powf for f32 { fn powf(self, c: f32) -> f32 { f32::powf(self, c) } }
    #[derive(Clone, Copy)] struct Wrapper(f64);
    impl std::ops::Deref for Wrapper { type Target = f64; fn deref(&self) -> &f64 { &self.0 } }
    /// As units have it.
    #[derive(Clone, Copy, Debug, PartialEq)] struct Length(f64);
    impl Mul for Length { type Output = Real; fn mul(self, b: Length) -> Real { Real(self.0 * b.0) } }
    #[derive(Clone, Copy, Debug, PartialEq)] struct Lopsided(f64);
    impl Mul for Lopsided { type Output = Self; fn mul(self, b: Self) -> Self { Self(self.0 * b.0) } }
    impl num_traits::Inv for Lopsided { type Output = f64; fn inv(self) -> f64 { 1.0 / self.0 } }";

/// A mistake, part of its error, the code with that advice followed, and the value of that.
const CASES: &[[&str; 4]] = &[
    ["pow!(big(3), 4)", "`&m`", "pow!(&big(3), 4)", "big(81)"],
    ["let m = &big(3); pow!(m, 4)", "`&m`", "let m = &big(3); pow!(&m, 4)", "big(81)"],
    ["let m = &big(3); pow!(m, 13)", "`&m`", "let m = &big(2); pow!(&m, 13)", "big(8192)"],
    ["let m = &big(3); pow!(m, N)", "`&m`", "let m = &big(3); pow!(&m, N)", "big(81)"],
    [
        "let m = &big(3); pow!(m, [1, 2])",
        "`&m`",
        "let m = &big(3); pow!(&m, [1, 2])",
        "[big(3), big(9)]",
    ],
    ["pow!(big(1) + big(2), 3)", "`&(a + b)`", "pow!(&(big(1) + big(2)), 3)", "big(27)"],
    [
        "pow!(big(3), 4, mul = |a, b| a * b)",
        "`&m`",
        "pow!(&big(3), 4, mul = |a, b| a * b)",
        "big(81)",
    ],
    [
        "pow!(&Opaque(3), 13)",
        "give `mul = ...`",
        "pow!(&Opaque(2), 13, mul = times)",
        "Opaque(8192)",
    ],
    ["pow!(&Opaque(3), N)", "give `mul = ...`", "pow!(&Opaque(3), N, mul = times)", "Opaque(81)"],
    ["(|z| pow!(z, N))(F(3))", "type annotation", "(|z: F| pow!(z, N))(F(3))", "F(81)"],
    [
        "(|z| pow!(z, -2))(Real(2.0))",
        "type annotation",
        "(|z: Real| pow!(z, -2))(Real(2.0))",
        "Real(0.25)",
    ],
    ["(|z| pow!(&z, 4))(F(3))", "type annotation", "(|z: F| pow!(&z, 4))(F(3))", "F(81)"],
    [
        "(|z| pow!(&z, 4, mul = times))(Opaque(3))",
        "type annotation",
        "(|z: Opaque| pow!(&z, 4, mul = times))(Opaque(3))",
        "Opaque(81)",
    ],
    [
        "let m = &Opaque(3); pow!(m, 4, mul = times)",
        "`&m`",
        "let m = &Opaque(3); pow!(&m, 4, mul = times)",
        "Opaque(81)",
    ],
    ["pow!(Opaque(3), N, mul = times)", "`&m`", "pow!(&Opaque(3), N, mul = times)", "Opaque(81)"],
    ["pow!(Wrapper(2.0), 5)", "`*w`", "pow!(*Wrapper(2.0), 5)", "32.0"],
    ["pow!(Wrapper(2.0), N)", "`w.0`", "pow!(Wrapper(2.0).0, N)", "16.0"],
    ["pow!(&Wrapper(2.0), 5)", "`*w`", "pow!(&*Wrapper(2.0), 5)", "32.0"],
    [
        "pow!(Wrapper(2.0), 5, optimize = accuracy)",
        "`*w`",
        "pow!(*Wrapper(2.0), 5, optimize = accuracy)",
        "32.0",
    ],
    ["pow!(Box::new(2.0), 1)", "`*w`", "pow!(*Box::new(2.0), 1)", "2.0"],
    [
        "let (w, m) = (Box::new(3), Box::new(7)); pow!(w, 2, modulus = m)",
        "`*w`",
        "let (w, m) = (Box::new(3), Box::new(7)); pow!(*w, 2, modulus = *m)",
        "2",
    ],
    [
        "let (w, m) = (Wrapping(3), Wrapping(7)); pow!(w, 2, modulus = m)",
        "`w.0`",
        "let (w, m) = (Wrapping(3), Wrapping(7)); pow!(w.0, 2, modulus = m.0)",
        "2",
    ],
    ["pow!(F(3), 0)", "give `one = ...`", "pow!(F(3), 0, one = F(1))", "F(1)"],
    ["pow!(F(3), N - 4)", "give `one = ...`", "pow!(F(3), N - 4, one = F(1))", "F(1)"],
    ["pow!(2, -2)", "use a float base", "pow!(2.0, -2)", "0.25"],
    ["pow!(2, -N)", "use a float base", "pow!(2.0, -N)", "0.0625"],
    [
        "pow!(Wrapping(2u32), -2)",
        "give `inv = ...`",
        "pow!(Wrapping(2u32), -2, inv = |a| -a)",
        "Wrapping(4u32)",
    ],
    ["pow!(&big(2), -2)", "give `inv = ...`", "pow!(&big(2), -2, inv = |a| big(8) / a)", "big(16)"],
    ["pow!(F(2), -2)", "give `inv = ...`", "pow!(F(2), -2, inv = |a| F(8 / a.0))", "F(16)"],
    ["let n = 3; pow!(2, n)", "call the `pow` function", "let n = 3; pow(2, n)", "8"],
    ["let n = -3; pow!(2.0, n)", "`powi_f64`", "let n = -3; powi_f64(2.0, n)", "0.125"],
    [
        "let n = 22; pow!(10.0, [2, n], optimize = accuracy)",
        "`pown_f32` or `pown_f64`",
        "let n = 22; pown_f64(10.0, n)",
        "1e22",
    ],
    ["let n = 3; pow!(2, n, modulus = 5)", "`pow_mod`", "let n = 3; pow_mod(2, n, 5)", "3"],
    [
        "let n = 3; pow!(2, n, mul = |a, b| a + b)",
        "`pow_with`",
        "let n = 3; pow_with(&2, n, || 0, |a, b| a + b)",
        "6",
    ],
    ["let n = 8; checked_pow!(2u8, n)", "`checked_pow`", "let n = 8; checked_pow(2u8, n)", "None"],
    ["let n = 8; wrapping_pow!(2u8, n)", "`wrapping_pow`", "let n = 8; 2u8.wrapping_pow(n)", "0"],
    [
        "let n = 8; saturating_pow!(2u8, n)",
        "`saturating_pow`",
        "let n = 8; 2u8.saturating_pow(n)",
        "255",
    ],
    [
        "const n: u8 = 3; pow!(2, n + 1)",
        "`const { ... }`",
        "#[expect(non_upper_case_globals)] const n: u8 = 3; pow!(2, const { n + 1 })",
        "16",
    ],
    ["pow!(1, 2^255)", "`(1 << 255)`", "pow!(1, (1 << 255))", "1"],
    ["pow!(4.0, 0.5)", "`powf!`", "powf!(4.0, 0.5)", "2.0"],
    ["pow!(2, (1 << 40000) >> 39999)", "32768 bits", "pow!(2, 1 << 1)", "4"],
    ["pow!(1.., 5, nonsense)", "as in `optimize = latency`", "pow!(1, 5, optimize = latency)", "1"],
    ["checked_pow!(&2u8, 3)", "remove the `&`", "checked_pow!(2u8, 3)", "Some(8)"],
    [
        "let v = 2.0_f64; pow!(v., 2)",
        "unexpected token",
        "let v = 2.0_f64; pow!(v.abs(), 2)",
        "4.0",
    ],
    [
        "pow!(1, 2, mul = |a, b| a., one = 1)",
        "unexpected token",
        "pow!(1, 2, mul = |a, b| a, one = 1)",
        "1",
    ],
    ["pow!(2, 3..1)", "lesser bound first", "pow!(2, 1..3)", "[2, 4]"],
    ["pow!(2, 1..N)", "give a list", "pow!(2, [1, N])", "[2, 16]"],
    ["pow!(2, 1..)", "two literal bounds", "pow!(2, 1..=1)", "[2]"],
    ["pow!(1, 0..1 << 100)", "256 exponents", "pow!(1, 0..256)", "[1; 256]"],
    ["pow!(1, const { [2; 257] })", "256 exponents", "pow!(1, const { [2; 256] })", "[1; 256]"],
    [
        "const J: [f64; 1] = [2.0]; pow!(3, J)",
        "array of integers",
        "const J: [u8; 1] = [2]; pow!(3, J)",
        "[9]",
    ],
    [
        "const J: &[u8] = &[2]; pow!(3, J)",
        "an array such as",
        "const J: [u8; 1] = [2]; pow!(3, J)",
        "[9]",
    ],
    ["pow!(1, limbs = [1 << 64])", "split this one", "pow!(1, limbs = [0, 1])", "1"],
    [
        "pow!(1, limbs = [1; 33])",
        "2048 bits",
        "pow_limbs_with(&1, &[1; 33], || 1, |a, b| a * b)",
        "1",
    ],
    [
        "const E: ([u64; 1],) = ([3],); pow!(2, limbs = E)",
        "the `.0`",
        "const E: ([u64; 1],) = ([3],); pow!(2, limbs = E.0)",
        "8",
    ],
    [
        "let e = [3]; pow!(2, limbs = e)",
        "`pow_limbs_with`",
        "let e = [3]; pow_limbs_with(&2, &e, || 1, |a, b| a * b)",
        "8",
    ],
    ["pow!(2, N, chain = \"v1: s3\")", "another exponent", "pow!(2, N, chain = \"v1: s2\")", "16"],
    [
        "pow!(2, limbs = [4; 2], chain = \"v1: s2\")",
        "another exponent",
        "pow!(2, limbs = [4; 1], chain = \"v1: s2\")",
        "16",
    ],
    [
        "pow!(2.0, -N, chain = \"v1: s2\")",
        "-1)`",
        "pow!(pow!(2.0, N, chain = \"v1: s2\"), -1)",
        "0.0625",
    ],
    [
        "pow!(2, [3, N], optimize = accuracy)",
        "takes a float as its base",
        "pow!(2.0, [3, N], optimize = accuracy)",
        "[8.0, 16.0]",
    ],
    ["pow!(big(2), N, optimize = accuracy)", "remove the option", "pow!(&big(2), N)", "big(16)"],
    [
        "pow!(2.0, 3, optimize = accuracy, one = 1.0)",
        "remove it, or `one`",
        "pow!(2.0, 3, optimize = accuracy)",
        "8.0",
    ],
    ["pow!(1.0, 1 << 31, optimize = accuracy)", "`powf`", "1f64.powf(2147483648.0)", "1.0"],
    ["pow!(1.0, u32::MAX, optimize = accuracy)", "`powf`", "1f64.powf(u32::MAX.into())", "1.0"],
    [
        "checked_pow!(2, 3, optimize = accuracy)",
        "remove `optimize",
        "checked_pow!(2, 3)",
        "Some(8)",
    ],
    [
        "pow!(F(3), 13, modulus = F(7))",
        "give `mul = ...`",
        "pow!(F(3), 13, mul = |a, b| F(a.0 * b.0 % 7))",
        "F(3)",
    ],
    [
        "pow!(&Opaque(3), N, modulus = &Opaque(7))",
        "give `mul = ...`",
        "pow!(&Opaque(3), N, mul = times)",
        "Opaque(81)",
    ],
    [
        "pow!(&big(3), -2, modulus = &big(7))",
        "`modinv`",
        "pow!(&big(3).modinv(&big(7)).unwrap(), 2, modulus = &big(7))",
        "big(4)",
    ],
    ["pow!(3, 2, modulus = 7, one = 1)", "remove it, or `one`", "pow!(3, 2, modulus = 7)", "2"],
    ["wrapping_pow!(3, 2, modulus = 7)", "use `pow!`", "pow!(3, 2, modulus = 7)", "2"],
    [
        "let x = &2.0_f64; pow!(x, 3, mul = |a, b| a * b)",
        "`*x`",
        "let x = &2.0_f64; pow!(*x, 3, mul = |a, b| a * b)",
        "8.0",
    ],
    [
        "[2.0].iter().map(|x| pow!(x, 13, square = |a| a * a)).sum::<f64>()",
        "`*x`",
        "[2.0].iter().map(|x| pow!(*x, 13, square = |a| a * a)).sum::<f64>()",
        "8192.0",
    ],
    [
        "let x = &2u8; pow!(x, N, mul = |a, b| a * b)",
        "`*x`",
        "let x = &2u8; pow!(*x, N, mul = |a, b| a * b)",
        "16",
    ],
    [
        "pow!(Length(3.0), 2, mul = |a, b| a * b)",
        "leave `mul`",
        "pow!(Length(3.0), 2)",
        "Real(9.0)",
    ],
    ["pow!(Lopsided(2.0), -N)", "as a literal", "pow!(Lopsided(2.0), -4)", "0.0625"],
    [
        "pow!(F(2), 13, square = F::square_in_place)",
        "a closure that returns",
        "pow!(F(2), 13, square = |mut a| { a.square_in_place(); a })",
        "F(8192)",
    ],
    [
        "pow!(F(2), N, mul = F::scale)",
        "a closure that returns",
        "pow!(F(2), N, mul = |mut a, b| { a.scale(&b); a })",
        "F(16)",
    ],
    [
        "const J: [u8; 1] = [3]; let i = 0; pow!(2, J[i])",
        "`pow!(x, J)` outside the loop",
        "const J: [u8; 1] = [3]; let i = 0; pow!(2, J)[i]",
        "8",
    ],
    [
        "checked_pow!(std::num::NonZero::new(3u8).unwrap(), 0)",
        "give `one = ...`",
        "checked_pow!(std::num::NonZero::new(3u8).unwrap(), 0, one = std::num::NonZero::<u8>::MIN)",
        "std::num::NonZero::new(1u8)",
    ],
    ["checked_pow!(2u8, -N)", "0 or more", "checked_pow!(2u8, N)", "Some(16)"],
    [
        "pow!(&big(3), -N, modulus = &big(7))",
        "`modinv`",
        "pow!(&big(3).modinv(&big(7)).unwrap(), N, modulus = &big(7))",
        "big(2)",
    ],
    [
        "let (x, m) = (big(3) << 1, big(7) << 1); pow!(&x, 65537, modulus = &m)",
        "type annotation",
        "let (x, m): (BigUint, _) = (big(3) << 1, big(7) << 1); pow!(&x, 65537, modulus = &m)",
        "big(6)",
    ],
    [
        "pow!(1, limbs = [u64::MAX; 7], optimize = latency)",
        "384 one bits",
        "pow!(1, limbs = [u64::MAX; 6], optimize = latency)",
        "1",
    ],
    [
        "pow!(std::time::Duration::ZERO, 13)",
        "give `mul = ...`",
        "pow!(std::time::Duration::ZERO, 13, mul = |a, b| a + b)",
        "std::time::Duration::ZERO",
    ],
    ["pow!(4.0, 3 / 2)", "`powf!`", "powf!(4.0, 3 / 2)", "8.0"],
    ["pow!(4.0, [2, 1 + 1 / 2])", "`powf!`", "powf!(4.0, [2, 1 + 1 / 2])", "[16.0, 8.0]"],
    ["pow!(2, 7 / 2, modulus = 11)", "`>>`", "pow!(2, 7 >> 1, modulus = 11)", "8"],
    [
        "checked_pow!(2, N + 2200 / 1000)",
        "subtract the remainder",
        "checked_pow!(2, N + (2200 - 200) / 1000)",
        "Some(64)",
    ],
    [
        "pow_macros::pow!(2, limbs = [7 / 2])",
        "`(7 - 1) / 2`",
        "pow_macros::pow!(2, limbs = [(7 - 1) / 2])",
        "8",
    ],
    ["pow!(2, 1 << 3 - 1)", "needs parentheses", "pow!(2, (1 << 3) - 1)", "128"],
    ["pow!(2, (1 << N - 1) as u8)", "needs parentheses", "pow!(2, (1 << (N - 1)) as u8)", "256"],
    [
        "pow!(2, limbs = [N as u64 + 2 >> 1])",
        "needs parentheses",
        "pow!(2, limbs = [(N as u64 + 2) >> 1])",
        "8",
    ],
    ["pow!(2, N ^ 2)", "`const { .. }`", "pow!(2, const { N ^ 2 })", "64"],
    ["pow!(2, 1 | 6 ^ 2)", "`const { .. }`", "pow!(2, const { 1 | 6 ^ 2 })", "32"],
    ["pow!(2, b'\\x03')", "expected an integer", "pow!(2, 3)", "8"],
    [
        "pow!(5, 0..=3, mul = |a, b| a + b)",
        "with `mul`, exponent 0 needs `one`",
        "pow!(5, 0..=3, mul = |a, b| a + b, one = 0)",
        "[0, 5, 10, 15]",
    ],
    [
        "pow!(5, limbs = [0], mul = i32::wrapping_add)",
        "`one = ...`",
        "pow!(5, limbs = [0], mul = i32::wrapping_add, one = 0)",
        "0",
    ],
    [
        "pow!(5, limbs = [0; 2], mul = i32::wrapping_add)",
        "with `mul`",
        "pow!(5, limbs = [0; 2], mul = i32::wrapping_add, one = 0)",
        "0",
    ],
    [
        "pow!(5, N - 4, mul = |a, b| a + b)",
        "with `mul` the type's own one",
        "pow!(5, N - 4, mul = |a, b| a + b, one = 0)",
        "0",
    ],
    [
        "pow!(5.0, -2, mul = |a, b| a + b)",
        "needs `inv` too",
        "pow!(5.0, -2, mul = |a, b| a + b, inv = |a| -a)",
        "-10.0",
    ],
    [
        "pow!(&5.0, [1, -N], mul = |a, b| a + b)",
        "with `mul` the type's own reciprocal",
        "pow!(&5.0, [1, -N], mul = |a, b| a + b, inv = |a| -a)",
        "[5.0, -20.0]",
    ],
    ["pow!(10, 12) as u64", "`10_u64`", "pow!(10_u64, 12)", "1_000_000_000_000"],
    [
        "pow!(&-2_i8, [0, 8], one = std::hint::black_box(1))",
        "a wider one",
        "pow!(&-2_i16, [0, 8], one = std::hint::black_box(1))",
        "[1, 256]",
    ],
    ["pow!(3_u8, 1 << 20)", "`wrapping_pow!`", "wrapping_pow!(3_u8, 1 << 20)", "1"],
    [
        "pow_macros::pow!(10, 12) as u64",
        "would overflow",
        "pow_macros::pow!(10_u64, 12)",
        "1_000_000_000_000",
    ],
    [
        "FixedBase::new_with(&2, 64, modular).pow(&[100])",
        "call `pow_with`",
        "let table: FixedBase<u64, true> = FixedBase::new_with(&2, 64, modular); table.pow_with(&[100], || 1, modular)",
        "253_109",
    ],
    ["let m = &big(3); pow!(m, 0)", "`&m`", "let m = &big(3); pow!(&m, 0)", "big(1)"],
    ["let m = &big(3); pow!(m, 1)", "`&m`", "let m = &big(3); pow!(&m, 1)", "big(3)"],
    ["let m = &big(3); pow!(m, 2)", "`&m`", "let m = &big(3); pow!(&m, 2)", "big(9)"],
    ["let m = &big(3); pow!(m, 3)", "`&m`", "let m = &big(3); pow!(&m, 3)", "big(27)"],
    [
        "let m = &Opaque(3); pow!(m, 2, mul = times)",
        "`&m`",
        "let m = &Opaque(3); pow!(&m, 2, mul = times)",
        "Opaque(9)",
    ],
    [
        "let m = &big(3); pow!(m, 2, mul = |a, b| a * b)",
        "`&x`",
        "let m = &big(3); pow!(&m, 2, mul = |a, b| a * b)",
        "big(9)",
    ],
    ["pow!(big(3), 1)", "`&m`", "pow!(&big(3), 1)", "big(3)"],
    [
        "fn f<'a, T>(x: &'a T) -> T where &'a T: Mul<Output = T> { pow!(&*x, 2) } f(&3)",
        "no multiplication",
        "fn f<'a, T>(x: &'a T) -> T where &'a T: Mul<Output = T> { x * x } f(&3)",
        "9",
    ],
    ["let c = 1.5; powf!(4.0, c)", "`x.powf(..)`", "let c = 1.5; 4f64.powf(c)", "8.0"],
    [
        "const C: [f64; 1] = [1.5]; let i = 0; powf!(4.0, C[i])",
        "`powf!(x, C)` outside the loop",
        "const C: [f64; 1] = [1.5]; let i = 0; powf!(4.0, C)[i]",
        "8.0",
    ],
    ["powf!(16, 0.75)", "`x as f64`", "powf!(16 as f64, 0.75)", "8.0"],
    [
        "let x = &8u32; powf!(x, [1 / 3, -2])",
        "`x as f64`",
        "let x = &8u32; powf!(*x as f64, [1 / 3, -2])",
        "[2.0, 0.015625]",
    ],
    ["powf!(&big(99), 1.5)", "`pow!(&n, 3).sqrt()`", "pow!(&big(99), 3).sqrt()", "big(985)"],
    ["powf!(Wrapping(2_u8), 3)", "`pow!", "pow!(Wrapping(2_u8), 3)", "Wrapping(8)"],
    ["powf!(Real(4.0), 0.875)", "no method named `powf`", "powf!(Real(256.0).0, 0.875)", "128.0"],
    ["powf!(Real(8.0), 1 / 3)", "no method named `powf`", "powf!(Real(8.0).0, 1 / 3)", "2.0"],
    ["powf!(Opaque(8), 1 / 3)", "as in `&x`", "powf!(&Opaque(8), 1 / 3)", "Opaque(2)"],
    [
        "powf!(std::cell::RefCell::new(32.0).borrow(), 2.4)",
        "`*w`",
        "powf!(*std::cell::RefCell::new(32.0).borrow(), 2.4)",
        "4096.0",
    ],
    [
        "(|z| powf!(z, 2))(Whole(8.0))",
        "type annotation",
        "(|z: Whole| powf!(z, 2))(Whole(8.0))",
        "Whole(64.0)",
    ],
    ["powf!(F(2), 0.3)", "or call `powf` yourself", "F(2).powf(F(3))", "F(8)"],
    [
        "powf!(Whole(32.0), 2.4)",
        "give a whole exponent",
        "powf!(Whole(32.0), 2.0)",
        "Whole(1024.0)",
    ],
    [
        "const C: [f32; 2] = [2.0, -0.5]; powf!(Whole(4.0), C)",
        "convert the base to a float",
        "const C: [f32; 2] = [2.0, -0.5]; powf!(Whole(4.0).0, C)",
        "[16.0, 0.5]",
    ],
    [
        "fn f<T: Powf>(x: T) -> T { powf!(x, 2.4) } f(32.0)",
        "add the bounds `num_traits::FromPrimitive + PartialEq`",
        "fn f<T: Powf + num_traits::FromPrimitive + PartialEq>(x: T) -> T { powf!(x, 2.4) } f(32.0)",
        "4096.0",
    ],
    [
        "#[derive(Clone)] struct V(f64); truncating!(V); powf!(V(4.0), 2.5).0",
        "give it `PartialEq`",
        "#[derive(Clone, PartialEq)] struct V(f64); truncating!(V); powf!(V(4.0), 2.0).0",
        "16.0",
    ],
    [
        "let y: f32 = powf!(0.25, 1.5); y",
        "expected `f32`",
        "let y: f32 = powf!(0.25_f32, 1.5); y",
        "0.125",
    ],
    [
        "let c = 1.5; [4.0].map(|x| powf!(x, c))",
        "`powf_slice`",
        "let (c, mut v) = (1.5, [4.0]); powf_slice(&mut v, c); v",
        "[8.0]",
    ],
    [
        "#[expect(non_upper_case_globals)] const cpd: f64 = 2.0; powf!(4.0, 3.0 / cpd)",
        "`const { ... }`",
        "#[expect(non_upper_case_globals)] const cpd: f64 = 2.0; powf!(4.0, const { 3.0 / cpd })",
        "8.0",
    ],
    ["powf!(4.0, 1.5foo)", "remove it", "powf!(4.0, 1.5)", "8.0"],
    ["powf!(4.0, 3u7 / 2)", "remove it", "powf!(4.0, 3u8 / 2)", "8.0"],
    ["powf!(2.0, N)", "use `pow!`", "pow!(2.0, N)", "16.0"],
    [
        "const X: f32 = powf!(256f32, 0.875); X",
        "not_const_so_compute_it_at_run_time_or_in_a_lazy_lock",
        "static X: std::sync::LazyLock<f32> = std::sync::LazyLock::new(|| powf!(256f32, 0.875)); *X",
        "128.0",
    ],
    [
        "const fn f(x: f32) -> f32 { powf!(x, 1.4) } f(1.0)",
        "at_run_time",
        "fn f(x: f32) -> f32 { powf!(x, 1.4) } f(1.0)",
        "1.0",
    ],
    ["powf!(2.0, 1 / (2 - 2))", "divides by zero", "powf!(2.0, 1 / (2 - 1))", "2.0"],
    [
        "const Z: f64 = 0.0; powf!(2.0, 1.0 / Z)",
        "give a finite one",
        "const Z: f64 = 1.0; powf!(2.0, 1.0 / Z)",
        "2.0",
    ],
    ["powf!(2.0, 1e300 * 1e300)", "give a finite", "powf!(2.0, 1e300)", "f64::INFINITY"],
    [
        "powf!(1.0, const { [0.5; 257] })",
        "256 exponents",
        "powf!(1.0, const { [0.5; 256] })",
        "[1.0; 256]",
    ],
    ["powf!(4.0, 0.5, optimize = latency)", "remove this", "powf!(4.0, 0.5)", "2.0"],
    ["powf!(4.0, 1..3)", "give a list", "powf!(4.0, [1, 2])", "[4.0, 16.0]"],
    [
        "let x = 2u8; checked_pow!(&x, const { [2, 8] })",
        "remove the `&`",
        "let x = &2u8; checked_pow!(x, const { [2, 8] })",
        "[Some(4), None]",
    ],
    // These errors are rustc's own, and the changelog has their remedies.
    [
        "let r = &2.0; let p: &f64 = pow!(r, 1); *p",
        "E0308",
        "let r = &2.0; let p: &f64 = &pow!(r, 1); *p",
        "2.0",
    ],
    [
        "let r = &2_u32; *pow!(r, 5, mul = |a, b| Box::leak(Box::new(a * b)))",
        "&mut u32",
        "let r = &2_u32; *pow!(r, 5, mul = |a, b| &*Box::leak(Box::new(a * b)))",
        "32",
    ],
    [
        "let table: FixedBase<u64> = FixedBase::new_with(&2, 8, modular);",
        "expected `false`, found `true`",
        "let table: FixedBase<u64, true> = FixedBase::new_with(&2, 8, modular); table.pow_with(&[3], || 1, modular)",
        "8",
    ],
    [
        "let y: f64 = -powf!(Open(4.0), 2.4); y",
        "E0282",
        "let y: f64 = powf!(Open(1.0), 2.4); -y",
        "-1.0",
    ],
    [
        "powf!(&Boxed(4.0), 1.5)",
        "no method named `powf`",
        "let x = Boxed(4.0); (&x * &x.sqrt()).0",
        "8.0",
    ],
    [
        "const fn pick() -> fn(u8, u8) -> u8 { u8::wrapping_add } const X: u8 = pow!(1, N, mul = pick()); X",
        "E0015",
        "const X: u8 = pow!(1, N, mul = u8::wrapping_add); X",
        "4",
    ],
    // These three errors are rustc's own, and macro.md has their remedies.
    [
        "#[repr(C, packed)] struct P(u8, u64); let p = P(0, 3); pow!(p.1, 5, modulus = 7)",
        "E0793",
        "#[repr(C, packed)] struct P(u8, u64); let p = P(0, 3); pow!({ p.1 }, 5, modulus = 7)",
        "5",
    ],
    [
        "#[repr(C, packed)] struct P(u8, f64); let p = P(0, 2.0); pow!(p.1, 5, optimize = accuracy)",
        "E0793",
        "#[repr(C, packed)] struct P(u8, f64); let p = P(0, 2.0); pow!({ p.1 }, 5, optimize = accuracy)",
        "32.0",
    ],
    [
        "let mut f = F(3); pow!(f.0, 5, modulus = f.square_in_place().0 - 2)",
        "E0502",
        "let mut f = F(3); pow!({ f.0 }, 5, modulus = f.square_in_place().0 - 2)",
        "5",
    ],
    [
        "#[deny(const_evaluatable_unchecked)] fn f<T: Copy>(v: T) -> usize { [v; pow!(3, N)].len() } f(0)",
        "cannot use constants which depend on generic parameters",
        "#[deny(const_evaluatable_unchecked)] fn f<T: Copy>(v: T) -> usize { const L: usize = pow!(3, N); [v; L].len() } f(0)",
        "81",
    ],
    ["pow(2, 3);", "unused return value", "pow(2, 3)", "8"],
    ["powi_f64(2.0, 3);", "unused return value", "powi_f64(2.0, 3)", "8.0"],
];

fn scratch(name: &str) -> Scratch {
    let others = "num-bigint = '0.4'\nnum-traits = '0.2'\npow-macros.path = '$ROOT/pow-macros'";
    Scratch::new(name, &format!("{}\n{others}", Scratch::RUNTIME))
}

#[test]
#[ignore = "takes twenty seconds"]
fn each_mistake_draws_one_error_with_its_remedy() {
    let mut faults = String::new();
    for [mistake, advice, ..] in CASES {
        let source = format!("{PRELUDE}\nfn main() {{ let _ = {{ {mistake} }}; }}");
        let output =
            scratch("mistakes").file("src/main.rs", &source).try_cargo(&["build", "--quiet"], &[]);
        let report = String::from_utf8(output.stderr).unwrap();
        let is_error =
            |line: &&str| line.starts_with("error") && !line.contains("could not compile");
        let headlines: Vec<_> = report.lines().filter(is_error).collect();
        // A headline may have private names only if the remedy is among them.
        let is_private = |headline: &str| {
            ["__", "Way<", "Probe<"].iter().any(|it| headline.contains(it))
                && !headline.contains(advice)
        };
        if headlines.len() != 1 || is_private(headlines[0]) || !report.contains(advice) {
            faults += &format!("\n{mistake}\n{report}");
        }
    }
    assert!(faults.is_empty(), "{faults}");
}

#[test]
fn each_remedy_works() {
    let checks =
        CASES.iter().map(|[.., remedy, value]| format!("assert_eq!({{ {remedy} }}, {value});\n"));
    let source =
        format!("{PRELUDE}\nfn main() {{ {} print!(\"done\"); }}", String::from_iter(checks));
    assert_eq!(scratch("remedies").file("src/main.rs", &source).cargo(&["run"]), "done");
}

/// The changelog has these two, for mistakes that draw several of rustc's errors.
#[test]
fn a_product_of_references_and_a_checked_power_in_const_can_be_written() {
    fn allocated(a: &'static u32, b: &'static u32) -> &'static u32 {
        Box::leak(Box::new(a * b))
    }
    const TWO: std::num::NonZero<u8> = std::num::NonZero::new(2).unwrap();
    let (two, eight) = (&2, const { pow_macros::checked_pow!(TWO, 3) });
    assert_eq!((pow_runtime::pow!(two, 5, mul = allocated), eight.map(u8::from)), (&32, Some(8)));
}

/// syn would take minutes over any of these.
#[test]
#[ignore = "takes a few seconds"]
fn an_overlong_literal_is_refused_wherever_it_stands() {
    let long = format!("0x{}", "b".repeat(200_000));
    let sum = format!("0.1 * 3.0 / 0.1{}", " + 0.0".repeat(31));
    let nested = format!("{}0.1 * 3.0 / 0.1{}", "(0 + ".repeat(70), ")".repeat(70));
    let cases = [
        (format!("pow!(2.0, {long})"), "16384 bits"),
        (format!("pow!(2.0, [1, {long}])"), "16384 bits"),
        (format!("pow!(2.0, limbs = [{long}])"), "16384 bits"),
        (format!("pow!(2.0, 3, chain = {long})"), "expected a string"),
        (format!("powf!(2.0, {long})"), "too great for a float"),
        (format!("powf!(-2.0, {sum})"), "64 tokens"),
        (format!("powf!(-2.0, {nested})"), "64 levels"),
    ];
    for (call, advice) in cases {
        let source = format!("use pow_runtime::*; fn main() {{ {call}; }}");
        let arguments = ["check", "--quiet", "--message-format=short"];
        let output = scratch("overlong").file("src/main.rs", &source).try_cargo(&arguments, &[]);
        let report = String::from_utf8(output.stderr).unwrap();
        assert!(
            report.contains(advice) && report.contains("1 previous error"),
            "{call:.40}: {report}"
        );
    }
}
