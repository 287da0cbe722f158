//! How much certainty a caller asks for, and how much an answer has.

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

/// A value that is proved, or only confirmed modulo primes. Whoever reads it inherits that doubt: see [`Premises`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Claim<T = ()> {
    value: T,
    proved: bool,
}

impl<T> Claim<T> {
    pub fn proved(value: T) -> Self {
        Self { value, proved: true }
    }

    pub fn modulo_primes(value: T) -> Self {
        Self { value, proved: false }
    }

    pub fn map<U>(self, image: impl FnOnce(T) -> U) -> Claim<U> {
        Claim { value: image(self.value), proved: self.proved }
    }

    /// For the answer to a question that was asked with [`Proof::Always`].
    pub fn into_proved(self) -> T {
        assert!(self.proved, "a proof was asked for");
        self.value
    }

    /// Only for a public answer, which shows the flag.
    pub fn publish(self) -> (T, bool) {
        (self.value, self.proved)
    }
}

/// The claims that an argument has used so far. Its conclusion is proved if they all are.
#[derive(Clone, Debug, Default)]
pub struct Premises {
    has_doubt: bool,
}

impl Premises {
    pub fn rely_on<T>(&mut self, claim: Claim<T>) -> T {
        self.has_doubt |= !claim.proved;
        claim.value
    }

    pub fn are_proved(&self) -> bool {
        !self.has_doubt
    }

    pub fn conclude<T>(&self, value: T) -> Claim<T> {
        Claim { value, proved: self.are_proved() }
    }
}
