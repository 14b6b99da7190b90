//! The greatest power of a call whose base is an integer literal, which the macro can work out itself.

use proc_macro2::{TokenStream, TokenTree};
use syn::{Error, Result};

use super::flatten::evaluate;
use super::{Call, Hook};

pub(crate) struct LiteralPower {
    /// Without any `&`.
    pub base: TokenStream,
    pub exponent: u32,
    pub is_negative: bool,
    pub magnitude: u128,
}

impl LiteralPower {
    /// `None` unless the call makes such a power with `*`, and some integer type is too small for it. Any lesser power
    /// is at most half as great, and so fits if this one does.
    pub(super) fn new(call: &Call, base: &[TokenTree]) -> Result<Option<Self>> {
        let Call { flavor, options, exponents, .. } = call;
        let has_own_product =
            [Hook::Mul, Hook::Square, Hook::SquareN].into_iter().any(|hook| options.has(hook));
        if flavor.is_for_integers()
            || has_own_product
            || options.modulus.is_some()
            || options.accuracy().is_some()
        {
            return Ok(None);
        }
        let positive = exponents.iter().filter_map(|it| it.literal().filter(|n| !n.is_negative));
        let (Ok(Some(x)), Some(n)) = (evaluate(base), positive.map(|n| &n.magnitude).max()) else {
            return Ok(None);
        };
        if x.magnitude().bits() <= 1 || n.bits() <= 1 {
            return Ok(None);
        }
        let (base, exponent) = (TokenStream::from_iter(base.to_vec()), n.to().unwrap_or(u32::MAX));
        let Some(magnitude) = x.magnitude().to::<u128>().and_then(|x| x.checked_pow(exponent))
        else {
            let message = "this power overflows every integer type; raise a float or a big integer, or use `wrapping_pow!`";
            return Err(Error::new_spanned(base, message));
        };
        let is_negative = x.is_negative() && exponent % 2 == 1;
        Ok((magnitude > i8::MAX as u128).then_some(Self { base, exponent, is_negative, magnitude }))
    }
}
