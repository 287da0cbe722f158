//! Many germs at once, on all processors.

use rayon::prelude::*;

use crate::algebra::Polynomial;
use crate::error::Error;
use crate::germ::forms::{Classification, classify_complex, classify_real};
use crate::limits::Limits;

/// Enough work for each thread that waiting for the slowest germ of a chunk costs little.
const CHUNK_PER_THREAD: usize = 512;

/// Applies `job` to a stream of inputs in parallel, and yields the results in order.
///
/// Only one chunk of inputs and results is held at a time, so memory does not grow with the stream.
/// The threads are those of the current [rayon](https://docs.rs/rayon) pool.
///
/// ```
/// let limits = germkit::Limits::new();
/// let family = (2..6).map(|k| format!("x^3 + y^{k}"));
/// let milnor = germkit::batch(family, |text| germkit::milnor_number(&text.parse()?, &limits));
/// assert_eq!(milnor.collect::<Result<Vec<_>, _>>()?, [2, 4, 6, 8]);
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn batch<I: Send, R: Send>(
    inputs: impl IntoIterator<Item = I>,
    job: impl Fn(I) -> R + Sync,
) -> impl Iterator<Item = R> {
    let mut inputs = inputs.into_iter().fuse();
    let chunks = std::iter::from_fn(move || {
        let chunk: Vec<I> = inputs.by_ref().take(CHUNK_PER_THREAD * rayon::current_num_threads()).collect();
        (!chunk.is_empty()).then(|| chunk.into_par_iter().with_max_len(4).map(&job).collect::<Vec<R>>())
    });
    chunks.flatten()
}

/// [`classify_real`] for each germ, in parallel; each has its own result or error, in order.
pub fn classify_real_batch(germs: &[Polynomial], limits: &Limits) -> Vec<Result<Classification, Error>> {
    batch(germs, |f| classify_real(f, limits)).collect()
}

/// [`classify_complex`] for each germ, in parallel; each has its own result or error, in order.
pub fn classify_complex_batch(germs: &[Polynomial], limits: &Limits) -> Vec<Result<Classification, Error>> {
    batch(germs, |f| classify_complex(f, limits)).collect()
}
