//! Horner's rule: one power that at each step is squared, or multiplied by a factor.

/// How many steps are laid out at a time.
const BATCH: usize = 128;

/// When the factors are looked up.
#[derive(Clone, Copy)]
pub(crate) enum Lookup {
    /// Each in its turn, while the CPU is still at work on the product before.
    Singly,
    /// Many at once, which is quicker around a long product: by a tenth in a field of 256 bits.
    InBatches,
}

impl Lookup {
    /// A small type is taken to have a short product.
    pub(crate) const fn suiting<T>() -> Self {
        if size_of::<T>() <= 16 { Self::Singly } else { Self::InBatches }
    }
}

/// The product of `first` and the other factors, each squared as often as its position says. Those must not ascend.
#[inline(always)]
pub(crate) fn horner<'a, T: Clone + 'a>(
    (position, first): (usize, &T),
    mut factors: impl Iterator<Item = (usize, &'a T)>,
    lookup: Lookup,
    mut mul: impl FnMut(&T, &T) -> T,
) -> T {
    let mut rest = Rest { position, next: factors.next(), factors };
    let Some(mut power) = rest.step(first, &mut mul) else { return first.clone() };
    match lookup {
        Lookup::Singly => {
            while let Some(product) = rest.step(&power, &mut mul) {
                power = product;
            }
        }
        Lookup::InBatches => {
            while let Some(product) =
                accumulate(&power, rest.lay_out(&mut [None; BATCH]).iter().copied(), &mut mul)
            {
                power = product;
            }
        }
    }
    power
}

/// The steps that are still to be taken.
struct Rest<'a, T, I> {
    position: usize,
    next: Option<(usize, &'a T)>,
    factors: I,
}

impl<'a, T, I: Iterator<Item = (usize, &'a T)>> Rest<'a, T, I> {
    /// It multiplies in each arm. Handing the factor to [`step`] instead is slower for small types.
    #[inline(always)]
    fn step(&mut self, power: &T, mul: &mut impl FnMut(&T, &T) -> T) -> Option<T> {
        match self.next {
            Some((at, factor)) if at == self.position => {
                self.next = self.factors.next();
                Some(mul(power, factor))
            }
            _ => {
                self.position = self.position.checked_sub(1)?;
                Some(mul(power, power))
            }
        }
    }

    /// Puts as many steps as fit in `steps`, which are all squarings so far.
    #[inline(always)]
    fn lay_out<'b>(&mut self, steps: &'b mut [Option<&'a T>]) -> &'b [Option<&'a T>] {
        let mut length = 0;
        loop {
            let gap = self.position - self.next.map_or(0, |(at, _)| at);
            let squarings = gap.min(steps.len() - length);
            (length, self.position) = (length + squarings, self.position - squarings);
            let (Some((_, factor)), Some(step)) = (self.next, steps.get_mut(length)) else {
                return &steps[..length];
            };
            (*step, length, self.next) = (Some(factor), length + 1, self.factors.next());
        }
    }
}

/// From `start`, multiplies by each factor, and squares for each `None`. `None` if there are no steps.
#[inline(always)]
pub(crate) fn accumulate<'a, T: 'a>(
    start: &T,
    mut steps: impl Iterator<Item = Option<&'a T>>,
    mul: &mut impl FnMut(&T, &T) -> T,
) -> Option<T> {
    let mut even = step(start, steps.next()?, mul);
    // Two variables take turns. A product that replaced its own operand would have to be copied
    // there, which stalls the CPU for a third of a field product.
    loop {
        let Some(factor) = steps.next() else { return Some(even) };
        let odd = step(&even, factor, mul);
        drop(even);
        let Some(factor) = steps.next() else { return Some(odd) };
        even = step(&odd, factor, mul);
    }
}

#[inline(always)]
fn step<T>(power: &T, factor: Option<&T>, mul: &mut impl FnMut(&T, &T) -> T) -> T {
    match factor {
        Some(factor) => mul(power, factor),
        None => mul(power, power),
    }
}
