//! One value for each parameter, in a field that holds that of the family.

use crate::algebra::{Algebraic, Extension, Field, Multivariate, Number, Polynomial, Rat, Univariate, Variables};
use crate::germ::at_point::AlgebraicPoint;
use crate::variety::problem::Problem;
use crate::{Limits, Result};

#[derive(Clone, Debug)]
pub struct Place {
    pub(super) field: Field,
    /// The `θ` of the family's field in that one, unless its numbers are valid there as they are.
    pub(super) theta: Option<Number>,
    pub(super) values: Vec<Number>,
}

impl Place {
    pub fn rational(base: &Field, values: &[Rat]) -> Self {
        Self { field: base.clone(), theta: None, values: values.iter().map(Number::from_rational).collect() }
    }

    /// Without values so far.
    pub(super) fn in_field(base: &Field) -> Self {
        Self::rational(base, &[])
    }

    /// For a point in the space of parameters, over the family's field `base`.
    pub(super) fn of_point(point: &AlgebraicPoint, base: &Field, limits: &Limits) -> Result<Self> {
        if point.field.numbers().degree() == base.numbers().degree() && base.generator().is_none() {
            return Ok(Self { values: point.numbers(base, limits)?.0, ..Self::in_field(base) });
        }
        let (values, theta) = point.numbers(base, limits)?;
        Ok(Self { field: point.field.clone(), theta: Some(theta), values })
    }

    /// The same values in a larger field, whose generator gets this `name`.
    pub(super) fn extended(&self, extension: &Extension, name: &str) -> Self {
        if extension.field.degree() == self.field.numbers().degree() {
            return self.clone();
        }
        let theta = self.theta.clone().unwrap_or_else(|| self.field.numbers().generator());
        Self {
            field: Field::of_numbers(name, &extension.field),
            theta: Some(extension.embed(&theta)),
            values: self.values.iter().map(|value| extension.embed(value)).collect(),
        }
    }

    /// With one more value at this `position`: a root of a polynomial that is `irreducible` over the field so far.
    pub(super) fn with_root(
        &self,
        irreducible: &Univariate<Algebraic>,
        position: usize,
        name: &str,
        limits: &Limits,
    ) -> Result<Self> {
        let (mut place, root) = if irreducible.degree() == 1 {
            (self.clone(), irreducible.only_root())
        } else if self.field == Field::rationals() {
            // The root itself generates the field, with far shorter numbers than an algebraic integer has.
            let field = Field::of_irreducible(name, &irreducible.to_rational().expect("the field is Q"));
            let root = field.generator().expect("the field is larger than Q").clone();
            (Self { field, ..self.clone() }, root)
        } else {
            let extension = self.field.numbers().extend(irreducible, limits)?;
            (self.extended(&extension, if self.field.generator().is_some() { "θ" } else { name }), extension.root)
        };
        place.values.insert(position, root);
        Ok(place)
    }

    /// A polynomial over the family's field, over that of the place.
    pub(super) fn embedded(&self, f: &Multivariate) -> Multivariate {
        match &self.theta {
            Some(theta) => f.mapped(|value| value.with_generator(theta)),
            None => f.clone(),
        }
    }

    /// The values put for the variables that follow so many `unknowns`.
    pub(super) fn put_into(&self, f: &Multivariate, unknowns: usize, limits: &Limits) -> Result<Multivariate> {
        let values = Vec::from_iter(self.values.iter().map(Multivariate::constant));
        Ok(self.embedded(f).substituted_after(unknowns, &values, limits)?.reduced(self.field.numbers()))
    }

    /// Whether some polynomials in the parameters all vanish here.
    pub(super) fn is_zero_of(&self, part: &[Multivariate], limits: &Limits) -> Result<bool> {
        for g in part {
            if !self.put_into(g, 0, limits)?.is_zero() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The member of a `family` here.
    pub fn member_of(&self, family: &Problem, limits: &Limits) -> Result<Problem> {
        let count = family.variables();
        let names = Variables::Named(family.first().variable_names()[..count].into());
        let member = family.mapped(|f| {
            Ok(Polynomial::of_numbers(&self.field, names.clone(), &self.put_into(&f.to_numbers()?, count, limits)?))
        })?;
        Ok(Problem { parameters: 0, ..member })
    }
}
