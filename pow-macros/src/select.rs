//! Picks the one chain that serves all the literal exponents of a call.

use std::collections::HashMap;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use pow_chain::{Chain, Natural, Objective};
use syn::{Error, LitStr, Result};

use crate::parse::{Call, Literal, Setting};

pub(crate) struct Selection {
    /// For each exponent its value, or `None` if its steps are left to const evaluation.
    pub literals: Vec<Option<Literal>>,
    /// It passes through all of those values but zero, and is `None` if there are no others.
    pub chain: Option<Arc<Chain>>,
}

pub(crate) fn select(call: &Call) -> Result<Selection> {
    // Beside a constant, a literal from the table shares the constant's steps.
    let has_constant = call.exponents.iter().any(|exponent| exponent.literal().is_none());
    let is_unrolled = |n: &&Literal| !has_constant || n.magnitude.to::<u16>().is_none();
    let literals: Vec<_> = call
        .exponents
        .iter()
        .map(|exponent| exponent.literal().filter(is_unrolled).cloned())
        .collect();
    if let Some(text) = &call.options.chain {
        let chain = pinned(call, text)?;
        // Const evaluation will check that a constant has this value.
        let claimed = || Literal { is_negative: false, magnitude: chain.exponent().clone() };
        let literals = vec![Some(call.exponents[0].literal().cloned().unwrap_or_else(claimed))];
        return Ok(Selection { literals, chain: Some(chain.into()) });
    }
    if call.options.accuracy().is_some() {
        return Ok(Selection { literals, chain: None });
    }
    let objective = call.options.objective();
    let mut chains: Vec<_> =
        literals.iter().flatten().filter_map(|n| find(&n.magnitude, objective)).collect();
    let chain = match chains.len() {
        0 | 1 => chains.pop(),
        _ => Some(Chain::merge(&Vec::from_iter(chains.iter().map(Arc::as_ref)), objective).into()),
    };
    Ok(Selection { literals, chain })
}

/// [`Chain::find`], once for each exponent in a crate.
fn find(n: &Natural, objective: Objective) -> Option<Arc<Chain>> {
    type Cache = HashMap<(Natural, Objective), Option<Arc<Chain>>>;
    static CACHE: LazyLock<Mutex<Cache>> = LazyLock::new(Mutex::default);

    let mut cache = CACHE.lock().unwrap_or_else(PoisonError::into_inner);
    let entry = cache.entry((n.clone(), objective));
    entry.or_insert_with(|| Chain::find(n, objective).map(Arc::new)).clone()
}

fn pinned(call: &Call, Setting { name, value: text }: &Setting<LitStr>) -> Result<Chain> {
    if let Some(optimize) = &call.options.optimize {
        let message = "`chain` leaves nothing to optimize; remove one of the two options";
        return Err(Error::new(optimize.name.span(), message));
    }
    if call.is_list {
        return Err(Error::new(
            name.span(),
            "`chain` is for one exponent; remove it, or take the list apart",
        ));
    }
    let chain: Chain = text.value().parse().map_err(|error| Error::new(text.span(), error))?;
    let Some(exponent) = call.exponents[0].literal() else { return Ok(chain) };
    let (found, expected) = (chain.exponent(), &exponent.magnitude);
    if found != expected {
        let message = format!(
            "expected a chain for {expected}, but this one is for {found}; \
             print the right one with `pow-chain --format chain`"
        );
        return Err(Error::new(text.span(), message));
    }
    Ok(chain)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_repeated_exponent_is_searched_once() {
        let [first, second] = [(); 2].map(|()| find(&100_003.into(), Objective::Count).unwrap());
        assert!(Arc::ptr_eq(&first, &second));
    }
}
