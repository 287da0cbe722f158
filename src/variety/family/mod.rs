//! Families of hypersurfaces: which members are special, and how.
//!
//! Elimination gives a few candidates, outside which the singular points are a flat family. The census of a member
//! then tells whether a candidate is special.

mod candidates;
mod census;
mod intervals;
mod shortcut;

pub use census::{CensusRow, Member, RealRow};
pub use intervals::Interval;

use super::points::{Ambient, PointSearch, unused_name};
use crate::algebra::{Algebraic, Field, Monomial, Multivariate, Number, Polynomial, RealRoot, Univariate, Variables};
use crate::{Claim, Error, Limits, Premises, Proof, Result};

/// A polynomial whose last variables are parameters.
#[derive(Clone)]
pub struct Members<'a> {
    /// Homogeneous in the variables, if the members are projective.
    f: Multivariate,
    field: Field,
    /// Of the variables, and then of the parameters.
    names: Vec<String>,
    variables: usize,
    ambient: Ambient,
    /// Whether the last variable was added to take closures.
    is_closure: bool,
    /// Whether the origin alone is looked at.
    is_local: bool,
    search: PointSearch,
    limits: &'a Limits,
}

/// A set of conjugate special values of one parameter.
pub struct Special {
    pub minimal_polynomial: Polynomial,
    pub member: Member,
    pub real: Vec<RealRoot>,
}

pub struct OneParameter {
    pub special: Vec<Special>,
    /// `None` unless the field is real.
    pub intervals: Option<Vec<Interval>>,
    /// For projective members.
    pub at_infinity: Option<Member>,
}

pub enum Changes {
    /// With one parameter.
    Values(OneParameter),
    /// With several: its irreducible factors.
    Discriminant(Vec<Polynomial>),
}

impl<'a> Members<'a> {
    pub fn new(
        f: &Polynomial,
        parameters: usize,
        is_local: bool,
        search: PointSearch,
        limits: &'a Limits,
    ) -> Result<Self> {
        f.field().check_numbers("a family")?;
        let (mut names, ambient, mut series) = (f.variable_names(), search.reading()?, f.to_numbers()?);
        let variables = names.len() - parameters;
        let degrees = Vec::from_iter(series.monomials().map(|monomial| monomial.split_at(variables).0.degree()));
        let Some(&degree @ 1..) = degrees.iter().max() else {
            return Err(Error::invalid("the polynomial has no variable beside its parameters"));
        };
        if is_local && ambient == Ambient::Projective {
            return Err(Error::invalid("a point is taken in an affine chart, so it excludes projective members"));
        }
        let is_closure = ambient == Ambient::Projective && degrees.iter().any(|&other| other < degree);
        if is_closure {
            names.insert(variables, unused_name(f, &["z", "w", "h"]));
            series = series.relabelled(|monomial| Some(monomial.homogenized(variables, degree)));
        }
        let (field, variables) = (f.field().clone(), variables + usize::from(is_closure));
        Ok(Self { f: series, field, names, variables, ambient, is_closure, is_local, search, limits })
    }

    fn parameters(&self) -> usize {
        self.names.len() - self.variables
    }

    pub fn is_plane_curve(&self) -> bool {
        !self.is_local && matches!((self.ambient, self.variables), (Ambient::Affine, 2) | (Ambient::Projective, 3))
    }

    /// The general member, and where the members differ from it.
    pub fn study(&self) -> Result<Claim<(Member, Changes)>> {
        let mut premises = Premises::default();
        let (candidates, generic) = self.candidates(&mut premises)?;
        let changes = match self.parameters() {
            1 => Changes::Values(self.pencil(candidates.factors, &generic, &mut premises)?),
            _ if candidates.are_special => {
                Changes::Discriminant(candidates.factors.iter().map(|factor| self.in_parameters(factor)).collect())
            }
            _ => Changes::Discriminant(premises.rely_on(self.special_on_a_line(&candidates.factors, &generic)?)),
        };
        Ok(premises.conclude((generic, changes)))
    }

    fn pencil(&self, candidates: Vec<Multivariate>, generic: &Member, premises: &mut Premises) -> Result<OneParameter> {
        let mut special = Vec::new();
        for factor in candidates {
            let minimal = factor.to_univariate();
            let member = premises.rely_on(self.member_at_root(&minimal)?);
            if member.differs_from(generic) {
                special.push(Special {
                    minimal_polynomial: self.in_parameters(&factor),
                    member,
                    real: self.real_roots(&minimal)?,
                });
            }
        }
        let intervals = self.field.is_real().then(|| self.intervals(&special, generic, premises)).transpose()?;
        let top = self.f.degree_in(self.variables);
        let leading = self.f.relabelled(|m| (m.exponent(self.variables) == top).then(|| m.split_at(self.variables).0));
        let at_infinity =
            (self.ambient == Ambient::Projective).then(|| self.census(&leading, &self.field)).transpose()?;
        Ok(OneParameter { special, intervals, at_infinity: at_infinity.map(|claim| premises.rely_on(claim)) })
    }

    /// Each hypersurface is judged by the member where it meets a random line, which no argument shows to be general.
    fn special_on_a_line(&self, candidates: &[Multivariate], generic: &Member) -> Result<Claim<Vec<Polynomial>>> {
        if candidates.is_empty() {
            return Ok(Claim::proved(Vec::new()));
        } else if self.search.proof() == Proof::Always {
            return Err(Error::limit(
                "no proof is known for the discriminant of a family of singular members, or over a number field",
            ));
        }
        let (mut rng, mut special) = (fastrand::Rng::with_seed(self.f.numerators().len() as u64), Vec::new());
        let mut draw = || Number::integer(rng.i32(1..1000));
        let line = Vec::from_iter(
            (0..self.parameters())
                .map(|_| Multivariate::variable(0).scaled(&draw()).plus(&Multivariate::constant(&draw()))),
        );
        let after_variables = |g: &Multivariate| g.substituted(&[Multivariate::variable(self.variables)], self.limits);
        let restricted = Self {
            f: self.with_parameters(&self.f, &line.iter().map(after_variables).collect::<Result<Vec<_>>>()?)?,
            names: self.names[..=self.variables].to_vec(),
            ..self.clone()
        };
        for factor in candidates {
            let points =
                factor.substituted(&line, self.limits)?.irreducible_factors(self.field.numbers(), self.limits)?;
            let point = points.first().ok_or_else(|| Error::internal("a line misses a hypersurface"))?;
            let (member, _) = restricted.member_at_root(&point.to_univariate())?.publish();
            let is_special =
                if self.asks_for_degeneracy(generic) { !member.has_only_nodes() } else { member.differs_from(generic) };
            special.extend(is_special.then(|| self.in_parameters(factor)));
        }
        Ok(Claim::modulo_primes(special))
    }

    /// The bifurcation set of a function leaves out where a critical point escapes.
    fn asks_for_degeneracy(&self, generic: &Member) -> bool {
        self.ambient == Ambient::Critical && self.parameters() > 1 && !self.is_local && generic.has_only_nodes()
    }

    fn with_parameters(&self, f: &Multivariate, values: &[Multivariate]) -> Result<Multivariate> {
        f.substituted(
            &Vec::from_iter((0..self.variables).map(Multivariate::variable).chain(values.iter().cloned())),
            self.limits,
        )
    }

    /// The polynomial for these parameters.
    pub fn at(&self, values: &[Number]) -> Result<Multivariate> {
        self.with_parameters(&self.f, &Vec::from_iter(values.iter().map(Multivariate::constant)))
    }

    pub fn member(&self, values: &[Number]) -> Result<Claim<Member>> {
        self.census(&self.at(values)?, &self.field)
    }

    fn member_at_root(&self, minimal: &Univariate<Algebraic>) -> Result<Claim<Member>> {
        if minimal.degree() == 1 {
            return self.member(&[minimal.only_root()]);
        } else if let Some(member) = self.plain_member(minimal)? {
            return Ok(member);
        }
        let (name, extension) = (&self.names[self.variables], self.field.numbers().extend(minimal, self.limits)?);
        // Over Q the root itself generates the field, with far shorter numbers than an algebraic integer has.
        let own = minimal.to_rational().filter(|_| self.field.numbers().degree() == 1);
        let field =
            Field::of_irreducible(name, &own.or(extension.field.minimal_polynomial()).expect("the field is larger"));
        let embedded = Multivariate::from_fractions(self.f.fractions().map(|(m, value)| (m, extension.embed(&value))));
        self.census(&self.with_parameters(&embedded, &[Multivariate::constant(&extension.root)])?, &field)
    }

    fn in_parameters(&self, g: &Multivariate) -> Polynomial {
        let variables = Variables::Global(self.names[self.variables..].into());
        Polynomial::of_numbers(&self.field, variables, &g.clone().primitive())
    }
}
