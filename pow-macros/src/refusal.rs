//! What a call that cannot work expands to.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Error;

/// The error, beside the `arguments` in a form that only rust-analyzer reads. A call that is being
/// typed is wrong most of the time, and an editor completes only what it finds in the expansion.
pub(crate) fn refusal(error: Error, arguments: TokenStream) -> TokenStream {
    let error = error.into_compile_error();
    quote!({
        #[allow(unexpected_cfgs)]
        {
            #[cfg(rust_analyzer)]
            ::core::matches!((#arguments), _);
        }
        #error
    })
}
