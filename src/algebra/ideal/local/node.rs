//! Normal forms that grow by one degree at a time, each by a fixed rule.
//!
//! The terms of a new degree are first written in *candidates*, the monomials of that degree whose divisors are all
//! standard. They are linear in the new terms of the corners, which the relations then fix.

use crate::algebra::{Accumulator, Echelon, Matrix, Multiple, Prime};
use crate::{Limits, Result};

pub type NodeId = u32;

/// The vectors of a node grow with each degree. These first capacities spare a small table from moving them.
const FORM_ROOM: usize = 30;
const CORNER_ROOM: usize = 6;

pub enum Rule {
    /// A monomial of the basis.
    Standard,
    /// A minimal leading monomial, or a candidate.
    Corner,
    /// A variable times another node.
    Product(usize, NodeId),
    /// The terms of a generator, as far as they have nodes and are not standard.
    Sum(Vec<Multiple>),
}

/// A vector whose entries before `start` and after its `values` are zero.
pub struct SlotTail {
    pub start: usize,
    pub values: Vec<u32>,
}

pub struct Slot {
    pub rule: Rule,
    /// The normal form, on the standard monomials.
    pub form: SlotTail,
    /// How its new terms depend on those of each corner.
    corner_parts: SlotTail,
}

/// A node that is zero in the quotient, or two that are equal.
pub type Syzygy = (NodeId, Option<NodeId>);

pub struct NodeStore {
    prime: Prime,
    pub all: Vec<Slot>,
    /// For each variable and standard monomial: their product, once its degree is reached.
    pub products: Vec<Vec<NodeId>>,
    /// For each variable: the standard monomials whose product with it has a rule, and that product.
    border: Vec<Vec<(usize, NodeId)>>,
    /// The monomials that have a rule, from the leading one on. Each depends only on later ones.
    pub monomials: Vec<NodeId>,
    /// The other nodes with a rule. Their new terms depend on those of monomials alone.
    pub combinations: Vec<NodeId>,
    pub relations: Vec<Syzygy>,
    corners: Vec<NodeId>,
    dimension: usize,
    /// In products modulo the prime.
    pub work: u64,
    words: usize,
}

impl NodeStore {
    /// Node 0 is the monomial 1.
    pub fn new(prime: Prime, variables: usize) -> Self {
        let (form, corner_parts) = (SlotTail { start: 0, values: vec![1] }, SlotTail { start: 0, values: Vec::new() });
        Self {
            prime,
            all: vec![Slot { rule: Rule::Standard, form, corner_parts }],
            products: vec![Vec::new(); variables],
            border: vec![Vec::new(); variables],
            monomials: Vec::new(),
            combinations: Vec::new(),
            relations: Vec::new(),
            corners: Vec::new(),
            dimension: 1,
            work: 0,
            words: 0,
        }
    }

    /// A node whose order is the degree that is about to be settled.
    pub fn add(&mut self, rule: Rule) -> NodeId {
        let empty = |start, room| SlotTail { start, values: Vec::with_capacity(room) };
        let [form, corner_parts] = [empty(self.dimension, FORM_ROOM), empty(self.corners.len(), CORNER_ROOM)];
        self.all.push(Slot { rule, form, corner_parts });
        self.all.len() as NodeId - 1
    }

    pub fn is_standard(&self, node: NodeId) -> bool {
        matches!(self.all[node as usize].rule, Rule::Standard)
    }

    /// About the most memory that settling so many `candidates` takes.
    pub fn bytes_with(&self, candidates: usize) -> usize {
        let (ruled, columns) = (self.all.len() - self.dimension, self.corners.len() + candidates);
        4 * (self.words
            + self.all.len() * (50 + FORM_ROOM + CORNER_ROOM + Matrix::padded(candidates))
            + ruled * candidates
            + columns * columns)
    }

    /// Settles one more degree. The `candidates` are the nodes in this range, from the leading one on.
    pub fn settle(&mut self, candidates: std::ops::Range<NodeId>, limits: &Limits) -> Result<()> {
        let raw = self.raw_terms(&candidates, limits)?;
        let echelon = self.solve_relations(&raw, candidates.len(), limits)?;
        let old = self.corners.len();
        let (bound, free): (Vec<usize>, Vec<usize>) = (0..candidates.len()).partition(|i| echelon.is_pivot(old + i));
        let mut corner_terms = Matrix::zero(self.prime, old + bound.len(), free.len());
        for (corner, pivot) in (0..old).chain(bound.iter().map(|i| old + i)).enumerate() {
            for (column, value) in echelon.tail(pivot) {
                let place = free.binary_search(&(column - old)).expect("every old corner is a pivot");
                corner_terms.row_mut(corner)[place] = self.prime.negated(value) as u32;
            }
        }
        self.corners.extend(bound.iter().map(|&i| candidates.start + i as NodeId));
        for &i in &free {
            let node = &mut self.all[candidates.start as usize + i];
            (node.rule, node.form) = (Rule::Standard, SlotTail { start: self.dimension, values: vec![1] });
            self.dimension += 1;
        }
        self.append_terms(&raw, &bound, &free, &corner_terms, limits)
    }

    /// The new terms of each node on the candidates, if those of the corners were zero.
    fn raw_terms(&mut self, candidates: &std::ops::Range<NodeId>, limits: &Limits) -> Result<Matrix> {
        let width = candidates.len();
        let mut raw = Matrix::zero(self.prime, self.all.len(), width);
        candidates.clone().enumerate().for_each(|(column, node)| raw.row_mut(node as usize)[column] = 1);
        let fresh = self.extend_border(candidates);
        let (mut multiples, mut sum) = (Vec::new(), vec![0; width]);
        for (count, &node) in self.monomials.iter().rev().chain(&self.combinations).enumerate() {
            if count % 256 == 0 {
                limits.check()?;
            }
            multiples.clear();
            sum.fill(0);
            match &self.all[node as usize].rule {
                Rule::Product(variable, parent) => {
                    let SlotTail { start, values } = &self.all[*parent as usize].form;
                    let border = self.border[*variable].iter().rev().take_while(|entry| entry.0 >= *start);
                    multiples.extend(border.map(|&(standard, product)| (values[standard - start], product)));
                    multiples.retain(|multiple| multiple.0 != 0);
                    fresh[*variable].iter().for_each(|&(standard, column)| sum[column] = values[standard - start]);
                }
                Rule::Sum(terms) => multiples.extend(terms),
                Rule::Standard | Rule::Corner => {}
            }
            raw.add_combination(&multiples, &mut sum);
            raw.row_mut(node as usize).copy_from_slice(&sum);
            self.work += (multiples.len() as u64 + 12) * (Matrix::padded(width) as u64 + 4);
        }
        Ok(raw)
    }

    /// Takes in the products of the new degree. Returns those that are candidates: the standard factor and the column.
    fn extend_border(&mut self, candidates: &std::ops::Range<NodeId>) -> Vec<Vec<(usize, usize)>> {
        let mut fresh = vec![Vec::new(); self.border.len()];
        for ((products, border), fresh) in self.products.iter().zip(&mut self.border).zip(&mut fresh) {
            let first = products.partition_point(|&product| product < candidates.start);
            for (standard, &product) in products.iter().enumerate().skip(first) {
                if candidates.contains(&product) {
                    fresh.push((standard, (product - candidates.start) as usize));
                } else {
                    border.push((standard, product));
                }
            }
        }
        fresh
    }

    /// The reduced echelon form of the relations. Its columns are the old corners and then the candidates.
    fn solve_relations(&mut self, raw: &Matrix, width: usize, limits: &Limits) -> Result<Echelon> {
        let old = self.corners.len();
        let mut echelon = Echelon::new(self.prime, old + width);
        let mut row = echelon.new_row();
        let subtract = |row: &mut Accumulator, factor: u64, node: NodeId| {
            let parts = &self.all[node as usize].corner_parts;
            row.subtract_dense(factor, parts.start, &parts.values);
            row.subtract_dense(factor, old, raw.row(node as usize));
        };
        for &(first, second) in &self.relations {
            limits.check()?;
            subtract(&mut row, 1, first);
            second.into_iter().for_each(|second| subtract(&mut row, self.prime.negated(1), second));
            echelon.insert(&mut row);
            if echelon.rank() == old + width {
                break;
            }
        }
        echelon.back_substitute(limits)?;
        self.work += (self.relations.len() * (old + width) * (old + width + 40) / 2) as u64;
        Ok(echelon)
    }

    /// The candidates in `bound` have become corners, and those in `free` standard.
    fn append_terms(
        &mut self,
        raw: &Matrix,
        bound: &[usize],
        free: &[usize],
        corner_terms: &Matrix,
        limits: &Limits,
    ) -> Result<()> {
        let mut multiples = Vec::new();
        for (count, &id) in self.corners.iter().chain(&self.monomials).chain(&self.combinations).enumerate() {
            if count % 256 == 0 {
                limits.check()?;
            }
            let (Slot { form, corner_parts, .. }, raw) = (&mut self.all[id as usize], raw.row(id as usize));
            corner_parts.values.extend(bound.iter().map(|&column| raw[column]));
            multiples.clear();
            multiples.extend(corner_parts.values.iter().copied().zip(corner_parts.start as u32..).filter(|m| m.0 != 0));
            let known = form.values.len();
            form.values.extend(free.iter().map(|&column| raw[column]));
            corner_terms.add_combination(&multiples, &mut form.values[known..]);
            self.words += bound.len() + free.len();
            self.work += (multiples.len() as u64 + 12) * (Matrix::padded(free.len()) as u64 + 4);
        }
        Ok(())
    }
}
