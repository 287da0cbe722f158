//! What one real point has of its own: inertia, real types, real branches, and whether it is an extremum.

use super::arithmetic::Intervals;
use super::common::CommonType;
use super::coordinates::AlgebraicPoint;
use super::facts::{Extremum, Facts, RealFacts};
use super::form::behaviour_of_form;
use super::taylor::Centre;
use crate::algebra::{
    Approximation, Ball, Coefficient, Embedding, FieldKind, Monomial, Polynomial, Rat, RealRoot, Variables, over_field,
};
use crate::germ::arnold::reduce::Splitter;
use crate::germ::arnold::reduce::table::a_series;
use crate::germ::curve::real_branch_count;
use crate::germ::forms::classify_real;
use crate::germ::local::LocalInvariants;
use crate::germ::name::{Letter, Name};
use crate::{Error, Limits, Result, check_number_size};

const X9: Name = Name::new(Letter::X, &[9]);
const J10: Name = Name::new(Letter::J, &[10]);

/// A real germ after the splitting lemma.
pub struct RealGerm {
    positive_squares: usize,
    negative_squares: usize,
    /// Of the residual; `None` if there is none, or if it is not decided.
    residual: Option<Extremum>,
    /// For corank 2: those of the residual.
    residual_branches: Option<u64>,
    types: Vec<String>,
}

impl RealGerm {
    /// From intervals. Each sign that is needed belongs to a number that is not zero, so they decide it.
    pub fn of_common_type(
        mut centre: Centre<Intervals>,
        point: &AlgebraicPoint,
        root: &mut Approximation,
        common: CommonType,
        limits: &Limits,
    ) -> Result<Self> {
        loop {
            if let Some(germ) = Self::in_intervals(&centre, common, limits)? {
                return Ok(germ);
            }
            let bits = 2 * centre.arithmetic.0;
            check_number_size(bits as u64)?;
            centre = point.in_intervals(centre.f, root, bits, limits)?;
        }
    }

    /// `None` if the intervals leave a sign open.
    fn in_intervals(centre: &Centre<Intervals>, common: CommonType, limits: &Limits) -> Result<Option<Self>> {
        let squares = centre.squares(limits)?;
        let sign_behind = |negative_inverse: &Ball| negative_inverse.negated().sign().ok();
        let signs: Vec<i32> = precise!(squares.pivots.iter().map(|pivot| sign_behind(&pivot.1)).collect::<Option<_>>());
        let counts = [1, -1].map(|sign| signs.iter().filter(|&&own| own == sign).count());
        Ok(match common {
            _ if squares.kernel.len() > common.corank() => None,
            _ if squares.kernel.len() < common.corank() => return Err(Error::internal("a corank is too high")),
            CommonType::A(k) if !a_series(k).signed[0] => Some(Self::with_power(counts, k, 0)),
            CommonType::A(k) => {
                let term = precise!(centre.first_residual_term(&squares, k, limits)?);
                sign_behind(&term.negative_inverse).map(|sign| Self::with_power(counts, k, sign))
            }
            CommonType::D4 => {
                let inverse = precise!(centre.cubic_discriminant(&squares, limits)?);
                let lines = |sign| if sign > 0 { (3, "D[4]-") } else { (1, "D[4]+") };
                sign_behind(&inverse).map(|sign| Self::with_cubic(counts, lines(sign)))
            }
            CommonType::E(6) => {
                let term = precise!(centre.first_term_beside_cube(squares, limits)?);
                let sign = if CommonType::beside_cube(&term) == Some(common) {
                    sign_behind(&term.negative_inverse)
                } else {
                    None
                };
                sign.map(|sign| Self::with_cubic(counts, (1, if sign > 0 { "E[6]+" } else { "E[6]-" })))
            }
            CommonType::E(k) => Some(Self::with_cubic(counts, if k == 7 { (2, "E[7]") } else { (1, "E[8]") })),
        })
    }

    /// The residual is `sign * x^(k+1)`.
    fn with_power([positive_squares, negative_squares]: [usize; 2], k: u64, sign: i32) -> Self {
        let family = a_series(k);
        let (residual, suffix) = match family.signed[0] {
            true => (Some(Extremum::of_sign(sign)), if sign > 0 { "+" } else { "-" }),
            false => ((k > 1).then_some(Extremum::Saddle), ""),
        };
        let types = vec![format!("{}{suffix}", family.name)];
        Self { positive_squares, negative_squares, residual, residual_branches: None, types }
    }

    /// The residual starts with a cubic form, and has so many real `branches`.
    fn with_cubic([positive_squares, negative_squares]: [usize; 2], (branches, name): (u64, &str)) -> Self {
        let (residual, residual_branches) = (Some(Extremum::Saddle), Some(branches));
        Self { positive_squares, negative_squares, residual, residual_branches, types: vec![name.into()] }
    }

    /// From a sufficient jet, with the generator of its field sent to `root`.
    pub fn of_jet(
        jet: &Polynomial,
        invariants: &LocalInvariants,
        root: &RealRoot,
        pairs: usize,
        limits: &Limits,
    ) -> Result<Self> {
        let field = match jet.field().kind() {
            FieldKind::Rationals => jet.field().clone(),
            _ => jet.field().with_root(root.clone(), limits)?,
        };
        let jet = jet.over(&field)?;
        let mut germ = over_field!(field, R => Self::of_real_jet::<R>(&jet, invariants, pairs, limits)?);
        if germ.types.is_empty() {
            germ.types = germ.type_names(&jet, invariants, limits)?;
        }
        Ok(germ)
    }

    /// Without so many squares of each sign.
    pub fn without(self, pairs: usize) -> Self {
        Self {
            positive_squares: self.positive_squares - pairs,
            negative_squares: self.negative_squares - pairs,
            ..self
        }
    }

    fn of_real_jet<R: Coefficient>(
        jet: &Polynomial,
        invariants: &LocalInvariants,
        pairs: usize,
        limits: &Limits,
    ) -> Result<Self> {
        let (mut splitter, embedding) = (Splitter::<R>::new(jet, limits)?, jet.field().embedding(limits)?);
        let negative_squares = splitter.inertia()? - pairs;
        let variables = jet.variable_count() - 2 * pairs;
        let positive_squares = variables - splitter.corank() - negative_squares;
        let mut germ =
            Self { positive_squares, negative_squares, residual: None, residual_branches: None, types: Vec::new() };
        match splitter.corank() {
            0 | 1 => {
                let term = splitter.leading_term()?.fractions().next();
                let sign = term.map_or(Ok(0), |term| embedding.sign(&term.1.to_number(), limits))?;
                return Ok(Self::with_power([positive_squares, negative_squares], invariants.milnor_number(), sign));
            }
            // A cubic changes sign, and its branches matter only to a curve and to the subtypes of `J[10]`.
            2 if variables > 2 && invariants.name != Some(J10) && !splitter.residual(3)?.is_zero() => {
                germ.residual = Some(Extremum::Saddle);
            }
            2 => germ.read_plane_residual(&mut splitter, invariants.determinacy(), &embedding)?,
            // Squares of both signs make a saddle already.
            _ if positive_squares > 0 && negative_squares > 0 => {}
            _ => germ.read_lowest_form(&splitter, invariants.determinacy(), &embedding)?,
        }
        Ok(germ)
    }

    fn read_plane_residual<R: Coefficient>(
        &mut self,
        splitter: &mut Splitter<R>,
        determinacy: u64,
        embedding: &Embedding,
    ) -> Result<()> {
        let (residual, limits) = (splitter.residual(determinacy)?.truncated(determinacy), splitter.limits());
        let terms = residual.fractions().map(|(monomial, value)| (monomial.to_general(), value));
        let curve = Polynomial::from_list(splitter.field(), Variables::Default(2), terms.collect());
        let branches = real_branch_count(&curve, limits)?;
        // A reduced germ changes sign across a real branch. Without one, it has the sign that it has on an axis.
        let on_axis = if branches == 0 { residual.fractions().find(|term| term.0.1 == 0) } else { None };
        let sign = on_axis.map_or(Ok(0), |term| embedding.sign(&term.1.to_number(), limits))?;
        (self.residual, self.residual_branches) = (Some(Extremum::of_sign(sign)), Some(branches));
        Ok(())
    }

    fn read_lowest_form<R: Coefficient>(
        &mut self,
        splitter: &Splitter<R>,
        determinacy: u64,
        embedding: &Embedding,
    ) -> Result<()> {
        let beside = self.positive_squares.cmp(&self.negative_squares) as i32;
        for degree in 3..=determinacy {
            let form = splitter.general_residual(degree)?.embedded(R::to_algebraic);
            if !form.is_zero() {
                self.residual = behaviour_of_form(&form, splitter.corank(), beside, embedding, splitter.limits())?;
                break;
            }
        }
        if self.residual.is_none() && splitter.corank() == 3 {
            let residual = splitter.general_residual(determinacy)?;
            self.residual = super::polar::behaviour(&residual, 3, determinacy, splitter.germ(), splitter.limits())?;
        }
        Ok(())
    }

    /// The moduli of `X[9]` and `J[10]` are costly, and the real branches tell their subtypes. Some types have none.
    fn type_names(&self, jet: &Polynomial, invariants: &LocalInvariants, limits: &Limits) -> Result<Vec<String>> {
        let (Some(name), Some(..=2)) = (invariants.name, invariants.modality()) else {
            return Ok(Vec::new());
        };
        let suffixes: &[&str] = match (name, self.residual_branches, self.residual) {
            (X9, _, Some(Extremum::Minimum)) => &["++"],
            (X9, _, Some(Extremum::Maximum)) => &["--"],
            (X9, Some(2), _) => &["+-", "-+"],
            (X9, ..) => &["++", "--"],
            (J10, Some(3), _) => &["+", "-"],
            (J10, ..) => &["+"],
            _ if matches!((name.letter, name.index()), (Letter::E, 12 | 13) | (Letter::Z, 11 | 12)) => &[""],
            _ => return classified_names(jet, limits),
        };
        Ok(suffixes.iter().map(|suffix| format!("{name}{suffix}")).collect())
    }

    fn extremum(&self, corank: usize) -> Option<Extremum> {
        let of_squares = match (self.positive_squares, self.negative_squares) {
            (0, 0) => return self.residual,
            (_, 0) => Extremum::Minimum,
            (0, _) => Extremum::Maximum,
            _ => return Some(Extremum::Saddle),
        };
        Some(if corank == 0 || self.residual? == of_squares { of_squares } else { Extremum::Saddle })
    }

    pub fn into_facts(self, root: RealRoot, coordinates: Vec<Rat>, shared: &Facts) -> RealFacts {
        let extremum = shared.corank.and_then(|corank| self.extremum(corank));
        // Below corank 2, a real germ that changes sign has all its branches real.
        let all_or_none = shared.branches.map(|all| if extremum == Some(Extremum::Saddle) { all } else { 0 });
        let real_branches = all_or_none.map(|count| self.residual_branches.unwrap_or(count));
        RealFacts {
            root,
            coordinates,
            inertia_index: Some(self.negative_squares),
            types: self.types,
            real_branches,
            extremum,
        }
    }
}

/// How a singular germ over a real field behaves, if that is decided. It has these `invariants`.
pub fn isolated_extremum(f: &Polynomial, invariants: &LocalInvariants, limits: &Limits) -> Result<Option<Extremum>> {
    Ok(over_field!(f.field(), R => RealGerm::of_real_jet::<R>(f, invariants, 0, limits)?).extremum(invariants.corank()))
}

fn classified_names(jet: &Polynomial, limits: &Limits) -> Result<Vec<String>> {
    let class = classify_real(jet, limits)?;
    // Equations of one type are neighbours.
    let mut names: Vec<String> = class.equations().iter().map(|equation| equation.type_name().into()).collect();
    names.dedup();
    Ok(names)
}
