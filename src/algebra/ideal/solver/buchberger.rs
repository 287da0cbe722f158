//! A Gröbner basis over Q by Buchberger's algorithm. It is slow, and serves only for what primes cannot prove.

use std::cmp::Ordering;

use super::system::System;
use crate::algebra::ideal::groebner::{Id, Monomials, Pairs};
use crate::algebra::number::{Int, Ring, common_factor};
use crate::error::Result;
use crate::limits::{Limits, check_polynomial_size};
use crate::sorting::Arrange;

/// The common factor of the coefficients is removed after so many steps.
const STEPS_PER_CONTENT: usize = 8;

/// What the zeros of a system are like.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    /// With their number, as [`Model::length`](super::Model::length) counts them.
    Finite(usize),
    /// With their dimension.
    Infinite(usize),
}

/// With the leading term last.
type Sorted = Vec<(Id, Int)>;

/// For a system that is known to have at `least` so many zeros: the work stops once there can be no more.
/// `None` if it takes more than about `budget` products of machine words.
pub fn exact_shape(system: &System, least: usize, budget: u64, limits: &Limits) -> Result<Option<Extent>> {
    let table = Monomials::new(system.width());
    let mut basis = ExactBasis { table, elements: Vec::new(), pairs: Pairs::default(), budget, size: 0, limits };
    let mut equations = system.over_rationals();
    equations.arrange_by_key(|equation| equation.degree());
    for equation in equations {
        let terms = equation.numerators().iter().map(|(m, c)| Ok((basis.table.of_exponents(m.as_slice())?, c.clone())));
        let mut terms = terms.collect::<Result<Sorted>>()?;
        terms.arrange_by(|a, b| basis.table.compare(a.0, b.0));
        basis.adjoin(terms)?;
    }
    while basis.budget > 0
        && !(basis.pairs.is_finite(&basis.table) && basis.pairs.length(&basis.table, limits)? <= least)
        && let Some(pair) = basis.pairs.take_lowest(&basis.table)
    {
        basis.table.check_room(basis.table.degree(pair.lcm).into())?;
        let [first, second] = pair.elements;
        let multiplier = basis.table.quotient(pair.lcm, basis.lead(first));
        let multiple =
            basis.elements[first].iter().map(|(m, c)| (basis.table.product(*m, multiplier), c.clone())).collect();
        let (difference, _) = basis.cancel_lead(multiple, second);
        basis.adjoin(difference)?;
    }
    let ExactBasis { table, pairs, budget, .. } = basis;
    Ok(match budget {
        0 => None,
        _ if pairs.is_finite(&table) => Some(Extent::Finite(pairs.length(&table, limits)?)),
        _ => Some(Extent::Infinite(pairs.dimension(&table, limits)?)),
    })
}

struct ExactBasis<'a> {
    table: Monomials,
    elements: Vec<Sorted>,
    pairs: Pairs,
    budget: u64,
    /// In bits, of all elements.
    size: u64,
    limits: &'a Limits,
}

impl ExactBasis<'_> {
    fn lead(&self, element: usize) -> Id {
        self.elements[element].last().expect("no element is zero").0
    }

    /// Adds the normal form of `terms`, unless that is zero or the budget runs out.
    fn adjoin(&mut self, mut terms: Sorted) -> Result<()> {
        let (mut done, mut steps): (Sorted, usize) = (Vec::new(), 0);
        while let Some(&(lead, ref value)) = terms.last() {
            let Some((reducer, _)) = self.pairs.reducer(lead, &self.table) else {
                done.extend(terms.pop());
                continue;
            };
            self.limits.check()?;
            self.table.check_room(0)?;
            check_polynomial_size((terms.len() + done.len()) as u64, value.bit_length())?;
            if self.budget == 0 {
                return Ok(());
            }
            let scale;
            (terms, scale) = self.cancel_lead(terms, reducer);
            done.iter_mut().for_each(|term| term.1 = &term.1 * &scale);
            steps += 1;
            if steps % STEPS_PER_CONTENT == 0 {
                remove_content([&mut terms, &mut done]);
            }
        }
        remove_content([&mut terms, &mut done]);
        if let Some(&(lead, _)) = done.first() {
            self.size += done.iter().map(|term| 512 + term.1.bit_length()).sum::<u64>();
            check_polynomial_size(self.size >> 12, 1 << 12)?;
            self.pairs.insert(self.elements.len(), lead, &mut self.table);
            self.elements.push(done.into_iter().rev().collect());
        }
        Ok(())
    }

    /// A multiple of `terms` less one of an element, without the leading term; and the factor of `terms`.
    fn cancel_lead(&mut self, mut terms: Sorted, element: usize) -> (Sorted, Int) {
        let (lead, value) = terms.pop().expect("there is a leading term");
        let ((divisor, leading), tail) = self.elements[element].split_last().expect("no element is zero");
        let (multiplier, common) = (self.table.quotient(lead, *divisor), value.gcd(leading));
        let (scale, factor) = (leading / &common, -&(&value / &common));
        let words = |value: &Int| 2 + value.bit_length() / 64;
        self.budget =
            self.budget.saturating_sub((terms.len() + tail.len()) as u64 * (8 + words(&value) * words(leading)));
        let mut sum = Vec::with_capacity(terms.len() + tail.len());
        let mut own = terms.into_iter().map(|(monomial, value)| (monomial, value * &scale)).peekable();
        for (monomial, value) in tail {
            let monomial = self.table.product(*monomial, multiplier);
            while let Some(term) = own.next_if(|term| self.table.compare(term.0, monomial) == Ordering::Less) {
                sum.push(term);
            }
            let mut total = own.next_if(|term| term.0 == monomial).map_or(Int::ZERO, |term| term.1);
            total.add_product(&factor, value);
            sum.extend((!total.is_zero()).then_some((monomial, total)));
        }
        sum.extend(own);
        (sum, scale)
    }
}

fn remove_content(parts: [&mut Sorted; 2]) {
    let content = common_factor(&Int::ZERO, parts.iter().flat_map(|part| part.iter().map(|term| &term.1)));
    if !content.is_one() {
        parts.into_iter().flatten().for_each(|term| term.1 = &term.1 / &content);
    }
}
