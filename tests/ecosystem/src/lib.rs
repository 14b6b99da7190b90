//! The pages of the manual that use other libraries, so that their samples run as doctests.

#[cfg(doctest)]
#[doc = include_str!("../../../docs/fields.md")]
#[doc = include_str!("../../../docs/porting.md")]
struct Manual;
