//! Narrow dense matrices modulo a prime, whose rows are set to long combinations of other rows.

use multiversion::multiversion;

use super::prime::Prime;

/// So many columns are summed at once, in registers.
const LANES: usize = 8;

/// A factor, and the row that it multiplies.
pub type Multiple = (u32, u32);

pub struct Matrix {
    prime: Prime,
    width: usize,
    /// Each row fills up its last block with zeros.
    blocks: Vec<[u32; LANES]>,
}

impl Matrix {
    pub fn zero(prime: Prime, height: usize, width: usize) -> Self {
        Self { prime, width, blocks: vec![[0; LANES]; height * width.div_ceil(LANES)] }
    }

    /// The entries that one row takes up.
    pub fn padded(width: usize) -> usize {
        width.next_multiple_of(LANES)
    }

    pub fn row(&self, index: usize) -> &[u32] {
        &self.blocks.as_flattened()[index * Self::padded(self.width)..][..self.width]
    }

    pub fn row_mut(&mut self, index: usize) -> &mut [u32] {
        &mut self.blocks.as_flattened_mut()[index * Self::padded(self.width)..][..self.width]
    }

    /// Adds fewer than 2^30 `multiples` of rows to `sum`, with one reduction for each entry.
    pub fn add_combination(&self, multiples: &[Multiple], sum: &mut [u32]) {
        if !multiples.is_empty() {
            add_combination(self.prime, &self.blocks, multiples, sum);
        }
    }
}

/// Keeps each sum modulo 2^64, and beside it the sum of the upper halves, which tells what was lost.
#[multiversion(targets("x86_64+avx2"))]
fn add_combination(prime: Prime, blocks: &[[u32; LANES]], multiples: &[Multiple], sum: &mut [u32]) {
    let stride = sum.len().div_ceil(LANES);
    for (block, entries) in sum.chunks_mut(LANES).enumerate() {
        let (mut whole, mut upper) = ([0u64; LANES], [0u64; LANES]);
        for &(factor, row) in multiples {
            let values = &blocks[row as usize * stride + block];
            for lane in 0..LANES {
                let product = u64::from(factor).wrapping_mul(u64::from(values[lane]));
                whole[lane] = whole[lane].wrapping_add(product);
                upper[lane] = upper[lane].wrapping_add(product >> 32);
            }
        }
        for (entry, (whole, upper)) in entries.iter_mut().zip(whole.iter().zip(&upper)) {
            let lower = whole.wrapping_sub(upper << 32);
            *entry = prime.residue((prime.residue(*upper) << 32) + lower + u64::from(*entry)) as u32;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn combinations_agree_with_the_plain_loop() {
        let mut rng = fastrand::Rng::with_seed(11);
        for prime in Prime::small().take(2).chain(Prime::large().take(30)) {
            let (width, top) = (rng.usize(1..30), prime.0 as u32 - 1);
            let mut matrix = Matrix::zero(prime, 9, width);
            (0..9).for_each(|row| matrix.row_mut(row).fill_with(|| if row == 0 { top } else { rng.u32(..=top) }));
            let mut multiples = vec![(top, 0); 50];
            multiples.extend((0..200).map(|_| (rng.u32(..=top), rng.u32(..9))));
            let (mut sum, mut plain) = (vec![top; width], vec![u64::from(top); width]);
            matrix.add_combination(&multiples, &mut sum);
            for &(factor, row) in &multiples {
                for (total, &value) in plain.iter_mut().zip(matrix.row(row as usize)) {
                    *total = (*total + u64::from(factor) * u64::from(value)) % prime.0;
                }
            }
            assert!(sum.into_iter().map(u64::from).eq(plain));
        }
    }
}
