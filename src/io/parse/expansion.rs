//! The jet of an analytic function at a point.

use std::cell::Cell;

use super::algebra::Meaning;
use super::ground::Ground;
use super::taylor::Taylor;
use super::{Reading, Scope};
use crate::algebra::{Exponents, Field, Monomial, Polynomial};
use crate::{Error, ErrorKind, Limits, Result};

/// The highest order to which a denominator may vanish.
const MAX_SLACK: u64 = 60;

pub struct TaylorJet {
    /// In coordinates that are centred at the point. It has the value for its constant term, unless it is of a function.
    pub jet: Polynomial,
    /// These are polynomials in transcendental numbers, such as `pi`.
    pub value: Polynomial,
    pub point: Vec<Polynomial>,
    /// It divides the whole series.
    pub factor: Exponents,
    /// If the field was made for cosines: `n`, where `cos(2 pi/n)` generates it.
    pub cosine_order: Option<i64>,
}

impl Reading<'_> {
    /// Up to `order`, at the point with these `coordinates` or else at the origin. It spends from the `budget`.
    pub fn expand(
        &self,
        text: &str,
        coordinates: &[&str],
        field: &Field,
        order: u64,
        budget: &Cell<u64>,
        limits: &Limits,
    ) -> Result<TaylorJet> {
        let constant = Reading { variables: Some(&[]), scope: Scope::Analytic, ..Reading::default() };
        self.with_source(text, field, limits, &mut |source| {
            let variables = source.names.variables();
            let mut slack = 0;
            Ground::grown(field, source.names.unused_name(), limits, &mut |ground| {
                let mut refusal = None;
                loop {
                    let (mut taylor, mut point) = (Taylor::new(ground, order + slack, budget), Vec::new());
                    for index in 0..variables.count() {
                        let value = match coordinates.get(index) {
                            Some(text) => constant.with_source(text, field, limits, &mut |source| {
                                source.measured().and_then(|_| source.read(&mut taylor))
                            }),
                            None => taylor.number("0"),
                        };
                        let value = value.map_err(|error| error.within("the point"))?;
                        point.push(taylor.value_of(&value));
                        taylor.variables.push(value.into_variable(index, &variables.name(index)));
                    }
                    let f = match source.read(&mut taylor).and_then(|f| f.regular()) {
                        Err(error) if error.kind() == ErrorKind::LimitReached => return Err(refusal.unwrap_or(error)),
                        Err(error)
                            if error.kind() == ErrorKind::InvalidArgument
                                && taylor.doubts == [true; 2]
                                && slack < MAX_SLACK =>
                        {
                            (refusal, slack) = (Some(error), 2 * slack + 4);
                            continue;
                        }
                        f => f?,
                    };
                    if f.lost > slack {
                        slack = Some(f.lost)
                            .filter(|&lost| lost <= 4 * MAX_SLACK)
                            .ok_or_else(|| Error::limit("the denominators vanish to too high an order"))?;
                        continue;
                    } else if !self.is_function {
                        f.check_algebraic()?;
                    }
                    let (value, lowest) = (taylor.value_of(&f), u64::from(self.is_function));
                    let jet = f.series.filtered(|monomial| (lowest..=order).contains(&monomial.degree()));
                    let jet = Polynomial::of_numbers(&ground.field, variables.clone(), &jet);
                    return Ok(TaylorJet { jet, value, point, factor: f.factor(), cosine_order: ground.order });
                }
            })
        })
    }
}
