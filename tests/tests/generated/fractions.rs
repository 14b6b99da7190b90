//! Calls of `powf!`, on edge values too. They keep its bound on a primitive float, and agree with `powf` on any type.

use num_complex::Complex64;
use pow_tests::FloatFormat;

use crate::program::{self, Outcome};

pub(crate) struct Fractional {
    /// What comes before the call, and after it.
    around: (String, String),
    call: String,
    /// Each as a numerator and a denominator.
    exponents: Vec<(f64, u32)>,
    /// `f32`, `f64`, or a type from `programs/radicands.rs`.
    base: &'static str,
}

const TYPES: [&str; 11] = [
    "f32",
    "f64",
    "f32",
    "f64",
    "Complex64",
    "Complex64",
    "FixedPoint",
    "Vector",
    "Rootless",
    "Dual",
    "BigFloat",
];

/// The real and imaginary parts of the bases that each call on this type gets.
fn bases(base: &str) -> Vec<(f64, f64)> {
    let subnormal = if base == "f32" { 1e-38_f32.into() } else { 1e-308 };
    let mut bases = Vec::from([1.75, 0.0, subnormal, f64::INFINITY].map(|re| (re, 0.0)));
    if base == "Complex64" {
        bases.extend([(0.0, 1.75), (1.75, 0.5)]);
        bases.extend(bases.clone().iter().map(|&(re, im)| (re, -im)));
    }
    bases.extend(bases.clone().iter().map(|&(re, im)| (-re, im)));
    bases
}

impl Fractional {
    pub(crate) fn draw(rng: &mut fastrand::Rng) -> Self {
        let (base, constant) = (TYPES[rng.usize(..TYPES.len())], TYPES[rng.usize(..2)]);
        // A type with no `powf` takes nothing else.
        let is_written_out = base == "FixedPoint" || rng.bool();
        let denominators: &[i32] = if is_written_out {
            &[1, 2, 4, 8, 16, 256]
        } else {
            &[1, 2, 2, 3, 4, 5, 6, 7, 8, 8, 16, 100]
        };
        let fractions = Vec::from_iter((0..[1, 1, 2, 5][rng.usize(..4)]).map(|_| {
            let denominator = denominators[rng.usize(..denominators.len())];
            let greatest = denominator * [1, 3, 40][rng.usize(..3)];
            (rng.i32(-greatest..=greatest), denominator)
        }));
        let values = Vec::from_iter(fractions.iter().map(|&(n, d)| f64::from(n) / f64::from(d)));

        let is_table = !is_written_out && rng.u8(..3) == 0;
        let (mut entries, mut exponents) = (Vec::new(), Vec::new());
        for (i, &(n, d)) in fractions.iter().enumerate() {
            let spellings = [
                format!("{n} / {d}"),
                format!("{n}.0 / {d}.0"),
                format!("{:?}", values[i]),
                format!("C[{i}]"),
                format!("{n} as {constant} / {d}.0"),
            ];
            let spelling = rng.usize(..if is_written_out { 3 } else { 5 });
            entries.push(spellings[spelling].clone());
            exponents.push(match [5, 6].into_iter().find(|parts| n * parts % d == 0) {
                Some(parts) => (f64::from(n * parts / d), parts as u32),
                None if constant == "f32" && (is_table || spelling >= 3) => {
                    ((values[i] as f32).into(), 1)
                }
                None => (values[i], 1),
            });
        }
        let exponent = match &entries[..] {
            _ if is_table => "C".into(),
            [entry] => entry.clone(),
            _ => format!("[{}]", entries.join(", ")),
        };

        let is_primitive = base.starts_with('f');
        let new = match base {
            "Complex64" => "Complex64::new".into(),
            _ if is_primitive => format!("|x, _| x as {base}"),
            _ => format!("|x, _| {base}(x)"),
        };
        let bases = format!("{:?}", bases(base)).replace("inf", "f64::INFINITY");
        let generic = ["num_traits::Float + Debug", "Field", "Field + Copy"]
            .get(rng.usize(..6))
            .filter(|_| is_primitive);
        let spellings = [("", ""), ("&", ""), ("", "&"), ("&", "&"), ("&", "*")];
        let is_copy = !matches!(base, "Dual" | "BigFloat") && generic != Some(&"Field");
        let (borrow, prefix) = spellings[rng.usize(..4 + usize::from(is_copy))];
        let head = generic.map_or(format!("f(x: {base})"), |bound| format!("f<T: {bound}>(x: T)"));
        let table = format!("const C: [{constant}; {}] = {values:?};", values.len());
        Self {
            around: (
                format!("{table} fn {head} -> String {{ let x = {borrow}x; show("),
                format!(") }} each(&{bases}, {new}, f)"),
            ),
            call: format!("pow_runtime::powf!({prefix}x, {exponent})"),
            exponents,
            base,
        }
    }

    /// The body of a function that shows the result, with the call put through `wrap`.
    pub(crate) fn source(&self, wrap: impl Fn(&str) -> String) -> String {
        format!("{}{}{}", self.around.0, wrap(&self.call), self.around.1)
    }

    /// For each base and each exponent, whether the power is right.
    fn verdicts(&self, outcome: &Outcome) -> Vec<bool> {
        let Outcome::Gave { value, .. } = outcome else { return Vec::new() };
        let mut numbers =
            value.split(['[', ']', ',', ';', ' ']).filter(|it| it.parse::<f64>().is_ok());
        let mut next = || match (numbers.next().unwrap(), self.base) {
            (number, "f32") => number.parse::<f32>().unwrap().into(),
            (number, _) => number.parse::<f64>().unwrap(),
        };
        let mut verdicts = Vec::new();
        for (re, im) in bases(self.base) {
            for &(n, d) in &self.exponents {
                verdicts.push(match self.base {
                    "Complex64" => judge_complex(
                        Complex64::new(re, im),
                        n / f64::from(d),
                        Complex64::new(next(), next()),
                    ),
                    _ => self.judge_real(re, (n, d), next()),
                });
            }
        }
        assert_eq!(numbers.next(), None);
        verdicts
    }

    fn judge_real(&self, x: f64, (n, d): (f64, u32), power: f64) -> bool {
        let (c, is_f32) = (n / f64::from(d), self.base == "f32");
        let (format, least_normal, least, expected) = match is_f32 {
            true => {
                (FloatFormat::F32, f32::MIN_POSITIVE.into(), 1.5e-45, (x.powf(c) as f32).into())
            }
            false => (FloatFormat::F64, f64::MIN_POSITIVE, 5e-324, x.powf(c)),
        };
        let is_right =
            if expected.is_nan() || power.is_sign_negative() != expected.is_sign_negative() {
                expected.is_nan() && power.is_nan()
            } else if expected.is_infinite() || x == 0.0 || x.is_infinite() {
                power == expected
            } else if expected.abs() < least_normal {
                (power - expected).abs() <= 1e-4 * expected.abs() + 16.0 * least
            } else if self.base.starts_with('f') {
                format.fractional_error(power.abs(), x.abs(), n, d).0
                    <= if c.abs() <= 8.0 { 4.0 + c.abs() } else { 3.0 }
            } else {
                (power / expected - 1.0).abs() < 1e-4
            };
        // Only a float's roots are kept from minus infinity, as the manual says.
        let has_roots = matches!(self.base, "Vector" | "FixedPoint");
        is_right || has_roots && x == f64::NEG_INFINITY && c.fract() != 0.0
    }

    /// Whether these are its powers, and of the base's type.
    pub(crate) fn accepts(&self, outcome: &Outcome) -> bool {
        let name = self.base.replace("Complex64", "Complex<f64>");
        matches!(outcome, Outcome::Gave { type_name, .. } if type_name.contains(&name))
            && !self.verdicts(outcome).contains(&false)
    }
}

/// It gets its own `powf`.
fn judge_complex(x: Complex64, c: f64, power: Complex64) -> bool {
    let parts = |z: Complex64| [z.re, z.im].map(|part| (!part.is_nan()).then_some(part));
    parts(power) == parts(x.powf(c))
}

fn check(name: &str, count: usize) {
    let rng = &mut crate::rng();
    let calls = Vec::from_iter((0..count).map(|_| Fractional::draw(rng)));
    let bodies = Vec::from_iter(calls.iter().map(|call| call.source(str::to_owned)));
    let outcomes = program::run(program::user(name), &bodies);
    let wrong = (0..count).filter(|&i| !calls[i].accepts(&outcomes[i]));
    let faults = Vec::from_iter(wrong.map(|i| format!("{}\n    {:?}", bodies[i], outcomes[i])));
    assert!(faults.is_empty(), "{}\n{} of {count} are wrong", faults.join("\n"), faults.len());
}

#[test]
fn some_fractional_powers_are_right() {
    check("some-fractions", 50);
}

#[test]
#[ignore = "takes a minute"]
fn many_fractional_powers_are_right() {
    check("many-fractions", 700);
}
