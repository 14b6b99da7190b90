//! The arithmetic of `modulus = m`, for primitives and for big integers.
//!
//! Both have the same methods. An expansion `enter`s the base, multiplies, and `leave`s with each result.

mod big;
mod primitive;
mod ring;

pub(super) use big::{Big, BigModulus};
pub(super) use primitive::PrimitiveModulus;
pub(super) use ring::Residue;
