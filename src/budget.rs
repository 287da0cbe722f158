//! How much work a step gets before another route is taken. No budget depends on the clock, so answers repeat.
//!
//! An exact Gröbner basis counts its work in products of machine words, of which a few hundred million take a second.

/// An exact basis that would prove a census of a hypersurface. It must cost less than the census did modulo primes,
/// which for a small one is about a millisecond.
pub const BASIS_FOR_CENSUS: u64 = 200_000;
/// An exact basis that nobody asked for, where primes give the same answer with a doubt: a few milliseconds.
pub const CHEAP_BASIS: u64 = 1_000_000;
/// An exact basis that is tried before a route that is slower on small input: a tenth of a second.
pub const FAIR_BASIS: u64 = 20_000_000;
/// An exact basis that turns "limit reached" into a refusal with a proof: some seconds.
pub const LAST_BASIS: u64 = 3_000_000_000;

/// A basis over Q is guessed from at most so many primes, which give coefficients of about 250 digits.
pub const FAIR_PRIMES: usize = 64;

/// So many primes or random choices in a row are not special. Each is so with a chance below one in a hundred,
/// and running out is reported as an internal error.
pub const MAX_ATTEMPTS: usize = 12;

/// Over a finite field a general choice is drawn from an extension with at least so many elements,
/// times the degree of what it must avoid.
pub const LARGE_ORDER: u64 = 1000;
