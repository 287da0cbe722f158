//! Equations with parameters, over any field: where their zeros differ from the general ones.

use super::Equations;
use super::solver::{Exceptions, Fibres, Parametric, exact_exceptions};
use crate::algebra::{Algebraic, Coefficient, Exponents, Int, Monomial, Multivariate};
use crate::sorting::Arrange;
use crate::{Claim, Proof, Result};

/// Equations in some unknowns, and then in the parameters.
#[derive(Clone)]
pub struct Scheme<'a> {
    pub equations: Equations<'a>,
    pub unknowns: usize,
}

/// Outside this set of parameters the zeros are a flat family, and none leaves for infinity.
pub struct SpecialSet {
    pub fibres: Fibres,
    /// The irreducible equations of its hypersurfaces.
    pub hypersurfaces: Vec<Multivariate>,
    /// The whole set is the union of the common zeros of each list. If it is only a guess, small parts may be missing.
    pub parts: Vec<Vec<Multivariate>>,
}

impl<'a> Scheme<'a> {
    pub fn parameters(&self) -> usize {
        self.equations.variables - self.unknowns
    }

    pub fn and(&self, more: impl IntoIterator<Item = Multivariate>) -> Self {
        Self { equations: self.equations.and(more), unknowns: self.unknowns }
    }

    /// The zeros at which the Jacobian matrix in the unknowns has less than this `rank`.
    pub fn with_rank_below(&self, rank: usize) -> Result<Self> {
        Ok(Self { equations: self.equations.where_rank_drops(self.equations.jacobian(self.unknowns), rank)?, ..*self })
    }

    /// A polynomial in the parameters alone, in the variables of the equations.
    pub fn in_total_space(&self, g: &Multivariate) -> Multivariate {
        g.relabelled(|m| {
            Some(Exponents::from_exponents(std::iter::repeat_n(0, self.unknowns).chain(m.as_slice().iter().copied())))
        })
    }

    /// The part above the hypersurface `wall`, with the parameter of this number for one more unknown.
    pub fn above(&self, wall: &Multivariate, parameter: usize) -> Self {
        let moved = self.unknowns + parameter;
        let others = (self.unknowns..self.equations.variables).filter(|&place| place != moved);
        let places = Vec::from_iter((0..self.unknowns).chain([moved]).chain(others));
        Self {
            equations: self.equations.and([self.in_total_space(wall)]).reordered(&places),
            unknowns: self.unknowns + 1,
        }
    }

    /// With one more parameter at the end, which equals `function` at the zeros.
    pub fn with_value_of(&self, function: &Multivariate) -> Self {
        let value = Multivariate::variable(self.equations.variables);
        Self { equations: self.equations.widened(1).and([value.minus(function)]), unknowns: self.unknowns }
    }

    pub fn special_set(&self, proof: Proof) -> Result<Claim<SpecialSet>> {
        if self.equations.field.is_finite() {
            return Ok(Claim::proved(self.exact_special_set(u64::MAX)?.expect("the budget has no end")));
        }
        self.over_integers().exceptions(proof, self.equations.limits)?.try_map(|found| self.factored(embedded(found)))
    }

    /// `None` if the `budget` does not suffice.
    pub fn exact_special_set(&self, budget: u64) -> Result<Option<SpecialSet>> {
        let Equations { list, field, limits, .. } = &self.equations;
        let found = match field.is_finite() {
            true => exact_exceptions(list, [self.unknowns, self.parameters()], budget, limits)?,
            false => self.over_integers().exactly(budget, limits)?.map(embedded),
        };
        found.map(|found| self.factored(found)).transpose()
    }

    /// Where the general fibre is empty: the irreducible hypersurfaces of the image.
    ///
    /// Over a number field the special set also holds their conjugates, which are left out here.
    pub fn image(&self, proof: Proof) -> Result<Claim<Vec<Multivariate>>> {
        if self.equations.field.is_finite() || self.equations.field.numbers().degree() == 1 {
            return Ok(self.special_set(proof)?.map(|found| found.hypersurfaces));
        }
        let Equations { list, limits, .. } = &self.equations;
        let found = exact_exceptions(list, [self.unknowns, self.parameters()], u64::MAX, limits)?;
        Ok(Claim::proved(self.factored(found.expect("the budget has no end"))?.hypersurfaces))
    }

    /// The generator of a number field becomes the last unknown.
    fn over_integers(&self) -> Parametric {
        let (system, count) = (self.equations.system(), self.equations.variables);
        let places = Vec::from_iter((0..self.unknowns).chain(count..system.width()).chain(self.unknowns..count));
        let moved =
            |m: &Exponents| Some(Exponents::from_exponents(places.iter().map(|&place| m.exponent(place) as u32)));
        Parametric {
            equations: system.over_rationals().iter().map(|f| f.relabelled(moved)).collect(),
            unknowns: self.unknowns + system.width() - count,
            parameters: self.parameters(),
        }
    }

    fn factored(&self, Exceptions { fibres, conditions: mut parts }: Exceptions<Algebraic>) -> Result<SpecialSet> {
        let (field, limits, mut hypersurfaces) = (self.equations.field.numbers(), self.equations.limits, Vec::new());
        parts.retain(|part| part.iter().all(|condition| condition.degree() > 0));
        for part in &mut parts {
            part.arrange_by_key(Multivariate::degree);
            'factors: for factor in part[0].irreducible_factors(field, limits)? {
                for other in &part[1..] {
                    if !other.is_multiple_of(&factor, limits)? {
                        continue 'factors;
                    }
                }
                if !hypersurfaces.contains(&factor) {
                    hypersurfaces.push(factor);
                }
            }
        }
        Ok(SpecialSet { fibres, hypersurfaces, parts })
    }
}

fn embedded(Exceptions { fibres, conditions }: Exceptions) -> Exceptions<Algebraic> {
    let part =
        |part: &Vec<_>| Vec::from_iter(part.iter().map(|f: &super::solver::Integral| f.embedded(Int::to_algebraic)));
    Exceptions { fibres, conditions: conditions.iter().map(part).collect() }
}
