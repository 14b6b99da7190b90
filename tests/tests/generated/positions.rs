//! Calls of every macro in every position, since what rustc expects of a call depends on where it stands.

use crate::program::Outcome;

/// `#` is the call, and `T` is a type that it may be expected to have. `@` binds the base, if that cannot come first.
const POSITIONS: &[&str] = &[
    "show(#)",
    "let y: T = #; show(y)",
    "let mut y = T::default(); y = #; show(y)",
    // Borrowed.
    "let y: &T = &#; show(y)",
    "show::<&T>(&#)",
    "show::<&mut T>(&mut #)",
    "show([T::default()].contains(&#))",
    "show::<&dyn Debug>(&#)",
    // Under an operator.
    "show(-#)",
    "let y: T = -#; show(y)",
    "let y: T = *#; show(y)",
    "let y: T = # + T::default(); show(y)",
    "show(T::default() + #)",
    "let mut y = T::default(); y += #; show(y)",
    "show(T::default() == #)",
    // An argument.
    "show::<T>(#)",
    "show::<T>(std::convert::identity(#))",
    "show::<Option<T>>(Some(#))",
    "show::<Box<dyn Debug>>(Box::new(#))",
    // A receiver.
    "let y: T = #.abs(); show(y)",
    "let y: T = #.into(); show(y)",
    "let y: T = #.0; show(y)",
    "let y: T = #[1]; show(y)",
    // A field.
    "show(Holder::<T> { value: # }.value)",
    "show(Holder::<&T> { value: &# }.value)",
    "show::<(T, [T; 1])>((#, [#]))",
    // A branch.
    "let y: T = if true { # } else { T::default() }; show(y)",
    "show(match 1 { 0 => T::default(), _ => # })",
    "let y: T = loop { break # }; show(y)",
    // A cast.
    "show(# as f64)",
    "show(-# as f64)",
    // A result.
    "show((|| #)())",
    "show((|| -> T { # })())",
    "show((|| -> T { -# })())",
    "show(None::<T>.unwrap_or_else(|| #))",
    "fn g() -> T { @ return #; } show(g())",
    "fn g() -> impl Debug { @ # } show(g())",
    "fn g() -> impl Into<T> { @ -# } show(g().into())",
    // After a recursive call, rustc expects the `impl Trait` itself.
    "fn g(n: u8) -> impl Debug { if n > 0 { return g(0); } @ # } show(g(1))",
    "fn g(n: u8) -> impl Into<T> { if n > 0 { return g(0); } @ # } show(g(1).into())",
    "fn g(n: u8) -> impl Debug { if n > 0 { return g(0); } @ -# } show(g(1))",
    "fn g(n: u8) -> impl Debug { if n > 0 { return g(0); } if n > 0 { return T::default(); } @ # } show(g(1))",
];

/// Each with a `T`. Where that is not `f32`, the base is so great that an `f32` would overflow.
const FLOATS: &[(&str, &str)] = &[
    ("32_f32", "f32"),
    ("1e30_f64", "f64"),
    ("32.0", "f32"),
    ("1e30", "f64"),
    ("&32.0", "f32"),
    ("&1e30", "f64"),
    ("Ordered(1e30)", "f64"),
    ("Ordered(1e30)", "Ordered"),
    ("Thin(1e30)", "f64"),
];

const INTEGERS: &[(&str, &str)] = &[("3_i64", "i64"), ("3", "i64")];

const CONSTANTS: &str = "const N: i32 = 3; const J: [i32; 2] = [2, 3]; const C: f64 = 1.5; const F: [f64; 2] = [1.5, 2.4];";

pub(crate) struct Placed {
    position: &'static str,
    name: &'static str,
    base: &'static str,
    expected: String,
    exponent: &'static str,
}

impl Placed {
    /// Each macro on each base in each position, with an exponent that is drawn, and some with an array of them too.
    pub(crate) fn all(rng: &mut fastrand::Rng) -> Vec<Self> {
        let macros = [
            ("powf", FLOATS),
            ("pow", FLOATS),
            ("pow", INTEGERS),
            ("checked_pow", INTEGERS),
            ("wrapping_pow", INTEGERS),
            ("saturating_pow", INTEGERS),
        ];
        let mut all = Vec::new();
        for (name, bases) in macros {
            let (singles, arrays) = match name {
                "powf" => (["1.5", "15 / 8", "2.4", "C"], ["[1.5, 2]", "F"]),
                _ => (["2", "3", "N", "limbs = [3]"], ["[2, 3]", "J"]),
            };
            for &(base, power) in bases {
                let power =
                    if name == "checked_pow" { format!("Option<{power}>") } else { power.into() };
                // Where no `T` is expected, these would be the rows for `f64` over again.
                let is_repeat = |position: &str| base.ends_with("32.0") && !position.contains('T');
                for &position in POSITIONS.iter().filter(|position| !is_repeat(position)) {
                    let mut add = |expected, exponent| {
                        all.push(Self { position, name, base, expected, exponent });
                    };
                    let is_indexed = position.contains("#[1]");
                    let array = arrays[rng.usize(..2)];
                    add(power.clone(), if is_indexed { array } else { singles[rng.usize(..4)] });
                    if rng.u8(..4) == 0 {
                        add(format!("[{power}; 2]"), array);
                    }
                }
            }
        }
        all
    }

    fn is_powf_after_recursion(&self) -> bool {
        self.name == "powf" && self.position.contains("return g(0)")
    }

    pub(crate) fn is_a_negated_float_after_recursion(&self) -> bool {
        let is_wrapper = self.base.ends_with(')');
        self.is_powf_after_recursion() && self.position.contains("-#") && !is_wrapper
    }

    pub(crate) fn needs_to_be_f32_after_recursion(&self) -> bool {
        let is_into_f32 = self.position.contains("Into<T>") && self.expected == "f32";
        self.is_powf_after_recursion() && self.base.ends_with("32.0") && !is_into_f32
    }

    /// The body of a function that shows the result.
    pub(crate) fn source(&self) -> String {
        let Self { position, name, base, expected, exponent } = self;
        let body = format!("{}{position}", if position.contains('@') { "" } else { "@ " })
            .replace('#', &format!("pow_runtime::{name}!(x, {exponent})"))
            .replace('@', &format!("let x = {base};"));
        format!("{CONSTANTS} type T = {expected}; {body}")
    }

    /// Whether it gives `now` what it gave `then`, but for its last bits. An overflow was wrong, and has to be the true power.
    pub(crate) fn agrees(&self, then: &Outcome, now: &Outcome) -> bool {
        let (Outcome::Gave { value: old, type_name: old_type }, Outcome::Gave { value, type_name }) =
            (then, now)
        else {
            return false;
        };
        let [old_words, words] =
            [old, value].map(|text| Vec::from_iter(text.split(['[', ']', '(', ')', ',', ' '])));
        let mut powers = self.powers().into_iter().cycle();
        let is_close = |(old, new): (&&str, &&str)| match (old.parse::<f64>(), new.parse::<f64>()) {
            (Ok(old), Ok(new)) => {
                let power = powers.next().unwrap().copysign(old);
                (new / if old.is_infinite() { power } else { old } - 1.0).abs() < 1e-6
            }
            _ => old == new,
        };
        (old_type == type_name || old.contains("inf"))
            && old_words.len() == words.len()
            && old_words.iter().zip(&words).all(is_close)
    }

    /// Those that it shows, if its base is 1e30. No other base overflows.
    fn powers(&self) -> Vec<f64> {
        let exponents: &[f64] = match self.exponent {
            "1.5" | "C" => &[1.5],
            "15 / 8" => &[1.875],
            "2.4" => &[2.4],
            "[1.5, 2]" => &[1.5, 2.0],
            "F" => &[1.5, 2.4],
            "2" => &[2.0],
            "3" | "N" | "limbs = [3]" => &[3.0],
            "[2, 3]" | "J" => &[2.0, 3.0],
            other => panic!("give the value of {other}"),
        };
        let shown = exponents.iter().skip(self.position.contains("#[1]").into());
        Vec::from_iter(shown.map(|&exponent| 1e30_f64.powf(exponent)))
    }
}

#[test]
fn only_the_true_power_mends_an_overflow() {
    let gave = |value: &str| Outcome::Gave { value: value.into(), type_name: "[f64; 2]".into() };
    let call =
        Placed { position: "", name: "powf", base: "1e30", expected: "".into(), exponent: "F" };
    assert!(call.agrees(&gave("[inf, -inf]"), &gave("[1e45, -1e72]")));
    for wrong in ["[inf, -inf]", "[1e45, 1e72]", "[1e45, -1e45]", "[1e45]"] {
        assert!(!call.agrees(&gave("[inf, -inf]"), &gave(wrong)), "{wrong}");
    }
}
