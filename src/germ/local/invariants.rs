//! The public calls for the invariants of a germ of any corank.

use super::finite::FiniteGerm;
use super::numbers::{Sum, tjurina_number_of_form};
use super::summand::Summand;
use crate::algebra::ideal::local::Staircase;
use crate::algebra::{Algebraic, Coefficient, Polynomial, Series, over_field};
use crate::germ::arnold::classify::{Class, Splitting, milnor_number_by_tree, split_to_degree};
use crate::germ::arnold::reduce::{Splitter, with_squares};
use crate::germ::isolation::rule_out_critical_axis;
use crate::germ::name::Name;
use crate::{Claim, Error, Limits, Proof, Result, check_degree};

/// Of a basis that is listed: its monomials, and all their exponents.
const MAX_BASIS: u64 = 1_000_000;
const MAX_BASIS_EXPONENTS: u64 = 20_000_000;

/// The numbers that the local algebra gives an isolated singularity.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LocalInvariants {
    multiplicity: u64,
    corank: usize,
    milnor_number: u64,
    tjurina_number: u64,
    determinacy: u64,
    pub(crate) name: Option<Name>,
    /// That name, as callers read it.
    complex_type: Option<String>,
    modality: Option<u64>,
    /// Set only where they are published. Inside the crate they travel in a `Claim`.
    proved: bool,
}

impl LocalInvariants {
    /// The lowest degree of a term.
    pub fn multiplicity(&self) -> u64 {
        self.multiplicity
    }

    /// The dimension of the kernel of the Hessian; 0 at a smooth point.
    pub fn corank(&self) -> usize {
        self.corank
    }

    /// The codimension of the Jacobian ideal `J`. Over a finite field it may be infinite, and is then `u64::MAX`.
    pub fn milnor_number(&self) -> u64 {
        self.milnor_number
    }

    /// The codimension of `J + (f)`.
    pub fn tjurina_number(&self) -> u64 {
        self.tjurina_number
    }

    /// The least `k` with `m^(k+1)` inside `m^2 J`. Over a finite field that is no bound, and this is `u64::MAX`.
    pub fn determinacy(&self) -> u64 {
        self.determinacy
    }

    /// Arnold's name: up to modality 2, and at corank 2 up to multiplicity 4 and for `N[16]`.
    /// Over a finite field A, D and E: for curves, and above characteristic 5.
    pub fn complex_type(&self) -> Option<&str> {
        self.complex_type.as_deref()
    }

    /// The number of moduli: up to corank 2, and for the types that have a name.
    pub fn modality(&self) -> Option<u64> {
        self.modality
    }

    /// If not, three primes agree on the numbers, and the Milnor and Tjurina numbers are proved to be no larger.
    pub fn proved(&self) -> bool {
        self.proved
    }
}

/// Monomials that are bases of the Milnor and Tjurina algebras, by rising degree.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LocalBases {
    milnor: Vec<Polynomial>,
    tjurina: Vec<Polynomial>,
    proved: bool,
}

impl LocalBases {
    /// Of the local ring modulo the Jacobian ideal `J`.
    pub fn milnor(&self) -> &[Polynomial] {
        &self.milnor
    }

    /// Of the local ring modulo `J + (f)`. These monomials span a miniversal deformation.
    pub fn tjurina(&self) -> &[Polynomial] {
        &self.tjurina
    }

    /// If not, three primes agree on the bases.
    pub fn proved(&self) -> bool {
        self.proved
    }
}

/// The invariants of an isolated singularity or a smooth point, in any number of variables.
///
/// ```
/// use germkit::{Limits, Proof};
///
/// let f = "x^4 + y^4 + z^5 + x^2*y^2*z^2".parse()?;
/// let invariants = germkit::local_invariants(&f, Proof::Always, &Limits::new())?;
/// assert_eq!((invariants.milnor_number(), invariants.tjurina_number()), (36, 34));
/// assert_eq!((invariants.corank(), invariants.complex_type()), (3, None));
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn local_invariants(f: &Polynomial, proof: Proof, limits: &Limits) -> Result<LocalInvariants> {
    Ok(claimed_invariants(f, proof, limits)?.publish().0)
}

pub fn claimed_invariants(f: &Polynomial, proof: Proof, limits: &Limits) -> Result<Claim<LocalInvariants>> {
    let claim = invariants_and_short_form(f, proof, limits)?;
    Ok(claim.map_with_doubt(|(invariants, _), doubt| LocalInvariants { proved: doubt.is_none(), ..invariants }))
}

/// A classified germ also gets a polynomial of few terms that is equivalent to it over its field.
pub fn invariants_and_short_form(
    f: &Polynomial,
    proof: Proof,
    limits: &Limits,
) -> Result<Claim<(LocalInvariants, Option<Polynomial>)>> {
    f.check_passes_through_origin()?;
    let multiplicity = f.degrees().next().unwrap_or(0);
    let answer = |corank, [milnor_number, tjurina_number, determinacy]: [u64; 3], name: Option<Name>, modality| {
        let proved = false;
        LocalInvariants {
            multiplicity,
            corank,
            milnor_number,
            tjurina_number,
            determinacy,
            name,
            complex_type: name.map(|name| name.to_string()),
            modality,
            proved,
        }
    };
    if multiplicity == 1 {
        return Ok(Claim::proved((answer(0, [0, 0, 1], None, Some(0)), None)));
    } else if f.field().is_finite() {
        let germ = FiniteGerm::of(f, limits)?;
        let (mu, tau) = germ.numbers()?;
        let mu = mu.unwrap_or(u64::MAX);
        return Ok(Claim::proved((
            answer(germ.corank(), [mu, tau, u64::MAX], germ.simple_type(Some(tau))?, None),
            None,
        )));
    }
    over_field!(f.field(), R => {
        let mut splitter = Splitter::<R>::new(f, limits)?;
        let class = Class::of(&mut splitter)?;
        let (corank, name, modality) = (splitter.corank(), class.name(limits)?, class.modality());
        let Class::Tabled(form) = class else {
            return as_sum::<R, _>(f, proof, limits, |sum| {
                let determinacy = sum.determinacy()?;
                let numbers = [sum.milnor_number()?, sum.tjurina_number()?, determinacy];
                Ok(sum.premises.conclude((answer(corank, numbers, name, modality), None)))
            });
        };
        let numbers = [form.family.milnor, tjurina_number_of_form(&form, corank, f.field(), limits)?, form.determinacy()];
        let short = check_degree(form.terms.degree()).ok().map(|()| f.with_series(&with_squares(&splitter, &form.terms)));
        Ok(Claim::proved((answer(corank, numbers, name, modality), short)))
    })
}

/// Monomial bases of the Milnor and Tjurina algebras. Both are empty at a smooth point.
///
/// ```
/// let bases = germkit::local_bases(&"x^3 + y^4".parse()?, germkit::Proof::Always, &germkit::Limits::new())?;
/// let monomials: Vec<String> = bases.milnor().iter().map(ToString::to_string).collect();
/// assert_eq!(monomials, ["1", "x", "y", "x*y", "y^2", "x*y^2"]);
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn local_bases(f: &Polynomial, proof: Proof, limits: &Limits) -> Result<LocalBases> {
    Ok(claimed_bases(f, proof, limits)?.publish().0)
}

pub fn claimed_bases(f: &Polynomial, proof: Proof, limits: &Limits) -> Result<Claim<LocalBases>> {
    f.check_passes_through_origin()?;
    if f.degrees().next() == Some(1) {
        return Ok(Claim::proved(LocalBases { milnor: Vec::new(), tjurina: Vec::new(), proved: true }));
    } else if f.field().is_finite() {
        let [milnor, tjurina] = [finite_milnor_algebra(f, limits)?, FiniteGerm::of(f, limits)?.tjurina_algebra()?]
            .map(|own| listed::<Algebraic>(f, &own, limits));
        return Ok(Claim::proved(LocalBases { milnor: milnor?, tjurina: tjurina?, proved: true }));
    }
    over_field!(f.field(), R => as_sum::<R, _>(f, proof, limits, |sum| {
        let [milnor, tjurina] = sum.staircases()?;
        let (milnor, tjurina) = (listed::<R>(f, &milnor, limits)?, listed::<R>(f, &tjurina, limits)?);
        Ok(sum.premises.conclude(LocalBases { milnor, tjurina, proved: sum.premises.are_proved() }))
    }))
}

/// The codimension of the Jacobian ideal at the origin; always proved.
///
/// It is 0 where `f` has a linear term, and does not depend on the constant term.
///
/// ```
/// let f = "(x^2 + y^3)^3 + y^11 + z^2".parse()?;
/// assert_eq!(germkit::milnor_number(&f, &germkit::Limits::new())?, 48);
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn milnor_number(f: &Polynomial, limits: &Limits) -> Result<u64> {
    match f.degrees().find(|&degree| degree > 0) {
        Some(1) => return Ok(0),
        Some(_) => {}
        None if f.is_zero() => f.check_passes_through_origin()?,
        None => return Err(Error::not_isolated("the polynomial is constant")),
    }
    if f.field().is_finite() {
        return finite_milnor_algebra(f, limits)?.count();
    } else if let Some(milnor) = milnor_number_by_tree(f, limits)? {
        return Ok(milnor);
    }
    over_field!(f.field(), R => as_sum::<R, _>(f, Proof::Always, limits, |sum| sum.milnor_number()))
}

fn finite_milnor_algebra(f: &Polynomial, limits: &Limits) -> Result<Staircase> {
    let cause =
        || Error::not_isolated(format_args!("modulo {} the Milnor number is infinite", f.field().characteristic()));
    FiniteGerm::of(f, limits)?.milnor_algebra()?.ok_or_else(cause)
}

/// The codimension of the ideal of `f` and its derivatives at the origin; always proved.
///
/// It is 0 where `f` has a constant or a linear term.
///
/// ```
/// let f = "x^5 + y^5 + x^2*y^2".parse()?;
/// assert_eq!(germkit::tjurina_number(&f, &germkit::Limits::new())?, 10);
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn tjurina_number(f: &Polynomial, limits: &Limits) -> Result<u64> {
    if f.degrees().next().is_some_and(|degree| degree < 2) {
        return Ok(0);
    }
    f.check_passes_through_origin()?;
    Ok(claimed_tjurina_number(f, Proof::Always, limits)?.into_proved())
}

/// Of a singular germ.
pub fn claimed_tjurina_number(f: &Polynomial, proof: Proof, limits: &Limits) -> Result<Claim<u64>> {
    if f.field().is_finite() {
        return FiniteGerm::of(f, limits)?.tjurina_number().map(Claim::proved);
    }
    over_field!(f.field(), R => as_sum::<R, _>(f, proof, limits, |sum| sum.tjurina_number().map(|tau| sum.premises.conclude(tau))))
}

/// The least `k` with `m^(k+1)` inside `m^2 J`; always proved. It is 1 at a smooth point.
///
/// ```
/// assert_eq!(germkit::determinacy(&"x^4 + y^4 + z^4".parse()?, &germkit::Limits::new())?, 6);
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn determinacy(f: &Polynomial, limits: &Limits) -> Result<u64> {
    f.field().check_characteristic_zero("the determinacy")?;
    if f.degrees().next() == Some(1) {
        return Ok(1);
    }
    over_field!(f.field(), R => match Class::<R>::of(&mut Splitter::new(f, limits)?)? {
        Class::Tabled(form) => Ok(form.determinacy()),
        _ => as_sum::<R, _>(f, Proof::Always, limits, |sum| sum.determinacy()),
    })
}

/// The real splitting lemma, with the residual up to the determinacy.
///
/// ```
/// let splitting = germkit::split(&"x^3 + y^4 + z^5 - (w + x^2)^2".parse()?, &germkit::Limits::new())?;
/// assert_eq!((splitting.corank(), splitting.inertia_index(), splitting.degree()), (3, 1, 6));
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn split(f: &Polynomial, limits: &Limits) -> Result<Splitting> {
    f.field().embedding(limits)?;
    split_to_degree(f, determinacy(f, limits)?, limits)
}

/// Puts a `question` to a germ without linear terms.
fn as_sum<R: Coefficient, T>(
    f: &Polynomial,
    proof: Proof,
    limits: &Limits,
    question: impl FnOnce(&mut Sum<R>) -> Result<T>,
) -> Result<T> {
    limits.check()?;
    rule_out_critical_axis(f)?;
    question(&mut Sum::new(f, &Summand::all::<R>(f), proof, limits)?)
}

fn listed<R: Coefficient>(f: &Polynomial, staircase: &Staircase, limits: &Limits) -> Result<Vec<Polynomial>> {
    let most = MAX_BASIS.min(MAX_BASIS_EXPONENTS / f.variable_count() as u64);
    if staircase.count()? > most {
        return Err(Error::limit(format_args!("a basis of more than {most} monomials")));
    }
    let mut monomials = staircase.monomials();
    monomials.sort();
    let polynomial = |monomial| limits.check().map(|()| f.with_series(&Series::<_, R>::monomial(monomial)));
    monomials.into_iter().map(polynomial).collect()
}
