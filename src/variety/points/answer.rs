//! All singular points as callers read them.

use super::point::SingularPoint;
use crate::algebra::{Polynomial, Variables};
use crate::variety::census::Census;
use crate::variety::entry::{Component, Effort, Entry};
use crate::variety::problem::{Question, Space};
use crate::{Claim, Doubt, Limits, Result};

/// All singular or critical points, in sets of conjugates. See [`singular_points`](crate::singular_points).
#[derive(Clone, Debug)]
pub struct SingularPoints {
    /// Without its entries, which have become the sets below.
    census: Census,
    points: Vec<SingularPoint>,
    at_infinity: Option<Vec<SingularPoint>>,
    constraint_points: Option<Vec<SingularPoint>>,
    rational_places: Option<u64>,
    doubt: Option<Doubt>,
}

/// The same answer for any number of equations, with its dimension and its locus. See [`variety`](crate::variety()).
pub type Variety = SingularPoints;

impl SingularPoints {
    pub(crate) fn claimed(census: Claim<Census>, with_places: bool, effort: Effort) -> Result<Claim<Self>> {
        let found = census.try_map(|census| {
            let rational_places = with_places.then(|| census.rational_places(effort)).transpose()?;
            Ok(Self { rational_places, ..Self::new(census, effort.work.limits)? })
        })?;
        Ok(found.map_with_doubt(|found, doubt| Self { doubt, ..found }))
    }

    fn new(mut census: Census, limits: &Limits) -> Result<Self> {
        let angles = census.angles.clone();
        let sets = |entries: Vec<Entry>, homogeneous: Option<Variables>| -> Result<Vec<SingularPoint>> {
            entries.into_iter().map(|entry| SingularPoint::new(entry, homogeneous.clone(), &angles, limits)).collect()
        };
        let homogeneous = (census.space == Space::Projective).then(|| census.polynomial.variables().clone());
        let of_closure = Variables::Default(census.polynomial.variable_count() + 1);
        Ok(Self {
            points: sets(std::mem::take(&mut census.entries), homogeneous)?,
            at_infinity: census.at_infinity.take().map(|entries| sets(entries, Some(of_closure))).transpose()?,
            constraint_points: census.constraint_points.take().map(|entries| sets(entries, None)).transpose()?,
            census,
            rational_places: None,
            doubt: None,
        })
    }

    /// The sets of conjugate points, the small ones first. Beside a [`locus`](Self::locus), the isolated ones.
    pub fn points(&self) -> &[SingularPoint] {
        &self.points
    }

    /// The input, or its first polynomial; if a projective closure was taken, with one more variable.
    pub fn polynomial(&self) -> &Polynomial {
        &self.census.polynomial
    }

    /// For a curve: as [`curve_genus`](crate::curve_genus).
    pub fn genus(&self) -> Option<i64> {
        self.census.genus
    }

    /// For a curve: the number of its irreducible components over the algebraic closure.
    pub fn components(&self) -> Option<u64> {
        self.census.components
    }

    /// For a variety that is no hypersurface: its dimension.
    pub fn dimension(&self) -> Option<usize> {
        self.census.dimension
    }

    /// The components of positive dimension, if they [were asked for](crate::PointSearch::with_locus).
    pub fn locus(&self) -> Option<&[Component]> {
        self.census.locus.as_deref()
    }

    /// For an affine curve: the singular points of its closure at infinity. They have no real facts and no Tjurina number.
    pub fn at_infinity(&self) -> Option<&[SingularPoint]> {
        self.at_infinity.as_deref()
    }

    /// For a function with constraints: their singular points. They count as no critical points, but may be extrema.
    pub fn constraint_points(&self) -> Option<&[SingularPoint]> {
        self.constraint_points.as_deref()
    }

    /// For a plane curve over a finite field, if a [`Request`](crate::report::Request) asked for it: the number of
    /// points on its smooth model.
    pub fn rational_places(&self) -> Option<u64> {
        self.rational_places
    }

    /// If not, the answer has a [`doubt`](Self::doubt).
    pub fn proved(&self) -> bool {
        self.doubt.is_none()
    }

    /// Why the answer is not proved, if it is not.
    pub fn doubt(&self) -> Option<Doubt> {
        self.doubt
    }

    pub(crate) fn is_projective(&self) -> bool {
        self.census.space == Space::Projective
    }

    pub(crate) fn census(&self) -> &Census {
        &self.census
    }

    pub(crate) fn is_critical(&self) -> bool {
        self.census.question == Question::Critical
    }
}
