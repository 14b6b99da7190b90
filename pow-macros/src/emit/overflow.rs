//! Refuses a power of an integer literal that overflows, as rustc refuses `10 * 10 * ..` when it is typed out.

use proc_macro2::{Literal, TokenStream};
use quote::quote_spanned;

use super::Printer;
use crate::lower::BASE;
use crate::parse::LiteralPower;

impl Printer<'_> {
    /// Only rustc knows the base's type, so const evaluation has to compare that with the power.
    pub(super) fn require_room(self, power: &LiteralPower) -> TokenStream {
        let (span, support, base) = (self.span, self.support(), self.base_ref());
        if self.call.runtime.is_none() {
            // An inline `const` would serve the runtime too, but draws a warning in the length of an array in generic code.
            let (literal, factors) = (&power.base, vec![self.var(BASE); power.exponent as usize]);
            return quote_spanned!(span=> let _ = [#base, &const { let x1 = #literal; #(#factors *)* 1 }];);
        }
        let LiteralPower { is_negative, magnitude, .. } = power;
        let magnitude = Literal::u128_unsuffixed(*magnitude);
        quote_spanned!(span=> #support::require_room::<_, #is_negative, #magnitude>(#base);)
    }
}
