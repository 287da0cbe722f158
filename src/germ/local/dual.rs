//! Proves a staircase that was found modulo a prime, by lifting the few functionals that generate its dual space.
//!
//! Modulo the prime the quotient is no smaller than it is exactly. If exact functionals vanish on the ideal and
//! reduce to generators of the dual, then their derivatives span a space that is as large, in the same degrees.

use rustc_hash::FxHashMap;

use crate::algebra::ideal::local::{Fibre, Ideal, Places, Staircase, Table, monomials_of_degree};
use crate::algebra::{Coefficient, Echelon, Exponents, Monomial, Place, Remainders, Ring};
use crate::{Limits, Result};

/// A functional has one value for each monomial up to its degree.
const MAX_MONOMIALS: u64 = 300_000;
/// Of all values together, and what each takes beside its digits.
const MAX_BITS: u64 = 1 << 33;
const OVERHEAD_BITS: u64 = 400;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Proved,
    /// Another prime gives another staircase.
    Unlucky,
    /// The method does not suit the field or the sizes.
    Open,
}

/// The coefficient of one standard monomial in the normal forms.
#[derive(Clone, Copy)]
struct Functional {
    standard: usize,
    /// It vanishes beyond so many monomials.
    length: usize,
}

struct Dual<'a, R> {
    ideal: &'a Ideal<R>,
    staircase: &'a Staircase,
    /// All up to the top degree of the staircase, in order.
    monomials: Vec<Exponents>,
    tables_left: u64,
    /// The functionals, once they are proved.
    proved: Vec<Vec<R>>,
    limits: &'a Limits,
}

/// Builds about so many `tables` at most.
pub fn prove_by_duality<R: Coefficient>(
    ideal: &Ideal<R>,
    staircase: &Staircase,
    tables: u64,
    places: &mut Places,
    limits: &Limits,
) -> Result<Verdict> {
    Ok(dual_generators(ideal, staircase, tables, places, limits)?.0)
}

/// The values of a functional on monomials. It vanishes on all others.
pub type Values<R> = FxHashMap<Exponents, R>;

/// The same, with the functionals if they are proved.
pub fn dual_generators<R: Coefficient>(
    ideal: &Ideal<R>,
    staircase: &Staircase,
    tables: u64,
    places: &mut Places,
    limits: &Limits,
) -> Result<(Verdict, Vec<Values<R>>)> {
    let top = staircase.top_degree();
    if (1..=ideal.variables as u64).fold(1u64, |count, n| count.saturating_mul(top + n) / n) > MAX_MONOMIALS {
        return Ok((Verdict::Open, Vec::new()));
    }
    let monomials = (0..=top).flat_map(|degree| monomials_of_degree(ideal.variables, degree)).collect();
    let mut dual = Dual { ideal, staircase, monomials, tables_left: tables, proved: Vec::new(), limits };
    let verdict = dual.lift_and_check(places)?;
    Ok((verdict, dual.proved.into_iter().map(|values| dual.monomials.iter().cloned().zip(values).collect()).collect()))
}

impl<R: Coefficient> Dual<'_, R> {
    fn lift_and_check(&mut self, places: &mut Places) -> Result<Verdict> {
        if self.tables_left == 0 {
            return Ok(Verdict::Open);
        }
        let Some(mut fibre) = places.draw_fibre()? else { return Ok(Verdict::Open) };
        let (first, degree) = (fibre.places().next().expect("no fibre is empty"), fibre.points.len());
        let Some(first_table) = self.table(first)? else { return Ok(Verdict::Unlucky) };
        let mut open = self.generators(&first_table)?;
        let count = open.iter().map(|functional| (functional.length * degree) as u64).sum::<u64>();
        let most_primes = (MAX_BITS / count).saturating_sub(OVERHEAD_BITS) / 31;
        let (mut spare, mut remainders, mut lifted) = (Some(first_table), Vec::new(), Vec::new());
        for _ in 0..most_primes {
            let Some(images) = self.images(&open, &fibre, spare.take())? else { return Ok(Verdict::Unlucky) };
            for (index, images) in images.iter().enumerate() {
                let Some(coordinates) = fibre.coordinates(images, self.limits)? else {
                    drop(remainders);
                    return if places.widen_fibres() { self.lift_and_check(places) } else { Ok(Verdict::Open) };
                };
                if index == remainders.len() {
                    remainders.push(Remainders::new(coordinates.len()));
                }
                remainders[index].include(fibre.prime, coordinates)?;
            }
            while let Some(lowest) = remainders.last_mut() {
                let Some((values, denominator)) = lowest.over_one_denominator(self.limits)? else { break };
                // The functionals are known to generate the dual only at the first place.
                if first.prime.of_integer(&denominator) == 0 {
                    return Ok(Verdict::Unlucky);
                }
                lifted.push(places.elements::<R>(&values, degree));
                remainders.pop();
                open.pop();
            }
            if open.is_empty() {
                let holds = vanish_on(self.ideal, &lifted, &self.monomials, self.limits)?;
                self.proved = if holds { lifted } else { Vec::new() };
                return Ok(if holds { Verdict::Proved } else { Verdict::Unlucky });
            }
            if self.tables_left == 0 {
                break;
            }
            let Some(next) = places.draw_fibre()? else { break };
            fibre = next;
        }
        Ok(Verdict::Open)
    }

    /// `None` if the staircase is another at this `place`.
    fn table(&mut self, place: Place) -> Result<Option<Table>> {
        self.tables_left = self.tables_left.saturating_sub(1);
        let Some(mut table) = Table::new(self.ideal, place).map(Table::with_all_monomials) else { return Ok(None) };
        table.grow_to(self.staircase.top_degree() + 1, self.limits)?;
        Ok((table.staircase().as_ref() == Some(self.staircase)).then_some(table))
    }

    /// Those of the leading monomials of the socle. They separate it, and so generate the dual. The lowest is last.
    fn generators(&self, table: &Table) -> Result<Vec<Functional>> {
        let size = table.basis().len();
        let mut products = Echelon::new(table.prime(), size * table.variables());
        let (mut row, mut generators) = (products.new_row(), Vec::new());
        for (standard, monomial) in table.basis().iter().enumerate().rev() {
            self.limits.check()?;
            for variable in 0..table.variables() {
                table.add_product(&mut row, variable * size, 1, variable, standard);
            }
            if products.insert(&mut row).is_none() {
                let length = self.monomials.partition_point(|other| other.degree() <= monomial.degree());
                generators.push(Functional { standard, length });
            }
        }
        Ok(generators)
    }

    /// For each functional, its values at each place. The table of the `first` place may be known.
    fn images(
        &mut self,
        functionals: &[Functional],
        fibre: &Fibre,
        mut first: Option<Table>,
    ) -> Result<Option<Vec<Vec<Vec<u64>>>>> {
        let mut images = vec![Vec::new(); functionals.len()];
        for place in fibre.places() {
            let table = if first.is_some() { first.take() } else { self.table(place)? };
            let Some(table) = table else { return Ok(None) };
            let forms: Vec<_> = self.monomials.iter().map(|monomial| table.normal_form(monomial)).collect();
            for (&Functional { standard, length }, known) in functionals.iter().zip(&mut images) {
                let value = |&(start, values): &(usize, &[u32])| {
                    standard.checked_sub(start).and_then(|index| values.get(index)).map_or(0, |&value| u64::from(value))
                };
                known.push(forms[..length].iter().map(value).collect());
            }
        }
        Ok(Some(images))
    }
}

/// The exact check. Each functional lists its values on the first `monomials`.
fn vanish_on<R: Ring>(
    ideal: &Ideal<R>,
    functionals: &[Vec<R>],
    monomials: &[Exponents],
    limits: &Limits,
) -> Result<bool> {
    let index: FxHashMap<&Exponents, usize> = monomials.iter().zip(0..).collect();
    let top = monomials.last().map_or(0, Monomial::degree);
    for shift in monomials.iter().filter(|shift| shift.degree() >= ideal.depth) {
        for generator in &ideal.generators {
            limits.check()?;
            let terms = generator.numerators().iter().take_while(|term| term.0.degree() + shift.degree() <= top);
            let terms: Vec<(usize, &R)> =
                terms.map(|(monomial, value)| (index[&monomial.times(shift)], value)).collect();
            for values in functionals {
                let mut sum = R::zero();
                for (value, factor) in terms.iter().filter_map(|&(place, factor)| Some((values.get(place)?, factor))) {
                    sum.add_product(value, factor);
                }
                if !sum.is_zero() {
                    return Ok(false);
                }
            }
        }
    }
    Ok(true)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::number::Int;
    use crate::algebra::poly::{EXACT, Polynomial};

    #[test]
    fn the_exact_check_sees_every_multiple_of_a_generator() {
        let generator = "2*x-3*x^2".parse::<Polynomial>().unwrap().jet(EXACT).unwrap();
        let monomials = [0, 1, 2].map(|power| Exponents::from_slice(&[power]));
        let vanishes = |depth, values: [i32; 3]| {
            let ideal = Ideal { depth, ..Ideal::new(1, [generator.clone()]) };
            vanish_on(&ideal, &[values.map(Int::from).to_vec()], &monomials, &Limits::new()).unwrap()
        };
        assert!(vanishes(0, [1, 0, 0]) && vanishes(1, [0, 1, 0]) && vanishes(2, [0, 3, 2]));
        assert!(!vanishes(0, [0, 1, 0]) && !vanishes(0, [0, 3, 2]));
    }
}
