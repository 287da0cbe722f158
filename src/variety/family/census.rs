//! The singular points of one member, counted by their kinds.

use std::collections::BTreeMap;

use super::Members;
use crate::algebra::{Field, Monomial, Multivariate, Polynomial, Univariate, Variables};
use crate::germ::at_point::{AlgebraicPoint, Extremum, Facts, describe};
use crate::variety::points::{Ambient, tally};
use crate::{Claim, ErrorKind, Result};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct CensusRow {
    pub milnor_number: u64,
    pub complex_type: Option<String>,
}

/// Singular points have their real types and inertia index, and critical ones their extremum alone.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum RealRow {
    Singular { types: Vec<String>, inertia_index: usize, real_branches: Option<u64> },
    Critical(Option<&'static str>),
}

#[derive(Clone, Debug, Default)]
pub struct Member {
    /// With their counts; `None` for infinitely many points.
    pub rows: Option<BTreeMap<CensusRow, usize>>,
    pub real: BTreeMap<RealRow, usize>,
    pub genus: Option<i64>,
}

impl Member {
    pub(super) fn of_rows(rows: impl IntoIterator<Item = (CensusRow, usize)>, genus: Option<i64>) -> Self {
        let mut counts = BTreeMap::new();
        rows.into_iter().filter(|row| row.1 > 0).for_each(|(row, count)| *counts.entry(row).or_default() += count);
        Self { rows: Some(counts), real: BTreeMap::new(), genus }
    }

    fn milnor_numbers(&self) -> Option<BTreeMap<u64, usize>> {
        let mut counts = BTreeMap::new();
        self.rows.as_ref()?.iter().for_each(|(row, count)| *counts.entry(row.milnor_number).or_default() += count);
        Some(counts)
    }

    pub(super) fn differs_from(&self, other: &Self) -> bool {
        self.milnor_numbers() != other.milnor_numbers()
    }

    pub(super) fn has_only(&self, test: impl Fn(&CensusRow) -> bool) -> bool {
        self.rows.as_ref().is_some_and(|rows| rows.keys().all(test))
    }

    pub(super) fn has_only_nodes(&self) -> bool {
        self.has_only(|row| row.milnor_number == 1)
    }

    pub fn is_smooth(&self) -> bool {
        self.has_only(|_| false)
    }
}

impl Members<'_> {
    /// Of a polynomial in the variables alone.
    pub(super) fn census(&self, f: &Multivariate, field: &Field) -> Result<Claim<Member>> {
        let is_critical = self.ambient == Ambient::Critical;
        if f.is_zero() || is_critical && f.degree() == 0 {
            return Ok(Claim::proved(Member::default()));
        }
        let f = self.polynomial(f, field);
        let is_smooth_here = f.degrees().any(|degree| degree == 1 || degree == 0 && !is_critical);
        let found = match self.is_local {
            _ if f.degree() == 0 || self.is_local && is_smooth_here => Ok(Claim::proved((Vec::new(), None))),
            true => describe(&f, &origin(&f), false, 0, self.search.proof(), self.limits)
                .map(|claim| claim.map(|facts| (vec![(1, facts)], None))),
            false => tally(&f, &self.search, self.limits),
        };
        match found {
            Err(error) if error.kind() == ErrorKind::NotIsolated => Ok(Claim::proved(Member::default())),
            found => Ok(found?.map(|(sets, genus)| member_of(&sets, genus, is_critical))),
        }
    }

    pub(super) fn polynomial(&self, f: &Multivariate, field: &Field) -> Polynomial {
        // A member of lower degree has a closure without the hyperplane at infinity.
        let last = self.variables - 1;
        let excess =
            f.monomials().map(|monomial| monomial.exponent(last)).min().filter(|_| self.is_closure).unwrap_or(0);
        let f = f.relabelled(|monomial| Some((0..excess).fold(monomial.clone(), |monomial, _| monomial.lowered(last))));
        Polynomial::of_numbers(field, Variables::Named(self.names[..self.variables].into()), &f)
    }
}

fn origin(f: &Polynomial) -> AlgebraicPoint {
    let own = f.field().minimal().filter(|minimal| minimal.degree() > 1);
    let rational = || f.field().generator()?.to_rational().map(Univariate::constant);
    AlgebraicPoint {
        field: own.map_or_else(Field::rationals, |minimal| Field::of_irreducible("a", minimal)),
        generator: own.map(|_| Univariate::from_integers([0, 1])).or_else(rational),
        numerators: vec![Univariate::new(Vec::new()); f.variable_count()],
        denominator: Univariate::from_integers([1]),
    }
}

fn member_of(sets: &[(usize, Facts)], genus: Option<i64>, is_critical: bool) -> Member {
    let row = |(count, facts): &(usize, Facts)| {
        (
            CensusRow { milnor_number: facts.milnor_number.unwrap_or(0), complex_type: facts.complex_type.clone() },
            *count,
        )
    };
    let mut member = Member::of_rows(sets.iter().map(row), genus);
    for point in sets.iter().flat_map(|set| &set.1.real) {
        let row = match is_critical {
            true => RealRow::Critical(point.extremum.map(Extremum::name)),
            false => RealRow::Singular {
                types: point.types.clone(),
                inertia_index: point.inertia_index.unwrap_or(0),
                real_branches: point.real_branches,
            },
        };
        *member.real.entry(row).or_default() += 1;
    }
    member
}
