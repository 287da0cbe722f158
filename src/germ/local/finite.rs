//! Germs over a finite field. The Milnor number may be infinite at an isolated point, and tells no type.

use super::jordan::Blocks;
use super::summand::Summand;
use crate::algebra::ideal::local::Staircase;
use crate::algebra::ideal::{Equations, Implicit, pivots};
use crate::algebra::{Algebraic, Monomial, Multivariate, Plane, Polynomial, Variables};
use crate::germ::curve::{Growth, Tree, tangents};
use crate::germ::name::{Letter, Name};
use crate::{Error, Limits, Premises, Proof, Result};

/// A jet of this order shows the tree of each type E.
const E_ORDER: u64 = 12;

pub struct FiniteGerm<'a> {
    equation: Equations<'a>,
    gradient: Equations<'a>,
}

impl<'a> FiniteGerm<'a> {
    /// For `f` without linear terms.
    pub fn of(f: &Polynomial, limits: &'a Limits) -> Result<Self> {
        let equation = Equations::of(std::slice::from_ref(f), limits)?;
        Ok(Self { gradient: equation.derivatives()?, equation })
    }

    pub fn corank(&self) -> usize {
        self.gradient.variables - pivots(&self.gradient).len()
    }

    /// `None` if it is infinite.
    pub fn milnor_algebra(&self) -> Result<Option<Staircase>> {
        self.gradient.local_staircase()
    }

    pub fn tjurina_algebra(&self) -> Result<Staircase> {
        let staircase = self.gradient.and(self.equation.list.clone()).local_staircase()?;
        staircase.ok_or_else(|| {
            Error::not_isolated(format_args!(
                "modulo {} the Tjurina number is infinite",
                self.equation.field.characteristic()
            ))
        })
    }

    /// The Milnor number, unless it is infinite, and the Tjurina number.
    pub fn numbers(&self) -> Result<(Option<u64>, u64)> {
        if let Some([milnor, tjurina]) = self.numbers_from_summands()? {
            return Ok((Some(milnor), tjurina));
        }
        let tjurina = self.tjurina_algebra()?.count()?;
        Ok((self.milnor_algebra()?.map(|algebra| algebra.count()).transpose()?, tjurina))
    }

    /// `None` unless it is a sum in separate variables, each summand has a Milnor number, and the characteristic is large enough.
    fn numbers_from_summands(&self) -> Result<Option<[u64; 2]>> {
        let Equations { list, field, limits, .. } = &self.equation;
        let (summands, mut blocks) =
            (Summand::all::<Algebraic>(&self.equation.polynomial(existing!(list.first()))), Blocks::one());
        if summands.len() < 2 || summands.iter().any(|summand| summand.f.is_zero()) {
            return Ok(None);
        }
        for Summand { f, .. } in &summands {
            let germ = FiniteGerm::of(f, limits)?;
            let numbers = [existing!(germ.milnor_algebra()?).count()?, germ.tjurina_algebra()?.count()?];
            blocks = blocks.times(&Blocks::of(f, numbers, Proof::Always, &mut Premises::default(), limits)?)?;
        }
        (blocks.longest() <= field.characteristic()).then(|| blocks.numbers()).transpose()
    }

    /// A, D or E: of a curve by its resolution, and above characteristic 5 that of the curve that the squares leave.
    /// The singularity must be isolated.
    pub fn simple_type(&self) -> Result<Option<Name>> {
        let (Equations { variables, field, limits, .. }, corank) = (&self.equation, self.corank());
        if *variables > 2 && (corank > 2 || field.characteristic() <= 5) {
            return Ok(None);
        }
        let squares = if *variables <= 2 { 0 } else { variables - corank };
        let (critical, mut order) = (Implicit::new(&self.gradient.and(self.equation.list.clone()), squares), 3);
        loop {
            let jet = critical.jets(order)?.pop().unwrap_or_else(Multivariate::zero);
            match (variables - squares, jet.order()) {
                (0, _) => return Ok(Some(Name::NODE)),
                (1, Some(order)) => return Ok(Some(Name::new(Letter::A, &[order - 1]))),
                (2, None | Some(4..)) => return Ok(None),
                (2, _) => {
                    let lines = tangents(&Polynomial::of_numbers(field, Variables::Default(2), &jet), limits)?;
                    let is_cube = lines.iter().any(|line| line.multiplicity == 3);
                    let plane = jet.relabelled(|monomial| Some(Plane::from_general(monomial)));
                    if let Growth::Complete(tree) = Tree::of_jet(&plane, field.numbers(), order, limits)? {
                        let letter = match (tree.multiplicity(), is_cube) {
                            (2, _) => Letter::A,
                            (_, false) => Letter::D,
                            _ => Letter::E,
                        };
                        return Ok(Some(Name::new(letter, &[tree.milnor_number()])).filter(|name| name.is_simple()));
                    } else if is_cube && order >= E_ORDER {
                        return Ok(None);
                    }
                }
                _ => {}
            }
            order *= 2;
        }
    }
}
