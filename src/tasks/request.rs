//! What is asked about a polynomial.

use std::sync::Arc;

use super::field::NamedField;
use crate::algebra::Field;
use crate::io::parse::Scope;
use crate::{PointSearch, Proof};

/// A subcommand of `germkit`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Task {
    /// All real normal form equations of a germ.
    Real,
    /// The complex normal form equation of a germ.
    Complex,
    /// The Milnor and Tjurina numbers of a germ, and its other invariants.
    Invariants,
    /// The invariants of a germ of a plane curve.
    Curve,
    /// All singular or critical points.
    Points,
    /// The integral basis and the conductor of a plane curve.
    Normalize,
    /// A picture of the Newton diagram.
    Polygon,
    /// A picture of the real plane curve.
    Plot,
    /// The special members of a family.
    Family,
    /// A picture of the dual graph of the resolution.
    Graph,
    /// The genus of a curve in any space.
    Genus,
    /// Whether two germs are equivalent.
    Equivalent,
    /// A rational parametrization of a curve of genus 0.
    Parametrize,
    /// The dual of a plane curve.
    Dual,
    /// Kodaira's singular fibres of a family of curves of genus 1.
    Fibres,
    /// The topology of a real plane curve.
    Shape,
}

impl Task {
    /// Whether it is about the germ at a point, which by default is the origin.
    pub(super) fn looks_at_one_point(self) -> bool {
        matches!(
            self,
            Self::Real
                | Self::Complex
                | Self::Invariants
                | Self::Equivalent
                | Self::Curve
                | Self::Polygon
                | Self::Graph
        )
    }

    /// Whether the answer is an SVG document.
    pub fn is_picture(self) -> bool {
        matches!(self, Self::Polygon | Self::Plot | Self::Graph)
    }

    pub(super) fn takes_finite_fields(self) -> bool {
        !matches!(self, Self::Real | Self::Complex | Self::Plot | Self::Equivalent | Self::Shape)
    }

    pub(super) fn needs_plane_curve(self) -> bool {
        matches!(self, Self::Curve | Self::Normalize | Self::Polygon | Self::Plot)
    }
}

/// Is told, in a few words and from any thread, how far long work has come.
pub type Progress = Arc<dyn Fn(&str) + Send + Sync>;

/// A task with the options of the command. A task ignores those that are not its own.
#[derive(Clone)]
#[non_exhaustive]
pub struct Request {
    /// What to compute.
    pub task: Task,
    /// The variables, in order; by default those in the text.
    pub variables: Option<Vec<String>>,
    /// The field of the coefficients. Radicals in the text enlarge it.
    pub field: Field,
    /// The coordinates of the point at which a germ is taken, such as `0, sqrt(1/2)`; by default the origin.
    /// Those of a projective point have colons between them.
    pub point: Option<String>,
    /// Whether large answers must be proved too.
    pub proof: Proof,
    /// For `Real` and `Complex`: add the coordinate change to a short form.
    pub certificate: bool,
    /// For `Invariants`: add monomial bases of the Milnor and Tjurina algebras.
    pub basis: bool,
    /// For `Curve`: add the branches and their intersection multiplicities.
    pub branches: bool,
    /// For `Curve`: add the conductor.
    pub conductor: bool,
    /// For `Curve`: add the normalization.
    pub normalization: bool,
    /// For `Curve`: add the branches with their series, to at least this order.
    pub puiseux: Option<u64>,
    /// For `Curve`: in place of a germ, give the series above this value of `x`, or above `infinity`.
    pub over: Option<String>,
    /// For a whole variety: take the projective hypersurface, or the closure of an affine one.
    pub projective: bool,
    /// For `Points`: take all critical points of the function. For `Real`, `Complex` and `Invariants`: take the
    /// function less its value at the point.
    pub critical: bool,
    /// For `Family`, `Fibres` and `Plot`: the names that are no variables.
    pub parameters: Vec<String>,
    /// For `Invariants`: add a miniversal unfolding.
    pub unfolding: bool,
    /// For `Invariants`: add the spectrum, the monodromy and the log canonical threshold.
    pub spectrum: bool,
    /// For `Curve`: add those, and the branches, tangents, resolution and modality.
    pub topology: bool,
    /// For `Curve`: add the equation in each chart of each blow-up.
    pub charts: bool,
    /// For `Invariants`: add the resolution of a surface, and the class of the singularity.
    pub resolution: bool,
    /// The equations that the function is restricted to. They imply `critical`.
    pub on: Option<String>,
    /// The parameter, if the text is a list of the coordinates of a curve.
    pub by: Option<String>,
    /// For `Family`: list the points of the general member, and of each special one.
    pub points: bool,
    /// For `Family` and `Plot`: find where critical values meet, and where the lowest minimum jumps.
    pub maxwell: bool,
    /// For `Equivalent`: the second germ.
    pub to: Option<String>,
    /// For `Equivalent`: the point of that germ; by default `point`.
    pub to_point: Option<String>,
    /// For `Equivalent`: allow only real changes of coordinates. For `Invariants`: add whether the point is an
    /// extremum, and the index of the gradient.
    pub real: bool,
    /// For `Invariants`: add the log canonical threshold and the real one.
    pub threshold: bool,
    /// For `Points` and `Family`: list the components of positive dimension too.
    pub locus: bool,
    /// For `Points`: count the rational places of a plane curve over a finite field.
    pub places: bool,
    /// For `Normalize`: add a basis of the holomorphic differentials.
    pub differentials: bool,
    /// For `Plot`: the least and greatest `x`, and the least and greatest `y`.
    pub window: Option<[f64; 4]>,
    /// For `Points`: where progress goes.
    pub progress: Option<Progress>,
    /// Whether long work may run on the current rayon pool.
    pub threads: bool,
    pub(super) named_field: NamedField,
}

impl Request {
    /// Over Q, at the origin and without options.
    pub fn new(task: Task) -> Self {
        Self {
            task,
            variables: None,
            field: Field::rationals(),
            point: None,
            proof: Proof::default(),
            certificate: false,
            basis: false,
            branches: false,
            conductor: false,
            normalization: false,
            puiseux: None,
            over: None,
            projective: false,
            critical: false,
            parameters: Vec::new(),
            unfolding: false,
            spectrum: false,
            topology: false,
            charts: false,
            resolution: false,
            on: None,
            by: None,
            points: false,
            maxwell: false,
            to: None,
            to_point: None,
            real: false,
            threshold: false,
            locus: false,
            places: false,
            differentials: false,
            window: None,
            progress: None,
            threads: true,
            named_field: NamedField::default(),
        }
    }

    pub(super) fn constraints(&self) -> Option<&str> {
        if self.on.is_some() && self.task.takes("on") { self.on.as_deref() } else { None }
    }

    /// Whether the input is a function, and not an equation.
    pub(super) fn is_critical(&self) -> bool {
        self.constraints().is_some() || self.critical && self.task.takes("critical")
    }

    pub(super) fn own_parameters(&self) -> &[String] {
        if matches!(self.task, Task::Family | Task::Plot | Task::Fibres) { &self.parameters } else { &[] }
    }

    pub(super) fn has_projective_point(&self) -> bool {
        self.point.as_ref().is_some_and(|text| text.contains(':'))
    }

    pub(super) fn is_projective(&self) -> bool {
        self.projective || self.has_projective_point()
    }

    /// Which functions the text may hold.
    pub(super) fn scope(&self) -> Scope {
        if self.has_projective_point() || self.over.is_some() {
            Scope::Rational
        } else if self.task.looks_at_one_point() || self.point.is_some() && self.task.takes("at") {
            Scope::Analytic
        } else {
            Scope::Periodic
        }
    }

    pub(super) fn point_search(&self) -> PointSearch {
        PointSearch::new()
            .with_locus(self.locus)
            .with_member_points(self.points && self.task == Task::Family)
            .with_maxwell_set(self.maxwell)
            .with_threads(self.threads)
            .with_proof(self.proof)
    }
}
