//! The multiplication table of a quotient modulo a prime, and modulo ever higher powers of the maximal ideal.
//!
//! It is a standard basis whose tails are computed lazily. Only the monomials next to the staircase and those of the
//! generators get normal forms, so the cost follows the dimension and not the number of all monomials.

use rustc_hash::{FxHashMap, FxHashSet};

use super::ideal::Ideal;
use super::node::{NodeId, NodeStore, Rule};
use super::staircase::{Staircase, monomials_of_degree};
use crate::algebra::{Accumulator, Coefficient, Exponents, Monomial, Place, Prime};
use crate::{Error, Limits, Result};

const MAX_DIMENSION: usize = 20_000;
const MAX_BYTES: usize = 1 << 30;
/// The ways to the terms of the generators are laid out for so many degrees at a time.
const WINDOW: u64 = 32;

struct Reduced {
    /// Those that have no node yet, by falling degree.
    terms: Vec<(Exponents, u64)>,
    node: Option<NodeId>,
}

pub struct Table {
    prime: Prime,
    variables: usize,
    /// The normal forms are right up to this degree.
    degree: u64,
    /// The standard monomials, from the leading one on.
    basis: Vec<Exponents>,
    corners: Vec<Exponents>,
    nodes: NodeStore,
    index: FxHashMap<Exponents, NodeId>,
    generators: Vec<Reduced>,
    depth: u64,
    /// Multiples of generators of the last degree: the node, the degree of the factor, and its last variable.
    multiples: Vec<(NodeId, u64, usize)>,
    /// For the coming degrees, last first: the monomials on the way to a term of a generator.
    wanted: Vec<FxHashSet<Exponents>>,
    has_all_monomials: bool,
}

impl Table {
    /// `None` if a coefficient has a pole at the `place`.
    pub fn new<R: Coefficient>(ideal: &Ideal<R>, place: Place) -> Option<Self> {
        let reduce = |g| Some(Reduced { terms: place.reduce(g)?.into_iter().rev().collect(), node: None });
        Some(Self {
            prime: place.prime,
            variables: ideal.variables,
            degree: 0,
            basis: vec![Exponents::default()],
            corners: Vec::new(),
            nodes: NodeStore::new(place.prime, ideal.variables),
            index: FxHashMap::from_iter([(Exponents::default(), 0)]),
            generators: ideal.generators.iter().map(reduce).collect::<Option<_>>()?,
            depth: ideal.depth,
            multiples: Vec::new(),
            wanted: Vec::new(),
            has_all_monomials: false,
        })
    }

    /// For a new table: makes [`Self::normal_form`] know every monomial.
    pub fn with_all_monomials(self) -> Self {
        Self { has_all_monomials: true, ..self }
    }

    pub fn prime(&self) -> Prime {
        self.prime
    }

    pub fn variables(&self) -> usize {
        self.variables
    }

    pub fn degree(&self) -> u64 {
        self.degree
    }

    pub fn basis(&self) -> &[Exponents] {
        &self.basis
    }

    /// In products modulo the prime, of which a nanosecond has about four.
    pub fn work(&self) -> u64 {
        self.nodes.work
    }

    /// Whether the last degree had no standard monomial. By Nakayama's lemma, the table is then that of the quotient.
    pub fn is_complete(&self) -> bool {
        self.basis[self.basis.len() - 1].degree() < self.degree
    }

    /// Once the table is complete.
    pub fn staircase(&self) -> Option<Staircase> {
        if self.is_complete() { Staircase::new(self.variables, self.corners.clone()) } else { None }
    }

    /// Up to `degree`, or until it is complete.
    pub fn grow_to(&mut self, degree: u64, limits: &Limits) -> Result<()> {
        while self.degree < degree && !self.is_complete() {
            self.grow(limits)?;
        }
        Ok(())
    }

    /// By one degree. A table that has failed is of no further use.
    pub fn grow(&mut self, limits: &Limits) -> Result<()> {
        let last_layer = self.layer(self.degree);
        self.degree += 1;
        let monomials = self.new_monomials(last_layer.clone())?;
        let (candidates, others) = self.assign_rules(monomials);
        if candidates.is_empty() {
            return Ok(());
        }
        let first = self.nodes.all.len() as NodeId;
        self.add_monomials(&candidates, others, last_layer);
        self.add_generators();
        self.add_syzygies();
        if self.basis.len() > MAX_DIMENSION || self.nodes.bytes_with(candidates.len()) > MAX_BYTES {
            return Err(Self::too_large());
        }
        self.nodes.settle(first..first + candidates.len() as NodeId, limits)?;
        for (node, candidate) in (first..).zip(candidates) {
            if self.nodes.is_standard(node) { &mut self.basis } else { &mut self.corners }.push(candidate);
        }
        Ok(())
    }

    fn too_large() -> Error {
        Error::limit(format_args!(
            "the local algebra is dense, and needs a dimension above {MAX_DIMENSION} or more than {} MB",
            MAX_BYTES >> 20
        ))
    }

    /// The first standard monomial that may occur in the normal form, and the coefficients from there on.
    pub fn normal_form(&self, monomial: &Exponents) -> (usize, &[u32]) {
        self.form_of(self.index[monomial])
    }

    fn form_of(&self, node: NodeId) -> (usize, &[u32]) {
        let form = &self.nodes.all[node as usize].form;
        (form.start, &form.values)
    }

    /// Adds `factor` times a variable times a standard monomial to `row`, in the columns from `offset` on.
    pub fn add_product(&self, row: &mut Accumulator, offset: usize, factor: u64, variable: usize, standard: usize) {
        if factor != 0
            && let Some(&product) = self.nodes.products[variable].get(standard)
        {
            let (start, values) = self.form_of(product);
            row.subtract_dense(self.prime.negated(factor), offset + start, values);
        }
    }

    /// Where the standard monomials of one degree are.
    fn layer(&self, degree: u64) -> std::ops::Range<usize> {
        self.basis.partition_point(|b| b.degree() < degree)..self.basis.partition_point(|b| b.degree() <= degree)
    }

    fn is_standard(&self, monomial: &Exponents) -> bool {
        self.index.get(monomial).is_some_and(|&node| self.nodes.is_standard(node))
    }

    /// Those of the new degree that need nodes, from the leading one on.
    fn new_monomials(&mut self, last_layer: std::ops::Range<usize>) -> Result<Vec<Exponents>> {
        if last_layer.len() * self.variables * (100 + 4 * self.variables) > MAX_BYTES {
            return Err(Self::too_large());
        }
        let mut monomials = self.next_wanted();
        for variable in (0..self.variables).map(Exponents::variable) {
            monomials.extend(self.basis[last_layer.clone()].iter().map(|standard| standard.times(&variable)));
        }
        monomials.sort_by(|a, b| b.cmp(a));
        monomials.dedup();
        self.nodes.work += 200 * (monomials.len() * self.variables) as u64;
        Ok(monomials)
    }

    /// The candidates, and the other `monomials` with their rules.
    fn assign_rules(&self, monomials: Vec<Exponents>) -> (Vec<Exponents>, Vec<(Exponents, Rule)>) {
        let (mut candidates, mut others) = (Vec::new(), Vec::new());
        for monomial in monomials {
            // The first variables are best: the staircase is longest there, so few of their products need reducing.
            let rule = occurring(&monomial).find_map(|variable| {
                let parent = *self.index.get(&monomial.lowered(variable))?;
                (!self.nodes.is_standard(parent)).then_some(Rule::Product(variable, parent))
            });
            match rule {
                Some(rule) => others.push((monomial, rule)),
                None => candidates.push(monomial),
            }
        }
        (candidates, others)
    }

    fn next_wanted(&mut self) -> Vec<Exponents> {
        if self.has_all_monomials {
            return monomials_of_degree(self.variables, self.degree);
        }
        if self.wanted.is_empty() {
            let last = self.degree + WINDOW - 1;
            self.wanted = vec![FxHashSet::default(); WINDOW as usize];
            for (term, _) in self.generators.iter().flat_map(|generator| &generator.terms) {
                let mut step = lowered_to(term, last);
                while step.degree() >= self.degree && self.wanted[(last - step.degree()) as usize].insert(step.clone())
                {
                    step = lowered_to(&step, step.degree() - 1);
                }
            }
        }
        self.wanted.pop().into_iter().flatten().collect()
    }

    fn add_monomials(
        &mut self,
        candidates: &[Exponents],
        others: Vec<(Exponents, Rule)>,
        layer: std::ops::Range<usize>,
    ) {
        for candidate in candidates {
            self.index.insert(candidate.clone(), self.nodes.add(Rule::Corner));
        }
        for (monomial, rule) in others {
            let node = self.nodes.add(rule);
            self.nodes.monomials.push(node);
            self.index.insert(monomial, node);
        }
        for (variable, products) in self.nodes.products.iter_mut().enumerate() {
            let variable = Exponents::variable(variable);
            products.extend(self.basis[layer.clone()].iter().map(|standard| self.index[&standard.times(&variable)]));
        }
    }

    /// Lets the terms of the new degree enter the generators, and multiplies those by variables up to the depth.
    fn add_generators(&mut self) {
        let mut new = Vec::new();
        for (parent, depth, last) in std::mem::take(&mut self.multiples) {
            new.extend((last..self.variables).map(|v| (self.nodes.add(Rule::Product(v, parent)), depth + 1, v)));
        }
        for generator in &mut self.generators {
            while let Some((monomial, value)) = generator.terms.pop_if(|term| term.0.degree() <= self.degree) {
                let node = *generator.node.get_or_insert_with(|| {
                    new.push((self.nodes.add(Rule::Sum(Vec::new())), 0, 0));
                    new[new.len() - 1].0
                });
                if let Rule::Sum(terms) = &mut self.nodes.all[node as usize].rule {
                    terms.push((value as u32, self.index[&monomial]));
                }
            }
        }
        for (node, depth, last) in new {
            self.nodes.combinations.push(node);
            if depth == self.depth {
                self.nodes.relations.push((node, None));
            } else {
                self.multiples.push((node, depth, last));
            }
        }
    }

    /// Buchberger's criterion, for the minimal syzygies of the corners: all ways to reduce a monomial must agree.
    fn add_syzygies(&mut self) {
        let Some(degree) = self.degree.checked_sub(2) else { return };
        let mut meetings = Vec::new();
        for standard in self.layer(degree) {
            let leaves = |&variable: &usize| !self.nodes.is_standard(self.nodes.products[variable][standard]);
            let exits: Vec<Exponents> = (0..self.variables).filter(leaves).map(Exponents::variable).collect();
            for (count, first) in exits.iter().enumerate() {
                meetings.extend(exits[..count].iter().map(|second| self.basis[standard].times(first).times(second)));
            }
        }
        meetings.sort();
        meetings.dedup();
        self.nodes.work += 400 * (meetings.len() * self.variables) as u64;
        for meeting in meetings {
            let ways = self.separate_ways(&meeting);
            if ways.len() > 1 {
                let rule = |&variable: &usize| Rule::Product(variable, self.index[&meeting.lowered(variable)]);
                let nodes: Vec<NodeId> = ways.iter().map(|way| self.nodes.add(rule(way))).collect();
                self.nodes.relations.extend(nodes[1..].iter().map(|&node| (nodes[0], Some(node))));
                self.nodes.combinations.extend(nodes);
            }
        }
    }

    /// The variables by which `monomial` is a multiple of a leading one; only one of those that agree in lower degrees.
    fn separate_ways(&self, monomial: &Exponents) -> Vec<usize> {
        let mut open: Vec<usize> = occurring(monomial).filter(|&v| !self.is_standard(&monomial.lowered(v))).collect();
        let mut ways = Vec::new();
        while !open.is_empty() {
            ways.push(open.remove(0));
            let mut reached = vec![ways[ways.len() - 1]];
            while let Some(variable) = reached.pop() {
                let parent = monomial.lowered(variable);
                reached.extend(open.extract_if(.., |other| !self.is_standard(&parent.lowered(*other))));
            }
        }
        ways
    }
}

fn occurring(monomial: &Exponents) -> impl Iterator<Item = usize> {
    (0..monomial.as_slice().len()).filter(|&variable| monomial.exponent(variable) > 0)
}

/// The divisor of at most this `degree` that gives up the first variables first.
fn lowered_to(monomial: &Exponents, degree: u64) -> Exponents {
    let mut excess = monomial.degree().saturating_sub(degree) as u32;
    Exponents::from_exponents(monomial.as_slice().iter().map(|&power| {
        let taken = power.min(excess);
        excess -= taken;
        power - taken
    }))
}
