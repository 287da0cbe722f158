//! The public calls that classify and compare germs.

mod answer;
mod equivalence;
mod higher;

pub use answer::{Certificate, Classification, Summary};
pub use equivalence::{complex_equivalent, real_equivalent};

use crate::algebra::{Algebraic, Coefficient, Extension, FieldKind, Polynomial, Variables, over_field};
use crate::germ::arnold::classify::{Class, complex, parametric, real};
use crate::germ::arnold::reduce::{NewtonForm, RationalForm, Reduction, Splitter, coordinate_change};
use crate::germ::curve::Tree;
use crate::germ::local::determinacy;
use crate::{Error, ErrorKind, Limits};
use higher::{FormOver, PlaneJet};

/// What the moduli are read from.
enum AnyForm {
    Tabled(Box<RationalForm<Algebraic>>),
    Boundary(Box<FormOver>),
}

/// Splits and reduces a germ, or says why it has no normal form. The reduction is over its own field.
fn reduce<R: Coefficient>(
    splitter: &mut Splitter<R>,
    over_reals: bool,
) -> Result<(Summary, AnyForm, Reduction<R>), Error> {
    let cause = match Class::of(splitter)? {
        Class::Tabled(form) => {
            return Ok((
                Summary::of_table(splitter.corank(), &form),
                AnyForm::Tabled(form.to_numbers().into()),
                (*form).into(),
            ));
        }
        Class::Curve(tree) if over_reals => {
            format!("the modality is above 2, where real classification ends: {}", described(&tree, splitter.limits())?)
        }
        Class::Curve(tree) => match reduce_curve(splitter, &tree)? {
            Some(found) => return Ok(found),
            None => format!(
                "the Newton boundary is degenerate in all coordinates: {}",
                described(&tree, splitter.limits())?
            ),
        },
        Class::Beyond if splitter.corank() > 2 => return Err(corank_too_high(splitter)?),
        Class::Beyond => "the modality is above 2: the singularity has corank 2, and may not be isolated".into(),
    };
    Err(Error::new(ErrorKind::ModalityTooHigh, cause))
}

fn described(tree: &Tree, limits: &Limits) -> Result<String, Error> {
    let name = tree.arnold_name(limits)?.map(|name| format!("complex type {name}, ")).unwrap_or_default();
    let (order, mu, modality) = (tree.multiplicity(), tree.milnor_number(), tree.modality());
    Ok(format!("the singularity has {name}modality {modality}, corank 2, multiplicity {order} and Milnor number {mu}"))
}

fn reduce_curve<R: Coefficient>(
    splitter: &mut Splitter<R>,
    tree: &Tree,
) -> Result<Option<(Summary, AnyForm, Reduction<R>)>, Error> {
    let (field, limits) = (splitter.field(), splitter.limits());
    let own = NewtonForm::of(splitter, tree, false)?;
    let (form, extension) = match own.clone().filter(|form| form.is_normal) {
        Some(form) => (form.into_numbers(), Extension::trivial(field.numbers())),
        None => existing!(PlaneJet::of(splitter, tree)?.shortest_form()?),
    };
    let terms = own.as_ref().map_or_else(
        || Ok(splitter.residual(tree.determinacy_bound())?.recast()),
        |form| Ok::<_, Error>(form.reduction.terms.clone()),
    )?;
    let form_of_germ = Polynomial::from_list::<R>(field, Variables::Default(2), Vec::new()).with_plane(&terms)?;
    // The moduli of a short germ can be very long.
    let size = |f: &&Polynomial| f.flat_terms().iter().map(|term| 64 + term.1.log_size()).sum::<u64>();
    let degree = determinacy(std::cmp::min_by_key(&form_of_germ, splitter.germ(), size), limits)?;
    let summary = Summary {
        complex_type: tree.arnold_name(limits)?.map(|name| name.to_string()).unwrap_or_default(),
        corank: 2,
        inertia_index: 0,
        milnor_number: tree.milnor_number(),
        determinacy: degree,
        modality: form.moduli.len(),
        newton_boundary: Some(form.vertices.iter().map(|vertex| (vertex.0, vertex.1)).collect()),
    };
    let reduction = own.map_or_else(|| Reduction::none(terms.truncated(degree)), |form| form.reduction);
    Ok(Some((summary, AnyForm::Boundary((form, extension).into()), reduction)))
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

fn numeric_form(f: &Polynomial, over_reals: bool, limits: &Limits) -> Result<(Summary, AnyForm), Error> {
    over_field!(f.field(), R => {
        let mut splitter = Splitter::<R>::new(f, limits)?;
        let (summary, form, _) = reduce(&mut splitter, over_reals)?;
        Ok((Summary { inertia_index: if f.field().is_real() { splitter.inertia()? } else { 0 }, ..summary }, form))
    })
}

/// Every real normal form equation in the class of `f`, for modality at most 2, and so corank at most 3.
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
    let (summary, AnyForm::Tabled(form)) = numeric_form(f, true, limits)? else {
        unreachable!("over the reals only the table has forms")
    };
    Ok(Classification { summary, equations: real::equations(&form, f.field(), limits)? })
}

/// Arnold's normal form of `f` over the complex numbers, for modality at most 2, and so corank at most 3.
/// At corank 2 the modality may be any, if some coordinates make the Newton boundary non-degenerate.
///
/// Up to modality 2, of the equations in the class it is one whose moduli generate a field of least degree.
///
/// ```
/// let class = germkit::classify_complex(&"2*x^3 + y^7 + x*y^5".parse()?, &germkit::Limits::new())?;
/// let equation = &class.equations()[0];
/// assert_eq!(equation.to_string(), "x^3+a*x*y^5+y^7");
/// assert_eq!(equation.minimal_polynomial().unwrap().to_string(), "2*a^3-1");
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn classify_complex(f: &Polynomial, limits: &Limits) -> Result<Classification, Error> {
    let ((summary, form), field) = (numeric_form(f, false, limits)?, f.field());
    let equation = match form {
        AnyForm::Tabled(form) if field.kind() == FieldKind::Functions => parametric::equation(&form, field, limits)?,
        AnyForm::Tabled(form) => complex::equation(&form, field, limits)?,
        AnyForm::Boundary(found) => {
            complex::of_boundary(summary.complex_type.clone(), &found.0, field, &found.1, limits)?
        }
    };
    Ok(Classification { summary, equations: vec![equation] })
}

/// The complex type of `f` and its invariants, without the cost of the moduli.
pub fn complex_type(f: &Polynomial, limits: &Limits) -> Result<Summary, Error> {
    numeric_form(f, false, limits).map(|found| found.0)
}

/// A short polynomial over the field of `f` that is equivalent to it, with the coordinate change that proves it.
///
/// The images have up to one term for each monomial below the determinacy, so this costs far more than classifying.
pub fn rational_normal_form(f: &Polynomial, limits: &Limits) -> Result<Certificate, Error> {
    over_field!(f.field(), R => {
        let mut splitter = Splitter::<R>::new(f, limits)?;
        let (Summary { determinacy: degree, .. }, _, reduction) = reduce(&mut splitter, false)?;
        let (g, images) = coordinate_change(&mut splitter, &reduction, degree)?;
        let images = images.iter().map(|image| f.with_series(image)).collect();
        Ok(Certificate { form: f.with_series(&g), images, degree })
    })
}
