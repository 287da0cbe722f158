//! Proves a staircase that was found modulo a prime, by lifting the few functionals that generate its dual space.
//!
//! Modulo the prime the quotient is no smaller than it is exactly. If exact functionals vanish on the ideal and
//! reduce to generators of the dual, then their derivatives span a space that is as large, in the same degrees.

use rustc_hash::FxHashMap;

use crate::algebraic::Coefficient;
use crate::arith::Ring;
use crate::error::Result;
use crate::limits::Limits;
use crate::modular::{Echelon, Remainders};
use crate::quotient::{Conjugates, Ideal, Places, Staircase, Table, monomials_of_degree};
use crate::series::{Exponents, Monomial};

/// A functional has one value for each monomial up to its degree.
const MAX_MONOMIALS: u64 = 300_000;
/// Of all values together.
const MAX_BITS: u64 = 1 << 33;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Proved,
    /// Another prime gives another staircase.
    Unlucky,
    /// The method does not suit the field or the sizes.
    Open,
}

/// The coefficient of one standard monomial in the normal forms.
struct Functional {
    standard: usize,
    /// It vanishes beyond so many monomials.
    length: usize,
    remainders: Remainders,
}

/// Uses at most so many `primes`.
pub fn prove_by_duality<R: Coefficient>(
    ideal: &Ideal<R>,
    staircase: &Staircase,
    primes: usize,
    places: &mut Places,
    limits: &Limits,
) -> Result<Verdict> {
    let top = staircase.top_degree();
    let count = (1..=ideal.variables as u64).fold(1u64, |count, n| count.saturating_mul(top + n) / n);
    if !places.determine_elements() || count > MAX_MONOMIALS {
        return Ok(Verdict::Open);
    }
    let monomials: Vec<Exponents> = (0..=top).flat_map(|degree| monomials_of_degree(ideal.variables, degree)).collect();
    let (mut open, mut lifted, mut first_prime) = (Vec::new(), Vec::new(), None);
    for round in 0..primes as u64 {
        let Some(conjugates) = places.draw_conjugates()? else { break };
        let Some(tables) = tables(ideal, staircase, &conjugates, limits)? else { return Ok(Verdict::Unlucky) };
        let degree = conjugates.places.len();
        if round == 0 {
            open = generators(&tables[0], &monomials, degree, limits)?;
        }
        let first_prime = *first_prime.get_or_insert(conjugates.prime());
        if 31 * round * count * ((open.len() + lifted.len()) * degree) as u64 > MAX_BITS {
            break;
        }
        include(&mut open, &tables, &conjugates, &monomials)?;
        while let Some(functional) = open.last_mut() {
            let Some((values, denominator)) = functional.remainders.over_one_denominator(limits)? else { break };
            if first_prime.of_integer(&denominator) == 0 {
                return Ok(Verdict::Unlucky);
            }
            lifted.push(places.elements::<R>(&values, degree));
            open.pop();
        }
        if open.is_empty() {
            return Ok(if vanish_on(ideal, &lifted, &monomials, limits)? { Verdict::Proved } else { Verdict::Unlucky });
        }
    }
    Ok(Verdict::Open)
}

/// One for each place, unless one has another staircase.
fn tables<R: Coefficient>(
    ideal: &Ideal<R>,
    staircase: &Staircase,
    conjugates: &Conjugates,
    limits: &Limits,
) -> Result<Option<Vec<Table>>> {
    let mut tables = Vec::new();
    for &place in &conjugates.places {
        let Some(mut table) = Table::new(ideal, place).map(Table::with_all_monomials) else { return Ok(None) };
        table.grow_to(staircase.top_degree() + 1, limits)?;
        if table.staircase().as_ref() != Some(staircase) {
            return Ok(None);
        }
        tables.push(table);
    }
    Ok(Some(tables))
}

/// Those of the leading monomials of the socle. They separate the socle, and so generate the dual. The lowest is last.
fn generators(table: &Table, monomials: &[Exponents], degree: usize, limits: &Limits) -> Result<Vec<Functional>> {
    let size = table.basis().len();
    let mut products = Echelon::new(table.prime(), size * table.variables());
    let (mut row, mut generators) = (products.new_row(), Vec::new());
    for (standard, monomial) in table.basis().iter().enumerate().rev() {
        limits.check()?;
        (0..table.variables()).for_each(|variable| table.add_product(&mut row, variable * size, 1, variable, standard));
        if products.insert(&mut row).is_none() {
            let length = monomials.partition_point(|other| other.degree() <= monomial.degree());
            generators.push(Functional { standard, length, remainders: Remainders::new(length * degree) });
        }
    }
    Ok(generators)
}

/// Takes in the values modulo one more prime.
fn include(open: &mut [Functional], tables: &[Table], conjugates: &Conjugates, monomials: &[Exponents]) -> Result<()> {
    let forms: Vec<Vec<_>> =
        tables.iter().map(|table| monomials.iter().map(|m| table.normal_form(m)).collect()).collect();
    for Functional { standard, length, remainders } in open {
        let value = |&(start, values): &(usize, &[u32])| {
            standard.checked_sub(start).and_then(|place| values.get(place)).map_or(0, |&value| u64::from(value))
        };
        let images: Vec<Vec<u64>> = forms.iter().map(|forms| forms[..*length].iter().map(value).collect()).collect();
        remainders.include(conjugates.prime(), conjugates.coordinates(&images))?;
    }
    Ok(())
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
    use crate::arith::Int;
    use crate::series::{EXACT, Polynomial};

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
