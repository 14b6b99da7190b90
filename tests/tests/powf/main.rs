//! `powf!`. Its tests on other crates' types are in `tests/ecosystem`.

mod bound;
mod cases;
mod forms;
mod general;
mod types;
