//! The values of several polynomials at one point, with few products, in any ring.

use rustc_hash::FxHashMap;

use super::system::Integral;
use crate::algebra::{Arithmetic, Exponents, Int, Monomial};
use crate::sorting::Arrange;
use crate::{Limits, Result};

/// To read the clock costs as much as a small product.
const STEPS_PER_CHECK: usize = 8;

/// Each monomial is cut into a head in the first variables and a tail in the others. The terms with one tail
/// are summed before they are multiplied by it, and all polynomials share the values of heads and tails.
#[derive(Clone, Debug)]
pub struct Evaluator {
    /// The values start with 1 and the coordinates. Each further one is the product of two earlier ones.
    steps: Vec<[usize; 2]>,
    polynomials: Vec<Vec<TailGroup>>,
    width: usize,
}

#[derive(Clone, Debug)]
struct TailGroup {
    tail: usize,
    heads: Vec<(usize, Int)>,
}

impl Evaluator {
    /// For polynomials in `width` variables, of which the first `head` make the heads.
    pub fn new(polynomials: &[Integral], width: usize, head: usize) -> Self {
        let mut evaluator = Self { steps: Vec::new(), polynomials: Vec::new(), width };
        let mut known =
            [Exponents::default()].into_iter().chain((0..width).map(Exponents::variable)).zip(0..).collect();
        for polynomial in polynomials {
            let mut terms = Vec::new();
            for (monomial, value) in polynomial.numerators() {
                let parts = [true, false].map(|is_head| {
                    let exponents = monomial.as_slice().iter().enumerate();
                    Exponents::from_exponents(exponents.map(|(i, &e)| if (i < head) == is_head { e } else { 0 }))
                });
                terms.push((parts.map(|part| evaluator.place_of(part, &mut known)), value));
            }
            terms.arrange_by_key(|term| term.0[1]);
            let group = |terms: &[([usize; 2], &Int)]| TailGroup {
                tail: terms[0].0[1],
                heads: terms.iter().map(|(parts, value)| (parts[0], (*value).clone())).collect(),
            };
            evaluator.polynomials.push(terms.chunk_by(|a, b| a.0[1] == b.0[1]).map(group).collect());
        }
        evaluator
    }

    fn place_of(&mut self, monomial: Exponents, known: &mut FxHashMap<Exponents, usize>) -> usize {
        if let Some(&place) = known.get(&monomial) {
            return place;
        }
        let mut present = (0..self.width).filter(|&variable| monomial.exponent(variable) > 0);
        let step = present.find_map(|variable| Some([*known.get(&monomial.lowered(variable))?, 1 + variable]));
        let step = step.unwrap_or_else(|| halves(&monomial).map(|half| self.place_of(half, known)));
        self.steps.push(step);
        known.insert(monomial, self.width + self.steps.len());
        self.width + self.steps.len()
    }

    /// The number of products in one evaluation.
    pub fn products(&self) -> usize {
        self.steps.len() + self.polynomials.iter().map(Vec::len).sum::<usize>()
    }

    pub fn terms(&self) -> usize {
        self.polynomials.iter().flatten().map(|group| group.heads.len()).sum()
    }

    pub fn at<A: Arithmetic>(&self, algebra: &A, point: &[A::Element], limits: &Limits) -> Result<Vec<A::Element>> {
        let mut values = Vec::with_capacity(1 + self.width + self.steps.len());
        values.push(algebra.unit());
        values.extend_from_slice(&point[..self.width]);
        for steps in self.steps.chunks(STEPS_PER_CHECK) {
            limits.check()?;
            for &[a, b] in steps {
                values.push(algebra.mul(&values[a], &values[b]));
            }
        }
        let value = |groups: &Vec<TailGroup>| {
            limits.check()?;
            let sum = |group: &TailGroup| algebra.combination(group.heads.iter().map(|(head, c)| (c, &values[*head])));
            let sums = Vec::from_iter(groups.iter().map(sum));
            Ok(algebra.sum_of_products(sums.iter().zip(groups).map(|(sum, group)| [sum, &values[group.tail]])))
        };
        self.polynomials.iter().map(value).collect()
    }
}

/// Two factors of about the same degree.
fn halves(monomial: &Exponents) -> [Exponents; 2] {
    let mut odd = 0;
    let half = |&exponent: &u32| {
        odd += exponent % 2;
        exponent / 2 + exponent % 2 * (odd % 2)
    };
    let first: Vec<u32> = monomial.as_slice().iter().map(half).collect();
    let second = monomial.as_slice().iter().zip(&first).map(|(whole, part)| whole - part);
    [Exponents::from_slice(&first), Exponents::from_exponents(second)]
}
