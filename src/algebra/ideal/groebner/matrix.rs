//! The matrices of F4. One holds only where its entries lie, so it serves every prime.

use multiversion::multiversion;

use super::monomials::{Id, Monomials};
use super::pairs::Pairs;
use crate::algebra::Prime;
use crate::{Error, Limits, Result};

/// Entries of all matrices of one computation; each takes four bytes.
const MAX_ENTRIES: usize = 1 << 28;
/// So many entries are handled between two looks at the limits.
const ENTRIES_PER_CHECK: usize = 1 << 18;
const UNSEEN: u32 = u32::MAX;

pub fn check_entries(count: usize) -> Result<()> {
    if count > MAX_ENTRIES {
        return Err(Error::limit(format_args!("a Gröbner basis needs matrices of more than {} MB", MAX_ENTRIES >> 18)));
    }
    Ok(())
}

/// A multiple of a polynomial.
#[derive(Clone, Debug)]
pub struct Row {
    source: usize,
    columns: Vec<u32>,
}

/// The first columns have one monic pivot each, in order. The others are free. Both run from high monomials to low.
#[derive(Clone, Debug)]
pub struct Macaulay {
    pivots: Vec<Row>,
    /// The rows to reduce.
    pub targets: Vec<Row>,
    /// The monomials of the free columns.
    pub free: Vec<Id>,
}

/// Collects rows, and finds the pivots that reduce them: Faugère's symbolic preprocessing.
pub struct Preprocessor<'a> {
    table: &'a mut Monomials,
    supports: &'a [Vec<Id>],
    /// By monomial: its place in `seen`.
    places: Vec<u32>,
    seen: Vec<(Id, Option<Row>)>,
    targets: Vec<Row>,
    entries: usize,
    limits: &'a Limits,
}

impl<'a> Preprocessor<'a> {
    /// `supports` are the monomials of each polynomial, the leading one first. Earlier matrices have so many `entries`.
    pub fn new(table: &'a mut Monomials, supports: &'a [Vec<Id>], entries: usize, limits: &'a Limits) -> Self {
        Self { table, supports, places: Vec::new(), seen: Vec::new(), targets: Vec::new(), entries, limits }
    }

    fn row(&mut self, source: usize, multiplier: Id) -> Result<Row> {
        let support = &self.supports[source];
        self.entries += support.len();
        if self.entries % ENTRIES_PER_CHECK < support.len() {
            self.limits.check()?;
            self.table.check_room(0)?;
            check_entries(self.entries + 16 * self.seen.len())?;
        }
        self.places.resize(self.places.len().max(self.table.count() + support.len()), UNSEEN);
        let column = |&monomial: &Id| {
            let product = self.table.product(monomial, multiplier);
            let place = &mut self.places[product as usize];
            if *place == UNSEEN {
                *place = self.seen.len() as u32;
                self.seen.push((product, None));
            }
            *place
        };
        Ok(Row { source, columns: support.iter().map(column).collect() })
    }

    pub fn add_target(&mut self, source: usize, multiplier: Id) -> Result<()> {
        self.row(source, multiplier).map(|row| self.targets.push(row))
    }

    /// Adds the multiple of a monic polynomial that starts with `lead`: as a pivot if that is the first such row.
    pub fn add_multiple(&mut self, source: usize, lead: Id) -> Result<()> {
        let multiplier = self.table.quotient(lead, self.supports[source][0]);
        let row = self.row(source, multiplier)?;
        match &mut self.seen[row.columns[0] as usize].1 {
            pivot @ None => *pivot = Some(row),
            Some(_) => self.targets.push(row),
        }
        Ok(())
    }

    pub fn finish(mut self, basis: &Pairs) -> Result<Macaulay> {
        let mut place = 0;
        while let Some(&(monomial, ref pivot)) = self.seen.get(place) {
            if pivot.is_none()
                && let Some(source) = basis.reducer(monomial, self.table)
            {
                self.add_multiple(source, monomial)?;
            }
            place += 1;
        }
        self.seen.sort_unstable_by(|a, b| a.1.is_none().cmp(&b.1.is_none()).then_with(|| self.table.compare(b.0, a.0)));
        let mut columns = vec![0; self.seen.len()];
        (0..).zip(&self.seen).for_each(|(column, entry)| columns[self.places[entry.0 as usize] as usize] = column);
        let free = self.seen.iter().filter(|entry| entry.1.is_none()).map(|entry| entry.0).collect();
        let (mut pivots, mut targets) = (Vec::from_iter(self.seen.into_iter().filter_map(|e| e.1)), self.targets);
        for row in pivots.iter_mut().chain(&mut targets) {
            row.columns.iter_mut().for_each(|column| *column = columns[*column as usize]);
        }
        Ok(Macaulay { pivots, targets, free })
    }
}

impl Macaulay {
    pub fn entries(&self) -> usize {
        self.pivots.iter().chain(&self.targets).map(|row| row.columns.len()).sum()
    }

    /// Reduces the targets by the pivots, and hands over the free columns of each in turn.
    pub fn reduce(
        &self,
        prime: Prime,
        coefficients: &[Vec<u32>],
        limits: &Limits,
        mut consume: impl FnMut(&[u32]) -> Result<()>,
    ) -> Result<()> {
        let (wide, narrow) = self.targets.split_at(((self.targets.len() + 7) / 16 * 16).min(self.targets.len()));
        self.reduce_in_blocks::<16>(wide, prime, coefficients, limits, &mut consume)?;
        match narrow.len() {
            ..=4 => self.reduce_in_blocks::<4>(narrow, prime, coefficients, limits, &mut consume),
            _ => self.reduce_in_blocks::<8>(narrow, prime, coefficients, limits, &mut consume),
        }
    }

    /// Several targets lie side by side, so that a sparse pivot acts on whole vector registers.
    fn reduce_in_blocks<const LANES: usize>(
        &self,
        targets: &[Row],
        prime: Prime,
        coefficients: &[Vec<u32>],
        limits: &Limits,
        consume: &mut impl FnMut(&[u32]) -> Result<()>,
    ) -> Result<()> {
        let (mut block, mut rest) = (Vec::new(), Vec::new());
        for rows in targets.chunks(LANES) {
            block.clear();
            block.resize(self.pivots.len() + self.free.len(), Lanes([0; LANES]));
            for (lane, row) in rows.iter().enumerate() {
                for (&column, &value) in row.columns.iter().zip(&coefficients[row.source]) {
                    block[column as usize].0[lane] = value.into();
                }
            }
            for (part, pivots) in self.pivots.chunks(1024).enumerate() {
                limits.check()?;
                eliminate(&mut block, 1024 * part, pivots, coefficients, prime);
            }
            for lane in 0..rows.len() {
                rest.clear();
                rest.extend(block[self.pivots.len()..].iter().map(|entry| prime.residue(entry.0[lane]) as u32));
                consume(&rest)?;
            }
        }
        Ok(())
    }
}

/// One column of a block. Each entry stays below 2^63.
#[derive(Clone, Copy)]
#[repr(align(32))]
struct Lanes<const LANES: usize>([u64; LANES]);

/// Clears the columns from `start` on that belong to these `pivots`.
#[multiversion(targets("x86_64+avx2"))]
fn eliminate<const LANES: usize>(
    block: &mut [Lanes<LANES>],
    start: usize,
    pivots: &[Row],
    coefficients: &[Vec<u32>],
    prime: Prime,
) {
    let wrap = (1 << 63) - prime.residue(1 << 63);
    for (column, pivot) in (start..).zip(pivots) {
        if block[column].0.iter().fold(0, |any, entry| any | entry) == 0 {
            continue;
        }
        let mut factors = [0u32; LANES];
        factors
            .iter_mut()
            .zip(&block[column].0)
            .for_each(|(f, &entry)| *f = prime.negated(prime.residue(entry)) as u32);
        // Passing through memory keeps the compiler from losing sight of the 32-bit products.
        let factors = *std::hint::black_box(&factors);
        for (&target, &value) in pivot.columns[1..].iter().zip(&coefficients[pivot.source][1..]) {
            for (entry, factor) in block[target as usize].0.iter_mut().zip(factors) {
                let sum = entry.wrapping_add(u64::from(factor).wrapping_mul(value.into()));
                *entry = sum.wrapping_sub(((sum as i64) >> 63) as u64 & wrap);
            }
        }
    }
}
