//! The kinds of base, with what the manual says each can do. `programs/prelude.rs` has their types.

use num_bigint::{BigInt, BigUint};

/// What a base's type has.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Has {
    Copy,
    Clone,
    /// Any multiplication at all.
    Product,
    One,
    Reciprocal,
    /// The operations of `Record`, for options to name.
    Operations,
}

/// What the value is, and so what its powers should be.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Record,
    Float,
    Integer,
    Wrapping,
    NonZero,
    Big,
}

/// How the variable `x` gets its type.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Binding {
    /// It has the type, behind this many references.
    Let(usize),
    Mutable,
    /// It is a `const`, and so is the result.
    Const,
    /// It is the parameter of a closure, whose type is inferred from a later call.
    Late(usize),
    /// It is the parameter of a generic function, behind this many references, with these bounds.
    Generic(usize, &'static str),
}

#[derive(Clone, Copy)]
pub(crate) struct Base {
    pub kind: Kind,
    pub name: &'static str,
    pub has: &'static [Has],
    pub binding: Binding,
    /// What is written before `x` in the call.
    pub prefix: &'static str,
}

const PRIME: u64 = (1 << 61) - 1;
pub(crate) const MODULUS: u32 = 1_000_003;

const ALL: &[Has] =
    &[Has::Copy, Has::Clone, Has::Product, Has::One, Has::Reciprocal, Has::Operations];
const COPY: &[Has] = &[Has::Copy, Has::Clone, Has::Product, Has::Operations];
const CLONE: &[Has] = &[Has::Clone, Has::Product, Has::Operations];
const GROUP: &[Has] = &[Has::Clone, Has::Product, Has::One, Has::Reciprocal, Has::Operations];
const INERT: &[Has] = &[Has::Copy, Has::Clone, Has::Operations];
const FLOAT: &[Has] = &[Has::Copy, Has::Clone, Has::Product, Has::One, Has::Reciprocal];
const INTEGER: &[Has] = &[Has::Copy, Has::Clone, Has::Product, Has::One];

const TYPES: &[(Kind, &str, &[Has])] = &[
    (Kind::Record, "Full", ALL),
    (Kind::Record, "Bare", COPY),
    (Kind::Record, "Inert", INERT),
    (Kind::Record, "Owned", GROUP),
    (Kind::Record, "ValueRef", CLONE),
    (Kind::Record, "RefValue", CLONE),
    (Kind::Record, "ValueValue", CLONE),
    (Kind::Record, "AssignRef", CLONE),
    (Kind::Record, "AssignValue", CLONE),
    (Kind::Record, "Unique", &[Has::Product, Has::Operations]),
    (Kind::Record, "Opaque", &[Has::Operations]),
    (Kind::Record, "Handle", INERT),
    (Kind::Record, "Unit<()>", &[Has::Copy, Has::Clone, Has::Product]),
    (Kind::Float, "f32", FLOAT),
    (Kind::Float, "f64", FLOAT),
    (Kind::Integer, "u8", INTEGER),
    (Kind::Integer, "i32", INTEGER),
    (Kind::Integer, "u64", INTEGER),
    (Kind::Integer, "i128", INTEGER),
    (Kind::Wrapping, "Wrapping<u32>", INTEGER),
    (Kind::NonZero, "NonZero<u64>", &[Has::Copy, Has::Clone]),
    (Kind::Big, "BigUint", &[Has::Clone, Has::Product, Has::One]),
];

/// The bounds for `Full` in generic code, and what is left of it there.
const BOUNDS: [(&str, &[Has]); 5] = [
    ("T: Copy + Mul<Output = T>", COPY),
    ("T: Copy + One + Inv<Output = T>", ALL),
    ("T: Clone + One + Inv<Output = T>", GROUP),
    ("T: Clone + for<'b> Mul<&'b T, Output = T>", CLONE),
    ("T: Clone, for<'b> &'b T: Mul<Output = T>", CLONE),
];

impl Base {
    pub(crate) fn draw(rng: &mut fastrand::Rng) -> Self {
        let prefix = ["", "", "&", "&", "&*"][rng.usize(..5)];
        let references = usize::from(prefix == "&*" || rng.u8(..4) == 0);
        let (kind, name, has) = TYPES[if rng.u8(..4) == 0 { 0 } else { rng.usize(..TYPES.len()) }];
        let binding = match rng.u8(..12) {
            0 | 1 => {
                let (bounds, has) = BOUNDS[rng.usize(..BOUNDS.len())];
                let binding = Binding::Generic(references, bounds);
                return Self { kind: Kind::Record, name: "T", has, binding, prefix };
            }
            2 | 3 if prefix != "&*" => Binding::Const,
            4 => Binding::Late(references),
            5 => Binding::Mutable,
            _ => Binding::Let(references),
        };
        Self { kind, name, has, binding, prefix }
    }

    pub(crate) fn has(self, ability: Has) -> bool {
        self.has.contains(&ability)
    }

    pub(crate) fn is_by_ref(self) -> bool {
        !self.prefix.is_empty()
    }

    /// Whether `x` is a reference.
    pub(crate) fn is_reference(self) -> bool {
        use Binding::{Generic, Late, Let, Mutable};
        matches!(self.binding, Let(1) | Late(1) | Generic(1, _) | Mutable)
    }

    /// The body of a function that gives `x` its value, and shows `call`.
    pub(crate) fn around(self, value: i8, call: &str) -> String {
        let (name, borrow) = (self.name, if self.is_reference() { "&" } else { "" });
        let value = match (self.kind, name) {
            (_, "T") => "Full(1)".into(),
            (_, "Handle") => "(&Opaque(1) as Handle)".into(),
            (_, "Unit<()>") => "Unit::<()>(Full(1), std::marker::PhantomData)".into(),
            (Kind::Record, _) => format!("{name}(1)"),
            (Kind::Float | Kind::Integer, _) => format!("({value}_{name})"),
            (Kind::Wrapping, _) => format!("Wrapping({value}_u32)"),
            (Kind::NonZero, _) => format!("NonZero::new({value}_u64).unwrap()"),
            (Kind::Big, _) => format!("BigUint::from({value}_u8)"),
        };
        match self.binding {
            Binding::Let(_) => format!("let x = {borrow}{value}; show({call})"),
            Binding::Mutable => format!("let x = &mut {value}; show({call})"),
            Binding::Const => format!("show(const {{ let x = {value}; {call} }})"),
            Binding::Late(_) => format!("let f = |x| {call}; show(f({borrow}{value}))"),
            Binding::Generic(_, bounds) => {
                let parameter = if self.is_reference() { "&'a T" } else { "T" };
                format!(
                    "fn f<'a, T: Record + 'a>(x: {parameter}) -> String where {bounds} {{ show({call}) }} \
                     f::<Full>({borrow}{value})"
                )
            }
        }
    }

    /// The least and the greatest value of an integer type.
    pub(crate) fn range(self) -> (BigInt, BigInt) {
        match self.name {
            "u8" => (0.into(), u8::MAX.into()),
            "i32" => (i32::MIN.into(), i32::MAX.into()),
            "Wrapping<u32>" => (0.into(), u32::MAX.into()),
            "i128" => (i128::MIN.into(), i128::MAX.into()),
            _ => (0.into(), u64::MAX.into()),
        }
    }
}

/// What a type of the prelude holds once it is raised to `n`.
pub(crate) fn record(n: &BigInt) -> BigUint {
    ((n % PRIME + PRIME) % PRIME).into_parts().1
}
