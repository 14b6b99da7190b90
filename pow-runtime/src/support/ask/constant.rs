//! The form of a named constant: the answers to `__pow_form`, `__pow_entry` and `__pow_limbs`.
//! Their methods are in [`named::read`](crate::support::named::read).

/// One integer, which gives one power.
pub enum Single {}
/// An array of integers, which gives an array of powers.
pub enum Table {}
pub enum Limbs {}
pub enum NotLimbs {}

pub trait Array {}

impl<Entry, const LENGTH: usize> Array for [Entry; LENGTH] {}
impl<Entry, const LENGTH: usize> Array for &[Entry; LENGTH] {}

/// No type has this. It only carries the error.
#[diagnostic::on_unimplemented(
    message = "`limbs` takes an array or a slice of `u64`, not `{Self}`",
    label = "give the limbs themselves, such as the `.0` of a big integer"
)]
pub trait HasLimbs {}
