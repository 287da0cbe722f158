//! The algebra of a finite scheme modulo a prime, and its points.

use rustc_hash::FxHashMap;

use super::f4::{Basis, Coefficients};
use super::matrix::{Macaulay, check_entries};
use super::monomials::{Id, Monomials};
use super::pairs::Pairs;
use crate::algebra::{Accumulator, Prime, narrowed};
use crate::{Error, Limits, Result};

/// Zeros with their multiplicities.
const MAX_LENGTH: usize = 100_000;
/// A recurrence that predicts so many further terms is taken to be the last.
const SPARE_TERMS: usize = 3;

/// The monomials that no leading monomial divides, and how the variables act on them. It serves every prime.
#[derive(Clone, Debug)]
pub struct Border {
    /// For each monomial and variable the number of their product. Those from the length on are border monomials.
    products: Vec<Vec<usize>>,
    /// Its targets are the border monomials.
    border: Macaulay,
    /// The number of the monomial in each free column.
    free: Vec<usize>,
}

impl Pairs {
    /// The monomials outside the leading ideal, 1 first, which must be finitely many.
    pub fn standard_monomials(&self, table: &mut Monomials, limits: &Limits) -> Result<Vec<Id>> {
        let mut found = Vec::from_iter((!self.is_unit()).then_some(Monomials::ONE));
        for variable in 0..table.variables() {
            let (variable, mut done) = (table.variable(variable), 0);
            while let Some(&monomial) = found.get(done) {
                table.check_room(u64::from(table.degree(monomial)) + 1)?;
                let product = table.product(monomial, variable);
                found.extend(self.reducer(product, table).is_none().then_some(product));
                done += 1;
                if found.len() > MAX_LENGTH {
                    return Err(Error::limit(format_args!("more than {MAX_LENGTH} points, with their multiplicities")));
                }
            }
            limits.check()?;
        }
        Ok(found)
    }
}

impl Border {
    /// For a basis with finitely many zeros, and at least one.
    pub fn new(basis: &mut Basis, limits: &Limits) -> Result<Self> {
        let all = vec![true; basis.table.variables()];
        Self::for_variables(basis, &all, limits)
    }

    /// Serves only linear forms in the `active` variables, but costs less.
    pub fn for_variables(basis: &mut Basis, active: &[bool], limits: &Limits) -> Result<Self> {
        let table = &mut basis.table;
        let standard = basis.leads.standard_monomials(table, limits)?;
        check_entries(4 * standard.len() * active.len())?;
        let variables: Vec<Id> = (0..active.len()).map(|variable| table.variable(variable)).collect();
        let mut numbers: FxHashMap<Id, usize> = standard.iter().copied().zip(0..).collect();
        let (mut border, mut products) = (Vec::new(), Vec::new());
        for &monomial in &standard {
            let number = |(&variable, &active): (&Id, &bool)| {
                if !active && monomial != Monomials::ONE {
                    return 0;
                }
                let product = table.product(monomial, variable);
                *numbers.entry(product).or_insert_with(|| {
                    border.push(product);
                    standard.len() + border.len() - 1
                })
            };
            products.push(variables.iter().zip(active).map(number).collect());
        }
        check_entries(2 * standard.len() * border.len())?;
        let border = basis.matrix_of_monomials(&border, limits)?;
        Ok(Self { products, free: border.free.iter().map(|monomial| numbers[monomial]).collect(), border })
    }

    pub fn length(&self) -> usize {
        self.products.len()
    }

    /// The algebra for the `coefficients` of a basis.
    pub fn quotient(&self, prime: Prime, mut coefficients: Coefficients, limits: &Limits) -> Result<Quotient<'_>> {
        let mut normal_forms = Vec::new();
        coefficients.push(vec![1]);
        self.border.reduce(prime, &coefficients, limits, |values| {
            normal_forms.push(values.to_vec());
            Ok(())
        })?;
        Ok(Quotient { staircase: self, prime, normal_forms })
    }
}

pub struct Quotient<'a> {
    staircase: &'a Border,
    prime: Prime,
    /// Of the border monomials, in the free columns.
    normal_forms: Vec<Vec<u32>>,
}

/// The transpose of the multiplication by a linear form.
struct Operator {
    /// `(to, from, factor)`.
    sparse: Vec<(usize, usize, u64)>,
    /// Where the entries of `dense` go.
    targets: Vec<usize>,
    /// What each free column adds, negated. Columns of zeros are left out.
    dense: Vec<(usize, Vec<u32>)>,
}

impl Quotient<'_> {
    /// The minimal polynomial `m` of `constant + form · x`, and polynomials `n_0, n_1, ...` such that variable `i` is
    /// `n_(i+1) / n_0` at the roots of `m`. That holds for almost all forms, and for each whose `m` is squarefree
    /// of the algebra's length. A guess, after Wiedemann.
    pub fn eliminate(&self, form: &[u64], constant: u64, limits: &Limits) -> Result<(Vec<u64>, Vec<Vec<u64>>)> {
        let (prime, length, operator) = (self.prime, self.staircase.length(), self.operator(form, constant));
        let mut rng = fastrand::Rng::with_seed(prime.0);
        let mut functional: Vec<u64> = (0..length).map(|_| rng.u64(1..prime.0)).collect();
        let (mut recurrence, mut sequences) = (Recurrence::new(prime), vec![Vec::new(); form.len()]);
        let mut row = Accumulator::new(prime, operator.targets.len());
        loop {
            limits.check()?;
            recurrence.push(functional[0]);
            if sequences.first().is_some_and(|sequence| sequence.len() < length) {
                for (sequence, &variable) in sequences.iter_mut().zip(&self.staircase.products[0]) {
                    sequence.push(self.value(&functional, variable));
                }
            }
            if recurrence.terms.len() >= (2 * recurrence.order + SPARE_TERMS).min(2 * length) {
                break;
            }
            row.subtract_combination(0, operator.dense.iter().map(|(from, values)| (functional[*from], &values[..])));
            let mut next = vec![0; length];
            operator.targets.iter().enumerate().for_each(|(column, &to)| next[to] = row.take(column));
            for &(to, from, factor) in &operator.sparse {
                next[to] = prime.residue(next[to] + factor * functional[from]);
            }
            functional = next;
        }
        let minimal = recurrence.minimal_polynomial();
        let numerators = [&recurrence.terms].into_iter().chain(&sequences).map(|s| prime.series_numerator(&minimal, s));
        Ok((minimal.clone(), numerators.collect()))
    }

    /// A `variable` times an element, which has a coordinate for each standard monomial.
    pub fn times(&self, variable: usize, element: &[u64]) -> Vec<u64> {
        let Border { products, free, .. } = self.staircase;
        let (mut product, mut border) = (vec![0; products.len()], Vec::new());
        for (&value, own) in element.iter().zip(products).filter(|term| *term.0 != 0) {
            match own[variable].checked_sub(products.len()) {
                None => product[own[variable]] = value,
                Some(index) => border.push((self.prime.negated(value), &self.normal_forms[index][..])),
            }
        }
        let mut row = Accumulator::new(self.prime, free.len());
        row.subtract_combination(0, border);
        for (column, &place) in free.iter().enumerate() {
            product[place] = self.prime.plus(product[place], row.take(column));
        }
        product
    }

    /// The value of a functional on the monomial with this number.
    fn value(&self, functional: &[u64], number: usize) -> u64 {
        let Some(border) = number.checked_sub(functional.len()) else { return functional[number] };
        let terms = self.normal_forms[border].iter().zip(&self.staircase.free);
        terms.fold(0, |sum, (&value, &from)| self.prime.residue(sum + u64::from(value) * functional[from]))
    }

    fn operator(&self, form: &[u64], constant: u64) -> Operator {
        let (length, free) = (self.staircase.length(), &self.staircase.free);
        let (mut sparse, mut targets, mut rows) = (Vec::new(), Vec::new(), Vec::new());
        let mut row = Accumulator::new(self.prime, free.len());
        for (to, products) in self.staircase.products.iter().enumerate() {
            let terms = form.iter().copied().zip(products.iter().copied()).chain([(constant, to)]).filter(|t| t.0 != 0);
            sparse.extend(terms.clone().filter(|term| term.1 < length).map(|(factor, from)| (to, from, factor)));
            let mut border = terms.filter(|term| term.1 >= length).peekable();
            if border.peek().is_some() {
                row.subtract_combination(
                    0,
                    border.map(|(factor, from)| (factor, &self.normal_forms[from - length][..])),
                );
                targets.push(to);
                rows.push(row.take_dense(0));
            }
        }
        let columns = free.iter().enumerate().map(|(i, &from)| (from, Vec::from_iter(rows.iter().map(|row| row[i]))));
        Operator { sparse, targets, dense: columns.filter(|column| column.1.iter().any(|&value| value != 0)).collect() }
    }
}

impl Prime {
    /// The polynomial that gives `sum of terms[i] / T^(i+1)` when divided by `denominator`.
    pub fn series_numerator(self, denominator: &[u64], terms: &[u64]) -> Vec<u64> {
        let (degree, narrow) = (denominator.len() - 1, narrowed(denominator));
        let mut row = Accumulator::new(self, degree);
        row.subtract_combination(0, (0..degree).map(|i| (self.negated(terms[i]), &narrow[i + 1..])));
        crate::algebra::modular::trimmed((0..degree).map(|power| row.take(power)).collect())
    }

    /// The sum of the products of two lists of residues.
    pub fn dot<'a>(self, a: impl IntoIterator<Item = &'a u64>, b: impl IntoIterator<Item = &'a u64>) -> u64 {
        let (mut low, mut high) = (0u64, 0u64);
        for (&a, &b) in a.into_iter().zip(b) {
            let product = u64::from(a as u32).wrapping_mul(u64::from(b as u32));
            (low, high) = (low.wrapping_add(product & 0xffff_ffff), high.wrapping_add(product >> 32));
        }
        self.residue((self.residue(high) << 32) + self.residue(low))
    }
}

/// The shortest linear recurrence of the terms so far, after Berlekamp and Massey.
struct Recurrence {
    prime: Prime,
    terms: Vec<u64>,
    order: usize,
    /// Its coefficients, that of the latest term first.
    current: Vec<u64>,
    /// The recurrence before the order last rose, the inverse of its error then, and the number of terms since.
    previous: (Vec<u64>, u64, usize),
}

impl Recurrence {
    fn new(prime: Prime) -> Self {
        Self { prime, terms: Vec::new(), order: 0, current: vec![1], previous: (vec![1], 1, 0) }
    }

    fn push(&mut self, term: u64) {
        let prime = self.prime;
        self.terms.push(term);
        self.previous.2 += 1;
        let error = prime.dot(&self.current, self.terms.iter().rev());
        if error == 0 {
            return;
        }
        let before = (2 * self.order < self.terms.len()).then(|| self.current.clone());
        let (previous, factor, shift) = (&self.previous.0, prime.times(error, self.previous.1), self.previous.2);
        self.current.resize(self.current.len().max(shift + previous.len()), 0);
        for (total, value) in self.current[shift..].iter_mut().zip(previous) {
            *total = prime.residue(*total + (prime.0 - factor) * value);
        }
        if let Some(before) = before {
            (self.order, self.previous) = (self.terms.len() - self.order, (before, prime.inverse(error), 0));
        }
    }

    fn minimal_polynomial(&self) -> Vec<u64> {
        (0..=self.order).rev().map(|index| self.current.get(index).copied().unwrap_or(0)).collect()
    }
}
