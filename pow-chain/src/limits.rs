//! Limits that the macros, their support code and the command share. They are not public interface.

/// The most exponents in a list, a range or a table.
pub const MAX_EXPONENTS: usize = 256;

/// The most squarings that one call of a `square_n` is given, so that any integer type can count them.
pub const MAX_RUN: usize = i8::MAX as usize;
