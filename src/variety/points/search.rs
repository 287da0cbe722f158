//! What a caller may choose about a search for points.

use std::fmt;
use std::sync::Arc;

use super::hypersurface::{Ambient, Hypersurface};
use crate::algebra::Polynomial;
use crate::algebra::ideal::solver::{Progress, Work};
use crate::{Error, Limits, Proof, Result};

/// The options of [`singular_points`](crate::singular_points). The default finds the affine singular points.
///
/// ```
/// use germkit::{Limits, PointSearch, Proof};
///
/// let search = PointSearch::new().projective(true).with_proof(Proof::Always).with_threads(false);
/// let found = germkit::singular_points(&"y - x^3".parse()?, &search, &Limits::new())?;
/// assert_eq!(found.points()[0].complex_type(), Some("A[2]"));
/// # Ok::<(), germkit::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct PointSearch {
    projective: bool,
    critical: bool,
    proof: Proof,
    single_thread: bool,
    has_multipliers: bool,
    progress: Option<Arc<dyn Fn(Progress) + Send + Sync>>,
}

impl PointSearch {
    /// The default options.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads a homogeneous polynomial as a projective hypersurface, and takes the closure of any other.
    #[must_use]
    pub fn projective(self, projective: bool) -> Self {
        Self { projective, ..self }
    }

    /// Takes all critical points of the function, with their values. It excludes [`projective`](Self::projective).
    #[must_use]
    pub fn critical(self, critical: bool) -> Self {
        Self { critical, ..self }
    }

    /// Whether a large answer must be proved too.
    #[must_use]
    pub fn with_proof(self, proof: Proof) -> Self {
        Self { proof, ..self }
    }

    /// By default long work runs on the current [rayon](https://docs.rs/rayon) pool. With `false` no pool is touched.
    #[must_use]
    pub fn with_threads(self, threads: bool) -> Self {
        Self { single_thread: !threads, ..self }
    }

    /// Calls `report` as the work goes on, from any of its threads.
    #[must_use]
    pub fn with_progress(self, report: impl Fn(Progress) + Send + Sync + 'static) -> Self {
        Self { progress: Some(Arc::new(report)), ..self }
    }

    pub(crate) fn reading(&self) -> Result<Ambient> {
        match (self.projective, self.critical) {
            (false, false) => Ok(Ambient::Affine),
            (true, false) => Ok(Ambient::Projective),
            (false, true) => Ok(Ambient::Critical),
            (true, true) => Err(Error::invalid(
                "projective and critical exclude each other: a polynomial is no function on projective space",
            )),
        }
    }

    /// For a [`lagrangian`](super::lagrangian).
    pub(crate) fn with_multipliers(self) -> Self {
        Self { has_multipliers: true, ..self }
    }

    pub(super) fn surface(&self, f: &Polynomial) -> Result<Hypersurface> {
        let mut surface = Hypersurface::new(f, self.reading()?)?;
        surface.pairs = self.has_multipliers.into();
        Ok(surface)
    }

    pub(crate) fn proof(&self) -> Proof {
        self.proof
    }

    pub(crate) fn work<'a>(&'a self, limits: &'a Limits) -> Work<'a> {
        Work { limits, threads: !self.single_thread, progress: self.progress.as_deref() }
    }
}

impl fmt::Debug for PointSearch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PointSearch")
            .field("projective", &self.projective)
            .field("critical", &self.critical)
            .field("proof", &self.proof)
            .field("threads", &!self.single_thread)
            .finish_non_exhaustive()
    }
}
