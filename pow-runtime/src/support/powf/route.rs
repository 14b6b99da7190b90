//! Takes a base down one of three routes. The first row that fits decides.
//!
//! | The type | The exponents | Route |
//! |---|---|---|
//! | `f32` or `f64`, in generic code too | include a named one, or a literal such as -7/8 that is not [plain](pow_chain::roots::Dyadic::is_plain) | the plan |
//! | any that has all that they need, as below | are all literal multiples of 1/1024, up to 65,535 | the roots that the macro has written out |
//! | `f32` or `f64`, where the bounds or traits in scope lack some of that | any | the plan |
//! | any other | any | its own `powf`, on a clone |
//!
//! The plan too needs a `sqrt` if an exponent takes a root. Generic code whose bounds give none goes on to the last row.
//!
//! | If | Written-out roots need | The expansion asks |
//! |---|---|---|
//! | always | `Copy` and `*`, which a `&BigFloat` may have | in [`given`] |
//! | an exponent is not whole | `sqrt` | in [`given`] |
//! | one is not plain | a type that is not known to be a float, which goes straight to its plan | `__pow_mul` |
//! | one is 0 | a one | `__pow_one` |
//! | one is negative | a reciprocal | `__pow_inv` |
//! | one takes a power twice as a factor, as 4 and 7/8 do | powers that are `Copy` | `__pow_value` |
//! | there are several | powers that are `Copy`, or else a type with no `powf` to prefer | `own_powf` |
//!
//! The macro sees the exponents and rustc sees the type, so an expansion offers the routes in turn:
//!
//! ```text
//! given(x1, |mut x1| x1.sqrt(), ..)            // the roots are open, or not
//!     .needing(|x1| x1.__pow_inv(), ..)        // one for each further need, which may close them
//!     .by_roots(|x1| ..)                       // only if the exponents can be written out
//!     .or_by_plan(const { .. })                // or `but_floats_by_plan`, for the first row
//!     .or_by_powf(|mut x1, x2| x1.powf(x2), ..)
//! ```
//!
//! `given` and each `needing` end with the question `__pow_roots`, whose answer is [`ByRoots`] or [`NoRoots`]. So type checking
//! decides whether the written-out roots are open. It cannot decide whether a generic type is a float, so that is an
//! ordinary `if`, which the optimiser folds.
//!
//! Every closure has to compile for every type. So one that is not needed gets an [`Absent`] in place of the base, and a
//! `sqrt` or `powf` that the type lacks is found in the traits of [`absent`](crate::support::ask::absent).

use core::marker::PhantomData;

use super::plan::FloatPlan;
use super::run::run;
use crate::Float;
use crate::float::series::Format;
use crate::primitive::{is, rename, rename_one};
use crate::support::ask::absent::Absent;
use crate::support::ask::constant::{Single, Table};
use crate::support::ask::exponent::{ByFrom, FromFloat};
use crate::support::ask::probe::{Probe, Way};
use crate::support::ask::roots::{ByRoots, NoRoots};
use crate::support::scalar::PrimitiveFloat;

/// The base and its `sqrt`. `How` says whether it can go [`ByRoots`].
pub struct Pending<'a, Value, Sqrt, How> {
    base: &'a Value,
    sqrt: Sqrt,
    how: PhantomData<How>,
}

/// The start of every route. The question is `__pow_roots`.
#[inline(always)]
pub fn given<Value, Sqrt: Fn(Value) -> Root, Root, How>(
    base: &Value,
    sqrt: Sqrt,
    _question: impl FnOnce(&Probe<(Value, ByRoots, Root), 0>) -> Way<(Value, ByRoots, Root), How>,
) -> Pending<'_, Value, Sqrt, How> {
    Pending { base, sqrt, how: PhantomData }
}

impl<'a, Value, Sqrt, How> Pending<'a, Value, Sqrt, How> {
    /// Asks `__pow_roots` again, about the answer to another question.
    #[inline(always)]
    pub fn needing<Answer, Next>(
        self,
        _need: impl FnOnce(&Probe<Value, 0>) -> Answer,
        _question: impl FnOnce(&Probe<(Value, How, Answer), 0>) -> Way<(Value, How, Answer), Next>,
    ) -> Pending<'a, Value, Sqrt, Next> {
        Pending { base: self.base, sqrt: self.sqrt, how: PhantomData }
    }

    #[inline(always)]
    pub fn or_by_plan<Plan>(self, plan: &'a Plan) -> Planned<'a, Value, Sqrt, Plan> {
        Planned { base: self.base, sqrt: self.sqrt, plan }
    }

    #[inline(always)]
    pub fn but_floats_by_plan<Plan>(self, plan: &'a Plan) -> Planned<'a, Value, Sqrt, Plan> {
        self.or_by_plan(plan)
    }
}

impl<Value, Sqrt> Pending<'_, Value, Sqrt, NoRoots> {
    #[inline(always)]
    pub fn by_roots<Unused>(self, _roots: impl FnOnce(Absent) -> Unused) -> Self {
        self
    }
}

impl<Value: Copy, Sqrt> Pending<'_, Value, Sqrt, ByRoots> {
    #[inline(always)]
    pub fn by_roots<Powers>(self, roots: impl FnOnce(Value) -> Powers) -> Done<Self, Powers> {
        Done { powers: roots(*self.base), from: self }
    }
}

/// The written-out roots have given the powers.
pub struct Done<Start, Powers> {
    from: Start,
    powers: Powers,
}

impl<Value: Copy, Sqrt, Powers> Done<Pending<'_, Value, Sqrt, ByRoots>, Powers> {
    #[inline(always)]
    pub fn or_by_plan<Form, const LENGTH: usize, const ROOM: usize>(
        self,
        _plan: &FloatPlan<Form, (Value, ByFrom), LENGTH, ROOM>,
    ) -> Self {
        self
    }

    /// For exponents whose plain roots would not keep the bound. The optimiser drops those.
    #[inline(always)]
    pub fn but_floats_by_plan<Form, Root, Power, const LENGTH: usize, const ROOM: usize>(
        mut self,
        plan: &FloatPlan<Form, (Root, ByFrom), LENGTH, ROOM>,
    ) -> Self
    where
        Sqrt: Fn(Value) -> Root,
        Form: Gathers<Power, Powers, LENGTH>,
    {
        let planned = Planned { base: self.from.base, sqrt: &self.from.sqrt, plan };
        if let Some(powers) = planned.on_floats(|_| unreachable!("roots reach every exponent")) {
            self.powers = Form::gather(powers);
        }
        self
    }

    #[inline(always)]
    pub fn or_by_powf<Answer>(
        self,
        _powf: impl Fn(Absent, f64) -> Absent,
        _question: impl FnOnce(&Probe<f64, 0>) -> Answer,
    ) -> Powers {
        self.powers
    }
}

/// The base still has to be raised.
pub struct Planned<'a, Value, Sqrt, Plan> {
    base: &'a Value,
    sqrt: Sqrt,
    plan: &'a Plan,
}

impl<Value: Clone, Sqrt: Fn(Value) -> Root, Root, Form, How, const LENGTH: usize, const ROOM: usize>
    Planned<'_, Value, Sqrt, FloatPlan<Form, (Root, How), LENGTH, ROOM>>
{
    /// The question is `__pow_exponent`.
    #[inline(always)]
    pub fn or_by_powf<Exponent: FromFloat<How>, Power, Powers>(
        self,
        powf: impl Fn(Value, Exponent) -> Power,
        _question: impl FnOnce(&Probe<Exponent, 0>) -> Way<Exponent, How>,
    ) -> Powers
    where
        Form: Gathers<Power, Powers, LENGTH>,
    {
        const OUT_OF_RANGE: &str = "the exponent must fit the type that `powf` takes";
        let own = |value| {
            let exponent = Exponent::from_float(value).expect(OUT_OF_RANGE);
            powf(self.base.clone(), exponent)
        };
        Form::gather(self.on_floats(own).unwrap_or_else(|| self.plan.values.map(own)))
    }

    /// The test of the size spares rustc the code for the other float.
    #[inline(always)]
    fn on_floats<Power>(&self, powf: impl Fn(f64) -> Power) -> Option<[Power; LENGTH]> {
        if const { size_of::<Value>() == size_of::<f32>() } {
            self.on::<f32, _>(powf)
        } else if const { size_of::<Value>() == size_of::<f64>() } {
            self.on::<f64, _>(powf)
        } else {
            None
        }
    }

    /// The powers, if the base and all that is made from it turn out to be of this type.
    #[inline(always)]
    fn on<Primitive: Float + PrimitiveFloat + Format, Power>(
        &self,
        powf: impl Fn(f64) -> Power,
    ) -> Option<[Power; LENGTH]> {
        let has_roots = self.plan.roots == 0 || is::<Root, Primitive>();
        if !(is::<Value, Primitive>() && is::<Power, Primitive>() && has_roots) {
            return None;
        }
        let powers = run::<Primitive, _, _, LENGTH, ROOM>(
            self.plan,
            rename_one::<Primitive, _, _>(self.base.clone()),
            |x| rename_one::<Primitive, _, _>((self.sqrt)(rename_one::<Primitive, _, _>(x))),
            |exponent| rename_one::<Primitive, _, _>(powf(exponent)),
        );
        Some(rename::<Primitive, _, _, LENGTH>(powers))
    }
}

/// A form of exponent, for which the result is `Powers`.
pub trait Gathers<Power, Powers, const LENGTH: usize> {
    fn gather(powers: [Power; LENGTH]) -> Powers;
}

impl<Power> Gathers<Power, Power, 1> for Single {
    #[inline(always)]
    fn gather([power]: [Power; 1]) -> Power {
        power
    }
}

impl<Power, const LENGTH: usize> Gathers<Power, [Power; LENGTH], LENGTH> for Table {
    #[inline(always)]
    fn gather(powers: [Power; LENGTH]) -> [Power; LENGTH] {
        powers
    }
}
