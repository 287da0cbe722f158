//! Families: which members are special, and how.
//!
//! A family is a problem with parameters, and a member is its value at one place. Elimination gives a few candidates,
//! outside which all members are alike. The census of a member then tells whether a candidate is special.

mod answer;
mod candidates;
mod generic;
mod maxwell;
mod member;
mod pencil;
mod place;
mod schemes;
mod walls;

pub use answer::{
    CensusRow, Corner, Family, GenericPoint, Interval, LocusRow, Member, MemberPoint, RealRow, SpecialValue, Wall,
};
pub use place::Place;

use super::census::Wanted;
use super::entry::Effort;
use super::points::PointSearch;
use super::problem::{Problem, Question, Space};
use crate::algebra::{Field, Monomial, Multivariate, Polynomial, Variables};
use crate::sorting::Arrange;
use crate::{Claim, Error, ErrorKind, Limits, Premises, Result};
use candidates::{Base, Candidates};

/// Finds the members of a family whose singular or critical points differ from those of the general one.
///
/// The last so many variables of the `equations` are the `parameters`. The `search` is read as by
/// [`variety`](crate::variety()), and may also ask for [points](PointSearch::with_member_points) and for the
/// [Maxwell set](PointSearch::with_maxwell_set).
///
/// ```
/// use germkit::{Limits, PointSearch, Polynomial};
///
/// let limits = Limits::new();
/// let landau = Polynomial::parse("(T-1)*m^2/2 - m^4/4 + m^6/6", Some(&["m", "T"]), &limits)?;
/// let family = germkit::family(&[landau], 1, &PointSearch::new().critical(true).with_maxwell_set(true), &limits)?;
/// let special: Vec<_> = family.special.iter().map(|value| value.minimal_polynomial.to_string()).collect();
/// assert_eq!(special, ["T-1", "4*T-5"]);
/// assert_eq!(family.transitions.unwrap()[0].to_rational().unwrap().to_string(), "19/16");
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn family(equations: &[Polynomial], parameters: usize, search: &PointSearch, limits: &Limits) -> Result<Family> {
    let problem = Problem { parameters, ..search.problem(equations)? };
    if parameters == 0 || parameters > problem.first().variable_count() {
        return Err(Error::invalid("a family needs a parameter, which is one of the last variables"));
    }
    let (family, doubt) = Members::new(&problem, Reach::Everywhere, search, limits)?.study()?.publish();
    Ok(Family { doubt, ..family })
}

/// Where a member is looked at.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    Everywhere,
    Origin,
}

pub struct Members<'a> {
    /// Homogeneous, if it is projective.
    problem: Problem,
    reach: Reach,
    /// Of the zeros of the equations, in a general member.
    codimension: usize,
    search: &'a PointSearch,
    effort: Effort<'a>,
    limits: &'a Limits,
}

impl<'a> Members<'a> {
    pub fn new(problem: &Problem, reach: Reach, search: &'a PointSearch, limits: &'a Limits) -> Result<Self> {
        problem.check()?;
        let count = problem.variables();
        if !problem
            .polynomials()
            .flat_map(Polynomial::monomials)
            .any(|monomial| monomial.split_at(count).0.degree() > 0)
        {
            let kind = if reach == Reach::Origin { ErrorKind::Zero } else { ErrorKind::InvalidArgument };
            return Err(Error::new(kind, "the polynomial has no variable beside its parameters"));
        } else if reach == Reach::Origin && problem.space == Space::Projective {
            return Err(Error::invalid("a point in projective space is written with colons, such as 0:0:1"));
        } else if reach == Reach::Origin
            && (search.wants_member_points() || search.wants_maxwell_set() || search.wants_locus())
        {
            return Err(Error::invalid(
                "`points`, `maxwell` and `locus` belong to whole members, and not to one point",
            ));
        } else if search.wants_maxwell_set() && problem.function.is_none() {
            return Err(Error::invalid("the Maxwell set is where critical values meet, so it needs --critical"));
        }
        let mut problem = problem.simplified(limits)?;
        if problem.space == Space::Projective {
            problem = problem.homogeneous(limits)?;
        }
        let mut members = Self {
            codimension: problem.equations.len(),
            problem,
            reach,
            search,
            effort: search.effort(limits),
            limits,
        };
        members.codimension = members.general_codimension()?;
        Ok(members)
    }

    /// The general member, and where the members differ from it.
    pub fn study(&self) -> Result<Claim<Family>> {
        let mut premises = Premises::default();
        let candidates = self.candidates(&mut premises)?;
        let family = self.family_from(&candidates, &mut premises)?;
        Ok(premises.conclude(family))
    }

    fn family_from(&self, candidates: &Candidates<'a>, premises: &mut Premises) -> Result<Family> {
        let mut family = Family::of_generic(candidates.generic.member.clone(), self.is_plane_curve());
        if self.problem.parameters == 1 {
            self.study_pencil(candidates, &mut family, premises)?;
        } else {
            self.study_walls(candidates, &mut family, premises)?;
        }
        if self.search.wants_member_points() {
            family.generic_points = Some(self.generic_points(candidates, premises)?);
        }
        if self.search.wants_maxwell_set() {
            self.study_values(candidates, &mut family, premises)?;
        }
        Ok(family)
    }

    /// The same, with all hypersurfaces across which the real points may change.
    pub fn study_with_borders(&self) -> Result<Claim<(Family, Vec<Polynomial>)>> {
        let mut premises = Premises::default();
        let candidates = self.candidates(&mut premises)?;
        let family = self.family_from(&candidates, &mut premises)?;
        let borders = if self.counts_zeros() {
            // A zero may leave for infinity, or reach the denominator, while the member stays smooth.
            let zeros = self.problem.model(self.limits)?.variety();
            let escapes = premises.rely_on(zeros.special_set(self.effort.proof)?).hypersurfaces;
            [escapes, candidates.hypersurfaces].concat()
        } else if self.may_change_unseen(&candidates) {
            candidates.hypersurfaces
        } else {
            Vec::new()
        };
        Ok(premises.conclude((family, borders.iter().map(|border| self.in_parameters(border)).collect())))
    }

    /// Whether the members are finite sets of points, as the steady states of a system are.
    pub fn counts_zeros(&self) -> bool {
        self.problem.question() == Question::Singular
            && self.problem.space == Space::Affine
            && self.reach == Reach::Everywhere
            && self.codimension + self.problem.angles.len() == self.problem.variables()
    }

    /// Whether the real points can change where the census does not: one singular point may leave as another comes.
    /// Critical points cannot, as they are the zeros of as many equations as there are unknowns.
    fn may_change_unseen(&self, candidates: &Candidates) -> bool {
        self.problem.question() == Question::Singular && !candidates.generic.member.is_smooth()
    }

    pub fn problem(&self) -> &Problem {
        &self.problem
    }

    fn field(&self) -> &Field {
        self.problem.field()
    }

    fn is_plane_curve(&self) -> bool {
        let Problem { space, angles, .. } = &self.problem;
        self.reach == Reach::Everywhere
            && self.problem.question() == Question::Singular
            && self.problem.has_one_polynomial()
            && angles.is_empty()
            && self.problem.variables() == 2 + usize::from(*space == Space::Projective)
    }

    fn wanted(&self) -> Wanted {
        Wanted { locus: self.search.wants_locus(), whole_curve: false, multiple_points: true }
    }

    fn candidates(&self, premises: &mut Premises) -> Result<Candidates<'a>> {
        Ok(self.candidates_on(Base::Whole, None, premises)?.expect("the budget has no end"))
    }

    /// Polynomials in the parameters by their degree, and rational values of one parameter rising.
    fn sort(&self, factors: &mut [Multivariate]) {
        factors.arrange_by_key(|factor| {
            let is_value = self.problem.parameters == 1 && factor.degree() == 1;
            let value = if is_value { factor.to_univariate().only_root().to_rational() } else { None };
            (factor.degree(), value, self.in_parameters(factor).to_string())
        });
    }

    fn parameter_names(&self) -> Vec<String> {
        self.problem.first().variable_names().split_off(self.problem.variables())
    }

    fn in_parameters(&self, g: &Multivariate) -> Polynomial {
        Polynomial::of_numbers(self.field(), Variables::Global(self.parameter_names().into()), &g.clone().primitive())
    }
}
