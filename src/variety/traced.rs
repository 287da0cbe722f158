//! The curve that a rational map from the line traces: its equations, and the values that reach a point.

use std::collections::BTreeMap;

use super::set::PointSet;
use crate::algebra::ideal::local::monomials_of_degree;
use crate::algebra::ideal::{Equations, Hilbert};
use crate::algebra::poly::bivariate::{Bivariate, from_univariate, one};
use crate::algebra::{Algebraic, EXACT, Exponents, Field, Monomial, Multivariate, Number, NumberField, Univariate};
use crate::budget::CHEAP_BASIS;
use crate::{Error, Limits, Result};

type Dense = Univariate<Algebraic>;

/// A map from the line to projective space. The denominator is its last polynomial, and they have no common factor.
#[derive(Clone, Debug)]
pub struct Forms {
    pub polynomials: Vec<Dense>,
    pub field: NumberField,
}

/// The values of the parameter that reach one point.
pub struct Preimages {
    /// Monic and without repeated roots.
    pub finite: Dense,
    pub has_infinity: bool,
}

fn common_divisor<'a>(polynomials: impl IntoIterator<Item = &'a Dense>, limits: &Limits) -> Result<Dense> {
    let mut others = polynomials.into_iter().filter(|p| !p.is_zero());
    let first = others.next().ok_or_else(|| Error::invalid("the coordinates are constant, and trace no curve"))?;
    others.try_fold(
        first.monic(),
        |common, next| if common.degree() == 0 { Ok(common) } else { common.gcd(next, limits) },
    )
}

impl Forms {
    pub fn new(polynomials: Vec<Dense>, field: &NumberField, limits: &Limits) -> Result<Self> {
        let polynomials = Vec::from_iter(polynomials.iter().map(|p| p.map(|value| field.reduced(value.clone()))));
        let common = common_divisor(&polynomials, limits)?;
        let forms =
            Self { polynomials: polynomials.iter().map(|p| p.div_rem(&common).0).collect(), field: field.clone() };
        if forms.degree() == 0 {
            return Err(Error::invalid("the coordinates are constant, and trace no curve"));
        }
        Ok(forms)
    }

    /// That of the image times that of the map.
    pub fn degree(&self) -> u64 {
        self.polynomials.iter().map(|p| p.degree() as u64).max().unwrap_or(0)
    }

    /// The number of affine coordinates.
    pub fn width(&self) -> usize {
        self.polynomials.len() - 1
    }

    fn series(&self) -> Vec<Bivariate> {
        self.polynomials.iter().map(from_univariate).collect()
    }

    /// Some affine `functions` on the curve, times the denominator to this `degree`.
    pub fn values(&self, functions: &[Multivariate], degree: u64, limits: &Limits) -> Result<Vec<Bivariate>> {
        let (series, mut table) = (self.series(), BTreeMap::from([(Exponents::default(), one())]));
        for own in 1..=degree {
            table = next_degree(&table, monomials_of_degree(self.width(), own), &series, limits)?;
        }
        let value = |g: &Multivariate| {
            g.fractions()
                .fold(Bivariate::zero(), |sum, (monomial, factor)| sum.plus_multiple(&factor, &table[&monomial]))
        };
        Ok(functions.iter().map(|g| value(&g.clone().primitive()).scaled(&scale_of(g)).reduced(&self.field)).collect())
    }

    /// Generators of the ideal of the image, and its degree.
    ///
    /// The monomials are taken degree by degree, and each relation among them is an element of a Gröbner basis. A curve
    /// of degree `d` is cut out in the degrees up to `d` (Gruson, Lazarsfeld and Peskine).
    pub fn image<'a>(&self, field: &Field, limits: &'a Limits) -> Result<(Equations<'a>, u64)> {
        let (series, width) = (self.series(), self.width());
        let mut ideal = Equations { list: Vec::new(), variables: width, field: field.clone(), limits };
        let (mut table, mut leads) = (BTreeMap::from([(Exponents::default(), one())]), Vec::<Exponents>::new());
        let (mut degree, mut bound) = (0, self.degree());
        while degree < bound {
            degree += 1;
            let standard =
                monomials_of_degree(width, degree).into_iter().filter(|m| !leads.iter().any(|lead| lead.divides(m)));
            table = next_degree(&table, standard.collect(), &series, limits)?;
            let (monomials, values): (Vec<_>, Vec<_>) =
                table.iter().map(|(m, value)| (m.clone(), value.clone().reduced(&self.field))).unzip();
            for relation in self.field.dependencies(&values, limits)? {
                let lead = monomials[relation[relation.len() - 1].0].clone();
                table.remove(&lead);
                leads.push(lead);
                let g =
                    Multivariate::from_fractions(relation.into_iter().map(|(k, value)| (monomials[k].clone(), value)));
                let sign = if self.field.galois().is_none() && g.first_of_top_degree().coordinate(0).sign() < 0 {
                    -1
                } else {
                    1
                };
                ideal.list.push(g.scaled(&Number::integer(sign)).primitive());
            }
            if let Some(Hilbert { dimension: 1, degree: most, .. }) = Hilbert::of(&leads, width, limits)? {
                bound = bound.min(most);
            }
        }
        let ideal = ideal.pruned(width - 1, |others, f| others.holds(f, CHEAP_BASIS))?;
        let degree = if width == 2 { bound } else { self.degree() / self.map_degree(limits)? };
        Ok((ideal, degree))
    }

    /// The number of values in a general fibre, with multiplicity. Only the fibres over singular points have more, and
    /// fewer values lead to those than are tried.
    fn map_degree(&self, limits: &Limits) -> Result<u64> {
        let (degree, rng) = (self.degree(), &mut fastrand::Rng::with_seed(0));
        let larger =
            if self.field.galois().is_some() { Some(self.field.enlarged(4 * degree * degree, limits)?) } else { None };
        let own = larger
            .as_ref()
            .map_or_else(|| self.clone(), |larger| self.mapped(|value| larger.embed(value), &larger.field));
        let (mut least, mut tried) = (degree, Vec::new());
        while least > 1 && tried.len() as u64 <= degree * degree {
            let value = own.field.random(2 * (degree * degree) as i64, rng);
            if !tried.contains(&value) {
                let (common, at_infinity) =
                    own.fibre(&Vec::from_iter(own.polynomials.iter().map(|p| p.evaluate(&value))), limits)?;
                least = least.min(common.degree() as u64 + at_infinity);
                tried.push(value);
            }
        }
        Ok(least)
    }

    fn mapped(&self, image: impl Fn(&Number) -> Number, field: &NumberField) -> Self {
        Self {
            polynomials: self.polynomials.iter().map(|p| p.map(|value| field.reduced(image(value)))).collect(),
            field: field.clone(),
        }
    }

    /// Over a projective `point`: the polynomial of the finite values, and the multiplicity of infinity.
    fn fibre(&self, point: &[Number], limits: &Limits) -> Result<(Dense, u64)> {
        let k = point.iter().rposition(|value| !value.is_zero()).expect("a projective point is not zero");
        let condition = |(p, value): (&Dense, &Number)| {
            (&p.scaled(&point[k]) - &self.polynomials[k].scaled(value)).map(|value| self.field.reduced(value.clone()))
        };
        let conditions = Vec::from_iter(self.polynomials.iter().zip(point).map(condition));
        let highest = conditions.iter().map(|p| p.degree() as u64).max().unwrap_or(0);
        Ok((common_divisor(&conditions, limits)?, self.degree() - highest))
    }

    pub fn preimages(&self, point: &[Number], limits: &Limits) -> Result<Preimages> {
        let (common, at_infinity) = self.fibre(point, limits)?;
        let parts = if common.degree() > 1 { self.field.squarefree_parts(&common, limits)? } else { vec![(common, 1)] };
        let finite = parts.iter().fold(Dense::from_integers([1]), |product, part| &product * &part.0);
        Ok(Preimages { finite, has_infinity: at_infinity > 0 })
    }

    /// For one point of a `set`, over its field.
    pub fn preimages_of(&self, set: &PointSet, limits: &Limits) -> Result<Preimages> {
        let (mut point, theta) = set.point.numbers(set.chart.field(), limits)?;
        point.insert(set.stratum, Number::one());
        self.mapped(|value| value.with_generator(&theta), set.point.field.numbers()).preimages(&point, limits)
    }
}

/// What a polynomial is a multiple of its primitive part by.
fn scale_of(g: &Multivariate) -> Number {
    let first = |g: &Multivariate| g.fractions().next().map_or_else(Number::one, |term| term.1);
    first(g) / first(&g.clone().primitive())
}

/// From the values of some monomials as forms of one degree, those as forms of the next, and of some `new` ones.
fn next_degree(
    table: &BTreeMap<Exponents, Bivariate>,
    new: Vec<Exponents>,
    series: &[Bivariate],
    limits: &Limits,
) -> Result<BTreeMap<Exponents, Bivariate>> {
    let old = table.iter().map(|(monomial, value)| (monomial.clone(), value, series.len() - 1));
    let new = new.into_iter().map(|monomial| {
        let last = monomial.as_slice().len() - 1;
        let lower = &table[&monomial.cofactor(&Exponents::variable(last))];
        (monomial, lower, last)
    });
    old.chain(new)
        .map(|(monomial, value, factor)| Ok((monomial, value.times(&series[factor], EXACT, limits)?)))
        .collect()
}
