//! An operand that is either borrowed or owned.

/// An operand, which the operation may use up if this is its last use. It is `Cow` without the bound on `ToOwned`.
pub enum Factor<'a, Power> {
    /// It is needed again.
    Borrowed(&'a Power),
    /// It is not.
    Owned(Power),
}

/// A reference to what a factor holds.
#[inline(always)]
pub const fn lend<'a, Power>(factor: &'a Factor<'_, Power>) -> &'a Power {
    match factor {
        Factor::Borrowed(power) => power,
        Factor::Owned(power) => power,
    }
}

impl<Power> Factor<'_, Power> {
    /// The value itself, or a clone of it if it is only borrowed.
    #[inline(always)]
    pub fn into_owned(self) -> Power
    where
        Power: Clone,
    {
        match self {
            Factor::Borrowed(power) => power.clone(),
            Factor::Owned(power) => power,
        }
    }
}

impl<'a, Power> From<&'a Power> for Factor<'a, Power> {
    #[inline(always)]
    fn from(power: &'a Power) -> Self {
        Factor::Borrowed(power)
    }
}
