//! A curve that is not monic in `y`, in the coordinates `x` and `z = c(x) y` for its leading coefficient `c`.

use super::closure::Element;
use crate::algebra::poly::bivariate::{
    Bivariate, coefficient, coefficients, content_in_x, from_univariate, polynomial, quotient, times_power_of_y,
    to_univariate,
};
use crate::algebra::{EXACT, Field, Number, Plane, Polynomial, Series};
use crate::variety::site::Site;
use crate::{Limits, Result, check_polynomial_size};

pub struct MonicModel {
    /// Monic in `z`.
    pub equation: Bivariate,
    /// `c`, made monic.
    stretch: Bivariate,
}

impl MonicModel {
    pub fn of(f: &Bivariate, limits: &Limits) -> Result<Self> {
        let height = f.degree_in(1);
        let f = f.scaled(&f.coefficient(Plane(coefficient(f, height).degree(), height)).inverse());
        let stretch = coefficient(&f, height);
        if stretch.degree() == 0 {
            return Ok(Self { equation: f, stretch });
        }
        let tail = stretched(&f.filtered(|m| m.1 < height), &stretch, |j| height - 1 - j, limits)?;
        Ok(Self { equation: tail.plus(&Series::monomial(Plane(0, height))), stretch })
    }

    pub fn is_the_curve(&self) -> bool {
        self.stretch.degree() == 0
    }

    /// From those of the curve `f`. Above a root of `c`, only `z = 0` can be singular; elsewhere nothing changes.
    pub fn sites(&self, f: &Polynomial, own: &[Site], limits: &Limits) -> Result<Vec<Site>> {
        let mut sites = Vec::new();
        if self.equation.degree_in(1) == 1 {
            return Ok(sites);
        }
        for site in own {
            sites.extend(site.stretched(&self.stretch, limits)?);
        }
        let (equation, base) = (polynomial(&self.equation, f)?, f.field());
        for factor in base.numbers().irreducible_factors(&to_univariate(&self.stretch)?, limits)? {
            let extension = base.numbers().extend(&factor, limits)?;
            let field = Field::of_numbers("a", &extension.field);
            let generator = base.generator().map(|generator| extension.embed(generator));
            sites.push(Site::at(&equation, &field, [extension.root, Number::zero()], generator, limits)?);
        }
        Ok(sites)
    }

    /// Back in `x` and `y`, in lowest terms.
    pub fn restored(&self, element: &Element, limits: &Limits) -> Result<Element> {
        let numerator = stretched(&element.numerator, &self.stretch, |j| j, limits)?;
        let common = from_univariate(&content_in_x(&numerator, Some(&element.denominator), limits)?);
        Ok(Element {
            numerator: quotient(&numerator, &common, limits)?,
            denominator: quotient(&element.denominator, &common, limits)?,
        })
    }
}

/// With the coefficient of each `y^j` multiplied by `stretch^exponent(j)`.
fn stretched(g: &Bivariate, stretch: &Bivariate, exponent: impl Fn(u64) -> u64, limits: &Limits) -> Result<Bivariate> {
    let mut sum = Series::zero();
    for (j, part) in coefficients(g) {
        sum =
            sum.plus(&times_power_of_y(&part, j).times(&stretch.power(exponent(j), EXACT, limits)?, EXACT, limits)?);
        check_polynomial_size(sum.numerators().len() as u64, sum.log_height())?;
    }
    Ok(sum)
}
