//! Exponents of every size, in every form.

use num_bigint::{BigInt, BigUint, Sign};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Form {
    Literal,
    Named,
    List,
    /// A list in which every second entry is named.
    MixedList,
    Range,
    Table,
    WrittenLimbs,
    NamedLimbs,
}

pub(crate) struct Exponents {
    pub form: Form,
    pub values: Vec<BigInt>,
}

/// One of up to `max_bits`. A literal above the table costs a search, so fewer are drawn.
fn value(rng: &mut fastrand::Rng, max_bits: u64, may_be_negative: bool) -> BigInt {
    let bits = match rng.u8(..40) {
        0..12 => rng.u64(..=2),
        12..22 => rng.u64(3..=6),
        22..30 => rng.u64(7..=16),
        30..36 => rng.u64(17..=19),
        36 | 37 => rng.u64(20..=64),
        38 => rng.u64(65..=126),
        _ => rng.u64(129..=200),
    };
    let (mut n, bits, odds) = (BigUint::ZERO, bits.min(max_bits), rng.u8(1..8));
    (0..bits).for_each(|bit| n.set_bit(bit, bit + 1 == bits || rng.u8(..8) < odds));
    BigInt::from_biguint(if may_be_negative && rng.bool() { Sign::Minus } else { Sign::Plus }, n)
}

impl Exponents {
    pub(crate) fn draw(rng: &mut fastrand::Rng) -> Self {
        use Form::*;
        let forms = [Literal, Literal, Literal, Literal, Named, Named, Named, List, List];
        let forms =
            [&forms[..], &[MixedList, Range, Table, Table, WrittenLimbs, NamedLimbs]].concat();
        let (form, may_be_negative) = (forms[rng.usize(..forms.len())], rng.bool());
        let values = match form {
            Literal => vec![value(rng, 200, may_be_negative)],
            Named => vec![value(rng, 126, may_be_negative)],
            WrittenLimbs | NamedLimbs => vec![value(rng, 200, false)],
            List | MixedList | Table => {
                (0..rng.usize(1..=4)).map(|_| value(rng, 70, may_be_negative)).collect()
            }
            Range => {
                let start = value(rng, 8, may_be_negative);
                (0..rng.u8(1..=5)).map(|i| &start + i).collect()
            }
        };
        Self { form, values }
    }

    pub(crate) fn is_array(&self) -> bool {
        matches!(self.form, Form::List | Form::MixedList | Form::Range | Form::Table)
    }

    pub(crate) fn is_limbs(&self) -> bool {
        matches!(self.form, Form::WrittenLimbs | Form::NamedLimbs)
    }

    pub(crate) fn has_constant(&self) -> bool {
        matches!(self.form, Form::Named | Form::MixedList | Form::Table | Form::NamedLimbs)
    }

    pub(crate) fn any(&self, test: impl Fn(i128) -> bool) -> bool {
        self.values.iter().any(|n| {
            test(n.try_into().unwrap_or(match n.sign() {
                Sign::Minus => i128::MIN + 1,
                _ => i128::MAX,
            }))
        })
    }

    /// Whether two have the same absolute value.
    pub(crate) fn repeats(&self) -> bool {
        let magnitudes = Vec::from_iter(self.values.iter().map(BigInt::magnitude));
        (0..magnitudes.len()).any(|i| magnitudes[..i].contains(&magnitudes[i]))
    }

    /// The items that it names, and the argument.
    pub(crate) fn source(&self) -> (String, String) {
        let Self { values, .. } = self;
        let (first, last, limbs) =
            (&values[0], &values[values.len() - 1], values[0].magnitude().to_u64_digits());
        let table = format!("const J: [i128; {}] = {values:?};", values.len());
        match self.form {
            Form::Literal => (String::new(), first.to_string()),
            Form::Named => (format!("const N: i128 = {first};"), "N".into()),
            Form::List => (String::new(), format!("{values:?}")),
            Form::MixedList => {
                let entry = |(i, n): (usize, &BigInt)| {
                    if i % 2 == 0 { format!("J[{i}]") } else { n.to_string() }
                };
                let entries = Vec::from_iter(values.iter().enumerate().map(entry));
                (table, format!("[{}]", entries.join(", ")))
            }
            Form::Range => (String::new(), format!("{first}..={last}")),
            Form::Table => (table, "J".into()),
            Form::WrittenLimbs => (String::new(), format!("limbs = {limbs:?}")),
            Form::NamedLimbs => {
                (format!("const E: [u64; {}] = {limbs:?};", limbs.len()), "limbs = E".into())
            }
        }
    }
}
