//! Ways to stop long work, and the fixed limits on size.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;
#[cfg(not(all(target_family = "wasm", target_os = "unknown")))]
use std::time::Instant;

// Plain WebAssembly has no clock of its own, so this one asks the host.
#[cfg(all(target_family = "wasm", target_os = "unknown"))]
use web_time::Instant;

use crate::error::{Error, ErrorKind, Result};

pub(crate) const MAX_VARIABLES: usize = 500;
/// Keeps products of two degrees, and so every invariant of a curve, within 64 bits.
pub(crate) const MAX_DEGREE: u64 = 100_000_000;
pub(crate) const MAX_TERMS: usize = 2_000_000;
/// Of a field that the caller gives; computed fields may be larger.
pub(crate) const MAX_INPUT_FIELD_DEGREE: u64 = 128;
const MAX_LISTED_MILNOR_NUMBER: u64 = 200_000;
/// Size of one computed number. A single operation on it cannot be interrupted.
pub(crate) const MAX_NUMBER_BITS: u64 = 1 << 22;
/// Size of all coefficients of one polynomial or series.
pub(crate) const MAX_POLYNOMIAL_BITS: u64 = 1 << 31;

/// Stops computations from another thread or from a signal handler. Clones share one flag.
#[derive(Clone, Debug, Default)]
pub struct Cancel(Arc<AtomicBool>);

impl Cancel {
    /// A handle that is not yet cancelled.
    pub fn new() -> Self {
        Self::default()
    }

    /// Makes every computation that holds this handle end with [`ErrorKind::Cancelled`].
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }
}

/// When to give up. The default is never.
///
/// ```
/// use germkit::{Cancel, ErrorKind, Limits};
///
/// let cancel = Cancel::new();
/// let limits = Limits::new().with_cancel(cancel.clone());
/// cancel.cancel();
/// let error = germkit::classify_real(&"x^3+y^4".parse()?, &limits).unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Cancelled);
/// # Ok::<(), germkit::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Limits {
    deadline: Option<Instant>,
    cancel: Option<Cancel>,
    #[cfg(test)]
    first_primes: Vec<u64>,
}

impl Limits {
    /// No deadline and no cancel handle.
    pub fn new() -> Self {
        Self::default()
    }

    /// Gives up with [`ErrorKind::TimedOut`] at `deadline`.
    #[must_use]
    pub fn with_deadline(self, deadline: Instant) -> Self {
        Self { deadline: Some(deadline), ..self }
    }

    /// Sets the deadline to `timeout` from now.
    #[must_use]
    pub fn with_timeout(self, timeout: Duration) -> Self {
        Self { deadline: Instant::now().checked_add(timeout), ..self }
    }

    /// Gives up with [`ErrorKind::Cancelled`] once `cancel` is triggered.
    #[must_use]
    pub fn with_cancel(self, cancel: Cancel) -> Self {
        Self { cancel: Some(cancel), ..self }
    }

    /// The same, but for no longer than `timeout` from now.
    pub(crate) fn within(&self, timeout: Duration) -> Self {
        let own = self.clone().with_timeout(timeout);
        Self { deadline: self.deadline.into_iter().chain(own.deadline).min(), ..own }
    }

    /// Makes every supply of primes start with these, so that a test can be unlucky on purpose.
    #[cfg(test)]
    pub(crate) fn with_first_primes(self, primes: &[u64]) -> Self {
        Self { first_primes: primes.to_vec(), ..self }
    }

    pub(crate) fn first_primes(&self) -> &[u64] {
        #[cfg(test)]
        return &self.first_primes;
        #[cfg(not(test))]
        &[]
    }

    /// For the steps of a loop that are too short to read the clock in each.
    #[inline]
    pub(crate) fn check_at(&self, step: usize) -> Result<()> {
        if step % 8 == 7 { self.check() } else { Ok(()) }
    }

    pub(crate) fn check(&self) -> Result<()> {
        if self.cancel.as_ref().is_some_and(|cancel| cancel.0.load(Ordering::Relaxed)) {
            return Err(Error::new(ErrorKind::Cancelled, "the computation was cancelled"));
        }
        if self.deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            return Err(Error::new(ErrorKind::TimedOut, "the time limit was reached"));
        }
        Ok(())
    }
}

/// Refuses a number of about `bits` bits before it is computed.
pub(crate) fn check_number_size(bits: u64) -> Result<()> {
    if bits > MAX_NUMBER_BITS {
        return Err(Error::limit(format_args!("the computation needs a number of more than {MAX_NUMBER_BITS} bits")));
    }
    Ok(())
}

/// Refuses a polynomial of about `terms` coefficients of `bits` bits before it is computed.
pub(crate) fn check_polynomial_size(terms: u64, bits: u64) -> Result<()> {
    if terms > MAX_TERMS as u64 || terms.saturating_mul(bits) > MAX_POLYNOMIAL_BITS {
        return Err(Error::limit(format_args!(
            "the computation needs a polynomial of more than {MAX_TERMS} terms or {} MB",
            MAX_POLYNOMIAL_BITS >> 23
        )));
    }
    check_number_size(bits)
}

pub(crate) fn check_variable_count(count: usize) -> Result<()> {
    if count > MAX_VARIABLES {
        return Err(Error::limit(format_args!("more than {MAX_VARIABLES} variables")));
    }
    Ok(())
}

/// For a number that may not fit: in WebAssembly a length has 32 bits.
pub(crate) fn saturated_length(count: u64) -> usize {
    usize::try_from(count).unwrap_or(usize::MAX)
}

pub(crate) fn check_term_count(count: usize) -> Result<()> {
    if count > MAX_TERMS {
        return Err(Error::limit(format_args!("more than {MAX_TERMS} terms")));
    }
    Ok(())
}

pub(crate) fn check_degree(degree: u64) -> Result<()> {
    if degree > MAX_DEGREE {
        return Err(Error::limit(format_args!("a degree above {MAX_DEGREE}")));
    }
    Ok(())
}

pub(crate) fn check_input_field_degree(degree: u64) -> Result<()> {
    if degree > MAX_INPUT_FIELD_DEGREE {
        return Err(Error::limit(format_args!("a field of degree above {MAX_INPUT_FIELD_DEGREE}")));
    }
    Ok(())
}

/// For `what` has about as many entries as the Milnor number.
pub(crate) fn check_listed_milnor_number(milnor: u64, what: &str) -> Result<()> {
    if milnor > MAX_LISTED_MILNOR_NUMBER {
        return Err(Error::limit(format_args!("{what} is listed up to the Milnor number {MAX_LISTED_MILNOR_NUMBER}")));
    }
    Ok(())
}
