//! Decides whether two germs are right equivalent.

use crate::algebra::{Algebraic, Coefficient, Polynomial, over_field};
use crate::germ::arnold::classify::comparison::same_complex_class;
use crate::germ::arnold::classify::{real, residual_tree};
use crate::germ::arnold::reduce::{RationalForm, Splitter, rational_form};
use crate::germ::curve::Topology;
use crate::{Error, ErrorKind, Limits, Result};

/// The degree up to which the order of a residual is sought above corank 2.
const ORDER_SEARCH_DEGREE: u64 = 6;

/// All that germkit can compute about one germ.
enum Knowledge {
    Classified(Box<RationalForm<Algebraic>>),
    Curve(Topology),
    /// The order of the residual, above corank 2.
    Order(Option<u64>),
    NotIsolated(Error),
}

impl Knowledge {
    fn of<R: Coefficient>(splitter: &mut Splitter<R>) -> Result<Self> {
        let found = rational_form(splitter).and_then(|form| match form {
            Some(form) => Ok(Self::Classified(Box::new(form.to_numbers()))),
            None if splitter.corank() == 2 => residual_tree(splitter).map(|tree| Self::Curve(tree.topology())),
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
/// Beyond modality 1 or corank 2 it is `false` if an invariant differs, and else an [`ErrorKind::Undecided`].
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
/// Beyond modality 2 it is `false` if an invariant differs, and else an [`ErrorKind::Undecided`].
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
    over_field!(field, R => compare::<R>(Splitter::new(&f, limits)?, Splitter::new(&g, limits)?, over_reals))
}

fn compare<R: Coefficient>(mut a: Splitter<R>, mut b: Splitter<R>, over_reals: bool) -> Result<bool> {
    let (field, limits) = (a.field(), a.limits());
    if over_reals && a.inertia()? != b.inertia()? || a.corank() != b.corank() {
        return Ok(false);
    }
    let beyond = match (Knowledge::of(&mut a)?, Knowledge::of(&mut b)?) {
        (Knowledge::Classified(a), Knowledge::Classified(b)) => match same_complex_class(&a, &b, limits)? {
            true if over_reals && a.family.third.is_some() => "corank 3",
            true if over_reals && a.family.modality() > 1 => "modality 2",
            true if over_reals => return Ok(real::equations(&a, field, limits)? == real::equations(&b, field, limits)?),
            answer => return Ok(answer),
        },
        (Knowledge::Curve(a), Knowledge::Curve(b)) if a == b => "modality above 2",
        (Knowledge::Order(a), Knowledge::Order(b)) if a == b => "corank and modality above 2",
        (Knowledge::NotIsolated(error), Knowledge::NotIsolated(_)) => return Err(error),
        _ => return Ok(false),
    };
    let message =
        format_args!("equivalence is undecided: the germs have {beyond}, and no computed invariant tells them apart");
    Err(Error::new(ErrorKind::Undecided, message))
}
