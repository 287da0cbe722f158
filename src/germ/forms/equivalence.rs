//! Decides whether two germs are right equivalent.

use super::higher::PlaneJet;
use crate::algebra::{
    Algebraic, Coefficient, Embedding, Exponents, Monomial, Number, Polynomial, Series, Space, over_field,
};
use crate::germ::arnold::classify::comparison::{related_by_scaling, same_complex_class};
use crate::germ::arnold::classify::{real, residual_tree};
use crate::germ::arnold::reduce::{RationalForm, Splitter, rational_form};
use crate::germ::curve::Tree;
use crate::germ::local::local_invariants;
use crate::germ::spectrum::Spectrum;
use crate::{Claim, Error, ErrorKind, Limits, Proof, Result};

/// The degree up to which the order of a residual is sought above corank 2.
const ORDER_SEARCH_DEGREE: u64 = 6;

/// All that germkit can compute about one germ.
enum Knowledge {
    Classified(Box<RationalForm<Algebraic>>),
    Curve(Tree),
    /// The order of the residual, above corank 2.
    Order(Option<u64>),
    NotIsolated(Error),
}

impl Knowledge {
    fn of<R: Coefficient>(splitter: &mut Splitter<R>) -> Result<Self> {
        let found = rational_form(splitter).and_then(|form| match form {
            Some(form) => Ok(Self::Classified(Box::new(form.to_numbers()))),
            None if splitter.corank() == 2 => residual_tree(splitter).map(Self::Curve),
            None => {
                let orders =
                    (3..=ORDER_SEARCH_DEGREE).map(|degree| splitter.general_residual(degree).map(|r| r.order()));
                orders.filter_map(Result::transpose).next().transpose().map(Self::Order)
            }
        });
        found.or_else(
            |error| if error.kind() == ErrorKind::NotIsolated { Ok(Self::NotIsolated(error)) } else { Err(error) },
        )
    }
}

/// Whether a real coordinate change takes `f` to `g`. They are over one number field, or over Q.
///
/// Beyond modality 2 it decides as [`complex_equivalent`] does, where the scaling that it seeks is real.
///
/// ```
/// let (limits, f) = (germkit::Limits::new(), "x^3 + y^4".parse()?);
/// assert!(germkit::real_equivalent(&f, &"2*y^4 - x^3".parse()?, &limits)?);
/// assert!(!germkit::real_equivalent(&f, &"x^3 - y^4".parse()?, &limits)?);
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn real_equivalent(f: &Polynomial, g: &Polynomial, limits: &Limits) -> std::result::Result<bool, Error> {
    equivalent(f, g, true, limits)
}

/// Whether a complex coordinate change takes `f` to `g`. They are over one number field, or over Q.
///
/// It decides up to modality 2, and at corank 2 for non-degenerate boundaries. Otherwise it is `false` if an invariant
/// differs, `true` if the jets at the determinacy are equal, and else an [`ErrorKind::Undecided`].
pub fn complex_equivalent(f: &Polynomial, g: &Polynomial, limits: &Limits) -> std::result::Result<bool, Error> {
    equivalent(f, g, false, limits)
}

fn equivalent(f: &Polynomial, g: &Polynomial, over_reals: bool, limits: &Limits) -> Result<bool> {
    if f.variable_count() != g.variable_count() {
        let counts = format_args!("the germs have {} and {} variables", f.variable_count(), g.variable_count());
        return Err(Error::invalid(counts));
    }
    let field = f.field().joined(g.field())?;
    field.check_numbers("a test of equivalence")?;
    let (f, g) = (f.over(field)?, g.over(field)?);
    over_field!(field, R => compare::<R>([&f, &g], over_reals, limits))
}

fn compare<R: Coefficient>([f, g]: [&Polynomial; 2], over_reals: bool, limits: &Limits) -> Result<bool> {
    let (mut a, mut b, field) = (Splitter::<R>::new(f, limits)?, Splitter::<R>::new(g, limits)?, f.field());
    if over_reals && a.inertia()? != b.inertia()? || a.corank() != b.corank() {
        return Ok(false);
    }
    let signs = over_reals.then(|| field.embedding(limits)).transpose()?;
    let (known, scalings) =
        ((Knowledge::of(&mut a)?, Knowledge::of(&mut b)?), Scalings { signs: signs.as_deref(), limits });
    let beyond = match &known {
        (Knowledge::Classified(a), Knowledge::Classified(b)) => match same_complex_class(a, b, limits)? {
            true if over_reals => return Ok(real::equations(a, field, limits)? == real::equations(b, field, limits)?),
            answer => return Ok(answer),
        },
        (Knowledge::Curve(a), Knowledge::Curve(b))
            if a.milnor_number() == b.milnor_number() && a.resolution(limits)?.is_like(&b.resolution(limits)?) =>
        {
            "modality above 2"
        }
        (Knowledge::Order(a), Knowledge::Order(b)) if a == b => "corank and modality above 2",
        (Knowledge::NotIsolated(error), Knowledge::NotIsolated(_)) => return Err(error.clone()),
        _ => return Ok(false),
    };
    let numbers = match [f, g].map(|germ| local_invariants(germ, Proof::Always, limits)) {
        [Ok(own), Ok(other)] if own == other => own,
        [Ok(_), Ok(_)] => return Ok(false),
        [Ok(_), Err(error)] | [Err(error), Ok(_)] if error.kind() == ErrorKind::NotIsolated => return Ok(false),
        [Err(error), _] | [_, Err(error)] => return Err(error),
    };
    let jets = [a.general_residual(numbers.determinacy())?, b.general_residual(numbers.determinacy())?];
    if jets[0] == jets[1] || a.corank() <= 3 && scalings.relate(&in_space(&jets[0]), &in_space(&jets[1]))? {
        return Ok(true);
    }
    let verdict = match &known {
        (Knowledge::Curve(own), Knowledge::Curve(other)) => {
            scalings.compare_boundaries([PlaneJet::of(&a, own)?, PlaneJet::of(&b, other)?])?
        }
        _ => match [f, g].map(|germ| Spectrum::of(germ, &numbers, Proof::Always, limits).map(Claim::into_proved)) {
            [Ok(own), Ok(other)] if own.0 != other.0 => Some(false),
            _ => None,
        },
    };
    let message =
        format_args!("equivalence is undecided: the germs have {beyond}, and no computed invariant tells them apart");
    limits.check().and(verdict.ok_or_else(|| Error::new(ErrorKind::Undecided, message)))
}

fn in_space<R: Coefficient>(jet: &Series<Exponents, R>) -> Series<Space, Algebraic> {
    jet.relabelled(|m| Some(Space::from_general(m))).embedded(R::to_algebraic)
}

/// Those of the variables, with their permutations: over the reals if there are `signs`.
struct Scalings<'a> {
    signs: Option<&'a Embedding>,
    limits: &'a Limits,
}

impl Scalings<'_> {
    fn relate(&self, a: &Series<Space, Algebraic>, b: &Series<Space, Algebraic>) -> Result<bool> {
        for b in (0..3).flat_map(|first| (1..3).map(move |second| b.exchanged(0, first).exchanged(1, second))) {
            if related_by_scaling(a, &b)? && self.have_signs(a, &b)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The absolute values of a complex scaling do for a real one, which leaves the signs to be tried.
    fn have_signs(&self, a: &Series<Space, Algebraic>, b: &Series<Space, Algebraic>) -> Result<bool> {
        let Some(signs) = self.signs else { return Ok(true) };
        let differs =
            |((m, a), (_, b)): ((Space, Number), (Space, Number))| Ok((m, signs.sign(&(a * b), self.limits)? < 0));
        let wanted = a.fractions().zip(b.fractions()).map(differs).collect::<Result<Vec<_>>>()?;
        let flips = |choice: u64, m: &Space| (m.0 & choice ^ m.1 & choice >> 1 ^ m.2 & choice >> 2) & 1 == 1;
        Ok((0..8).any(|choice| wanted.iter().all(|(m, differs)| flips(choice, m) == *differs)))
    }

    /// Once the axes are chosen and the end faces centred, a change of coordinates is a scaling followed by one that
    /// raises weights, and that leaves the coefficients of a regular basis alone. `None` if it is not decided.
    fn compare_boundaries(&self, [f, g]: [PlaneJet; 2]) -> Result<Option<bool>> {
        let ((form, first), complex) = (existing!(f.first_form()?), Self { signs: None, ..*self });
        let (moved, mut is_related, mut is_rational) = (g.over(&first)?, false, true);
        for footing in moved.footings()? {
            let footing = footing?;
            let own = form.reduction.terms.mapped(|value| footing.extension.embed(&value));
            if let Some(cone) = moved.cone(&footing)?
                && !complex.relate(&own.truncated(cone.degree()), &in_space(&cone))?
            {
                continue;
            }
            let has_signs = footing.extension.field.degree() == g.field().numbers().degree();
            is_rational &= has_signs;
            for is_mirrored in [false, true] {
                let Some(other) = moved.form(&footing, is_mirrored)?.map(|form| form.reduction.terms) else {
                    return Ok(Some(false));
                };
                is_related |= complex.relate(&own, &other)?;
                if is_related && (self.signs.is_none() || has_signs && self.relate(&own, &other)?) {
                    return Ok(Some(true));
                }
            }
        }
        Ok((!is_related || is_rational).then_some(false))
    }
}
