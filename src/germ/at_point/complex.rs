//! The exact germ at a point, as far as its type needs it.

use super::coordinates::AlgebraicPoint;
use super::facts::Facts;
use crate::algebra::{EXACT, Exponents, Monomial, Number, Polynomial, Variables, over_field};
use crate::germ::arnold::reduce::Splitter;
use crate::germ::curve::{Detail, Tree, branch_tree, curve_invariants};
use crate::germ::local::{LocalInvariants, invariants_and_short_form};
use crate::{Claim, ErrorKind, Limits, Premises, Proof, Result};

/// Enough for cusps and triple points.
const FIRST_DEGREE: u64 = 3;

impl Facts {
    /// Of a singular germ over a finite field.
    pub fn of_finite_germ(germ: &Polynomial, limits: &Limits) -> Result<Self> {
        let invariants = invariants_and_short_form(germ, Proof::Always, limits)?.into_proved().0;
        let tree = (germ.variable_count() == 2).then(|| branch_tree(germ, Detail::Counts, limits)).transpose()?;
        Ok(Self {
            complex_type: invariants.name,
            multiplicity: invariants.multiplicity(),
            embedding_dimension: germ.variable_count(),
            corank: Some(invariants.corank()),
            milnor_number: Some(invariants.milnor_number()).filter(|&mu| mu < u64::MAX),
            tjurina_number: Some(invariants.tjurina_number()),
            delta: tree.as_ref().map(Tree::delta),
            branches: tree.as_ref().map(Tree::branch_count),
            rational_branches: tree.map_or(Ok(None), |tree| tree.rational_branches(limits))?,
            real: Vec::new(),
        })
    }

    /// Of a germ with these `invariants`, without the squares beyond so many `variables`.
    pub(super) fn of_germ(
        germ: &Polynomial,
        invariants: &LocalInvariants,
        variables: usize,
        limits: &Limits,
    ) -> Result<Self> {
        let residual = (variables == invariants.corank() && variables < germ.variable_count()).then(|| {
            over_field!(germ.field(), R => {
                let terms = Splitter::<R>::new(germ, limits)?.general_residual(invariants.determinacy())?.fractions().collect();
                Ok(Polynomial::from_list(germ.field(), Variables::Default(variables), terms))
            })
        });
        let residual = residual.transpose()?;
        let germ = residual.as_ref().unwrap_or(germ);
        let (milnor_number, multiplicity) = (invariants.milnor_number(), germ.degrees().next().unwrap_or(0));
        let branches = match variables {
            2 if multiplicity == 2 => Some(1 + milnor_number % 2),
            // All tangents are distinct.
            2 if milnor_number == (multiplicity - 1).pow(2) => Some(multiplicity),
            2 => Some(curve_invariants(germ, limits)?.branches()),
            _ => None,
        };
        Ok(Self {
            complex_type: invariants.name,
            multiplicity,
            embedding_dimension: variables,
            corank: Some(invariants.corank()),
            milnor_number: Some(milnor_number),
            tjurina_number: Some(invariants.tjurina_number()),
            delta: branches.map(|branches| (milnor_number + branches - 1) / 2),
            branches,
            rational_branches: None,
            real: Vec::new(),
        })
    }
}

/// A polynomial that is right equivalent to the germ of `f` at `point` over the point's field, and its invariants.
pub fn sufficient_jet(
    f: &Polynomial,
    point: &AlgebraicPoint,
    proof: Proof,
    limits: &Limits,
) -> Result<Claim<(Polynomial, LocalInvariants)>> {
    let (centre, mut degree) = (point.exactly(f, limits)?, FIRST_DEGREE);
    while 3 * degree <= 2 * f.degree() {
        // A bare jet is often not isolated, which is slow to find out. Higher terms do not matter if it suffices.
        let jet = centre.germ(&point.field, degree, pure_powers(f.variable_count(), degree + 1), limits)?;
        let is_too_low = jet.degrees().next().is_none_or(|order| order > degree);
        let found = if is_too_low { None } else { unless_unsettled(shortened(jet, proof, limits))? };
        let mut premises = Premises::default();
        degree = match found.map(|found| premises.rely_on(found)) {
            Some(found) if found.1.determinacy() <= degree => return Ok(premises.conclude(found)),
            // What this jet would need is a good guess.
            Some((_, invariants)) => invariants.determinacy().max(degree + 2).max(degree + degree / 2),
            None => 2 * degree,
        };
    }
    shortened(centre.germ(&point.field, EXACT, std::iter::empty(), limits)?, proof, limits)
}

/// Each real point is examined anew, which costs little once the germ is reduced.
fn shortened(germ: Polynomial, proof: Proof, limits: &Limits) -> Result<Claim<(Polynomial, LocalInvariants)>> {
    Ok(invariants_and_short_form(&germ, proof, limits)?.map(|(invariants, short)| (short.unwrap_or(germ), invariants)))
}

/// `None` for the errors that may be the fault of a jet, and not of its germ.
fn unless_unsettled<T>(found: Result<T>) -> Result<Option<T>> {
    match found {
        Err(error) if matches!(error.kind(), ErrorKind::NotIsolated | ErrorKind::LimitReached) => Ok(None),
        found => found.map(Some),
    }
}

/// `x^degree + 2 y^degree + ...`.
fn pure_powers(variables: usize, degree: u64) -> impl Iterator<Item = (Exponents, Number)> {
    (0..variables).map(move |index| {
        let exponents = (0..=index).map(|variable| if variable == index { degree as u32 } else { 0 });
        (Exponents::from_exponents(exponents), Number::integer(index + 1))
    })
}
