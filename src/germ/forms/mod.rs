//! The public calls that classify and compare germs.

mod answer;
mod equivalence;

pub use answer::{Certificate, Classification, Summary};
pub use equivalence::{complex_equivalent, real_equivalent};

use crate::algebra::{Algebraic, Coefficient, FieldKind, Polynomial, over_field};
use crate::germ::arnold::classify::{Class, complex, parametric, real};
use crate::germ::arnold::reduce::{RationalForm, Splitter, coordinate_change};
use crate::{Error, ErrorKind, Limits};

/// Splits and reduces `f`, or says why it is beyond modality 2.
fn reduce<'a, R: Coefficient>(
    f: &'a Polynomial,
    limits: &'a Limits,
) -> Result<(Splitter<'a, R>, RationalForm<R>), Error> {
    let mut splitter = Splitter::new(f, limits)?;
    let known = match Class::of(&mut splitter)? {
        Class::Tabled(form) => return Ok((splitter, *form)),
        Class::Curve(tree) => {
            format!(", multiplicity {} and Milnor number {}", tree.multiplicity(), tree.milnor_number())
        }
        Class::Beyond if splitter.corank() > 2 => return Err(corank_too_high(&splitter)?),
        Class::Beyond => ", and may not be isolated".into(),
    };
    let message = format_args!("the modality is above 2: the singularity has corank 2{known}");
    Err(Error::new(ErrorKind::ModalityTooHigh, message))
}

fn corank_too_high<R: Coefficient>(splitter: &Splitter<R>) -> Result<Error, Error> {
    let cause = match splitter.corank() {
        3 if splitter.general_residual(3)?.is_zero() => {
            "3, and the modality is above 2: the residual has no cubic term".into()
        }
        3 => "3, and the modality is above 2 if the singularity is isolated: the residual has multiplicity 3".into(),
        corank => format!("{corank}, which is above 3"),
    };
    Ok(Error::new(ErrorKind::CorankTooHigh, format_args!("the corank is {cause}")))
}

/// Whatever else is wrong with a germ of corank 3, this is why it has no real form.
fn check_real_corank(f: &Polynomial, found: Result<&Summary, &Error>, limits: &Limits) -> Result<(), Error> {
    let corank = || over_field!(f.field(), R => Splitter::<R>::new(f, limits).map(|splitter| splitter.corank()));
    let known = match found {
        Ok(Summary { corank: 3, complex_type, milnor_number, .. }) => {
            format!("the singularity has complex type {complex_type} and Milnor number {milnor_number}")
        }
        Err(error) if matches!(error.kind(), ErrorKind::NotIsolated | ErrorKind::LimitReached) && corank()? == 3 => {
            error.to_string()
        }
        _ => return Ok(()),
    };
    Err(Error::new(
        ErrorKind::CorankTooHigh,
        format_args!("the corank is 3, and real classification ends at 2: {known}"),
    ))
}

fn numeric_form(f: &Polynomial, limits: &Limits) -> Result<(Summary, RationalForm<Algebraic>), Error> {
    over_field!(f.field(), R => {
        let (splitter, form) = reduce::<R>(f, limits)?;
        Ok((Summary::with_inertia(&splitter, &form)?, form.to_numbers()))
    })
}

/// Every real normal form equation in the class of `f`, for modality at most 1 and corank at most 2.
///
/// The equations are ordered by type and then by falling modulus, so the list depends on the class alone.
///
/// ```
/// let f = "x^3 + x^2*y^2 + 5*y^11 - z^2".parse()?;
/// let class = germkit::classify_real(&f, &germkit::Limits::new())?;
/// let equations: Vec<String> = class.equations().iter().map(|e| format!("{} {e}", e.type_name())).collect();
/// assert_eq!(equations, ["J[15]+ x^3+x^2*y^2+5*y^11", "J[15]+ x^3+x^2*y^2-5*y^11"]);
/// assert_eq!(class.summary().inertia_index(), 1);
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn classify_real(f: &Polynomial, limits: &Limits) -> Result<Classification, Error> {
    f.field().embedding(limits)?;
    let found = numeric_form(f, limits);
    check_real_corank(f, found.as_ref().map(|found| &found.0), limits)?;
    let (summary, form) = found?;
    if summary.modality > 1 {
        let Summary { complex_type, milnor_number, .. } = summary;
        let message = format_args!(
            "the modality is 2, and real classification ends at 1: \
             the singularity has corank 2, complex type {complex_type} and Milnor number {milnor_number}"
        );
        return Err(Error::new(ErrorKind::ModalityTooHigh, message));
    }
    Ok(Classification { summary, equations: real::equations(&form, f.field(), limits)? })
}

/// Arnold's normal form of `f` over the complex numbers, for modality at most 2, and so corank at most 3.
///
/// Of the equations in the class it is one whose moduli generate a field of least degree.
///
/// ```
/// let class = germkit::classify_complex(&"2*x^3 + y^7 + x*y^5".parse()?, &germkit::Limits::new())?;
/// let equation = &class.equations()[0];
/// assert_eq!(equation.to_string(), "x^3+a*x*y^5+y^7");
/// assert_eq!(equation.minimal_polynomial().unwrap().to_string(), "2*a^3-1");
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn classify_complex(f: &Polynomial, limits: &Limits) -> Result<Classification, Error> {
    let (summary, form) = numeric_form(f, limits)?;
    let equation = if f.field().kind() == FieldKind::Functions { parametric::equation } else { complex::equation };
    let equation = equation(&form, f.field(), limits)?;
    Ok(Classification { summary, equations: vec![equation] })
}

/// The complex type of `f` and its invariants, without the cost of the moduli.
pub fn complex_type(f: &Polynomial, limits: &Limits) -> Result<Summary, Error> {
    numeric_form(f, limits).map(|found| found.0)
}

/// A short polynomial over the field of `f` that is equivalent to it, with the coordinate change that proves it.
///
/// The images have up to one term for each monomial below the determinacy, so this costs far more than classifying.
pub fn rational_normal_form(f: &Polynomial, limits: &Limits) -> Result<Certificate, Error> {
    over_field!(f.field(), R => {
        let (mut splitter, form) = reduce::<R>(f, limits)?;
        let (g, images) = coordinate_change(&mut splitter, &form)?;
        let images = images.iter().map(|image| f.with_series(image)).collect();
        Ok(Certificate { form: f.with_series(&g), images, degree: form.determinacy() })
    })
}
