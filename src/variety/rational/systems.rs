//! Linear systems on a rational curve. Each is a list of polynomials that are a basis of the binary forms of one degree
//! on the line, up to a common factor.

use crate::algebra::linear::Sparse;
use crate::algebra::poly::bivariate::{Bivariate, times_power_of_y};
use crate::algebra::{Algebraic, Extension, Multivariate, Number, NumberField, Univariate};
use crate::budget::MAX_ATTEMPTS;
use crate::variety::slab::Slab;
use crate::{Error, Limits, Result};

/// So many small values of each coordinate are tried for a rational point.
const SMALL_VALUES: i64 = 12;

pub struct Systems<'a> {
    pub equation: Multivariate,
    /// The adjoints of degree `d - 2`.
    pub lower: Vec<Multivariate>,
    /// Those of degree `d - 1`, in reduced echelon form.
    pub upper: Vec<Multivariate>,
    pub limits: &'a Limits,
}

fn height(functions: &[Multivariate]) -> u64 {
    functions.iter().map(|g| g.degree_in(1)).max().unwrap_or(0)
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

    /// The quadratic forms, in reduced echelon form.
    pub fn quadratic(&self, field: &NumberField) -> Result<Vec<Multivariate>> {
        let (degree, rng) = (self.equation.degree(), &mut fastrand::Rng::with_seed(0));
        if degree == 2 {
            return Ok(self.upper.clone());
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
                return Ok(found);
            }
        }
        Err(Error::internal("the adjoints give no conic"))
    }

    /// Those members of a `system` that stay in it when they are multiplied by `above / below`, if they span the
    /// `expected` dimension. Their products with `above` have fewer than so many `zeros`.
    fn multiples(
        &self,
        system: &[Multivariate],
        factors @ [above, below]: &[Multivariate; 2],
        zeros: u64,
        expected: usize,
        field: &NumberField,
    ) -> Result<Option<Vec<Multivariate>>> {
        let top = height(system) + height(factors);
        let terms = |slab: &Slab| {
            let members = system.iter().map(|g| slab.function(g)).collect::<Result<Vec<_>>>()?;
            let factors = [slab.function(below)?, slab.function(above)?];
            factors
                .iter()
                .flat_map(|factor| members.iter().map(move |member| slab.product(member, factor, top)))
                .collect()
        };
        let slab = Slab::of(&self.equation, field, self.limits)?;
        let found = existing!(slab.relations(&terms, [3 * self.equation.degree(), zeros], expected)?);
        let member = |relation: Sparse<Number>| {
            let own = relation.into_iter().filter_map(|(index, value)| Some((index.checked_sub(system.len())?, value)));
            Multivariate::combination(&own.collect(), system).reduced(field)
        };
        Ok(Some(found.into_iter().map(member).collect()))
    }

    /// The relation among the products of two of three `quadratic` forms, by the order of `(i, j)` with `i <= j`.
    pub fn conic(&self, quadratic: &[Multivariate], field: &NumberField) -> Result<Sparse<Number>> {
        let terms = |slab: &Slab| {
            let own = quadratic.iter().map(|g| slab.function(g)).collect::<Result<Vec<_>>>()?;
            (0..3)
                .flat_map(|i| (i..3).map(move |j| (i, j)))
                .map(|(i, j)| slab.product(&own[i], &own[j], 2 * height(quadratic)))
                .collect()
        };
        let found =
            Slab::of(&self.equation, field, self.limits)?.relations(&terms, [2 * self.equation.degree(), 4], 1)?;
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
        let (degree, top) = (self.equation.degree() as usize, height(linear));
        let terms = |slab: &Slab| {
            let [u, v] = [slab.function(&linear[0])?, slab.function(&linear[1])?];
            let mut powers = vec![crate::algebra::poly::bivariate::one()];
            for _ in 0..degree {
                let last = slab.product(&powers[powers.len() - 1], &u, slab.height() + top)?;
                powers =
                    powers.iter().map(|power| slab.product(power, &v, slab.height() + top)).collect::<Result<_>>()?;
                powers.push(last);
            }
            let times = |factor: Multivariate| -> Result<Vec<Bivariate>> {
                let factor = slab.function(&factor)?;
                powers.iter().map(|power| slab.product(power, &factor, slab.height() + 1)).collect()
            };
            let (plain, with_x, with_y) =
                (times(Multivariate::one())?, times(Multivariate::variable(0))?, times(Multivariate::variable(1))?);
            // The equation for `y` takes the powers of `y` that a product does not keep.
            let second = |g: &Bivariate| times_power_of_y(g, slab.height() + 1);
            let both = with_x.into_iter().zip(&with_y).map(|(x, y)| x.plus(&second(y)).scaled(&Number::integer(-1)));
            Ok(plain.iter().cloned().chain(plain.iter().map(second)).chain(both).collect())
        };
        let found = Slab::of(&self.equation, field, self.limits)?.relations(
            &terms,
            [(degree * degree) as u64, 2 * degree as u64],
            1,
        )?;
        let mut values = vec![Number::zero(); 3 * (degree + 1)];
        for (index, value) in found.ok_or_else(|| Error::internal("a pencil gives no parametrization"))?.swap_remove(0)
        {
            values[index] = value;
        }
        Ok(values.chunks(degree + 1).map(|part| Univariate::new(part.to_vec())).collect())
    }
}
