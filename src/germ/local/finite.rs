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
/// Above characteristic 5, the index of a type E is its Tjurina number.
const LARGEST_E: u64 = 8;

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
        self.singular_scheme().local_staircase()?.ok_or_else(|| self.not_isolated())
    }

    pub fn tjurina_number(&self) -> Result<u64> {
        self.singular_scheme().local_dimension()?.ok_or_else(|| self.not_isolated())
    }

    fn singular_scheme(&self) -> Equations<'a> {
        self.gradient.and(self.equation.list.clone())
    }

    fn not_isolated(&self) -> Error {
        let characteristic = self.equation.field.characteristic();
        Error::not_isolated(format_args!("modulo {characteristic} the Tjurina number is infinite"))
    }

    /// The Milnor number, unless it is infinite, and the Tjurina number.
    pub fn numbers(&self) -> Result<(Option<u64>, u64)> {
        if let Some([milnor, tjurina]) = self.numbers_from_summands()? {
            return Ok((Some(milnor), tjurina));
        }
        let tjurina = self.tjurina_number()?;
        Ok((self.gradient.local_dimension()?, tjurina))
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
            let numbers = [existing!(germ.gradient.local_dimension()?), germ.tjurina_number()?];
            blocks = blocks.times(&Blocks::of(f, numbers, Proof::Always, &mut Premises::default(), limits)?)?;
        }
        (blocks.longest() <= field.characteristic()).then(|| blocks.numbers()).transpose()
    }

    /// A, D or E: of a curve by its resolution, and above characteristic 5 that of the curve that the squares leave.
    /// The singularity must be isolated. Its `tjurina` number, if that is known, may spare the work.
    pub fn simple_type(&self, tjurina: Option<u64>) -> Result<Option<Name>> {
        let (Equations { variables, field, limits, .. }, corank) = (&self.equation, self.corank());
        if *variables > 2 && (corank > 2 || field.characteristic() <= 5) {
            return Ok(None);
        }
        let squares = if *variables <= 2 { 0 } else { variables - corank };
        let (critical, mut order) = (Implicit::new(&self.singular_scheme(), squares), 3);
        loop {
            let jet = critical.jets(order)?.pop().unwrap_or_else(Multivariate::zero);
            match (variables - squares, jet.order()) {
                (0, _) => return Ok(Some(Name::NODE)),
                (1, Some(order)) => return Ok(Some(Name::new(Letter::A, &[order - 1]))),
                (2, None | Some(4..)) => return Ok(None),
                (2, _) => {
                    let lines = tangents(&Polynomial::of_numbers(field, Variables::Default(2), &jet), limits)?;
                    let is_cube = lines.iter().any(|line| line.multiplicity == 3);
                    if is_cube && field.characteristic() > 5 && tjurina > Some(LARGEST_E) {
                        return Ok(None);
                    }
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
