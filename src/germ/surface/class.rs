//! The classes of the minimal model program, for an isolated singularity of a hypersurface of any dimension.

use std::fmt;

use crate::algebra::{Coefficient, EXACT, Multivariate, Number, Polynomial, Rat, Variables, over_field};
use crate::germ::arnold::classify::residual_tree;
use crate::germ::arnold::reduce::{Splitter, rational_form};
use crate::germ::local::{LocalInvariants, claimed_invariants};
use crate::germ::name::{Letter, Name};
use crate::germ::spectrum::Spectrum;
use crate::{Claim, ErrorKind, Limits, Premises, Proof, Result};

/// The strongest class that a singularity lies in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SingularityClass {
    /// All discrepancies are positive, as at a smooth point.
    Terminal,
    /// None is negative.
    Canonical,
    /// None is below -1. A node of a curve counts as that.
    LogCanonical,
    /// They have no lower bound.
    NotLogCanonical,
}

/// The type of a threefold whose general hyperplane section is of type A, D or E. It prints as `cA[2]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CompoundType {
    section: Name,
    /// For `cA`: whether there is one.
    pub has_small_resolution: Option<bool>,
}

impl fmt::Display for CompoundType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "c{}", self.section)
    }
}

/// `None` in place of a refusal.
fn if_known<T>(outcome: Result<T>) -> Result<Option<T>> {
    match outcome {
        Err(error)
            if matches!(
                error.kind(),
                ErrorKind::InvalidArgument | ErrorKind::NotIsolated | ErrorKind::LimitReached | ErrorKind::Zero
            ) =>
        {
            Ok(None)
        }
        other => other.map(Some),
    }
}

/// The germ on the hyperplane where one `variable` is this combination of the others.
fn section(
    f: &Multivariate,
    like: &Polynomial,
    count: usize,
    variable: usize,
    factors: &[i64],
    limits: &Limits,
) -> Result<Polynomial> {
    let mut images = Vec::from_iter((0..count - 1).map(Multivariate::variable));
    images.insert(
        variable,
        Multivariate::combination(
            &factors.iter().map(|&factor| Number::integer(factor)).enumerate().collect(),
            &images,
        ),
    );
    Ok(Polynomial::of_numbers(like.field(), Variables::Default(count - 1), &f.substituted(&images, limits)?))
}

impl SingularityClass {
    /// `terminal`, `canonical`, `log canonical` or `not log canonical`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Terminal => "terminal",
            Self::Canonical => "canonical",
            Self::LogCanonical => "log canonical",
            Self::NotLogCanonical => "not log canonical",
        }
    }

    /// `None` where it is not decided. A threefold has this `compound` type.
    pub(crate) fn of(
        f: &Polynomial,
        invariants: &LocalInvariants,
        compound: Option<CompoundType>,
        proof: Proof,
        limits: &Limits,
    ) -> Result<Claim<Option<Self>>> {
        let (count, multiplicity, mut premises) =
            (f.variable_count() as u64, invariants.multiplicity(), Premises::default());
        if multiplicity == 1 || compound.is_some() {
            return Ok(Claim::proved(Some(Self::Terminal)));
        } else if multiplicity > count {
            return Ok(Claim::proved(Some(Self::NotLogCanonical)));
        }
        let least = least_exponent(f, invariants, proof, &mut premises, limits)?;
        let class = match least.map(|least| least.cmp(&Rat::one())) {
            None => None,
            Some(std::cmp::Ordering::Less) => Some(Self::NotLogCanonical),
            Some(std::cmp::Ordering::Equal) => Some(Self::LogCanonical),
            // The first blow-up has the discrepancy `count - 1 - multiplicity`. A terminal threefold has a compound type (Reid).
            _ if count <= 4 || multiplicity + 1 >= count => Some(Self::Canonical),
            _ => has_canonical_section(f, invariants, proof, &mut premises, limits)?.then_some(Self::Terminal),
        };
        Ok(premises.conclude(class))
    }
}

fn least_exponent(
    f: &Polynomial,
    invariants: &LocalInvariants,
    proof: Proof,
    premises: &mut Premises,
    limits: &Limits,
) -> Result<Option<Rat>> {
    let spectrum = premises.rely_on(existing!(if_known(Spectrum::of(f, invariants, proof, limits))?));
    Ok(spectrum.0.first().map(|least| least.0.clone()))
}

/// True only if a hyperplane section is canonical. By inversion of adjunction the germ is then terminal.
fn has_canonical_section(
    f: &Polynomial,
    invariants: &LocalInvariants,
    proof: Proof,
    premises: &mut Premises,
    limits: &Limits,
) -> Result<bool> {
    let count = f.variable_count();
    // With two squares, a general section has the least spectral number above 1.
    if invariants.corank() + 2 <= count {
        return Ok(true);
    }
    let (terms, general) = (f.to_numbers()?, Vec::from_iter(1..count as i64));
    for (variable, factors) in (0..count).map(|variable| (variable, &[][..])).chain([(0, &general[..])]) {
        let own = section(&terms, f, count, variable, factors, limits)?;
        if let Some(numbers) = if_known(claimed_invariants(&own, proof, limits))?
            && least_exponent(&own, &premises.rely_on(numbers), proof, premises, limits)?
                .is_some_and(|least| least > Rat::one())
        {
            return Ok(true);
        }
    }
    Ok(false)
}

impl CompoundType {
    /// `None` unless `f` is a singular threefold that has one.
    pub(crate) fn of(f: &Polynomial, invariants: &LocalInvariants, limits: &Limits) -> Result<Option<Self>> {
        if f.variable_count() != 4 || invariants.multiplicity() != 2 {
            return Ok(None);
        }
        over_field!(f.field(), R => Self::of_double_point::<R>(f, invariants, limits))
    }

    fn of_double_point<R: Coefficient>(
        f: &Polynomial,
        invariants: &LocalInvariants,
        limits: &Limits,
    ) -> Result<Option<Self>> {
        let mut splitter = Splitter::<R>::new(f, limits)?;
        // `x y = g(z, w)` has a small resolution exactly if all branches of `g` are smooth (Katz).
        let (multiplicity, is_small) = match splitter.corank() {
            0 | 1 => (2, invariants.milnor_number() % 2 == 1),
            2 => residual_tree(&mut splitter)
                .map(|tree| (tree.multiplicity(), tree.branch_count() == tree.multiplicity()))?,
            _ => {
                let residual = splitter.general_residual(invariants.determinacy())?.embedded(R::to_algebraic);
                return Ok(
                    simplest_section(&residual, f, limits)?.map(|section| Self { section, has_small_resolution: None })
                );
            }
        };
        Ok(Some(Self { section: Name::new(Letter::A, &[multiplicity - 1]), has_small_resolution: Some(is_small) }))
    }
}

/// The type of the general plane section of a `residual` in three variables, if that is D or E.
///
/// A section has that type unless a form in the slopes of the plane vanishes, whose degree is below the Milnor number
/// plus 3. So a grid of that width holds a general plane.
fn simplest_section(residual: &Multivariate, like: &Polynomial, limits: &Limits) -> Result<Option<Name>> {
    if residual.order() != Some(3) {
        return Ok(None);
    }
    let (mut simplest, mut width) = (None::<(u64, Name)>, 0);
    while width < simplest.map_or(8, |own| own.0) as i64 + 3 && simplest.is_none_or(|own| own.0 > 4) {
        width += 1;
        for slopes in (1..=width).map(|k| [k, width]).chain((1..width).map(|k| [width, k])) {
            // A type with a lower Milnor number shows in a shorter jet.
            let jet = residual.truncated(simplest.map_or(EXACT, |own| own.0));
            let curve = section(&jet, like, 3, 2, &slopes, limits)?;
            let family = if_known(
                over_field!(curve.field(), R => Splitter::<R>::new(&curve, limits).and_then(|mut own| Ok(rational_form(&mut own)?.map(|form| form.family)))),
            )?;
            let own =
                family.flatten().filter(|family| family.name.is_simple()).map(|family| (family.milnor, family.name));
            simplest = simplest.into_iter().chain(own).min();
        }
    }
    Ok(simplest.map(|own| own.1))
}
