//! The coordinate change that carries a germ to its rational form.

use super::chart::Change;
use super::flow::Flows;
use super::{RationalForm, Splitter};
use crate::algebra::{Coefficient, Compact, Exponents, Grading, Monomial, Nested, Series, Space};
use crate::{Error, Result, check_degree};

type General<R> = Series<Exponents, R>;

/// A short form of the residual, and the way to it.
#[derive(Clone)]
pub struct Reduction<R> {
    pub terms: Series<Space, R>,
    /// It brings the residual to a principal part with these `faces`.
    pub(super) change: Change<R>,
    pub(super) faces: Vec<Grading>,
}

impl<R: Coefficient> Reduction<R> {
    /// The residual as it stands.
    pub fn none(terms: Series<Space, R>) -> Self {
        Self { terms, change: Change::NONE, faces: vec![Grading::STANDARD] }
    }
}

impl<R> From<RationalForm<R>> for Reduction<R> {
    fn from(form: RationalForm<R>) -> Self {
        Self { terms: form.terms, change: form.change, faces: vec![form.family.weights] }
    }
}

/// A short form in the first variables and squares of the others. Over its field, the germ is equivalent to it.
pub fn with_squares<R: Coefficient>(splitter: &Splitter<R>, terms: &Series<Space, R>) -> General<R> {
    let variables = (splitter.corank()..).map(Exponents::variable);
    let squares = variables.zip(&splitter.hessian.squares).map(|(v, square)| (v.times(&v), square.curvature.over(2)));
    widened(terms).plus(&Series::from_fractions(squares))
}

/// Returns `g`, the form [`with_squares`], and the images of the variables, with `f(images) = g` up to `degree`.
pub fn coordinate_change<R: Coefficient>(
    splitter: &mut Splitter<R>,
    form: &Reduction<R>,
    degree: u64,
) -> Result<(General<R>, Vec<General<R>>)> {
    let (corank, limits) = (splitter.corank(), splitter.limits());
    check_degree(degree)?;
    let of_residual = match corank {
        3 => residual_images(&mut splitter.in_space(), form, degree)?,
        _ => residual_images(splitter, form, degree)?,
    };
    let mut images = vec![Series::zero(); splitter.f.variable_count()];
    for (image, place) in of_residual.into_iter().zip(&splitter.hessian.parameters) {
        images[*place] = image;
    }
    let (unknowns, squares) = (&splitter.hessian.unknowns, &splitter.hessian.squares);
    // Moves the non-degenerate variables by `amount` in the direction of one square.
    let displace = |images: &mut [General<R>], square: usize, amount: &General<R>| {
        for (index, entry) in &squares[square].direction {
            let image = &mut images[unknowns[*index]];
            *image = std::mem::replace(image, Series::zero()).plus_multiple(entry, amount);
        }
    };
    let g = with_squares(splitter, &form.terms);
    for index in 0..squares.len() {
        displace(&mut images, index, &Series::monomial(Exponents::variable(corank + index)));
    }
    if squares.is_empty() {
        return Ok((g, images));
    }
    let f = Nested::of_unknowns(&splitter.f.jet::<Exponents, R>(degree)?);
    let mut precision = 2;
    loop {
        let excess = f.evaluate(&images, precision, limits)?.minus(&g.truncated(precision));
        // Completes the squares. Terms without their variables are then those of the residual, which agree.
        for (index, square) in squares.iter().enumerate() {
            if excess.is_zero() {
                break;
            }
            let variable = corank + index;
            let cofactor = excess.relabelled(|m| (m.as_slice().len() == variable + 1).then(|| m.lowered(variable)));
            displace(&mut images, index, &cofactor.scaled(&-&square.inverse));
        }
        // Everything up to the lowest degree of the excess is now right; sparse input can leap ahead.
        precision = match excess.order().unwrap_or(precision) {
            settled if settled >= degree => return Ok((g, images)),
            settled if excess.is_zero() => degree.min(settled + 1 + settled / 8),
            settled => settled + 1,
        };
    }
}

/// The images of the variables of the residual.
fn residual_images<R: Coefficient, M: Compact>(
    splitter: &mut Splitter<R, M>,
    form: &Reduction<R>,
    degree: u64,
) -> Result<Vec<General<R>>> {
    let (region, limits) = (Grading::STANDARD.up_to(degree), splitter.limits());
    let image = |variable: usize| form.change.apply(&Series::monomial(M::variable(variable)), region, limits);
    let mut images = (0..M::VARIABLES).map(image).collect::<Result<Vec<_>>>()?;
    if splitter.corank() < 2 {
        return Ok(images.iter().map(widened).collect());
    }
    let residual = form.change.apply(splitter.residual(degree)?, region, limits)?;
    let (order, terms) = (residual.order().unwrap_or(1), form.terms.recast::<M>());
    let support: Vec<M> = terms.monomials().copied().collect();
    // For the series this is a second route to the moduli, so the comparison is a real check.
    if Flows::new(&residual, &form.faces, &support, region, limits).run(residual, &mut images)? != terms {
        return Err(Error::internal("two reductions of one germ disagree"));
    }
    Ok(images.iter().map(|image| widened(&image.truncated(degree + 1 - order))).collect())
}

fn widened<M: Compact, R: Coefficient>(series: &Series<M, R>) -> General<R> {
    series.relabelled(|monomial| Some(monomial.to_general()))
}
