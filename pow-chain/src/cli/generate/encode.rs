//! Writes a graph as the code that the table holds.

use crate::table::graph::{Graph, Vertex};

impl Graph {
    /// The inverse of [`Graph::decode`].
    pub(super) fn encode(&self) -> u128 {
        let members =
            |set: u32| (0..u32::BITS - set.leading_zeros()).filter(move |i| set >> i & 1 == 1);
        let (mut code, mut scale) = (0, 1);
        let mut put = |digit: u32, radix: u32| {
            code += scale * u128::from(digit);
            scale *= u128::from(radix);
        };
        for (k, &Vertex { once, twice }) in (1..).zip(&self.vertices[1..=self.last]) {
            let mut inputs = members(twice).chain(members(twice)).chain(members(once));
            if twice == 1 << (k - 1) {
                inputs.nth(1);
                put(0, 2);
            } else if let Some(first) = inputs.next() {
                put(1, 2);
                put(k - 1 + first, 2 * k - 1);
            }
            for input in inputs {
                put(1, 2);
                put(input, 2 * k + 1);
            }
        }
        code
    }
}
