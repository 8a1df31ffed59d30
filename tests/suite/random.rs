//! Seeded numbers for property tests.

/// SplitMix64.
pub struct Random(pub u64);

impl Random {
    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let z = (z ^ z >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        z ^ z >> 31
    }

    pub fn between(&mut self, low: i32, high: i32) -> i32 {
        low + (self.bits() % u64::from(high.abs_diff(low) + 1)) as i32
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.bits() as usize % items.len()]
    }

    /// A number of either sign, from 10^-`decades` to 10^`decades`.
    pub fn float(&mut self, decades: i32) -> f64 {
        (self.bits() as i64 as f64 / i64::MAX as f64) * 10_f64.powi(self.between(-decades, decades))
    }
}
