//! What lowering makes: a flat list of operations on variables.

use pow_chain::Natural;

use crate::parse::Hook;
use crate::question::Question;

pub(crate) struct Lowered {
    pub ops: Vec<Op>,
    pub result: Outcome,
}

#[derive(Debug, PartialEq)]
pub(crate) enum Outcome {
    One(Value),
    List(Vec<Var>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Var {
    /// The base to this power. If no exponent is positive, the base may have been inverted first.
    Power(u16),
    /// The same for the negative exponents in a list that has others too.
    Inverse(u16),
    /// What the base is borrowed from, once it is inverted or reduced.
    Holder,
    /// One that is assigned again and again.
    Shared(usize),
    /// The result for the exponent at this index.
    Entry(usize),
}

pub(crate) const BASE: Var = Var::Power(1);

/// A variable as an operand.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Use {
    /// As it is, which copies or moves it.
    Plain(Var),
    Borrowed(Var),
    /// For the last time, by an operator that may use it up.
    Moved(Var),
    /// A reference to what a factor holds.
    InFactor(Var),
    /// A copy of that.
    FromFactor(Var),
    /// That itself, or a clone of it if the factor only borrows it.
    OutOfFactor(Var),
}

/// Who does an operation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum By {
    /// The type's operator or method, written out.
    Operator,
    /// The support code, in the way that it has chosen for the type.
    Support,
    /// The support code, with a modulus.
    Modulus,
    User(Hook),
}

/// The indices are those of the exponents that an error should point at.
#[derive(Debug, PartialEq)]
pub(crate) enum Value {
    Take(Use),
    Mul(By, Use, Use),
    Square(By, Use),
    /// By the user's `square_n`: this many times, or as many as a task says.
    Squarings(Use, Option<usize>),
    /// With a modulus: the base as a residue, its inverse, and a residue as a result.
    Enter(Use),
    InvertResidue(Use, usize),
    Leave(Use),
    /// The base, inverted if its type is inverted first. By reference, a factor that holds it.
    InvertFirst(Use, usize),
    /// The power, inverted unless the base has been.
    InvertLast(Use, usize),
    /// The base, inverted by the user's `inv`.
    Invert(Use),
    One(By, usize),
    Clone(Use),
    /// What a factor holds, or a duplicate if it only borrows that.
    Own(Use),
    /// The base as a power, which `checked_pow!` holds in an `Option`.
    Lift,
    /// The base to the exponent at this index, within 0.501 ulp.
    Accurate(usize),
    /// The powers that the planned program makes.
    Run(Driver),
}

/// What carries out a program.
#[derive(Debug, PartialEq)]
pub(crate) enum Driver {
    Support,
    Modulus,
    /// The support code, unrolled around a closure of these tasks.
    Closure(Box<Tasks>),
    /// A loop in the expansion, which can call a `const fn`.
    Loop(Box<Tasks>),
}

/// On the factors `Power(1)` and `Power(2)`.
#[derive(Debug, PartialEq)]
pub(crate) struct Tasks {
    pub mul: Value,
    pub square: Value,
    pub squarings: Option<Value>,
    /// `None` for the type's own.
    pub inv: Option<Value>,
}

/// How a plan learns whether there is a one, or a reciprocal.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Supply {
    /// By this question about the base's type.
    Ask(Question),
    /// An option brings it.
    Given,
    /// The exponent may not be negative.
    NeverNegative,
    /// With `mul`, only an option could bring it.
    NoOneForMul,
    NoInvForMul,
}

/// What says whether a base given by value is a reference to the one that is raised.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Source {
    /// Whether it has `*`, which is all that is done with it.
    Operator,
    /// Its type, even if that is inferred later.
    Value,
    /// Its type. If that is inferred later, it has to be a primitive, and so is not a reference.
    Number,
    /// The signature of a function of the user's.
    OperandOf(Hook),
}

/// The indices are those of exponents, as in [`Value`].
#[derive(Debug, PartialEq)]
pub(crate) enum Op {
    /// Checks that the base is `Copy`.
    Check,
    /// Checks the base, and copies it out of a reference if it is one.
    Copy(Source),
    /// Checks that the base's type can hold the call's [`LiteralPower`](crate::parse::LiteralPower).
    RequireRoom,
    /// Takes the base out of all but one reference.
    Borrow,
    /// Evaluates the modulus, and chooses the arithmetic for it.
    BindModulus,
    ChooseProduct,
    ChooseReciprocal(usize),
    /// Evaluates a function of the user's, whose operands are of the base's type.
    Bind(Hook),
    /// Names an operation that is not needed, so that it is still checked and counts as used.
    Mention(Hook),
    /// Has const evaluation lay out a program for the exponents at these indices.
    Plan {
        exponents: Vec<usize>,
        one: Supply,
        inv: Supply,
    },
    /// Has const evaluation check that the exponent, a constant, is this number.
    Require(Natural),
    /// Declares the shared variables.
    Declare(Vec<Var>),
    Let(Var, Value),
    /// Takes an array apart.
    LetEach(Vec<Var>, Value),
    /// Assigns to a shared variable this many times.
    Repeat(Var, Value, usize),
    Drop(Var),
}

impl Lowered {
    /// What runs the named constants, if there are any.
    pub(crate) fn driver(&self) -> Option<&Driver> {
        let in_a_list = self.ops.iter().find_map(|op| match op {
            Op::LetEach(_, Value::Run(driver)) => Some(driver),
            _ => None,
        });
        if let Outcome::One(Value::Run(driver)) = &self.result { Some(driver) } else { in_a_list }
    }
}

impl Use {
    pub(crate) fn var(self) -> Var {
        let (Self::Plain(var)
        | Self::Borrowed(var)
        | Self::Moved(var)
        | Self::InFactor(var)
        | Self::FromFactor(var)
        | Self::OutOfFactor(var)) = self;
        var
    }
}

impl Value {
    pub(crate) fn uses(&self) -> Vec<Use> {
        match *self {
            Self::Mul(_, a, b) => vec![a, b],
            Self::Take(a)
            | Self::Square(_, a)
            | Self::Squarings(a, _)
            | Self::Enter(a)
            | Self::InvertResidue(a, _)
            | Self::Leave(a)
            | Self::InvertFirst(a, _)
            | Self::InvertLast(a, _)
            | Self::Invert(a)
            | Self::Clone(a)
            | Self::Own(a) => vec![a],
            Self::One(..) | Self::Lift | Self::Accurate(_) | Self::Run(_) => Vec::new(),
        }
    }
}
