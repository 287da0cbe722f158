//! How much certainty a caller asks for, and how much an answer has.

use crate::{Error, Result};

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

/// Why an answer is not proved. An answer that has several doubts names the last of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Doubt {
    /// It was confirmed modulo further primes. [`Proof::Always`] proves it.
    Primes,
    /// It rests on a random choice being general, for which no proof is known.
    RandomChoice,
    /// An analytic germ is taken not to be isolated, because its jet of a high order is not.
    Truncation,
}

impl Doubt {
    /// The key `doubt` of the JSON: `primes`, `random_choice` or `truncation`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Primes => "primes",
            Self::RandomChoice => "random_choice",
            Self::Truncation => "truncation",
        }
    }
}

/// A value that is proved, or has a [`Doubt`]. Whoever reads it inherits that doubt: see [`Premises`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Claim<T = ()> {
    value: T,
    doubt: Option<Doubt>,
}

impl<T> Claim<T> {
    pub fn proved(value: T) -> Self {
        Self { value, doubt: None }
    }

    pub fn modulo_primes(value: T) -> Self {
        Self { value, doubt: Some(Doubt::Primes) }
    }

    pub fn map<U>(self, image: impl FnOnce(T) -> U) -> Claim<U> {
        Claim { value: image(self.value), doubt: self.doubt }
    }

    pub fn try_map<U>(self, image: impl FnOnce(T) -> Result<U>) -> Result<Claim<U>> {
        Ok(Claim { value: image(self.value)?, doubt: self.doubt })
    }

    /// For the answer to a question that was asked with [`Proof::Always`].
    pub fn into_proved(self) -> T {
        assert!(self.doubt.is_none(), "a proof was asked for");
        self.value
    }

    /// For a public answer, which keeps a copy of the doubt.
    pub fn map_with_doubt<U>(self, image: impl FnOnce(T, Option<Doubt>) -> U) -> Claim<U> {
        Claim { value: image(self.value, self.doubt), doubt: self.doubt }
    }

    /// Only for a public answer, which shows the doubt.
    pub fn publish(self) -> (T, Option<Doubt>) {
        (self.value, self.doubt)
    }
}

/// The claims that an argument has used so far. Its conclusion has the gravest of their doubts.
#[derive(Clone, Debug, Default)]
pub struct Premises {
    doubt: Option<Doubt>,
}

impl Premises {
    pub fn rely_on<T>(&mut self, claim: Claim<T>) -> T {
        self.doubt = self.doubt.max(claim.doubt);
        claim.value
    }

    /// Takes a `step` for which no proof is known. That is refused if one was asked for.
    pub fn assume(&mut self, doubt: Doubt, proof: Proof, step: &str) -> Result<()> {
        if proof == Proof::Always {
            return Err(Error::limit(format_args!("no proof is known that {step}")));
        }
        self.doubt = self.doubt.max(Some(doubt));
        Ok(())
    }

    pub fn doubt(&self) -> Option<Doubt> {
        self.doubt
    }

    pub fn are_proved(&self) -> bool {
        self.doubt.is_none()
    }

    pub fn conclude<T>(&self, value: T) -> Claim<T> {
        Claim { value, doubt: self.doubt }
    }
}
