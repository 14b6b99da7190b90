//! Calls of `powf!`, which give what `powf` does but for rounding.

use pow_tests::root;

use crate::program::{self, Outcome};

pub(crate) struct Fractional {
    /// What comes before the call, and after it.
    around: (String, &'static str),
    call: String,
    expected: Vec<f64>,
    tolerance: f64,
}

const BASE: f64 = 1.75;

impl Fractional {
    pub(crate) fn draw(rng: &mut fastrand::Rng) -> Self {
        let is_generic = rng.u8(..5) == 0;
        let denominators: &[i32] = if is_generic {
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
        let (float, constant) = (["f32", "f64"][rng.usize(..2)], ["f32", "f64"][rng.usize(..2)]);

        let spell =
            |(i, (n, d)): (usize, &(i32, i32))| match rng.u8(..if is_generic { 3 } else { 5 }) {
                0 => format!("{n} / {d}"),
                1 => format!("{n}.0 / {d}.0"),
                2 => format!("{:?}", values[i]),
                3 => format!("C[{i}]"),
                _ => format!("{n} as {constant} / {d}.0"),
            };
        let entries = Vec::from_iter(fractions.iter().enumerate().map(spell)).join(", ");
        let exponent = match (values.len(), rng.u8(..3)) {
            (_, 0) if !is_generic => "C".into(),
            (1, _) => entries,
            _ => format!("[{entries}]"),
        };

        let (borrow, prefix) = [("", ""), ("&", ""), ("", "&"), ("&", "*")][rng.usize(..4)];
        let around = if is_generic {
            let head = format!(
                "fn f<T: num_traits::Float + Debug>(x: T) -> String {{ let x = {borrow}x; show("
            );
            (head, [") } f(1.75_f32)", ") } f(1.75_f64)"][usize::from(float == "f64")])
        } else {
            (
                format!(
                    "const C: [{constant}; {}] = {values:?}; let x = {borrow}{BASE}_{float}; show(",
                    values.len()
                ),
                ")",
            )
        };
        Self {
            around,
            call: format!("pow_runtime::powf!({prefix}x, {exponent})"),
            expected: values.iter().map(|&c| BASE.powf(c)).collect(),
            tolerance: if [float, constant].contains(&"f32") { 1e-5 } else { 1e-14 },
        }
    }

    /// The body of a function that shows the result, with the call put through `wrap`.
    pub(crate) fn source(&self, wrap: impl Fn(&str) -> String) -> String {
        format!("{}{}{}", self.around.0, wrap(&self.call), self.around.1)
    }
}

fn check(name: &str, count: usize) {
    let rng = &mut crate::rng();
    let calls = Vec::from_iter((0..count).map(|_| Fractional::draw(rng)));
    let bodies = Vec::from_iter(calls.iter().map(|call| call.source(str::to_owned)));
    let outcomes = program::run(program::user(name, &root()), &bodies);
    for ((call, body), outcome) in calls.iter().zip(&bodies).zip(outcomes) {
        let Outcome::Gave { value, .. } = outcome else { panic!("{body}\n{outcome:?}") };
        let powers = Vec::from_iter(
            value.trim_matches(['[', ']']).split(", ").map(|it| it.parse::<f64>().unwrap()),
        );
        let is_near = |(a, b): (&f64, &f64)| (a / b - 1.0).abs() < call.tolerance;
        let is_right =
            powers.len() == call.expected.len() && powers.iter().zip(&call.expected).all(is_near);
        assert!(is_right, "{body}\ngives {value}, not {:?}", call.expected);
    }
}

#[test]
fn some_fractional_powers_are_right() {
    check("some-fractions", 50);
}

#[test]
#[ignore = "takes half a minute"]
fn many_fractional_powers_are_right() {
    check("many-fractions", 600);
}
