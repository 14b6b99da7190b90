// The integers modulo 2^255 - 19 in five limbs, with every product forced inline.

pub const E: [u64; 4] = [u64::MAX - 20, u64::MAX, u64::MAX, u64::MAX >> 1];

#[derive(Clone, Copy, PartialEq)]
pub struct Field(pub [u64; 5]);

impl std::ops::Mul for Field {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        let (Self(a), Self(b)) = (self, other);
        let mut sums = [0u128; 5];
        for i in 0..5 {
            for j in 0..5 {
                let folded = if i + j < 5 { b[j] } else { 19 * b[j] };
                sums[(i + j) % 5] += u128::from(a[i]) * u128::from(folded);
            }
        }
        let (mut limbs, mut carry) = ([0; 5], 0);
        for i in 0..5 {
            carry += sums[i];
            limbs[i] = carry as u64 % (1 << 51);
            carry >>= 51;
        }
        let first = limbs[0] + 19 * carry as u64;
        (limbs[0], limbs[1]) = (first % (1 << 51), limbs[1] + (first >> 51));
        Self(limbs)
    }
}

// Being private, each is compiled only if it is used.
impl Field {
    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        *self * *other
    }

    #[inline(never)]
    fn times_by_call(&self, other: &Self) -> Self {
        *self * *other
    }

    #[inline(never)]
    fn square_n(&self, times: u32) -> Self {
        (0..times).fold(*self, |x, _| x * x)
    }
}
