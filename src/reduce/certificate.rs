//! The coordinate change that carries a germ to its rational form.

use super::chart::apply;
use super::flow::Reduction;
use super::{RationalForm, Splitter, support};
use crate::algebraic::Coefficient;
use crate::error::{Error, Result};
use crate::limits::check_degree;
use crate::series::{Exponents, Monomial, Nested, Plane, Series, Weights};

/// Returns `g` and the images of the variables, with `f(images) = g` up to the determinacy.
///
/// `g` has the rational form in the first variables and squares of the others.
pub fn coordinate_change<R: Coefficient>(
    splitter: &mut Splitter<R>,
    form: &RationalForm<R>,
) -> Result<(Series<Exponents, R>, Vec<Series<Exponents, R>>)> {
    let (degree, corank, limits) = (form.determinacy(), splitter.corank(), splitter.limits());
    check_degree(degree)?;
    let widened = |series: &Series<Plane, R>| series.relabelled(|m| Some(m.to_general()));
    let mut images = vec![Series::zero(); splitter.f.variable_count()];
    for (image, place) in residual_images(splitter, form, degree)?.iter().zip(&splitter.hessian.parameters) {
        images[*place] = widened(image);
    }
    let (unknowns, squares) = (&splitter.hessian.unknowns, &splitter.hessian.squares);
    // Moves the non-degenerate variables by `amount` in the direction of one square.
    let displace = |images: &mut [Series<Exponents, R>], square: usize, amount: &Series<Exponents, R>| {
        for (index, entry) in &squares[square].direction {
            let image = &mut images[unknowns[*index]];
            *image = std::mem::replace(image, Series::zero()).plus_multiple(entry, amount);
        }
    };
    let mut g = widened(&form.terms);
    for (index, square) in squares.iter().enumerate() {
        let variable = Exponents::variable(corank + index);
        g = g.plus(&Series::term(variable.times(&variable), &square.curvature.over(2)));
        displace(&mut images, index, &Series::monomial(variable));
    }
    if squares.is_empty() {
        return Ok((g, images));
    }
    let f = Nested::of_unknowns(&splitter.f.jet(degree)?);
    let mut precision = 2;
    loop {
        let excess = f.evaluate(&images, precision, limits)?.minus(&g.truncated(precision));
        // Completes the squares. Terms without their variables are then those of the residual, which agree.
        for (index, square) in squares.iter().enumerate().filter(|_| !excess.is_zero()) {
            let variable = corank + index;
            let cofactor = excess.relabelled(|m| (m.as_slice().len() == variable + 1).then(|| m.lowered(variable)));
            displace(&mut images, index, &cofactor.scaled(&-square.curvature.inverse()));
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
fn residual_images<R: Coefficient>(
    splitter: &mut Splitter<R>,
    form: &RationalForm<R>,
    degree: u64,
) -> Result<[Series<Plane, R>; 2]> {
    let mut images = [0, 1].map(|variable| Series::monomial(Plane::variable(variable)));
    if splitter.corank() < 2 {
        return Ok(images);
    }
    let (region, limits) = (Weights::STANDARD.up_to(degree), splitter.limits());
    let residual = apply(&form.moves, splitter.residual(degree)?, region, limits)?;
    for image in &mut images {
        *image = apply(&form.moves, image, region, limits)?;
    }
    let (order, support) = (residual.order().unwrap_or(1), support(&form.family, &residual));
    let reduction = Reduction::new(&residual, form.family.weights, &support, region, limits);
    // For the series this is a second route to the moduli, so the comparison is a real check.
    if reduction.run(residual, &mut images)? != form.terms {
        return Err(Error::internal("two reductions of one germ disagree"));
    }
    Ok(images.map(|image| image.truncated(degree + 1 - order)))
}
