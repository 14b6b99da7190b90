//! One call: how it is drawn and written, whether the manual allows it, and what it should give.

use num_bigint::{BigInt, Sign};
use pow_chain::{Chain, Natural};

use crate::bases::{Base, Binding, Has, Kind, MODULUS, record};
use crate::exponents::{Exponents, Form};

/// How a function is given.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Spelling {
    Absent,
    PathOnValues,
    PathOnReferences,
    Closure,
    Expression,
}

fn is_path(spelling: Spelling) -> bool {
    matches!(spelling, Spelling::PathOnValues | Spelling::PathOnReferences)
}

/// The options that exclude one another.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Goal {
    Default,
    Latency,
    Accuracy,
    Pinned,
}

pub(crate) struct Call {
    pub name: &'static str,
    pub base: Base,
    pub exponents: Exponents,
    pub goal: Goal,
    pub has_modulus: bool,
    pub has_one: bool,
    pub mul: Spelling,
    pub square: Spelling,
    pub square_n: Spelling,
    pub inv: Spelling,
}

impl Call {
    /// Any call that is not plainly absurd, whether the manual allows it or not.
    fn draw(rng: &mut fastrand::Rng) -> Self {
        use Spelling::*;
        let base = Base::draw(rng);
        let is_integer = matches!(base.kind, Kind::Integer | Kind::NonZero);
        let names = ["pow", "pow", "checked_pow", "wrapping_pow", "saturating_pow"];
        let name = names[if is_integer && !base.is_by_ref() { rng.usize(..5) } else { 0 }];
        let has_options = base.has(Has::Operations) && rng.u8(..3) > 0;
        let [mul, square, square_n, inv] = [2, 3, 5, 3].map(|odds| {
            let spellings = [PathOnValues, PathOnReferences, Closure, Closure, Expression];
            if has_options && rng.u8(..odds) == 0 { spellings[rng.usize(..5)] } else { Absent }
        });
        let takes_modulus = name == "pow" && matches!(base.kind, Kind::Integer | Kind::Big);
        let goal = match rng.u8(..10) {
            0 | 1 => Goal::Latency,
            2 => Goal::Pinned,
            3..6 if base.kind == Kind::Float => Goal::Accuracy,
            _ => Goal::Default,
        };
        Self {
            name,
            base,
            exponents: Exponents::draw(rng),
            goal,
            has_modulus: takes_modulus && rng.bool(),
            has_one: (has_options || base.kind == Kind::NonZero) && rng.u8(..3) == 0,
            mul,
            square,
            square_n,
            inv,
        }
    }

    pub(crate) fn draw_allowed(rng: &mut fastrand::Rng) -> Self {
        std::iter::repeat_with(|| Self::draw(rng)).find(Self::is_allowed).unwrap()
    }

    pub(crate) fn functions(&self) -> impl Iterator<Item = Spelling> {
        let all = [self.mul, self.square, self.square_n, self.inv];
        all.into_iter().filter(|&spelling| spelling != Spelling::Absent)
    }

    /// The rules of `docs/macro.md`.
    pub(crate) fn is_allowed(&self) -> bool {
        let Self { base, exponents, .. } = self;
        let (has_zero, has_negative) = (exponents.any(|n| n == 0), exponents.any(|n| n < 0));
        let fits_goal = match self.goal {
            Goal::Default | Goal::Latency => true,
            Goal::Accuracy => {
                !exponents.is_limbs() && !exponents.any(|n| i32::try_from(n).is_err())
            }
            Goal::Pinned => {
                !(exponents.is_array() || has_zero || has_negative && exponents.has_constant())
            }
        };
        let has_own = |ability| base.has(ability) && self.mul == Spelling::Absent;
        let has_one = has_own(Has::One) || self.has_one;
        let has_reciprocal = has_own(Has::Reciprocal)
            || self.inv != Spelling::Absent
            || self.has_modulus && base.kind == Kind::Integer;
        fits_goal
            && (has_one || !has_zero)
            && (has_reciprocal || !has_negative)
            && self.multiplies()
            && self.can_pass_the_base()
            && self.suits_the_binding()
    }

    /// Whether the expansion needs to know the base's type where the macro stands.
    fn asks_the_type(&self) -> bool {
        self.base.is_by_ref() || self.exponents.has_constant() || self.exponents.any(|n| n < 2)
    }

    fn multiplies(&self) -> bool {
        let Self { base, exponents, .. } = self;
        match base.name {
            "NonZero<u64>" => matches!(self.name, "checked_pow" | "saturating_pow"),
            "Unit<()>" => exponents.form == Form::Literal && !exponents.any(|n| n > 0xffff),
            _ => base.has(Has::Product) || self.mul != Spelling::Absent,
        }
    }

    fn can_pass_the_base(&self) -> bool {
        let Self { base, exponents, .. } = self;
        if self.has_modulus || self.goal == Goal::Accuracy {
            return true;
        }
        if base.is_by_ref() {
            let clones = exponents.any(|n| n.abs() == 1) || exponents.repeats();
            return base.name != "Handle"
                && (base.has(Has::Clone) || !clones)
                && self.functions().all(|spelling| spelling != Spelling::PathOnValues);
        }
        // Only a path can say that it wants the value behind a reference.
        let sees_through = base.name != "Handle"
            && base.binding != Binding::Mutable
            && (base.has(Has::Product) || is_path(self.mul))
            && self.functions().all(is_path);
        base.has(Has::Copy) && (!base.is_reference() || sees_through)
    }

    fn suits_the_binding(&self) -> bool {
        let Self { base, exponents, .. } = self;
        let is_primitive = matches!(base.kind, Kind::Float | Kind::Integer);
        let is_own = self.has_modulus || self.goal == Goal::Accuracy;
        match base.binding {
            Binding::Const if is_primitive => is_own || !base.is_by_ref(),
            Binding::Const => {
                let clones = exponents.any(|n| n.abs() == 1) || exponents.repeats();
                // A handle's operations allocate, and so are not `const`.
                base.has(Has::Copy)
                    && base.has(Has::Operations)
                    && base.name != "Handle"
                    && is_path(self.mul)
                    && self.functions().all(is_path)
                    && !(base.is_by_ref() && clones)
            }
            Binding::Late(references) => {
                let is_known_kind = is_primitive || base.kind == Kind::Wrapping;
                let is_plain = base.has(Has::Product) && self.functions().next().is_none();
                references == 0 && (is_known_kind || is_plain && !self.asks_the_type() && !is_own)
            }
            _ => true,
        }
    }

    /// A number whose powers say the most, and neither round nor panic.
    fn value(&self) -> i8 {
        let Self { base, exponents, .. } = self;
        let is_signed = base.name.starts_with(['i', 'f']);
        let safe_up_to = match base.kind {
            _ if self.has_modulus || self.name != "pow" || base.kind == Kind::Wrapping => i128::MAX,
            Kind::Float | Kind::Big => 100,
            _ => base.range().1.bits() as i128 - 2,
        };
        let magnitude = match exponents.any(|n| n.abs() > safe_up_to) {
            true => 1,
            false if safe_up_to == i128::MAX => 3,
            false => 2,
        };
        if is_signed { -magnitude } else { magnitude }
    }

    fn modulus(&self) -> u32 {
        if self.base.name == "u8" { 251 } else { MODULUS }
    }

    fn options(&self) -> String {
        let (name, by_ref) = (self.base.name, self.base.is_by_ref());
        let functions = [
            ("mul", self.mul, "times", "|a, b|", "&a, &b"),
            ("square", self.square, "squared", "|a|", "&a"),
            ("square_n", self.square_n, "squarings", "|a, k|", "&a, k"),
            ("inv", self.inv, "inverse", "|a|", "&a"),
        ];
        // A handle's own methods are those of the trait.
        let path = if name == "Handle" { "<Handle as Record>" } else { name };
        let mut options = String::new();
        for (option, spelling, function, parameters, arguments) in functions {
            options += &match spelling {
                Spelling::Absent => continue,
                Spelling::PathOnValues => format!(", {option} = {path}::into_{function}"),
                Spelling::PathOnReferences => format!(", {option} = {path}::{function}"),
                Spelling::Closure => {
                    format!(", {option} = {parameters} {path}::{function}({arguments})")
                }
                Spelling::Expression => {
                    let into = if by_ref { "" } else { "into_" };
                    format!(", {option} = std::convert::identity({path}::{into}{function})")
                }
            };
        }
        match self.base.kind {
            Kind::NonZero if self.has_one => options += ", one = NonZero::<u64>::MIN",
            _ if self.has_one => options += &format!(", one = {path}::unit()"),
            Kind::Big if self.has_modulus => {
                options += &format!(", modulus = &BigUint::from({MODULUS}u32)");
            }
            _ if self.has_modulus => options += &format!(", modulus = {}", self.modulus()),
            _ => {}
        }
        match self.goal {
            Goal::Default => {}
            Goal::Latency => options += ", optimize = latency",
            Goal::Accuracy => options += ", optimize = accuracy",
            Goal::Pinned => {
                let n = Natural::from_limbs(&self.exponents.values[0].magnitude().to_u64_digits());
                let chain = Chain::find_quickly(&n).map(|chain| chain.to_string());
                options += &format!(", chain = {:?}", chain.unwrap_or_default());
            }
        }
        options
    }

    pub(crate) fn invocation(&self) -> String {
        let exponents = self.exponents.source().1;
        format!("{}!({}x, {exponents}{})", self.name, self.base.prefix, self.options())
    }

    /// The body of a function that shows the result.
    pub(crate) fn source(&self) -> String {
        self.source_around(&self.invocation())
    }

    /// The same for an expression that holds the invocation.
    pub(crate) fn source_around(&self, expression: &str) -> String {
        format!("{} {}", self.exponents.source().0, self.base.around(self.value(), expression))
    }

    /// The result, as `Debug` prints it.
    pub(crate) fn expected(&self) -> String {
        let powers = Vec::from_iter(self.exponents.values.iter().map(|n| self.power(n))).join(", ");
        if self.exponents.is_array() { format!("[{powers}]") } else { powers }
    }

    fn power(&self, n: &BigInt) -> String {
        let (x, magnitude) = (BigInt::from(self.value()), BigInt::from(n.magnitude().clone()));
        // From 200 on, the power is 1, -1 or out of every range, and only its sign matters.
        let small = u32::try_from(&magnitude).ok().filter(|&n| n < 200);
        let exact = x.pow(small.unwrap_or(200 + u32::from(magnitude.bit(0))));
        let (least, greatest) = self.base.range();
        match (self.base.kind, self.name) {
            _ if self.has_modulus => {
                let modulus = self.modulus().into();
                let x = if n.sign() == Sign::Minus { x.modinv(&modulus).unwrap() } else { x };
                x.modpow(&magnitude, &modulus).to_string()
            }
            (Kind::Record, _) => record(n).to_string(),
            (Kind::Float, _) => {
                let power: f64 = exact.to_string().parse().unwrap();
                let power = if n.sign() == Sign::Minus { 1.0 / power } else { power };
                match self.base.name {
                    "f32" => format!("{:?}", power as f32),
                    _ => format!("{power:?}"),
                }
            }
            (Kind::Wrapping, _) | (_, "wrapping_pow") => {
                let span = &greatest - &least + 1;
                let power = x.modpow(&magnitude, &span);
                if power > greatest { power - span } else { power }.to_string()
            }
            (_, "checked_pow") => {
                format!("{:?}", Some(exact).filter(|power| (&least..=&greatest).contains(&power)))
            }
            (_, "saturating_pow") => exact.clamp(least, greatest).to_string(),
            _ => exact.to_string(),
        }
    }
}
