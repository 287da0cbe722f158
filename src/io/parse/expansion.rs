//! The jet of an analytic function at a point.

use std::cell::Cell;

use super::algebra::Meaning;
use super::ground::Ground;
use super::taylor::{Local, Taylor};
use super::{Reading, Scope};
use crate::algebra::{Exponents, Field, Monomial, Polynomial};
use crate::{Error, ErrorKind, Limits, Result};

/// The highest order to which a denominator may vanish.
const MAX_SLACK: u64 = 60;

pub struct TaylorJet {
    /// One for each item, in coordinates that are centred at the point. That of a function lacks its value.
    pub jets: Vec<Polynomial>,
    /// Of the first item. These are polynomials in transcendental numbers, such as `pi`.
    pub value: Polynomial,
    pub point: Vec<Polynomial>,
    /// It divides the whole series of the first item.
    pub factor: Exponents,
    /// A monomial in the parameters, by which the first jet is still to be divided.
    pub pole: Exponents,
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
            let (mut slack, unknowns) = (0, variables.count() - self.parameters.len());
            Ground::grown(field, source.names.unused_name(), limits, &mut |ground| {
                let mut refusal = None;
                loop {
                    let (mut taylor, mut point) = (Taylor::new(ground, unknowns, order + slack, budget), Vec::new());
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
                    point.truncate(unknowns);
                    let regular =
                        |all: Vec<Local>| all.into_iter().map(|f| f.regular_in(unknowns)).collect::<Result<Vec<_>>>();
                    let all = match source.read_list(&mut taylor).and_then(regular) {
                        Err(error) if error.kind() == ErrorKind::LimitReached => return Err(refusal.unwrap_or(error)),
                        Err(error)
                            if error.kind() == ErrorKind::InvalidArgument
                                && taylor.doubts == [true; 2]
                                && slack < MAX_SLACK =>
                        {
                            (refusal, slack) = (Some(error), 2 * slack + 4);
                            continue;
                        }
                        all => all?,
                    };
                    let lost = all.iter().map(|f| f.lost).max().unwrap_or(0);
                    if lost > 4 * MAX_SLACK {
                        return Err(Error::limit("the denominators vanish to too high an order"));
                    } else if lost > slack {
                        slack = lost;
                        continue;
                    }
                    let (value, functions) = (taylor.value_of(&all[0]), usize::from(self.is_function));
                    all[functions..].iter().try_for_each(Local::check_algebraic)?;
                    let jet = |(index, f): (usize, &Local)| {
                        let degrees = u64::from(index < functions)..=order;
                        let terms =
                            f.series.filtered(|monomial| degrees.contains(&monomial.split_at(unknowns).0.degree()));
                        Polynomial::of_numbers(&ground.field, variables.clone(), &terms)
                    };
                    let jets = all.iter().enumerate().map(jet).collect();
                    return Ok(TaylorJet {
                        jets,
                        value,
                        point,
                        factor: all[0].factor(),
                        pole: all[0].pole.clone(),
                        cosine_order: ground.order,
                    });
                }
            })
        })
    }
}
