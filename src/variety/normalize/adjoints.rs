//! The polynomials that lie in the conductor at each of some sites.
//!
//! All linear algebra is over Q or the prime field: over an extension, each monomial comes with the powers of `θ`.

use crate::algebra::ideal::vanishing::{Order, walk};
use crate::algebra::modular::kernel::{IntegerMatrix, Relation, RowsModulo};
use crate::algebra::poly::bivariate::{Bivariate, one};
use crate::algebra::{Int, Monomial, NumberField, Plane, Polynomial, Prime, Series};
use crate::budget::MAX_ATTEMPTS;
use crate::variety::site::{Rank, Site};
use crate::{Error, Limits, Result, check_polynomial_size, check_term_count};

/// An element of a reduced Gröbner basis for the lexicographic order with `y > x`.
#[derive(Clone, Debug)]
pub struct Generator {
    /// Its coefficient is 1.
    pub leading: Plane,
    pub polynomial: Bivariate,
}

/// `θ^power` times a monomial, with its image at each site.
pub struct Column {
    monomial: Plane,
    power: usize,
    images: Vec<Bivariate>,
}

/// The terms that adjoints may have, in rising order.
#[derive(Default)]
pub struct Ansatz {
    columns: Vec<Column>,
    terms: u64,
    bits: u64,
}

impl Ansatz {
    /// Adds a monomial with these `images` at the sites.
    pub fn push(&mut self, monomial: Plane, images: Vec<Bivariate>) -> Result<()> {
        self.push_column(Column { monomial, power: 0, images })
    }

    /// Adds the other powers of `θ` times the last monomial.
    pub fn push_multiples(&mut self, sites: &[Site], field: &NumberField) -> Result<()> {
        for power in 1..field.degree() {
            let last = &self.columns[self.columns.len() - 1];
            let images = sites.iter().zip(&last.images).map(|(site, image)| site.times_theta(image)).collect();
            self.push_column(Column { monomial: last.monomial, power, images })?;
        }
        Ok(())
    }

    fn push_column(&mut self, column: Column) -> Result<()> {
        for (_, value) in column.images.iter().flat_map(Series::numerators) {
            self.terms += value.lifted().len() as u64;
            self.bits += value.lifted().iter().map(Int::bit_length).sum::<u64>();
        }
        self.columns.push(column);
        check_term_count(self.columns.len())?;
        check_polynomial_size(self.terms, self.bits / self.terms.max(1))
    }

    /// The rows of each site are cleared of their denominators.
    fn matrix(&self, sites: &[Site], limits: &Limits) -> Result<IntegerMatrix> {
        let mut matrix = IntegerMatrix { height: 0, columns: vec![Vec::new(); self.columns.len()] };
        for (index, site) in sites.iter().enumerate() {
            let images = self.columns.iter().map(|column| &column.images[index]);
            let common = images.clone().rev().fold(Int::ONE, |common, image| common.lcm(image.denominator()));
            for (column, image) in matrix.columns.iter_mut().zip(images) {
                limits.check()?;
                let scale = &common / image.denominator();
                column.extend(site.numerators(image).iter().map(|(k, value)| (matrix.height + k, value * &scale)));
            }
            matrix.height += site.dimension();
        }
        Ok(matrix)
    }

    /// The adjoints in reduced echelon form, and the rank over Q of the conditions.
    pub fn solve(&self, sites: &[Site], field: &NumberField, limits: &Limits) -> Result<(Vec<Generator>, usize)> {
        let relations = field.relations(self.matrix(sites, limits)?, limits)?;
        let rank = self.columns.len() - relations.len();
        Ok((relations.into_iter().filter_map(|relation| self.adjoint(relation, field)).collect(), rank))
    }

    /// A guess of the adjoints that meet `further` conditions too. Those have an entry for each monomial and power of `θ`.
    pub fn guess(
        &self,
        sites: &[Site],
        further: RowsModulo,
        field: &NumberField,
        limits: &Limits,
    ) -> Result<Vec<Generator>> {
        let relations = self.matrix(sites, limits)?.lifted_relations(Some(further), limits)?;
        Ok(relations.into_iter().filter_map(|relation| self.adjoint(relation, field)).collect())
    }

    /// `None` for a multiple of another by `θ`.
    fn adjoint(&self, relation: Relation, field: &NumberField) -> Option<Generator> {
        let (last, denominator) = relation.last().cloned().filter(|last| self.columns[last.0].power == 0)?;
        let term = |(index, value): (usize, Int)| {
            let mut coordinates = vec![Int::ZERO; self.columns[index].power];
            coordinates.push(value);
            (self.columns[index].monomial, field.element(coordinates))
        };
        let polynomial = Series::new(relation.into_iter().map(term).collect(), denominator);
        Some(Generator { leading: self.columns[last].monomial, polynomial })
    }
}

/// Of the ideal of adjoints, by rising degree in `y`. The last is monic in `y`.
pub fn lexicographic_basis(sites: &mut [Site], f: &Polynomial, limits: &Limits) -> Result<Vec<Generator>> {
    let dimension: usize = sites.iter().map(Site::dimension).sum();
    if dimension == 0 {
        return Ok(vec![Generator { leading: Plane(0, 0), polynomial: one() }]);
    }
    check_term_count(dimension)?;
    let (field, mut primes) = (f.field().numbers(), f.primes(limits));
    for _ in 0..MAX_ATTEMPTS {
        let prime = if f.field().is_finite() { Prime::known(field.characteristic()) } else { Some(primes.draw()?) };
        let (ansatz, corners) = walk_staircase(sites, field, prime, limits)?;
        let (generators, rank) = ansatz.solve(sites, field, limits)?;
        if rank == dimension && generators.iter().map(|generator| generator.leading).eq(corners) {
            return Ok(generators);
        }
    }
    Err(Error::internal("the local conductors do not fit together"))
}

/// The walk of Buchberger and Möller modulo a prime. It guesses the monomials under the staircase, and its corners.
fn walk_staircase(
    sites: &mut [Site],
    field: &NumberField,
    prime: Option<Prime>,
    limits: &Limits,
) -> Result<(Ansatz, Vec<Plane>)> {
    let mut rank = Rank::new(prime, field, sites);
    let (mut ansatz, mut corners) = (Ansatz::default(), Vec::<Plane>::new());
    walk(2, Order::Lexicographic, |monomial, _| {
        limits.check()?;
        let (monomial, first) = (Plane::from_general(monomial), ansatz.columns.len());
        ansatz.push(monomial, sites.iter_mut().map(|site| site.monomial(monomial, limits)).collect::<Result<_>>()?)?;
        if !rank.insert(sites, &ansatz.columns[first].images, limits)? {
            corners.push(monomial);
            return Ok(false);
        }
        ansatz.push_multiples(sites, field)?;
        for column in &ansatz.columns[first + 1..] {
            rank.insert(sites, &column.images, limits)?;
        }
        Ok(true)
    })?;
    Ok((ansatz, corners))
}
