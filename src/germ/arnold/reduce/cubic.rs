//! Corank 3: tells the cubic forms apart by their covariants, and puts their singular point on the axis of `y`.

use super::chart::{Chart, Direction};
use super::family::SeriesKind;
use super::principal::{Principal, descend};
use super::table;
use super::ternary::{Form, completed, derivative, hessian, integral, invariants, less, polar, unit_vectors, vertices};
use crate::Result;
use crate::algebra::{Coefficient, Grading, Monomial, Ring, Space, Univariate};

pub enum Cubic<R> {
    /// The cubic is a product of three lines, plus the cubes of at most two of them; this is that product.
    Nodal(Form<R>),
    /// The chart has the coordinates that the principal part needs.
    Other(Principal),
}

/// `None` beyond modality 2.
pub fn cubic_part<R: Coefficient>(chart: &mut Chart<R, Space>) -> Result<Option<Cubic<R>>> {
    let cubic = chart.jet(Grading::STANDARD.up_to(3))?;
    let hessian = hessian(&cubic, chart.limits())?;
    if hessian.is_zero() {
        return Ok(cone(chart, &cubic)?.map(Cubic::Other));
    }
    let (s, t) = invariants(&cubic, &hessian);
    if (&s * &s * &s).times(4) != (&t * &t).times(27) {
        return Ok(Some(Cubic::Other(Principal::Isolated(&table::P8))));
    }
    if s.is_zero() {
        return Ok(cuspidal(chart, &cubic, &hessian)?.map(Cubic::Other));
    }
    // For k x y z + a x^3 + b y^3, this is k^2, and the Hessian is k^2 (2 k x y z - 6 a x^3 - 6 b y^3).
    let square = (t / s).times(-3).over(4);
    Ok(Some(Cubic::Nodal(hessian.plus_multiple(&square.times(6), &cubic).scaled(&square.times(8).inverse()))))
}

/// To `x^3 + y z^2` or `x^2 z + y z^2`, whose Hessians are `x z^2` and `z^3`, all up to scaling.
fn cuspidal<R: Coefficient>(
    chart: &mut Chart<R, Space>,
    cubic: &Form<R>,
    hessian: &Form<R>,
) -> Result<Option<Principal>> {
    let at = |a: &Direction<R>, b: &Direction<R>, c: &Direction<R>| polar(cubic, &[a, b, c]);
    let (y, stages) = match &vertices(hessian)[..] {
        [cusp] => (cusp.clone(), table::CUSPIDAL),
        line => {
            let [a, b, outside] = basis(line, &[]);
            let tangency = match at(&outside, &a, &a) {
                square if square.is_zero() => a,
                square => less(&b, &(at(&outside, &a, &b) / square), &a),
            };
            (tangency, table::CONIC_AND_TANGENT)
        }
    };
    let [y, x, mut z] = basis(std::slice::from_ref(&y), &vertices(&derivative(cubic, &[&y])));
    let cube = at(&x, &x, &x);
    if !cube.is_zero() {
        z = less(&z, &(at(&x, &x, &z) / cube), &x);
    }
    let tangent = at(&y, &z, &z);
    let x = less(&x, &(at(&x, &z, &z) / &tangent), &y);
    let z = less(&z, &(at(&z, &z, &z) / tangent).over(3), &y);
    chart.set_frame([&x, &y, &z].map(integral));
    descend(chart, stages)
}

/// Three concurrent lines. The terms `y^4` and `y^3 (u x + v z)` of the quartic part decide.
fn cone<R: Coefficient>(chart: &mut Chart<R, Space>, cubic: &Form<R>) -> Result<Option<Principal>> {
    let at = |a: &Direction<R>, b: &Direction<R>, c: &Direction<R>| polar(cubic, &[a, b, c]);
    let vertex = vertices(cubic);
    let [y, x, z] = basis(&vertex, &[]);
    let binary =
        Univariate::new(vec![at(&x, &x, &x), at(&x, &x, &z).times(3), at(&x, &z, &z).times(3), at(&z, &z, &z)]);
    if binary.cubic_discriminant().is_zero() {
        return Ok(None);
    }
    let quartic = chart.jet(Grading::STANDARD.up_to(4))?.filtered(|monomial| monomial.degree() == 4);
    let line = derivative(&quartic, &[&y; 3]);
    if !polar(&line, &[&y]).is_zero() {
        chart.set_frame([&x, &z, &y].map(integral));
        return Ok(Some(Principal::Isolated(&table::U12)));
    }
    if line.is_zero() {
        chart.set_frame([&x, &y, &z].map(integral));
        let jet = chart.jet(table::U16.weights.up_to(table::U16.degree()))?;
        return Ok(jet.numerator_of(&table::U16.fixed[1]).map(|_| Principal::Isolated(&table::U16)));
    }
    let [y, z, x] = basis(&vertex, &vertices(&line));
    let (slope, principal) = match at(&z, &z, &z) {
        cube if cube.is_zero() => ((at(&x, &x, &z) / at(&x, &z, &z)).over(2), Principal::Series(SeriesKind::U)),
        cube => (at(&x, &z, &z) / cube, Principal::Isolated(&table::U14)),
    };
    chart.set_frame([&less(&x, &slope, &z), &y, &z].map(integral));
    Ok(Some(principal))
}

/// It starts with the `given` vectors, and goes on with `preferred` ones as far as it can.
fn basis<R: Ring>(given: &[Direction<R>], preferred: &[Direction<R>]) -> [Direction<R>; 3] {
    let mut vectors = completed(given, &[preferred, &unit_vectors()].concat()).into_iter();
    std::array::from_fn(|_| vectors.next().expect("the unit vectors span"))
}
