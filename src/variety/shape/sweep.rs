//! Sweeps a vertical line across a real plane curve that has no vertical asymptote.
//!
//! Between two real roots of the discriminant the curve is a stack of arcs. Above a simple root two of them meet in a
//! fold, and intervals tell which. Above any other root the points are found over its field, and each gets a box that
//! the curve enters only from the sides. So no general position is needed.

use crate::algebra::bernstein::{Cell, real_roots};
use crate::algebra::bivariate::{Bivariate, coefficient, to_univariate};
use crate::algebra::discriminant::discriminant;
use crate::algebra::{
    Algebraic, Approximation, Ball, Embedding, Extension, Number, NumberField, Rat, RealRoot, Univariate,
};
use crate::variety::real_line::{Cuts, simplest_between};
use crate::{Error, Limits, Result};

type Dense = Univariate<Algebraic>;

/// A point above a root of the discriminant.
pub struct Junction {
    /// It is near the second coordinate.
    pub height: Rat,
    /// How many arcs end in it from the left, and from the right.
    pub arcs: [usize; 2],
}

pub struct Sweep<'a> {
    /// The coefficient of each power of `y`. The last is a number.
    columns: Vec<Dense>,
    reals: &'a Embedding,
    limits: &'a Limits,
    /// The real roots of the discriminant, each with its points from below.
    pub events: Vec<(RealRoot, Vec<Junction>)>,
    /// Before, between and after those: a value of `x`, and the arcs there.
    pub strips: Vec<(Rat, Vec<Cell>)>,
    pub has_singular_point: bool,
}

pub fn middle(cell: &Cell) -> Rat {
    simplest_between(Some(cell.lower.clone()), Some(cell.upper.clone()))
}

fn in_intervals(p: &Dense, reals: &Embedding, bits: i64, limits: &Limits) -> Result<Vec<Ball>> {
    p.coefficients().iter().map(|value| Ok(Ball::between(&reals.enclose(value, bits, limits)?, bits))).collect()
}

fn simple_roots(p: &Dense, reals: &Embedding, limits: &Limits) -> Result<Vec<Cell>> {
    real_roots(&mut |bits| in_intervals(p, reals, bits, limits), None, limits)
}

impl<'a> Sweep<'a> {
    /// `f` is reduced, and its highest power of `y` has a number for its coefficient.
    pub fn of(f: &Bivariate, field: &NumberField, reals: &'a Embedding, limits: &'a Limits) -> Result<Self> {
        let columns =
            (0..=f.degree_in(1)).map(|power| to_univariate(&coefficient(f, power))).collect::<Result<Vec<_>>>()?;
        let is_rational = columns.iter().all(|column| column.to_rational().is_some());
        let mut cuts = Vec::new();
        if columns.len() > 2 {
            for (part, multiplicity) in
                discriminant(f, if is_rational { &NumberField::RATIONALS } else { field }, limits)?
                    .squarefree_parts(limits)?
            {
                for factor in part.factor_squarefree(limits)? {
                    let roots = RealRoot::all(&factor, limits)?;
                    let is_fold = multiplicity == 1 || roots.is_empty();
                    let fields = if is_fold {
                        Vec::new()
                    } else {
                        reals.real_extensions(&Dense::from_rational(&factor), limits)?
                    };
                    for root in roots {
                        let own = if is_fold { None } else { Some(field_of(&root, &fields, limits)?) };
                        cuts.push((root, own));
                    }
                }
            }
        }
        let cuts = Cuts::new(cuts, limits)?;
        let mut sweep =
            Self { columns, reals, limits, events: Vec::new(), strips: Vec::new(), has_singular_point: false };
        for x in cuts.samples() {
            sweep.strips.push((x.clone(), simple_roots(&sweep.fibre(&x), reals, limits)?));
        }
        for (index, (root, own)) in cuts.0.into_iter().enumerate() {
            let junctions = match own {
                None => sweep.at_fold(index, &root)?,
                Some((larger, reals)) => sweep.at_multiple_root(index, root.clone(), &larger, &reals)?,
            };
            let counts = [0, 1].map(|side| junctions.iter().map(|junction| junction.arcs[side]).sum::<usize>());
            if counts != [index, index + 1].map(|strip| sweep.strips[strip].1.len()) {
                return Err(Error::internal("the arcs of a curve do not end in its points"));
            }
            sweep.events.push((root, junctions));
        }
        Ok(sweep)
    }

    fn fibre(&self, x: &Rat) -> Dense {
        Dense::new(self.columns.iter().map(|column| column.evaluate(&Number::from_rational(x))).collect())
    }

    fn fibre_in_intervals(&self, x: &Ball, bits: i64) -> Result<Vec<Ball>> {
        self.columns
            .iter()
            .map(|column| Ok(x.put_into(&in_intervals(column, self.reals, bits, self.limits)?, bits)))
            .collect()
    }

    /// For each of some `heights`, how many arcs lie below it at `x`, which is no root of the discriminant.
    pub fn arcs_below(&self, x: &Rat, heights: &[Rat]) -> Result<Vec<usize>> {
        let fibre = self.fibre(x);
        let cells = simple_roots(&fibre, self.reals, self.limits)?;
        let sign = |y: &Rat| self.reals.sign(&fibre.evaluate(&Number::from_rational(y)), self.limits);
        let count = |y: &Rat| {
            let below = cells.partition_point(|cell| cell.upper <= *y);
            let inside = cells.get(below).filter(|cell| cell.lower < *y);
            Ok(below
                + usize::from(
                    inside.map(|cell| Ok::<_, Error>(sign(&cell.lower)? != sign(y)?)).transpose()? == Some(true),
                ))
        };
        heights.iter().map(count).collect()
    }

    /// The root may also be one of a conjugate curve alone. Then nothing happens there.
    fn at_fold(&self, index: usize, root: &RealRoot) -> Result<Vec<Junction>> {
        let [left, right] = [index, index + 1].map(|strip| self.strips[strip].1.len());
        let mut x = Approximation::new(root.clone());
        let coefficients = &mut |bits| self.fibre_in_intervals(&x.root(bits, self.limits)?, bits);
        let cells = real_roots(coefficients, (left != right).then_some(left.min(right)), self.limits)?;
        let fold = if left > right { [2, 0] } else { [0, 2] };
        Ok(cells
            .iter()
            .map(|cell| Junction { height: middle(cell), arcs: if cell.is_double { fold } else { [1, 1] } })
            .collect())
    }

    fn at_multiple_root(
        &mut self,
        index: usize,
        mut root: RealRoot,
        larger: &Extension,
        reals: &Embedding,
    ) -> Result<Vec<Junction>> {
        let limits = self.limits;
        let at_root = |column: &Dense| column.map(|value| larger.embed(value)).evaluate(&larger.root);
        let fibre = Dense::new(self.columns.iter().map(at_root).collect());
        let repeated = fibre.gcd(&fibre.derivative(), limits)?;
        let distinct = fibre.div_rem(&repeated).0;
        let cells = simple_roots(&distinct, reals, limits)?;
        let borders = Vec::from_iter(cells.iter().map(|cell| cell.upper.clone()));
        // The box narrows until the curve crosses none of its horizontal borders.
        let mut bits = 16;
        let ends = loop {
            root.refine(bits, limits)?;
            let (margin, (lower, upper)) = (Rat::one().shifted(-bits), root.bounds());
            let ends = (
                simplest_between(Some(lower - &margin), Some(lower.clone())),
                simplest_between(Some(upper.clone()), Some(upper + &margin)),
            );
            let ends = (ends.0.max(self.strips[index].0.clone()), ends.1.min(self.strips[index + 1].0.clone()));
            let across = self.fibre_in_intervals(&Ball::between(&ends, 4 * bits), 4 * bits)?;
            if borders.iter().all(|y| Ball::of(y, 4 * bits).put_into(&across, 4 * bits).sign().is_ok()) {
                break ends;
            }
            bits *= 2;
        };
        let below = [self.arcs_below(&ends.0, &borders)?, self.arcs_below(&ends.1, &borders)?];
        let junction = |(k, cell): (usize, &Cell)| Junction {
            height: middle(cell),
            arcs: below.each_ref().map(|own| own[k] - k.checked_sub(1).map_or(0, |lower| own[lower])),
        };
        let junctions = Vec::from_iter(cells.iter().enumerate().map(junction));
        self.has_singular_point |= junctions.iter().any(|own| own.arcs[0] + own.arcs[1] != 2);
        if !self.has_singular_point && !cells.is_empty() {
            let (slope, multiple) = (
                Dense::new(self.columns.iter().map(|column| at_root(&column.derivative())).collect()),
                distinct.gcd(&repeated, limits)?,
            );
            let singular = if slope.is_zero() { multiple } else { multiple.gcd(&slope, limits)? };
            self.has_singular_point = !simple_roots(&singular, reals, limits)?.is_empty();
        }
        Ok(junctions)
    }
}

/// The one of some real `fields` that this `root` generates.
fn field_of(root: &RealRoot, fields: &[(Extension, Embedding)], limits: &Limits) -> Result<(Extension, Embedding)> {
    for (larger, reals) in fields {
        let [lower, upper] =
            root.open_interval().map(|end| reals.sign(&(&larger.root - Number::from_rational(&end)), limits));
        if [lower?, upper?] == [1, -1] {
            return Ok((larger.clone(), reals.clone()));
        }
    }
    Err(Error::internal("a real root generates no real field"))
}
