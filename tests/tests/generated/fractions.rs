//! Calls of `powf!`, which keep its bound on a primitive float, and are near enough on other types.

use pow_tests::{Format, root};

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

const BASE: f64 = 1.75;

impl Fractional {
    pub(crate) fn draw(rng: &mut fastrand::Rng) -> Self {
        let bases = ["f32", "f64", "f32", "f64", "FixedPoint", "Vector", "Rootless", "Dual"];
        let (base, constant) = (bases[rng.usize(..bases.len())], bases[rng.usize(..2)]);
        // A type with no `powf` takes nothing else.
        let is_written_out = base == "FixedPoint" || rng.u8(..3) == 0;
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
        let value = if is_primitive { format!("{BASE}_{base}") } else { format!("{base}({BASE})") };
        let generic = ["num_traits::Float + Debug", "Field", "Field + Copy"]
            .get(rng.usize(..6))
            .filter(|_| is_primitive);
        let spellings = [("", ""), ("&", ""), ("", "&"), ("&", "&"), ("&", "*")];
        let is_copy = base != "Dual" && generic != Some(&"Field");
        let (borrow, prefix) = spellings[rng.usize(..4 + usize::from(is_copy))];
        let head = generic.map_or(format!("f(x: {base})"), |bound| format!("f<T: {bound}>(x: T)"));
        let table = format!("const C: [{constant}; {}] = {values:?};", values.len());
        Self {
            around: (
                format!("{table} fn {head} -> String {{ let x = {borrow}x; show("),
                format!(") }} f({value})"),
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

    /// Whether these are its powers, and of the base's type.
    pub(crate) fn accepts(&self, outcome: &Outcome) -> bool {
        let Outcome::Gave { value, type_name } = outcome else { return false };
        let powers = Vec::from_iter(value.trim_matches(['[', ']']).split(", "));
        let is_right = |(power, &(n, d)): (&&str, &(f64, u32))| {
            let (c, wide) = (n / f64::from(d), power.parse::<f64>().unwrap());
            let (format, power) = match self.base {
                "f32" => (Format::F32, power.parse::<f32>().unwrap().into()),
                "f64" => (Format::F64, wide),
                _ => return (wide / BASE.powf(c) - 1.0).abs() < 1e-5,
            };
            format.fractional_error(power, BASE, n, d).0 <= 4.0 + c.abs()
        };
        type_name.trim_start_matches(['[', ':']).starts_with(self.base)
            && powers.len() == self.exponents.len()
            && powers.iter().zip(&self.exponents).all(is_right)
    }
}

fn check(name: &str, count: usize) {
    let rng = &mut crate::rng();
    let calls = Vec::from_iter((0..count).map(|_| Fractional::draw(rng)));
    let bodies = Vec::from_iter(calls.iter().map(|call| call.source(str::to_owned)));
    let outcomes = program::run(program::user(name, &root()), &bodies);
    for ((call, body), outcome) in calls.iter().zip(&bodies).zip(outcomes) {
        assert!(call.accepts(&outcome), "{body}\n{outcome:?}");
    }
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
