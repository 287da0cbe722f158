//! The one description of a question about singular or critical points.

use crate::algebra::ideal::{Equations, Scheme, gradient};
use crate::algebra::{EXACT, Exponents, Field, Monomial, Multivariate, Number, Polynomial, Univariate, Variables};
use crate::{Error, Limits, Result};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Space {
    #[default]
    Affine,
    /// Homogeneous equations are read as they are, and of any others the closure is taken.
    Projective,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Question {
    /// The singular points of the zeros of the equations.
    Singular,
    /// The critical points of the function on those zeros.
    Critical,
}

/// All polynomials have one field and the same variables: the coordinates, and then the parameters.
#[derive(Clone, Debug)]
pub struct Problem {
    /// There is at least one, unless there is a function.
    pub equations: Vec<Polynomial>,
    pub function: Option<Polynomial>,
    /// Its zeros are left out. The function, or else the first equation, is to be divided by it.
    pub denominator: Option<Polynomial>,
    pub space: Space,
    /// The coordinates that are the cosines of angles. The sine is the next one.
    pub angles: Vec<usize>,
    pub parameters: usize,
}

/// A problem in polynomials alone. The inverse of its denominator is one more unknown, after the coordinates.
pub struct Model<'a> {
    /// Those of the problem.
    pub equations: Vec<Multivariate>,
    pub function: Option<Multivariate>,
    /// The circles of the angles, and what makes that unknown an inverse. Their zeros are smooth.
    pub relations: Scheme<'a>,
}

/// One polynomial in place of a function on a smooth variety: the function plus a multiplier times each constraint.
///
/// It has the same critical points and values. Its germs have a hyperbolic pair of squares more for each multiplier.
#[derive(Clone)]
pub struct Lagrangian<'a> {
    pub f: Multivariate,
    /// Without equations. The multipliers are its last unknowns.
    pub ring: Scheme<'a>,
    pub multipliers: usize,
}

impl Problem {
    pub fn of_equations(equations: Vec<Polynomial>, space: Space) -> Self {
        Self { equations, function: None, denominator: None, space, angles: Vec::new(), parameters: 0 }
    }

    pub fn question(&self) -> Question {
        if self.function.is_some() { Question::Critical } else { Question::Singular }
    }

    /// The function, or else the first equation.
    pub fn first(&self) -> &Polynomial {
        self.function.as_ref().unwrap_or_else(|| &self.equations[0])
    }

    pub fn field(&self) -> &Field {
        self.first().field()
    }

    /// The number of coordinates.
    pub fn variables(&self) -> usize {
        self.first().variable_count() - self.parameters
    }

    pub fn polynomials(&self) -> impl Iterator<Item = &Polynomial> {
        self.function.iter().chain(&self.equations).chain(&self.denominator)
    }

    /// Whether it has one equation, or a function without constraints.
    pub fn has_one_polynomial(&self) -> bool {
        self.equations.len() == usize::from(self.function.is_none())
    }

    /// Whether that polynomial is all: there is no denominator and no angle.
    pub fn is_plain(&self) -> bool {
        self.has_one_polynomial() && self.denominator.is_none() && self.angles.is_empty()
    }

    /// The highest degree of the first polynomial in the coordinates.
    pub fn degree(&self) -> u64 {
        self.first().monomials().map(|monomial| monomial.split_at(self.variables()).0.degree()).max().unwrap_or(0)
    }

    /// The names of the variables as they were typed, with one for each angle.
    pub fn variable_names(&self) -> Vec<String> {
        let mut names = self.first().variable_names();
        names.truncate(self.variables());
        for &cosine in self.angles.iter().rev() {
            names.remove(cosine + 1);
            names[cosine] = self.angle_name(cosine);
        }
        names
    }

    pub fn angle_names(&self) -> Vec<String> {
        self.angles.iter().map(|&cosine| self.angle_name(cosine)).collect()
    }

    fn angle_name(&self, cosine: usize) -> String {
        let name = self.first().variables().name(cosine);
        name["cos(".len()..name.len() - 1].into()
    }

    /// For homogeneous equations: the affine problem in which the coordinate `k` is 1.
    pub fn chart(&self, k: usize) -> Result<Self> {
        let mut names = self.first().variable_names();
        let kept = Vec::from_iter((0..names.len()).filter(|&other| other != k));
        names.remove(k);
        let names = Variables::Named(names.into());
        let chart =
            self.mapped(|f| Ok(Polynomial::of_numbers(f.field(), names.clone(), &f.to_numbers()?.reordered(&kept))))?;
        Ok(Self { space: Space::Affine, ..chart })
    }

    /// For a function without constraints: a positive multiple of its Hessian matrix in the variables and angles.
    /// With a denominator it is that only where the function is critical.
    pub fn hessian_at_critical_points(&self, limits: &Limits) -> Result<Vec<Vec<Multivariate>>> {
        let axes = Vec::from_iter((0..self.variables()).filter(|&k| k == 0 || !self.angles.contains(&(k - 1))));
        let derivative = |f: &Multivariate, k: usize| {
            if !self.angles.contains(&k) {
                return f.derivative(k);
            }
            let times =
                |g: Multivariate, variable: usize| g.relabelled(|m| Some(m.times(&Exponents::variable(variable))));
            times(f.derivative(k + 1), k).minus(&times(f.derivative(k), k + 1))
        };
        let above = self.first().to_numbers()?;
        let below = self.denominator.as_ref().map_or_else(|| Ok(Multivariate::one()), Polynomial::to_numbers)?;
        let entry = |i: usize, j: usize| {
            let [upper, lower] = [&above, &below].map(|f| derivative(&derivative(f, i), j));
            Ok(upper.times(&below, EXACT, limits)?.minus(&lower.times(&above, EXACT, limits)?))
        };
        axes.iter().map(|&i| axes.iter().map(|&j| entry(i, j)).collect()).collect()
    }

    /// With the `image` of each polynomial.
    pub fn mapped(&self, mut image: impl FnMut(&Polynomial) -> Result<Polynomial>) -> Result<Self> {
        Ok(Self {
            equations: self.equations.iter().map(&mut image).collect::<Result<_>>()?,
            function: self.function.as_ref().map(&mut image).transpose()?,
            denominator: self.denominator.as_ref().map(&mut image).transpose()?,
            angles: self.angles.clone(),
            ..*self
        })
    }

    pub fn check(&self) -> Result<()> {
        self.field().check_no_parameter("the search for singular points")?;
        match self.space {
            Space::Projective if self.function.is_some() => Err(Error::invalid(
                "projective and critical exclude each other: a polynomial is no function on projective space",
            )),
            Space::Projective if !self.angles.is_empty() => Err(Error::invalid(
                "an angle lies on a circle, which has no points at infinity; leave out --projective",
            )),
            _ => Ok(()),
        }
    }

    /// The ring of the polynomials, without equations.
    fn ring<'a>(&self, limits: &'a Limits) -> Equations<'a> {
        Equations { list: Vec::new(), variables: self.first().variable_count(), field: self.field().clone(), limits }
    }

    pub fn model<'a>(&self, limits: &'a Limits) -> Result<Model<'a>> {
        let (count, hidden) = (self.variables(), usize::from(self.denominator.is_some()));
        let widened = |f: &Polynomial| Ok::<_, Error>(with_new_variables(&f.to_numbers()?, count, hidden));
        let mut equations = self.equations.iter().map(widened).collect::<Result<Vec<_>>>()?;
        let mut function = self.function.as_ref().map(widened).transpose()?;
        let square = |k: usize| Multivariate::monomial(Exponents::variable(k).times(&Exponents::variable(k)));
        let circle = |&cosine: &usize| square(cosine).plus(&square(cosine + 1)).minus(&Multivariate::one());
        let mut relations = Vec::from_iter(self.angles.iter().map(circle));
        if let Some(denominator) = &self.denominator {
            let (inverse, first) =
                (Multivariate::variable(count), function.as_mut().unwrap_or_else(|| &mut equations[0]));
            *first = first.times(&inverse, EXACT, limits)?;
            relations.push(widened(denominator)?.times(&inverse, EXACT, limits)?.minus(&Multivariate::one()));
        }
        let relations =
            Scheme { equations: self.ring(limits).widened(hidden).and(relations), unknowns: count + hidden };
        Ok(Model { equations, function, relations })
    }

    /// In projective space: the same with homogeneous equations. A closure is that of the whole family.
    pub fn homogeneous(&self, limits: &Limits) -> Result<Self> {
        self.in_projective_space(false, limits)
    }

    /// The projective closure of the affine zeros, even if they are a cone.
    pub fn closure(&self, limits: &Limits) -> Result<Self> {
        self.in_projective_space(true, limits)
    }

    fn in_projective_space(&self, is_affine: bool, limits: &Limits) -> Result<Self> {
        let count = self.variables();
        let degree_of = |monomial: &Exponents| monomial.split_at(count).0.degree();
        let degree = |f: &Multivariate| f.monomials().map(degree_of).max().unwrap_or(0);
        let mut equations = Equations::of(&self.equations, limits)?;
        if let (Some(denominator), [_, _, ..]) = (&self.denominator, &self.equations[..]) {
            equations = equations.inverting(&denominator.to_numbers()?)?.eliminated(equations.variables)?;
        } else if self.equations.len() == 1 {
            equations.list = vec![self.equations[0].to_numbers()?];
        }
        let mut names = self.first().variable_names();
        if is_affine || equations.list.iter().any(|f| f.monomials().any(|monomial| degree_of(monomial) < degree(f))) {
            names.insert(count, unused_name(self.first(), &["z", "w", "h"]));
            if equations.list.len() > 1 {
                equations.list = equations.graded_basis(count)?;
            }
            for f in &mut equations.list {
                let top = degree(f);
                *f = f.relabelled(|monomial| Some(monomial.homogenized(count, top)));
            }
        }
        let names = Variables::Named(names.into());
        let written = equations.list.iter().map(|f| Polynomial::of_numbers(self.field(), names.clone(), f));
        Ok(Self { parameters: self.parameters, ..Self::of_equations(written.collect(), Space::Projective) })
    }

    /// With one equation if the equations generate a principal ideal, so that no answer depends on the generators.
    pub fn simplified(&self, limits: &Limits) -> Result<Self> {
        if self.equations.len() < 2 || self.function.is_some() {
            return Ok(self.clone());
        }
        let (all, first) = (Equations::of(&self.equations, limits)?, self.first());
        if all.list.is_empty() || !may_share_factor(&all)? {
            return Ok(self.clone());
        }
        let is_cone =
            self.space == Space::Projective && self.parameters == 0 && self.equations.iter().all(is_homogeneous);
        let Some(generator) = (if is_cone { projective_generator(&all)? } else { generator(&all)? }) else {
            return Ok(self.clone());
        };
        // A given equation keeps its sign, on which real types depend.
        let given = self.equations.iter().find(|f| !f.is_zero() && f.degree() == generator.degree()).cloned();
        let equation = given
            .unwrap_or_else(|| Polynomial::of_numbers(self.field(), first.variables().clone(), &generator.primitive()));
        Ok(Self { equations: vec![equation], ..self.clone() })
    }
}

impl<'a> Model<'a> {
    /// The equations and the relations together.
    pub fn variety(&self) -> Scheme<'a> {
        let none = self.relations.equations.replaced(self.relations.equations.variables, []);
        let equations = none.and(self.equations.iter().chain(&self.relations.equations.list).cloned());
        Scheme { equations, unknowns: self.relations.unknowns }
    }

    /// For the function on all constraints, or else for the one equation on the zeros of the relations.
    pub fn lagrangian(&self) -> Result<Lagrangian<'a>> {
        let (first, constraints) = match &self.function {
            Some(function) => (function, self.variety()),
            None => (&self.equations[0], self.relations.clone()),
        };
        Lagrangian::new(first, &constraints)
    }
}

impl<'a> Lagrangian<'a> {
    pub fn new(function: &Multivariate, Scheme { equations, unknowns }: &Scheme<'a>) -> Result<Self> {
        let multipliers = equations.list.len();
        let mut f = with_new_variables(function, *unknowns, multipliers);
        for (place, constraint) in (*unknowns..).zip(&equations.list) {
            let constraint = with_new_variables(constraint, *unknowns, multipliers);
            f = f.plus(&constraint.times(&Multivariate::variable(place), EXACT, equations.limits)?);
        }
        let ring = Scheme {
            equations: equations.replaced(equations.variables + multipliers, []),
            unknowns: unknowns + multipliers,
        };
        Ok(Self { f, ring, multipliers })
    }

    pub fn critical_points(&self) -> Scheme<'a> {
        self.ring.and(gradient(&self.f, self.ring.unknowns))
    }

    pub fn hessian(&self) -> Vec<Vec<Multivariate>> {
        gradient(&self.f, self.ring.unknowns).iter().map(|slope| gradient(slope, self.ring.unknowns)).collect()
    }
}

/// With `count` unused variables at this `place`.
pub fn with_new_variables(f: &Multivariate, place: usize, count: usize) -> Multivariate {
    if count == 0 {
        return f.clone();
    }
    let unused = f.width().max(place);
    f.reordered(&Vec::from_iter((0..place).chain(std::iter::repeat_n(unused, count)).chain(place..unused)))
}

/// False only if the equations have no common factor, as a line shows.
fn may_share_factor(all: &Equations) -> Result<bool> {
    let (field, rng) = (all.field.numbers(), &mut fastrand::Rng::with_seed(0));
    let mut number = || -> Number { field.random(9, rng) };
    let line = Vec::from_iter(
        (0..all.variables).map(|_| Multivariate::of_univariate(&Univariate::new(vec![number(), number()]))),
    );
    let lowest = all.list.iter().min_by_key(|f| f.degree()).expect("there is an equation");
    let mut common = lowest.substituted(&line, all.limits)?.to_univariate();
    if (common.degree() as u64) < lowest.degree() {
        return Ok(true);
    }
    for f in &all.list {
        if common.degree() == 0 {
            return Ok(false);
        }
        common = common.gcd(&f.substituted(&line, all.limits)?.to_univariate(), all.limits)?;
    }
    Ok(common.degree() > 0)
}

/// The one polynomial that generates the ideal, if there is one.
fn generator(all: &Equations) -> Result<Option<Multivariate>> {
    let mut basis = all.basis()?.elements();
    Ok(if basis.len() == 1 { basis.pop() } else { None })
}

/// The same for a projective scheme, whose ideal needs to be principal only in each chart.
fn projective_generator(all: &Equations) -> Result<Option<Multivariate>> {
    let (last, mut found) = (all.variables - 1, Multivariate::zero());
    for chart in 0..=last {
        found = existing!(generator(&all.reordered(&Vec::from_iter((0..=last).filter(|&other| other != chart))))?);
    }
    let at_infinity = all.list.iter().flat_map(Multivariate::monomials).map(|monomial| monomial.exponent(last)).min();
    let degree = found.degree() + at_infinity.unwrap_or(0);
    Ok((degree > 0).then(|| found.relabelled(|monomial| Some(monomial.homogenized(last, degree)))))
}

pub fn is_homogeneous(f: &Polynomial) -> bool {
    f.degrees().next().is_none_or(|lowest| lowest == f.degree())
}

/// The first of the `letters` that names no variable of `f`, nor the generator of its field.
pub fn unused_name(f: &Polynomial, letters: &[&str]) -> String {
    let taken = f.variable_names();
    let is_free = |name: &String| !taken.contains(name) && f.field().generator_name() != Some(name);
    let numbered = (0..).map(|number| format!("{}_{number}", letters[0]));
    letters.iter().map(|&letter| letter.to_string()).chain(numbered).find(is_free).expect("names are plenty")
}
