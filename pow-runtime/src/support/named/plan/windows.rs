//! Chains for wide exponents, with no search: const evaluation is far too slow for one.

use pow_chain::Objective;

use super::builder::{Builder, Term};
use crate::wide::limbs::word_below;

/// A ladder up a run of 2,048 ones has no more rungs.
const MAX_RUNGS: usize = 24;

/// Raises `base` to `limbs`, which are not zero, with windows of up to `max_width` bits.
#[track_caller]
pub(super) const fn power<const RESULTS: usize, const ROOM: usize>(
    builder: &mut Builder<RESULTS, ROOM>,
    base: Term,
    limbs: &[u64],
    max_width: usize,
    objective: Objective,
) -> Term {
    let bits = Bits(limbs);
    if matches!(objective, Objective::Latency) {
        return upwards(builder, base, bits);
    }
    // Width 1 with no ladder is the binary method, so the best is no worse than that.
    let mut best = Method::new(bits, 1, 0);
    let (mut width, run) = (1, bits.length() - bits.skip(bits.length(), true));
    while width <= max_width {
        if width > 1 {
            best = best.or(Method::new(bits, width, 0));
        }
        if run > width {
            best = best.or(Method::new(bits, width, run));
        }
        width += 1;
    }
    best.apply(builder, base, bits)
}

/// The binary method from the lowest bit, which has the least possible depth.
#[track_caller]
const fn upwards<const RESULTS: usize, const ROOM: usize>(
    builder: &mut Builder<RESULTS, ROOM>,
    mut square: Term,
    bits: Bits<'_>,
) -> Term {
    let (mut power, mut squared, mut bit) = (None, 0, 0);
    while bit < 64 * bits.0.len() {
        if bits.0[bit / 64] >> (bit % 64) & 1 == 1 {
            square = builder.square(square, bit - squared);
            squared = bit;
            power = Some(if let Some(power) = power { builder.mul(square, power) } else { square });
        }
        bit += 1;
    }
    power.expect("the exponent is not zero")
}

#[derive(Clone, Copy)]
pub(super) struct Bits<'a>(pub &'a [u64]);

impl Bits<'_> {
    /// The position at which the run of zeros, or else of ones, just below `end` starts.
    const fn skip(self, mut end: usize, ones: bool) -> usize {
        loop {
            let word = word_below(self.0, end);
            let run = if ones { !word } else { word }.leading_zeros() as usize;
            end = end.saturating_sub(run);
            if run < 64 || end == 0 {
                return end;
            }
        }
    }

    pub(super) const fn length(self) -> usize {
        self.skip(64 * self.0.len(), false)
    }
}

/// Sliding windows. With a ladder, the leading run of ones is made by doubling shorter runs, and
/// those *rungs* serve as windows further down.
///
/// Write `[k]` for the power whose exponent is `k` ones. For a run of 22 and windows of 3 bits, the rungs are
/// 22, 11, 10, 5, 4 and 2, each the half of an even one or one less than an odd one. They are made from the foot up:
///
/// | Rung | Made as |
/// |---|---|
/// | `[2]` | the odd power 3, as any window is |
/// | `[4]` | `[2]` squared twice, times `[2]` |
/// | `[5]` | `[4]` squared, times the base |
/// | `[10]`, `[11]`, `[22]` | likewise, by doubling, adding one and doubling |
///
/// That takes 20 squarings, which the exponent needs anyway, and 5 products where windows alone would take 7.
/// A later run of 12 ones then takes `[11]` as one window.
#[derive(Clone, Copy)]
struct Method {
    width: usize,
    /// The lengths of the rungs, longest first. The one at `foot` is an ordinary window.
    rungs: [usize; MAX_RUNGS],
    foot: usize,
    /// The greatest odd power that is needed.
    greatest: usize,
    multiplications: usize,
}

enum Window {
    Odd(usize),
    Rung(usize),
}

impl Method {
    /// With a ladder up a leading run of `run` ones, unless that is 0.
    const fn new(bits: Bits<'_>, width: usize, run: usize) -> Self {
        let (mut rungs, mut foot) = ([run; MAX_RUNGS], 0);
        while rungs[foot] > width {
            rungs[foot + 1] = if rungs[foot] % 2 == 1 { rungs[foot] - 1 } else { rungs[foot] / 2 };
            foot += 1;
        }
        let (greatest, multiplications) = (((1 << rungs[foot]) - 1) | 1, run - rungs[foot] + foot);
        let mut this = Self { width, rungs, foot, greatest, multiplications };
        let (length, mut end) = (bits.length(), bits.length());
        while end > 0 {
            let (window, start) = this.window(bits, end);
            match window {
                Window::Odd(odd) if odd > this.greatest => this.greatest = odd,
                _ => {}
            }
            // The first window is squared all the way down, and each other takes one product.
            this.multiplications += if end == length { start } else { 1 };
            end = bits.skip(start, false);
        }
        this.multiplications += this.greatest / 2 + (this.greatest > 1) as usize;
        this
    }

    const fn or(self, other: Self) -> Self {
        if other.multiplications < self.multiplications { other } else { self }
    }

    /// The window whose top bit is just below `end`, and the position of its lowest bit.
    const fn window(&self, bits: Bits<'_>, end: usize) -> (Window, usize) {
        let (rungs, ones) =
            (&self.rungs, if self.foot > 0 { end - bits.skip(end, true) } else { 0 });
        let mut i = 0;
        while ones > self.width && i < self.foot {
            // An even rung below an odd one is not kept, to save registers.
            if rungs[i] <= ones && (i == 0 || rungs[i - 1] % 2 == 0) {
                return (Window::Rung(i), end - rungs[i]);
            }
            i += 1;
        }
        let window = (word_below(bits.0, end) >> (64 - self.width)) as usize;
        let zeros = window.trailing_zeros() as usize;
        (Window::Odd(window >> zeros), end + zeros - self.width)
    }

    #[track_caller]
    const fn apply<const RESULTS: usize, const ROOM: usize>(
        self,
        builder: &mut Builder<RESULTS, ROOM>,
        base: Term,
        bits: Bits<'_>,
    ) -> Term {
        let Self { rungs: lengths, foot, greatest, .. } = self;
        let mut odd_powers = [base; 32];
        let square = builder.square(base, (greatest > 1) as usize);
        let mut i = 0;
        while i < greatest / 2 {
            odd_powers[i + 1] = builder.mul(odd_powers[i], square);
            i += 1;
        }
        let mut rungs = [odd_powers[((1 << lengths[foot]) - 1) / 2]; MAX_RUNGS];
        i = foot;
        while i > 0 {
            let gain = lengths[i - 1] - lengths[i];
            let shifted = builder.square(rungs[i], gain);
            rungs[i - 1] = builder.mul(shifted, if gain == 1 { base } else { rungs[i] });
            i -= 1;
        }

        let (mut power, mut position, mut end) = (None, 0, bits.length());
        while end > 0 {
            let (window, start) = self.window(bits, end);
            let factor = match window {
                Window::Odd(odd) => odd_powers[odd / 2],
                Window::Rung(i) => rungs[i],
            };
            power = Some(match power {
                Some(power) => {
                    let shifted = builder.square(power, position - start);
                    builder.mul(shifted, factor)
                }
                None => factor,
            });
            (position, end) = (start, bits.skip(start, false));
        }
        builder.square(power.expect("the exponent is not zero"), position)
    }
}
