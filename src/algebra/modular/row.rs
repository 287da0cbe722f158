//! The hot loop of all linear algebra modulo a prime: a row minus multiples of others.

use multiversion::multiversion;

use super::prime::Prime;

/// A dense row whose entries are reduced only when they are read. Each stays below 2^63.
#[derive(Clone, Debug)]
pub struct Accumulator {
    prime: Prime,
    /// The largest multiple of the prime below 2^63.
    wrap: u64,
    entries: Vec<u64>,
}

impl Accumulator {
    /// A row of zeros.
    pub fn new(prime: Prime, width: usize) -> Self {
        Self { prime, wrap: (1 << 63) - prime.residue(1 << 63), entries: vec![0; width] }
    }

    pub fn width(&self) -> usize {
        self.entries.len()
    }

    /// Reads an entry and leaves zero.
    #[inline]
    pub fn take(&mut self, column: usize) -> u64 {
        self.prime.residue(std::mem::take(&mut self.entries[column]))
    }

    /// Takes the first non-zero entry from `start` on: its column and value.
    #[inline]
    pub fn take_next(&mut self, mut start: usize) -> Option<(usize, u64)> {
        loop {
            start += self.entries[start..].iter().position(|&entry| entry != 0)?;
            match self.take(start) {
                0 => {}
                value => return Some((start, value)),
            }
        }
    }

    /// Takes all entries from `start` on.
    pub fn take_dense(&mut self, start: usize) -> Vec<u32> {
        (start..self.width()).map(|column| self.take(column) as u32).collect()
    }

    /// Adds a `value` below 2^62, such as a product of two residues.
    #[inline]
    pub fn add(&mut self, column: usize, value: u64) {
        self.entries[column] = wrapped(self.entries[column] + value, self.wrap);
    }

    /// Subtracts `factor` times the row that has `values` from column `start` on.
    #[inline]
    pub fn subtract_dense(&mut self, factor: u64, start: usize, values: &[u32]) {
        let entries = &mut self.entries[start..start + values.len()];
        add_dense(entries, self.prime.negated(factor) as u32, values, self.wrap);
    }

    /// Subtracts `factor` times the row that has `values` in `columns`.
    #[inline]
    pub fn subtract_sparse(&mut self, factor: u64, columns: &[u32], values: &[u32]) {
        let (factor, wrap, entries) = (self.prime.negated(factor), self.wrap, &mut self.entries[..]);
        for (&column, &value) in columns.iter().zip(values) {
            let entry = &mut entries[column as usize];
            *entry = wrapped(*entry + factor * u64::from(value), wrap);
        }
    }

    /// As [`Self::subtract_dense`] for each factor and row, but faster: it takes four rows in one pass.
    pub fn subtract_combination<'a>(&mut self, start: usize, rows: impl IntoIterator<Item = (u64, &'a [u32])>) {
        let (mut batch, mut count): ([(u64, &[u32]); 4], usize) = ([(0, &[]); 4], 0);
        for row in rows.into_iter().filter(|row| row.0 != 0) {
            batch[count] = row;
            count = (count + 1) % 4;
            if count == 0 {
                self.subtract_four(start, batch);
            }
        }
        for (factor, values) in &batch[..count] {
            self.subtract_dense(*factor, start, values);
        }
    }

    fn subtract_four(&mut self, start: usize, rows: [(u64, &[u32]); 4]) {
        let shared = rows.iter().fold(usize::MAX, |length, row| length.min(row.1.len()));
        let factors = rows.map(|row| self.prime.negated(row.0) as u32);
        add_four(&mut self.entries[start..start + shared], factors, rows.map(|row| row.1), self.wrap);
        for (factor, values) in rows.into_iter().filter(|row| row.1.len() > shared) {
            self.subtract_dense(factor, start + shared, &values[shared..]);
        }
    }
}

/// Brings an entry back below 2^63 after at most two products were added to it.
#[inline(always)]
fn wrapped(sum: u64, wrap: u64) -> u64 {
    sum.wrapping_sub(((sum as i64) >> 63) as u64 & wrap)
}

/// Nothing here overflows, but checks would keep the loops from being vectorized.
#[inline(always)]
fn plus_product(sum: u64, a: u32, b: u32) -> u64 {
    sum.wrapping_add(u64::from(a).wrapping_mul(u64::from(b)))
}

#[multiversion(targets("x86_64+avx2"))]
fn add_dense(entries: &mut [u64], factor: u32, values: &[u32], wrap: u64) {
    for (entry, &value) in entries.iter_mut().zip(values) {
        *entry = wrapped(plus_product(*entry, factor, value), wrap);
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn add_four(entries: &mut [u64], factors: [u32; 4], rows: [&[u32]; 4], wrap: u64) {
    let columns = rows[0].iter().zip(rows[1]).zip(rows[2].iter().zip(rows[3]));
    for (entry, ((&a, &b), (&c, &d))) in entries.iter_mut().zip(columns) {
        let half = wrapped(plus_product(plus_product(*entry, factors[0], a), factors[1], b), wrap);
        *entry = wrapped(plus_product(plus_product(half, factors[2], c), factors[3], d), wrap);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn subtract_plainly(prime: u64, row: &mut [u64], factor: u64, values: &[u32]) {
        for (entry, &value) in row.iter_mut().zip(values) {
            *entry = (*entry + (prime - factor) * u64::from(value)) % prime;
        }
    }

    #[test]
    fn every_kernel_agrees_with_the_plain_loop() {
        let mut rng = fastrand::Rng::with_seed(9);
        for prime in Prime::small().take(2).chain(Prime::large().take(2)).chain(Prime::large().step_by(997).take(20)) {
            let (start, length) = (rng.usize(..5), rng.usize(1..70));
            // The factor 1 and the value p - 1 give the largest products.
            let mut rows: Vec<(u64, Vec<u32>)> = vec![(1, vec![prime.0 as u32 - 1; length]); 30];
            for _ in 0..rng.usize(..60) {
                let values = (0..rng.usize(..=length)).map(|_| rng.u32(..prime.0 as u32)).collect();
                rows.push((rng.u64(..prime.0), values));
            }
            let [mut dense, mut sparse, mut combined] = [(); 3].map(|()| Accumulator::new(prime, start + length));
            let (mut plain, columns) = (vec![0; length], Vec::from_iter(start as u32..(start + length) as u32));
            for (factor, values) in &rows {
                subtract_plainly(prime.0, &mut plain, *factor, values);
                dense.subtract_dense(*factor, start, values);
                sparse.subtract_sparse(*factor, &columns, values);
            }
            combined.subtract_combination(start, rows.iter().map(|row| (row.0, &row.1[..])));
            for mut row in [dense, sparse, combined] {
                assert!(row.take_dense(start).into_iter().map(u64::from).eq(plain.iter().copied()));
                assert_eq!(row.take_next(0), None);
            }
        }
    }
}
