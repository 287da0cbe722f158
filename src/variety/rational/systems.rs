//! Linear systems on a rational curve. Each is a list of polynomials that are a basis of the binary forms of one degree
//! on the line, up to a common factor.

use crate::algebra::linear::Sparse;
use crate::algebra::{Algebraic, Extension, Multivariate, Number, NumberField, Univariate};
use crate::budget::MAX_ATTEMPTS;
use crate::sorting::Arrange;
use crate::variety::products::{Factors, Products};
use crate::{Error, Limits, Result};

/// So many small values of each coordinate are tried for a rational point.
const SMALL_VALUES: i64 = 12;

pub struct Systems<'a> {
    pub equation: Multivariate,
    /// The adjoints of degree `d - 2`.
    pub lower: Vec<Multivariate>,
    /// Those of degree `d - 1`.
    pub upper: Vec<Multivariate>,
    pub limits: &'a Limits,
}

/// The basis of the same span in which the highest monomials rise, have the coefficient 1, and occur in no other member.
fn in_echelon_form(mut basis: Vec<Multivariate>) -> Vec<Multivariate> {
    let highest = |g: &Multivariate| g.monomials().last().cloned().expect("the members are independent");
    for place in (0..basis.len()).rev() {
        basis[..=place].arrange_by_key(highest);
        let lead = highest(&basis[place]);
        let pivot = basis[place].scaled(&basis[place].coefficient(lead.clone()).inverse());
        basis.iter_mut().for_each(|g| *g = g.clone().plus_multiple(&-g.coefficient(lead.clone()), &pivot));
        basis[place] = pivot;
    }
    basis
}

impl Systems<'_> {
    pub fn extended(self, extension: &Extension) -> Self {
        let moved = |g: &Multivariate| g.mapped(|value| extension.embed(&value));
        Self {
            equation: moved(&self.equation),
            lower: self.lower.iter().map(moved).collect(),
            upper: self.upper.iter().map(moved).collect(),
            ..self
        }
    }

    fn relations(
        &self,
        functions: Vec<Multivariate>,
        vectors: impl Iterator<Item = Vec<Option<Factors>>>,
        zeros: u64,
        expected: usize,
        field: &NumberField,
    ) -> Result<Option<Vec<Sparse<Number>>>> {
        let (curve, limits) = (&self.equation, self.limits);
        Products { curve, field, functions, vectors: vectors.collect(), zeros, limits }.guessed_relations(expected)
    }

    /// The quadratic forms, in reduced echelon form.
    pub fn quadratic(&self, field: &NumberField) -> Result<Vec<Multivariate>> {
        let (degree, rng) = (self.equation.degree(), &mut fastrand::Rng::with_seed(0));
        if degree == 2 {
            return Ok(in_echelon_form(self.upper.clone()));
        }
        for attempt in 0..4 * MAX_ATTEMPTS {
            let mut general = || {
                let factors =
                    Vec::from_iter((0..self.lower.len()).map(|index| (index, field.random(9 + attempt as i64, rng))));
                Multivariate::combination(&factors, &self.lower)
            };
            // The two adjoints must have no zero in common.
            let pair = [general(), if attempt == 0 { self.lower[0].clone() } else { general() }];
            let square = |h: &Multivariate| h.times(h, crate::algebra::EXACT, self.limits);
            if let Some(found) =
                self.multiples(&self.upper, &[square(&pair[0])?, square(&pair[1])?], 4 * degree, 3, field)?
            {
                return Ok(in_echelon_form(found));
            }
        }
        Err(Error::internal("the adjoints give no conic"))
    }

    /// Those members of a `system` that stay in it when they are multiplied by `above / below`, if they span the
    /// `expected` dimension. Their products with `above` have fewer than so many `zeros`.
    fn multiples(
        &self,
        system: &[Multivariate],
        [above, below]: &[Multivariate; 2],
        zeros: u64,
        expected: usize,
        field: &NumberField,
    ) -> Result<Option<Vec<Multivariate>>> {
        let count = system.len();
        let functions = Vec::from_iter(system.iter().chain([below, above]).cloned());
        let vectors = (count..count + 2).flat_map(|factor| (0..count).map(move |k| vec![Some(vec![factor, k])]));
        let found = existing!(self.relations(functions, vectors, zeros, expected, field)?);
        let member = |relation: Sparse<Number>| {
            let own = relation.into_iter().filter_map(|(index, value)| Some((index.checked_sub(system.len())?, value)));
            Multivariate::combination(&own.collect(), system).reduced(field)
        };
        Ok(Some(found.into_iter().map(member).collect()))
    }

    /// The relation among the products of two of three `quadratic` forms, by the order of `(i, j)` with `i <= j`.
    pub fn conic(&self, quadratic: &[Multivariate], field: &NumberField) -> Result<Sparse<Number>> {
        let vectors = (0..3).flat_map(|i| (i..3).map(move |j| vec![Some(vec![i, j])]));
        let found = self.relations(quadratic.to_vec(), vectors, 4, 1, field)?;
        Ok(found.ok_or_else(|| Error::internal("the adjoints give no conic"))?.swap_remove(0))
    }

    /// The lower adjoints if their degree is odd, or else those through a small smooth point, if one is found.
    pub fn of_odd_degree(&self, field: &NumberField) -> Result<Option<Vec<Multivariate>>> {
        if self.equation.degree() % 2 == 1 {
            return Ok(Some(self.lower.clone()));
        }
        let system = if self.equation.degree() == 2 { &self.upper } else { &self.lower };
        let values = (-SMALL_VALUES / 2..=SMALL_VALUES / 2).map(Number::integer).chain([field.generator()]);
        for (value, axis) in values.flat_map(|value| [(value.clone(), 0), (value, 1)]) {
            let on_line = |g: &Multivariate| {
                let mut images = [Multivariate::variable(0), Multivariate::variable(0)];
                images[axis] = Multivariate::constant(&value);
                Ok::<_, Error>(g.substituted(&images, self.limits)?.to_univariate())
            };
            let section = on_line(&self.equation)?;
            let simple = field.squarefree_parts(&section, self.limits)?.into_iter().find(|part| part.1 == 1);
            let Some((simple, _)) = simple else { continue };
            if let Some(root) = field.roots(&simple, self.limits)?.first() {
                let values = system.iter().map(|g| Ok(Multivariate::constant(&on_line(g)?.evaluate(root))));
                let through = field.dependencies(&values.collect::<Result<Vec<_>>>()?, self.limits)?;
                return Ok(Some(through.iter().map(|factors| Multivariate::combination(factors, system)).collect()));
            }
        }
        Ok(None)
    }

    /// The linear forms, from a `system` of odd degree. Each step takes a quadratic factor out.
    pub fn descended(
        &self,
        mut system: Vec<Multivariate>,
        quadratic: &[Multivariate],
        field: &NumberField,
    ) -> Result<[Multivariate; 2]> {
        while system.len() > 2 {
            let mut lower = None;
            // Some two of three independent quadratic forms have no common zero, or else one of them and a sum.
            let pairs = [[0, 1], [0, 2], [1, 2]].map(|pair| pair.map(|k| quadratic[k].clone()));
            let with_sum = [quadratic[0].clone(), quadratic[1].clone().plus(&quadratic[2])];
            for pair in pairs.iter().chain([&with_sum]) {
                if lower.is_none() {
                    lower = self.multiples(&system, pair, system.len() as u64 + 2, system.len() - 2, field)?;
                }
            }
            system = lower.ok_or_else(|| Error::internal("a linear system does not descend"))?;
        }
        Ok([system[0].clone().primitive(), system[1].clone().primitive()])
    }

    /// The two coordinates and their denominator, as polynomials in the quotient of two `linear` forms.
    pub fn coordinates(&self, linear: &[Multivariate; 2], field: &NumberField) -> Result<Vec<Univariate<Algebraic>>> {
        let degree = self.equation.degree() as usize;
        let negated = |axis: usize| Multivariate::variable(axis).scaled(&Number::integer(-1));
        let functions = Vec::from_iter(linear.iter().cloned().chain([Multivariate::one(), negated(0), negated(1)]));
        let times = |power: usize, last: usize| Some([vec![0; power], vec![1; degree - power], vec![last]].concat());
        // For the numerators `p`, `q` and the denominator `r`, both `p - x r` and `q - y r` vanish.
        let parts = [[Some(2), None], [None, Some(2)], [Some(3), Some(4)]];
        let vector = |part: [Option<usize>; 2], power: usize| part.map(|last| times(power, last?)).to_vec();
        let vectors = parts.into_iter().flat_map(|part| (0..=degree).map(move |power| vector(part, power)));
        let found = self.relations(functions, vectors, 2 * degree as u64, 1, field)?;
        let mut values = vec![Number::zero(); 3 * (degree + 1)];
        for (index, value) in found.ok_or_else(|| Error::internal("a pencil gives no parametrization"))?.swap_remove(0)
        {
            values[index] = value;
        }
        Ok(values.chunks(degree + 1).map(|part| Univariate::new(part.to_vec())).collect())
    }
}
