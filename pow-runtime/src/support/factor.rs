//! An operand that is either borrowed or owned.

/// An operand, which the operation may use up if this is its last use.
pub enum Factor<'a, Power> {
    /// It is needed again.
    Kept(&'a Power),
    /// It is not.
    Spent(Power),
}

/// A reference to what a factor holds.
#[inline(always)]
pub const fn lend<'a, Power>(factor: &'a Factor<'_, Power>) -> &'a Power {
    match factor {
        Factor::Kept(power) => power,
        Factor::Spent(power) => power,
    }
}

impl<Power> Factor<'_, Power> {
    /// The value itself, or a clone of it if it is only borrowed.
    #[inline(always)]
    pub fn give(self) -> Power
    where
        Power: Clone,
    {
        match self {
            Factor::Kept(power) => power.clone(),
            Factor::Spent(power) => power,
        }
    }
}

impl<'a, Power> From<&'a Power> for Factor<'a, Power> {
    #[inline(always)]
    fn from(power: &'a Power) -> Self {
        Factor::Kept(power)
    }
}
