//! The linker shows that calls on primitives have no panic code, as the crate no-panic has it do for libm.
//!
//! Each call stands beside a guard that is dropped only if the call unwinds, and whose `drop` calls a function that
//! does not exist. So the linker misses that function exactly where the optimiser has left a way to panic.

use std::collections::BTreeSet;

use pow_tests::Scratch;

const PRELUDE: &str = "#![allow(unused, long_running_const_eval)]
    use pow_runtime::*;
    use seq_macro::seq;
    use std::hint::black_box;
    /// A value of which the optimiser knows nothing.
    fn any<Value: Default>() -> Value { black_box(Value::default()) }
    const N: i32 = 13;
    const VAST: u128 = u128::MAX / 3;
    const E: [u64; 4] = [0x1234_5678_9abc_def1; 4];
    const J: [i32; 4] = [15, 0, 7, 15];
    const LONG: [i32; 256] = seq!(K in 0..256 { [#(K * 251,)*] });
    const SIGNED: [i32; 40] = seq!(K in 0..40 { [#(K * 7 - 100,)*] });
    const C: f64 = -1.875;
    const F: [f64; 5] = [0.5, 2.4, -100.5, 3.0, 1e6];
    const EIGHTHS: [f64; 64] = seq!(K in 0..64 { [#(K as f64 * 3.125 - 100.0,)*] });
    const GENERAL: [f32; 40] = seq!(K in 0..40 { [#(K as f32 + 0.3,)*] });";

/// These have a documented panic, so the check has to find them.
const CONTROLS: [&str; 2] =
    ["pow_mod(any::<u64>(), any(), any())", "pow!(any::<u32>(), N, modulus = any())"];

const FLOATS: &[&str] = &["f32", "f64"];
const INTEGERS: &[&str] =
    &["u8", "i8", "u16", "i16", "u32", "i32", "u64", "i64", "u128", "i128", "usize", "isize"];
/// The narrowest, a signed one and the widest.
const SOME_INTEGERS: &[&str] = &["u8", "i64", "u128"];
const NUMBERS: &[&str] = &["f32", "f64", "u8", "i64", "u128"];

const WHOLE: &[&str] = &[
    "0",
    "1",
    "13",
    "(1 << 70) - 21",
    "N",
    "N - 13",
    "VAST",
    "limbs = [3, 1]",
    "limbs = E",
    "[6, 12]",
    "[N, 100_000]",
    "0..=8",
    "J",
    "LONG",
    "13, optimize = latency",
    "J, optimize = latency",
    "N, chain = \"v1: s1 m0 s2 m0\"",
];
const NEGATIVE: &[&str] = &["-3", "-N", "[13, -13]", "SIGNED"];
const ACCURATE: &[&str] = &["13", "-600", "-5000", "1 << 20", "N", "[2, -N]", "SIGNED"];
const FRACTIONS: &[&str] = &[
    "3",
    "-100",
    "1.5",
    "-7 / 8",
    "-100.5",
    "1 / 16",
    "2.4",
    "78.84",
    "1e6",
    "C",
    "[0.5, -1.75]",
    "F",
    "EIGHTHS",
    "GENERAL",
];

/// Each call is made on each of the types as `T`, with each of the exponents as `#`. `x` is a `T`.
const CALLS: &[(&[&str], &str, &[&str])] = &[
    (NUMBERS, "pow(x, any())", &[""]),
    (NUMBERS, "pow_ref(&x, any())", &[""]),
    (NUMBERS, "pow_with(&x, any(), any, |a, b| a * b)", &[""]),
    (NUMBERS, "pow_limbs_with(&x, any(), any, |a, b| a * b)", &[""]),
    (FLOATS, "powi(x, any())", &[""]),
    (&["f32"], "#_f32(x, any())", &["powi", "pown"]),
    (&["f64"], "#_f64(x, any())", &["powi", "pown"]),
    (FLOATS, "#_slice::<T>(any(), any())", &["powi", "pown"]),
    (FLOATS, "powf_slice::<T>(any(), x)", &[""]),
    (
        FLOATS,
        "FixedExponent::new(x).map(|it| black_box(it).#)",
        &["pow(any())", "pow_slice(any())", "clone()"],
    ),
    (INTEGERS, "checked_pow(x, any())", &[""]),
    (INTEGERS, "checked_pow_mod(x, any(), any())", &[""]),
    (NUMBERS, "pow!(x, #)", WHOLE),
    (NUMBERS, "pow!(&x, #)", WHOLE),
    (FLOATS, "pow!(x, #)", NEGATIVE),
    (FLOATS, "pow!(&x, #)", NEGATIVE),
    (FLOATS, "pow!(x, #, optimize = accuracy)", ACCURATE),
    (SOME_INTEGERS, "checked_pow!(x, #)", WHOLE),
    (SOME_INTEGERS, "wrapping_pow!(x, #)", WHOLE),
    (SOME_INTEGERS, "saturating_pow!(x, #)", WHOLE),
    (&["u64"], "pow!(x, #, mul = u64::wrapping_mul, one = 1)", WHOLE),
    (&["f64"], "pow!(x, #, mul = |a, b| a * b, square = |a| a * a, one = 1.0)", WHOLE),
    (&["f64"], "pow!(x, #, square_n = |a, k: u32| a.powi(1 << k))", WHOLE),
    (&["f64"], "pow!(x, #, inv = f64::recip)", NEGATIVE),
    (FLOATS, "powf!(x, #)", FRACTIONS),
    (FLOATS, "{ fn f(x: impl num_traits::Float) { black_box(powf!(&x, #)); } f(x) }", FRACTIONS),
];

#[test]
#[ignore = "takes a minute"]
fn only_a_documented_panic_is_linked() {
    let mut calls = Vec::from(CONTROLS.map(|call| ("u8", call.to_owned())));
    for &(types, call, exponents) in CALLS {
        for &base in types {
            calls.extend(exponents.iter().map(|exponent| (base, call.replace('#', exponent))));
        }
    }
    let functions = calls.iter().enumerate().map(|(i, (base, call))| {
        format!(
            r#"#[inline(never)] fn call_{i}() {{
                unsafe extern "C" {{ safe fn may_panic_{i}_(); }}
                struct Guard;
                impl Drop for Guard {{ fn drop(&mut self) {{ may_panic_{i}_() }} }}
                type T = {base};
                let (guard, x) = (Guard, any::<T>());
                black_box({call});
                std::mem::forget(guard);
            }}"#
        )
    });
    let main = format!(
        "{PRELUDE} {} fn main() {{ seq!(K in 0..{} {{ #(call_~K();)* }}); }}",
        String::from_iter(functions),
        calls.len()
    );
    let manifest = format!(
        "{}\nnum-traits = '0.2'\nseq-macro = '0.3'\n[profile.release]\nlto = 'fat'",
        Scratch::RUNTIME
    );
    let scratch = Scratch::new("panics", &manifest).with_target("lto").file("src/main.rs", &main);
    let output = scratch.try_cargo(&["build", "--quiet", "--release"], &[]);
    let report = String::from_utf8(output.stderr).unwrap();

    let index = |rest: &str| rest.split_once('_')?.0.parse::<usize>().ok();
    let missed = BTreeSet::from_iter(report.split("may_panic_").skip(1).filter_map(index));
    assert!(!missed.is_empty(), "no control was caught:\n{report}");
    assert_eq!(
        Vec::from_iter(missed.iter().map(|&i| &calls[i])),
        Vec::from_iter(&calls[..CONTROLS.len()])
    );
}
