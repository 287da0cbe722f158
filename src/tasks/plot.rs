//! The answer of `plot`.

use super::input::Input;
use super::request::Request;
use crate::algebra::{EXACT, Multivariate, Number, Polynomial, Rat, Variables};
use crate::io::plot::{Regions, Window, captioned_plot};
use crate::variety::family::{Changes, RealRow};
use crate::{Error, Limits, Result};

/// An SVG document.
pub fn picture(input: &Input, request: &Request, limits: &Limits) -> Result<String> {
    let window = request.window.map(|[left, right, bottom, top]| Window::new([left, right], [bottom, top]));
    match input.parameters {
        0 if request.critical => Err(Error::invalid("a picture of critical points needs two --parameters")),
        0 => captioned_plot(&input.f, input.denominator.as_ref(), &input.text, window.transpose()?, None, limits),
        2 => discriminant(input, request, window.transpose()?, limits),
        count => Err(Error::invalid(format_args!("a picture of a discriminant needs 2 parameters, not {count}"))),
    }
}

fn discriminant(input: &Input, request: &Request, window: Option<Window>, limits: &Limits) -> Result<String> {
    let (members, field) = (super::family::members(input, request, limits)?, input.f.field());
    let ((generic, Changes::Discriminant(factors)), _) = members.study()?.publish() else {
        unreachable!("there are two parameters")
    };
    let product = factors.iter().try_fold(Multivariate::constant(&Number::one()), |product, factor| {
        product.times(&factor.to_numbers()?, EXACT, limits)
    })?;
    let has_roots = input.variables().len() == 1 && !request.critical;
    let count = |point: [Rat; 2]| {
        let values = point.each_ref().map(Number::from_rational);
        if has_roots {
            return members.real_root_count(&values);
        }
        let is_counted = |row: &RealRow| !matches!(row, RealRow::Critical(extremum) if *extremum != Some("minimum"));
        Ok(members.member(&values)?.publish().0.real.iter().filter(|row| is_counted(row.0)).map(|row| row.1).sum())
    };
    let what = if has_roots {
        "real points"
    } else if request.critical {
        "minima"
    } else {
        "real singular points"
    };
    let regions = (has_roots || !generic.is_smooth()).then_some(Regions { what, count: &count });
    let curve = Polynomial::of_numbers(field, Variables::Named(request.parameters[..].into()), &product);
    captioned_plot(
        &curve,
        None,
        &Vec::from_iter(factors.iter().map(|factor| format!("({factor})"))).join("*"),
        window,
        regions,
        limits,
    )
}
