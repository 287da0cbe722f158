//! What a caller may choose about a search for points.

use std::fmt;
use std::sync::Arc;

use crate::algebra::Polynomial;
use crate::algebra::ideal::solver::{Progress, Work};
use crate::variety::entry::Effort;
use crate::variety::problem::{Problem, Space};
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
    locus: bool,
    member_points: bool,
    maxwell_set: bool,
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

    /// Lists the components of positive dimension too. Without this, infinitely many points are an error.
    #[must_use]
    pub fn with_locus(self, locus: bool) -> Self {
        Self { locus, ..self }
    }

    /// For a [`family`](crate::family()): lists the points of the general member, and of each special one.
    #[must_use]
    pub fn with_member_points(self, member_points: bool) -> Self {
        Self { member_points, ..self }
    }

    /// For a [`family`](crate::family()) of functions: finds where critical values meet, and where the lowest minimum jumps.
    #[must_use]
    pub fn with_maxwell_set(self, maxwell_set: bool) -> Self {
        Self { maxwell_set, ..self }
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

    /// With `critical`, the first of the `polynomials` is the function, and the others are its constraints.
    pub(crate) fn problem(&self, polynomials: &[Polynomial]) -> Result<Problem> {
        let Some((first, others)) = polynomials.split_first() else {
            return Err(Error::invalid("expected a polynomial"));
        };
        if others.iter().any(|f| f.variable_names() != first.variable_names()) {
            return Err(Error::invalid("the equations have different variables"));
        }
        let space = if self.projective { Space::Projective } else { Space::Affine };
        let mut problem = Problem::of_equations(polynomials.to_vec(), space);
        if self.critical {
            problem.function = Some(problem.equations.remove(0));
        }
        let field = others.iter().try_fold(first.field(), |field, f| field.joined(f.field()))?;
        problem.mapped(|f| Ok(f.over(field)?.into_owned()))
    }

    pub(crate) fn wants_locus(&self) -> bool {
        self.locus
    }

    pub(crate) fn wants_member_points(&self) -> bool {
        self.member_points
    }

    pub(crate) fn wants_maxwell_set(&self) -> bool {
        self.maxwell_set
    }

    pub(crate) fn effort<'a>(&'a self, limits: &'a Limits) -> Effort<'a> {
        Effort {
            proof: self.proof,
            work: Work { limits, threads: !self.single_thread, progress: self.progress.as_deref() },
        }
    }
}

impl fmt::Debug for PointSearch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PointSearch")
            .field("projective", &self.projective)
            .field("critical", &self.critical)
            .field("locus", &self.locus)
            .field("member_points", &self.member_points)
            .field("maxwell_set", &self.maxwell_set)
            .field("proof", &self.proof)
            .field("threads", &!self.single_thread)
            .finish_non_exhaustive()
    }
}
