//! How much certainty a caller asks for.

/// Whether a large answer may rest on primes alone.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Proof {
    /// Proves the answer unless it is large. A large one is confirmed modulo further primes, and says that it is
    /// not proved. The choice depends on sizes, never on the clock.
    #[default]
    WhereCheap,
    /// Proves the answer, whatever that costs.
    Always,
}
