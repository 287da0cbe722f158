//! The input as a form over Z, and the equations of its singular points, stratum by stratum.
//!
//! Stratum `k` holds the points whose last non-zero coordinate is the `k`-th, which is then 1. The last stratum is
//! affine space, and its chart is an affine input itself.

use crate::algebra::ideal::solver::{Integral, System};
use crate::algebra::{Exponents, Int, Monomial, Polynomial, Primes, Series, Univariate, Variables};
use crate::variety::problem::{Question, Space, is_homogeneous, unused_name};
use crate::variety::set::PointSet;
use crate::{Error, ErrorKind, Limits, Result};

pub struct Hypersurface {
    pub space: Space,
    pub question: Question,
    /// The input, or the form of its closure if that was asked for.
    pub polynomial: Polynomial,
    /// The number of the last stratum, and of the variables in each chart.
    pub last: usize,
    /// So many hyperbolic pairs of squares are no part of the germs.
    pub pairs: usize,
    /// Of the homogeneous coordinates.
    names: Vec<String>,
    /// Homogeneous, with the generator of the field for one more variable.
    form: Integral,
    /// What `form` is to be divided by.
    scale: Int,
    gradient: Vec<Integral>,
    field: Option<Vec<Int>>,
}

fn exponents(monomial: &Exponents, places: impl IntoIterator<Item = usize>) -> impl Iterator<Item = u32> {
    places.into_iter().map(|place| monomial.exponent(place) as u32)
}

fn degree_in_first(count: usize, monomial: &Exponents) -> u64 {
    exponents(monomial, 0..count).map(u64::from).sum()
}

impl Hypersurface {
    pub fn new(f: &Polynomial, space: Space, question: Question) -> Result<Self> {
        f.field().check_no_parameter("the search for singular points")?;
        if f.is_zero() {
            return Err(Error::new(ErrorKind::Zero, "the polynomial is zero"));
        }
        if f.degree() == 0 {
            return Err(Error::invalid("the polynomial is constant, so it defines no hypersurface"));
        }
        let (mut names, count) = (f.variable_names(), f.variable_count());
        let flat = Integral::from_ordered_fractions(f.flat_terms(), Exponents::clone)?;
        let scale = flat.denominator().clone();
        let mut form = Series::new(flat.into_numerators(), Int::ONE);
        if space == Space::Affine || !is_homogeneous(f) {
            names.push(unused_name(f, &["z", "w", "h"]));
            form = form.relabelled(|monomial| Some(monomial.homogenized(count, f.degree())));
        }
        let gradient = (0..names.len()).map(|variable| form.derivative(variable)).collect();
        let (last, field) = (names.len() - 1, f.field().minimal().map(Univariate::primitive_coefficients));
        let mut surface =
            Self { space, question, polynomial: f.clone(), last, pairs: 0, names, form, scale, gradient, field };
        if space == Space::Projective && last == count {
            surface.polynomial = surface.polynomial_in(&Vec::from_iter(0..=last))?;
        }
        Ok(surface)
    }

    pub fn degree(&self) -> u64 {
        self.polynomial.degree()
    }

    pub fn is_curve(&self) -> bool {
        self.last == 2 && self.question == Question::Singular
    }

    /// Whether all strata are searched, and not just the affine one. The genus of a curve needs them.
    pub fn is_closed(&self) -> bool {
        self.space == Space::Projective || self.is_curve()
    }

    /// For a point of the closure of an affine curve.
    pub fn is_at_infinity(&self, set: &PointSet) -> bool {
        self.space == Space::Affine && set.stratum < self.last
    }

    /// For a plane curve whose singular points have this `delta` together.
    pub fn genus_with(&self, delta: u64) -> i64 {
        let degree = self.degree() as i64;
        (degree - 1) * (degree - 2) / 2 - delta as i64
    }

    pub fn form(&self) -> &Integral {
        &self.form
    }

    pub fn primes<'a>(&self, limits: &'a Limits) -> Primes<'a> {
        Primes::drawn(self.form.numerators(), limits).over(self.field.clone())
    }

    /// The form with all variables but the `kept` ones set to 1.
    fn polynomial_in(&self, kept: &[usize]) -> Result<Polynomial> {
        let places = || kept.iter().copied().chain([self.last + 1]);
        let terms = self.form.fractions().map(|(monomial, value)| {
            (Exponents::from_exponents(exponents(&monomial, places())), value.over(self.scale.clone()))
        });
        let names = kept.iter().map(|&variable| self.names[variable].clone()).collect();
        Polynomial::from_flat(self.polynomial.field(), Variables::Named(names), terms.collect())
    }

    fn chart_variables(&self, stratum: usize) -> impl Iterator<Item = usize> + Clone + use<> {
        (0..=self.last).filter(move |&variable| variable != stratum)
    }

    /// The affine equation around the points of a stratum.
    pub fn chart(&self, stratum: usize) -> Result<Polynomial> {
        if stratum == self.last && self.space == Space::Affine {
            return Ok(self.polynomial.clone());
        }
        self.polynomial_in(&Vec::from_iter(self.chart_variables(stratum)))
    }

    fn restricted(&self, form: &Integral, stratum: usize) -> Integral {
        form.relabelled(|m| {
            let survives = (stratum + 1..=self.last).all(|variable| m.exponent(variable) == 0);
            survives.then(|| Exponents::from_exponents(exponents(m, (0..stratum).chain([self.last + 1]))))
        })
    }

    /// By Euler's formula the derivative in the last variable stands for the polynomial itself.
    fn equations(&self) -> &[Integral] {
        &self.gradient[..self.last + usize::from(self.question == Question::Singular)]
    }

    fn system(&self, unknowns: usize, equations: impl Iterator<Item = Integral>) -> System {
        System { unknowns, equations: equations.collect(), field: self.field.clone() }
    }

    /// Its zeros are the singular points in a stratum. In the last their multiplicities are the Tjurina numbers,
    /// or for critical points the Milnor numbers.
    pub fn stratum(&self, stratum: usize) -> System {
        self.system(stratum, self.equations().iter().map(|form| self.restricted(form, stratum)))
    }

    /// The same zeros in the whole chart, where the coordinates that vanish on the stratum do so to this `order`.
    pub fn thickened_stratum(&self, stratum: usize, order: u32) -> System {
        let places = self.chart_variables(stratum).chain([self.last + 1]);
        let in_chart =
            |form: &Integral| form.relabelled(|m| Some(Exponents::from_exponents(exponents(m, places.clone()))));
        let power = |place| Series::monomial(Exponents::from_exponents(std::iter::repeat_n(0, place).chain([order])));
        self.system(self.last, self.equations().iter().map(in_chart).chain((stratum..self.last).map(power)))
    }

    /// The terms of highest degree in the equations of the last stratum.
    pub fn leading_forms(&self) -> System {
        let leading = |equation: Integral| {
            let degree = equation.monomials().map(|m| degree_in_first(self.last, m)).max();
            equation.filtered(|m| Some(degree_in_first(self.last, m)) == degree)
        };
        self.system(self.last, self.stratum(self.last).equations.into_iter().map(leading))
    }

    /// The Hessian matrix of a chart on its stratum, row by row.
    pub fn hessian(&self, stratum: usize) -> Vec<Integral> {
        let entries = self.chart_variables(stratum).flat_map(|i| self.chart_variables(stratum).map(move |j| (i, j)));
        entries.map(|(i, j)| self.restricted(&self.gradient[i].derivative(j), stratum)).collect()
    }

    /// The affine input as an integral polynomial, and the integer that it is to be divided by.
    pub fn function(&self) -> (Integral, &Int) {
        (self.restricted(&self.form, self.last), &self.scale)
    }
}
