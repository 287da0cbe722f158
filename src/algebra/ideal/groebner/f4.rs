//! Faugère's algorithm F4, and a trace that repeats its useful steps modulo another prime.

use super::matrix::{Macaulay, Preprocessor, check_entries};
use super::monomials::{Id, Monomials};
use super::pairs::Pairs;
use crate::algebra::{Echelon, Prime};
use crate::{Limits, Result};

/// The coefficients of a list of polynomials, whose monomials are known elsewhere.
pub type Coefficients = Vec<Vec<u32>>;

/// A Gröbner basis modulo a prime. The generators come first among its polynomials, and then all that were found.
#[derive(Clone, Debug)]
pub struct Basis {
    pub prime: Prime,
    pub table: Monomials,
    pub leads: Pairs,
    pub supports: Vec<Vec<Id>>,
    pub coefficients: Coefficients,
    pub trace: Trace,
}

#[derive(Clone, Debug, Default)]
pub struct Trace {
    steps: Vec<Round>,
    pub(super) entries: usize,
}

/// A matrix whose targets are independent, and the free columns of each polynomial that they give.
#[derive(Clone, Debug)]
struct Round {
    matrix: Macaulay,
    results: Vec<Vec<u32>>,
}

impl Basis {
    /// Generators have distinct monomials in any order, and may have coefficients 0.
    pub fn new(
        prime: Prime,
        table: Monomials,
        supports: Vec<Vec<Id>>,
        coefficients: Coefficients,
        limits: &Limits,
    ) -> Result<Self> {
        let mut basis = Self { prime, table, leads: Pairs::default(), supports, coefficients, trace: Trace::default() };
        basis.complete(0, limits)?;
        Ok(basis)
    }

    /// Whether the ideal has no zero left with some further generators.
    pub fn becomes_unit_with(
        mut self,
        supports: Vec<Vec<Id>>,
        coefficients: Coefficients,
        limits: &Limits,
    ) -> Result<bool> {
        let first = self.supports.len();
        self.supports.extend(supports);
        self.coefficients.extend(coefficients);
        self.complete(first, limits)?;
        Ok(self.leads.is_unit())
    }

    /// Takes in the polynomials from the `first` on, each in its degree.
    fn complete(&mut self, first: usize, limits: &Limits) -> Result<()> {
        let degree = |index: usize| self.supports[index].iter().map(|&monomial| self.table.degree(monomial)).max();
        let mut waiting =
            Vec::from_iter((first..self.supports.len()).filter_map(|index| Some((degree(index)?, index))));
        while !self.leads.is_unit()
            && let Some(degree) = waiting.iter().map(|entry| entry.0).chain(self.leads.lowest_degree()).min()
        {
            let generators = waiting.extract_if(.., |entry| entry.0 == degree).map(|entry| entry.1).collect();
            let matrix = self.matrix_of_degree(degree, generators, limits)?;
            self.adjoin_remainders(matrix, limits)?;
        }
        Ok(())
    }

    /// A matrix that reduces these monomials, given the coefficients of the basis and then those of the polynomial 1.
    pub fn matrix_of_monomials(&mut self, monomials: &[Id], limits: &Limits) -> Result<Macaulay> {
        let supports = [&self.supports[..], &[vec![Monomials::ONE]]].concat();
        let mut builder = Preprocessor::new(&mut self.table, &supports, self.trace.entries, limits);
        monomials.iter().try_for_each(|&monomial| builder.add_target(self.supports.len(), monomial))?;
        let matrix = builder.finish(&self.leads)?;
        check_entries(2 * monomials.len() * matrix.free.len())?;
        Ok(matrix)
    }

    fn matrix_of_degree(&mut self, degree: u32, generators: Vec<usize>, limits: &Limits) -> Result<Macaulay> {
        self.table.check_room(degree.into())?;
        let pairs = self.leads.take_degree(degree);
        let mut halves: Vec<(Id, usize)> =
            pairs.iter().flat_map(|pair| pair.elements.map(|e| (pair.lcm.id, e))).collect();
        // Low rows come first and share a block, which skips the high pivots. The latest element becomes the pivot.
        halves.sort_unstable_by(|a, b| self.table.compare(a.0, b.0).then(b.1.cmp(&a.1)));
        halves.dedup();
        let mut builder = Preprocessor::new(&mut self.table, &self.supports, self.trace.entries, limits);
        generators.into_iter().try_for_each(|generator| builder.add_target(generator, Monomials::ONE))?;
        halves.into_iter().try_for_each(|(lcm, element)| builder.add_multiple(element, lcm))?;
        builder.finish(&self.leads)
    }

    fn adjoin_remainders(&mut self, mut matrix: Macaulay, limits: &Limits) -> Result<()> {
        let (rows, useful) = remainders(&matrix, self.prime, &self.coefficients, limits)?;
        let mut results = Vec::new();
        // From high to low, so that no leading monomial is a multiple of an earlier one.
        for row in rows {
            limits.check()?;
            let (columns, values): (Vec<u32>, Vec<u32>) =
                row.iter().map(|entry| (entry.0 as u32, entry.1 as u32)).unzip();
            self.leads.insert(self.supports.len(), matrix.free[row[0].0], &mut self.table);
            self.supports.push(row.iter().map(|entry| matrix.free[entry.0]).collect());
            self.coefficients.push(values);
            self.trace.entries += 3 * columns.len();
            results.push(columns);
        }
        if !results.is_empty() {
            let mut useful = useful.into_iter();
            matrix.targets.retain(|_| useful.next() == Some(true));
            self.trace.entries += matrix.entries();
            self.trace.steps.push(Round { matrix, results });
        }
        check_entries(self.trace.entries)
    }
}

type SparseRow = Vec<(usize, u64)>;

/// The reduced echelon form of the reduced targets, and which of them added to it.
fn remainders(
    matrix: &Macaulay,
    prime: Prime,
    coefficients: &Coefficients,
    limits: &Limits,
) -> Result<(Vec<SparseRow>, Vec<bool>)> {
    let (mut echelon, mut useful) = (Echelon::new(prime, matrix.free.len()), Vec::new());
    let mut row = echelon.new_row();
    matrix.reduce(prime, coefficients, limits, |values| {
        row.subtract_dense(1, 0, values);
        useful.push(echelon.insert(&mut row).is_some());
        check_entries(echelon.bytes())
    })?;
    echelon.back_substitute(limits)?;
    let pivots = (0..matrix.free.len()).filter(|&column| echelon.is_pivot(column));
    Ok((pivots.map(|pivot| [(pivot, 1)].into_iter().chain(echelon.tail(pivot)).collect()).collect(), useful))
}

impl Trace {
    /// About the number of multiplications in a replay.
    pub fn work(&self) -> usize {
        self.steps.iter().map(|step| step.matrix.entries() * step.results.len().max(4)).sum()
    }

    /// All coefficients of the basis from those of its generators, or `None` if this prime takes another course.
    pub fn replay(
        &self,
        prime: Prime,
        mut coefficients: Coefficients,
        limits: &Limits,
    ) -> Result<Option<Coefficients>> {
        for step in &self.steps {
            let (rows, _) = remainders(&step.matrix, prime, &coefficients, limits)?;
            if rows.len() != step.results.len() {
                return Ok(None);
            }
            for (row, columns) in rows.into_iter().zip(&step.results) {
                let mut entries = row.into_iter().peekable();
                let value =
                    |&column: &u32| entries.next_if(|entry| entry.0 == column as usize).map_or(0, |e| e.1 as u32);
                let values: Vec<u32> = columns.iter().map(value).collect();
                if values[0] != 1 || entries.next().is_some() {
                    return Ok(None);
                }
                coefficients.push(values);
            }
        }
        Ok(Some(coefficients))
    }
}

#[cfg(test)]
mod tests {
    use super::super::Border;
    use super::*;

    /// Dense generators of these degrees in as many variables.
    fn dense(degrees: &[u32]) -> (Monomials, Vec<Vec<Id>>) {
        let mut table = Monomials::new(degrees.len());
        let support = |&degree: &u32| {
            let digits =
                |n: u32| Vec::from_iter((0..degrees.len() as u32).map(|i| n / (degree + 1).pow(i) % (degree + 1)));
            let all = (0..(degree + 1).pow(degrees.len() as u32)).map(digits);
            all.filter(|e| e.iter().sum::<u32>() <= degree).map(|e| table.of_exponents(&e).unwrap()).collect()
        };
        let supports = degrees.iter().map(support).collect();
        (table, supports)
    }

    #[test]
    fn general_equations_have_bezouts_number_of_zeros_and_a_replay_agrees() {
        let (mut rng, limits) = (fastrand::Rng::with_seed(15), Limits::new());
        for degrees in [&[3][..], &[4, 7], &[2, 3, 4], &[5, 5, 5], &[2, 1, 2, 3, 2]] {
            let (table, supports) = dense(degrees);
            let values: Coefficients =
                supports.iter().map(|s| s.iter().map(|_| rng.u32(..1 << 30)).collect()).collect();
            let basis = |prime| Basis::new(prime, table.clone(), supports.clone(), values.clone(), &limits).unwrap();
            let [mut first, second] = [0, 1].map(|index| basis(Prime::large().nth(index).unwrap()));
            assert_eq!(first.trace.replay(second.prime, values, &limits).unwrap(), Some(second.coefficients));
            assert_eq!(Border::new(&mut first, &limits).unwrap().length() as u32, degrees.iter().product::<u32>());
        }
    }
}
