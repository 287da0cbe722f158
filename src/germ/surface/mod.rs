//! The minimal good resolution of an isolated singularity of a surface in 3-space, and the classes of the minimal model program.
//!
//! | Germ | Route |
//! |---|---|
//! | a double point, or `z^n + f(x, y)` | Némethi's cyclic cover of the graph of the curve |
//! | a named type | Oka's algorithm on the monomials of its normal form, which are non-degenerate in every series |
//! | the Milnor number is the Newton number | Oka's algorithm. The line to a non-degenerate germ keeps the Milnor number, hence the link (Parusiński), hence the graph (Neumann) |
//!
//! The geometric genus comes from the spectrum, and Laufer's formula checks it against the graph.

mod class;
mod cover;
mod form;
mod graph;
mod toric;

pub use class::{CompoundType, SingularityClass};

use num_bigint::BigInt;
use num_rational::BigRational;

use super::arnold::classify::{Class, residual_tree};
use super::arnold::reduce::Splitter;
use super::curve::curve_resolution;
use super::local::{LocalInvariants, Summand, claimed_invariants};
use super::polyhedron::closed_support;
use super::spectrum::Spectrum;
use crate::algebra::{Coefficient, Int, Monomial, Polynomial, Rat, over_field};
use crate::{Claim, Error, ErrorKind, Limits, Premises, Proof, Result, check_listed_milnor_number};
use form::IntersectionForm;
use graph::Graph;

/// A smooth exceptional curve in the resolution of a surface.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ExceptionalCurve {
    /// It is negative.
    pub self_intersection: i64,
    /// That of the curve itself.
    pub genus: u64,
    /// Its coefficient in the canonical divisor.
    pub discrepancy: BigRational,
    /// Its coefficient in the fundamental cycle.
    pub multiplicity: u64,
}

/// The minimal good resolution of a singular point of a surface. See [`surface_resolution`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct SurfaceResolution {
    /// There are none at a smooth point.
    pub divisors: Vec<ExceptionalCurve>,
    /// A pair of places in that list for each point where two curves meet.
    pub edges: Vec<[usize; 2]>,
    /// It is 0 exactly for a rational singularity.
    pub geometric_genus: u64,
    /// The arithmetic genus of the fundamental cycle.
    pub fundamental_genus: u64,
    /// The rank of the first homology of the link.
    pub betti_number: u64,
    /// The orders of the cyclic factors of its torsion. Each divides the next.
    pub torsion: Vec<BigInt>,
}

/// Resolves the isolated singularity of the surface `f = 0` at the origin. The answer is proved.
///
/// The germ is a double point, has a name, is `z^n + g(x, y)`, or is Newton non-degenerate as it is given.
///
/// ```
/// let graph = germkit::surface_resolution(&"x^2 + y^3 + z^7".parse()?, &germkit::Limits::new())?;
/// let mut numbers: Vec<i64> = graph.divisors.iter().map(|curve| curve.self_intersection).collect();
/// numbers.sort();
/// assert_eq!((numbers, graph.geometric_genus), (vec![-7, -3, -2, -1], 1));
/// # Ok::<(), germkit::Error>(())
/// ```
pub fn surface_resolution(f: &Polynomial, limits: &Limits) -> Result<SurfaceResolution> {
    let invariants = claimed_invariants(f, Proof::Always, limits)?.into_proved();
    Ok(SurfaceResolution::of(f, &invariants, Proof::Always, limits)?.into_proved())
}

impl SurfaceResolution {
    pub(crate) fn of(
        f: &Polynomial,
        invariants: &LocalInvariants,
        proof: Proof,
        limits: &Limits,
    ) -> Result<Claim<Self>> {
        f.field().check_characteristic_zero("the resolution of a surface")?;
        f.field().check_numbers("the resolution of a surface")?;
        if f.variable_count() != 3 {
            return Err(Error::invalid(format_args!("a surface has 3 variables, not {}", f.variable_count())));
        } else if invariants.milnor_number() == 0 {
            return Ok(Claim::proved(Self::default()));
        }
        check_listed_milnor_number(invariants.milnor_number(), "a resolution")?;
        let graph = over_field!(f.field(), R => good_graph::<R>(f, invariants, limits)?).minimal();
        let mut premises = Premises::default();
        let spectrum = premises.rely_on(Spectrum::of(f, invariants, proof, limits)?);
        let geometric_genus = spectrum.0.iter().filter(|entry| entry.0 <= Rat::one()).map(|entry| entry.1 as u64).sum();
        let form = IntersectionForm::of(&graph);
        let degrees =
            Vec::from_iter(graph.curves.iter().map(|curve| 2 * curve.genus as i64 - 2 - curve.self_intersection));
        let (canonical, cycle) = (form.solve(&degrees, limits)?, form.fundamental_cycle(limits)?);

        let square =
            canonical.iter().zip(&degrees).fold(Rat::zero(), |sum, (value, &degree)| sum + value.times(degree));
        let (genera, count) =
            (graph.curves.iter().map(|curve| curve.genus as i64).sum::<i64>(), graph.curves.len() as i64);
        let euler_number = 2 * (count - genera) - graph.edges.len() as i64;
        if square + Rat::integer(12 * geometric_genus as i64 + euler_number)
            != Rat::integer(invariants.milnor_number() + 1)
        {
            return Err(Error::internal("a resolution breaks Laufer's formula"));
        }
        let adjoint = (0..cycle.len())
            .map(|k| i128::from(cycle[k]) * i128::from(form.product(k, &cycle) + degrees[k]))
            .sum::<i128>();
        let curve = |k: usize| ExceptionalCurve {
            self_intersection: graph.curves[k].self_intersection,
            genus: graph.curves[k].genus,
            discrepancy: canonical[k].to_big(),
            multiplicity: cycle[k] as u64,
        };
        Ok(premises.conclude(Self {
            divisors: (0..cycle.len()).map(curve).collect(),
            geometric_genus,
            fundamental_genus: (1 + adjoint / 2) as u64,
            betti_number: (2 * genera + graph.edges.len() as i64 - count + 1) as u64,
            torsion: form.invariant_factors(limits)?.iter().map(Int::to_big).collect(),
            edges: graph.edges,
        }))
    }

    /// `rational`, `simple elliptic`, `cusp` or `minimally elliptic`, if it is one of those.
    pub fn kind(&self) -> Option<&'static str> {
        match (self.geometric_genus, self.betti_number) {
            (0, _) => Some("rational"),
            (1, 2) => Some("simple elliptic"),
            (1, 1) => Some("cusp"),
            (1, _) => Some("minimally elliptic"),
            _ => None,
        }
    }
}

/// The graph of some good resolution.
fn good_graph<R: Coefficient>(f: &Polynomial, invariants: &LocalInvariants, limits: &Limits) -> Result<Graph> {
    let mut splitter = Splitter::<R>::new(f, limits)?;
    match splitter.corank() {
        0 | 1 => return Ok(Graph::of_type_a(invariants.milnor_number() as usize)),
        2 => return cover::of_curve(&residual_tree(&mut splitter)?.resolution(limits)?, 2, limits),
        _ => {}
    }
    if let [power, curve] = &Summand::all::<R>(f)[..] {
        return cover::of_curve(&curve_resolution(&curve.f, limits)?, power.f.degrees().next().unwrap_or(0), limits);
    } else if invariants.complex_type().is_some()
        && let Class::Tabled(form) = Class::of(&mut splitter)?
    {
        let monomials = form.family.all_fixed().chain(form.family.moduli()).map(|monomial| monomial.to_general());
        let support =
            Polynomial::new(f.variables().clone(), monomials.map(|monomial| (monomial, Rat::one())).collect());
        return toric::of_support(closed_support(&support, invariants.determinacy() + 2), limits);
    }
    match Spectrum::of_boundary(f, invariants, limits) {
        Err(error) if error.kind() == ErrorKind::InvalidArgument => Err(Error::invalid(
            "no resolution is known for this germ. Covered are double points, named types, z^n + f(x,y), \
             and germs that are Newton non-degenerate as they are given",
        )),
        checked => checked.and_then(|_| toric::of_support(closed_support(f, invariants.determinacy() + 1), limits)),
    }
}
