use fastrand::Rng;
use germkit::{
    Limits, Polynomial, curve_branches, curve_invariants, local_conductor, local_normalization, newton_boundary,
};
use num_integer::gcd;

use crate::generate::{NO_CUT, Plain, complex_forms, nonzero, random_change, random_curve};
use crate::support::{plane, rounds};

fn invariants(f: &Polynomial) -> (u64, u64, u64) {
    let curve = curve_invariants(f, &Limits::new()).unwrap_or_else(|error| panic!("{f}: {error}"));
    (curve.milnor_number(), curve.delta(), curve.branches())
}

/// `x = t^n`, `y = sum of c t^k`.
pub struct Puiseux {
    pub n: u32,
    pub terms: Vec<(u32, i32)>,
}

impl Puiseux {
    /// Small coefficients and exponents make branches share their first terms often.
    pub fn random(last_coefficient: i32, rng: &mut Rng) -> Self {
        let n = [1, 1, 2, 2, 3, 4, 4, 6][rng.usize(..8)];
        let (mut terms, mut exponent) = (Vec::new(), n - 1);
        while terms.len() < 2 || terms.iter().fold(n, |common, term: &(u32, i32)| gcd(common, term.0)) > 1 {
            exponent += rng.u32(1..4);
            terms.push((exponent, rng.i32(1..3)));
        }
        terms.push((exponent + 1, last_coefficient));
        Self { n, terms }
    }

    fn parametrization(&self) -> [Plain; 2] {
        let y = Plain::zero(1).plus_terms(self.terms.iter().map(|&(k, c)| (vec![k], c.into())));
        [Plain::term(1, 1, &vec![0; self.n as usize]), y]
    }

    /// The product of `y - y(t)` over the conjugates, from their power sums by Newton's identities.
    pub fn equation(&self) -> Plain {
        let [_, y] = self.parametrization();
        let (mut power, mut sums, mut coefficients) = (y.clone(), Vec::new(), vec![Plain::term(2, 1, &[])]);
        for k in 1..=self.n as usize {
            let trace = power
                .terms
                .iter()
                .filter(|term| term.0[0] % self.n == 0)
                .map(|(m, c)| (vec![m[0] / self.n, 0], c * self.n));
            sums.push(Plain::zero(2).plus_terms(trace));
            let total =
                (0..k).fold(Plain::zero(2), |total, i| total.plus(coefficients[i].times(&sums[k - 1 - i], NO_CUT)));
            coefficients.push(Plain::zero(2).plus_terms(total.terms.into_iter().map(|(m, c)| (m, -c / k))));
            power = power.times(&y, NO_CUT);
        }
        coefficients.into_iter().fold(Plain::zero(2), |sum, c| sum.times(&Plain::term(2, 1, &[1]), NO_CUT).plus(c))
    }

    pub fn characteristic_exponents(&self) -> Vec<u64> {
        let (mut exponents, mut common) = (vec![self.n.into()], self.n);
        for &(k, _) in &self.terms {
            if k % common != 0 {
                common = gcd(common, k);
                exponents.push(k.into());
            }
        }
        exponents
    }
}

#[test]
fn curves_built_from_puiseux_branches_get_them_back() {
    let mut rng = Rng::with_seed(7);
    for round in rounds(60) {
        let built: Vec<_> = (0..rng.i32(1..4)).map(|index| Puiseux::random(5 + index, &mut rng)).collect();
        let equations: Vec<_> = built.iter().map(Puiseux::equation).collect();
        let order = |g: Plain| g.terms.keys().next().map_or(0, |monomial| u64::from(monomial[0]));
        let meets = |branch: &Puiseux| {
            equations.iter().map(|g| order(g.at(&branch.parametrization(), NO_CUT))).collect::<Vec<_>>()
        };
        let mut f = equations.iter().fold(Plain::term(2, 1, &[]), |product, g| product.times(g, NO_CUT));
        let [x, y] = [0, 1].map(|i| Plain::term(2, 1, &[i]));
        // Swaps the axes, or makes one of them a tangent.
        f = match round % 3 {
            0 => f,
            1 => f.at(&[y, x], NO_CUT),
            _ => f.at(&[x.clone(), y.plus(x.times(&Plain::term(2, -1, &[]), NO_CUT))], NO_CUT),
        };
        let found = curve_branches(&f.to_polynomial(), &Limits::new()).unwrap();
        // The numbering is free, so each branch is described by its exponents and its sorted intersections.
        let described = |exponents: Vec<Vec<u64>>, mut rows: Vec<Vec<u64>>| {
            rows.iter_mut().for_each(|row| row.sort_unstable());
            let mut all: Vec<_> = exponents.into_iter().zip(rows).collect();
            all.sort();
            all
        };
        assert_eq!(
            described(
                found.sets().iter().map(|set| set.characteristic_exponents().to_vec()).collect(),
                found.intersections().to_vec()
            ),
            described(built.iter().map(Puiseux::characteristic_exponents).collect(), built.iter().map(meets).collect()),
        );
    }
}

#[test]
fn delta_is_the_sum_over_branches_and_counts_the_gaps_of_each_semigroup() {
    let mut rng = Rng::with_seed(8);
    for _ in rounds(150) {
        let f = plane(&random_curve(&mut rng));
        let (branches, (mu, delta, count)) = (curve_branches(&f, &Limits::new()).unwrap(), invariants(&f));
        let own: u64 = branches.sets().iter().map(|set| set.count() * set.delta()).sum();
        assert_eq!(delta, own + branches.intersections().iter().flatten().sum::<u64>() / 2, "{f}");
        assert_eq!((count, mu), (branches.intersections().len() as u64, 2 * delta + 1 - count));
        for set in branches.sets() {
            let mut values = vec![true];
            for value in 1..2 * set.delta() as usize + 20 {
                values.push(
                    set.semigroup_generators()
                        .iter()
                        .any(|&g| value.checked_sub(g as usize).is_some_and(|rest| values[rest])),
                );
            }
            assert_eq!(values.iter().filter(|&&is_value| !is_value).count() as u64, set.delta());
        }
    }
}

#[test]
fn invariants_survive_coordinate_changes_units_and_squares() {
    let (mut rng, limits) = (Rng::with_seed(9), Limits::new());
    for round in rounds(40) {
        let source = random_curve(&mut rng);
        let (expected, newton) = (invariants(&plane(&source)), newton_boundary(&plane(&source), &limits).unwrap());
        let unit = Plain::parse(&format!("{}+x-{}*y^2", nonzero(4, &mut rng), nonzero(4, &mut rng)), 2);
        let hidden =
            Plain::parse(&source, 2).at(&random_change(2, &mut rng), NO_CUT).times(&unit, NO_CUT).to_polynomial();
        assert_eq!(invariants(&hidden), expected, "{source}");
        if round % 4 == 0 {
            assert_eq!(newton_boundary(&hidden, &limits).unwrap().newton_number(), newton.newton_number(), "{source}");
        }
        let suspended = format!("{}-(z+x*y-2*x^2)^2", source.replace('y', "(y+z^2)"));
        assert_eq!(germkit::milnor_number(&suspended.parse().unwrap(), &limits), Ok(expected.0), "{source}");
    }
}

#[test]
fn the_milnor_number_is_that_of_the_type() {
    let mut rng = Rng::with_seed(10);
    for round in rounds(4) {
        for form in complex_forms(1 + 3 * (round % 4)) {
            let f = Plain::parse(&form.filled([1, -1], form.random_moduli(&mut rng)), 2)
                .hidden(form.cut, &mut rng)
                .to_polynomial();
            assert_eq!((invariants(&f).0, germkit::milnor_number(&f, &Limits::new())), (form.milnor, Ok(form.milnor)));
        }
    }
}

#[test]
fn known_curves_have_their_invariants() {
    let cases = [
        ("y+x^2", (0, 0, 1)),
        ("x", (0, 0, 1)),
        ("x^2-y^2", (1, 1, 2)),
        ("x*y*(x+y)", (4, 3, 3)),
        ("(x^2+y^3)^2+x*y^5", (16, 8, 1)),
        ("((x^2-2*y^2)^2-7*y^6)^2+y^15", (85, 44, 4)),
        ("(x^2+y^3)*(1+x+y)^2", (2, 1, 1)),
        ("(x-y)^2+y^1000000", (999_999, 500_000, 2)),
        ("x^1000000-y^1000000", (999_998_000_001, 499_999_500_000, 1_000_000)),
    ];
    for (text, expected) in cases {
        assert_eq!(invariants(&plane(text)), expected, "{text}");
    }
}

#[test]
fn conjugate_branches_form_one_set() {
    let branches = curve_branches(&plane("((x^2-2*y^2)^2-y^5)*(x^2-y^2)"), &Limits::new()).unwrap();
    let sets: Vec<_> =
        branches.sets().iter().map(|set| (set.count(), set.characteristic_exponents().to_vec())).collect();
    assert_eq!(sets, [(1, vec![1]), (1, vec![1]), (2, vec![2, 3])]);
    assert_eq!(branches.intersections(), [[0, 1, 2, 2], [1, 0, 2, 2], [2, 2, 0, 4], [2, 2, 4, 0]]);
    // Four conjugates in two pairs of higher contact.
    let pairs = curve_branches(&plane("(x^2-2*y^2)^2-3*y^6"), &Limits::new()).unwrap();
    assert_eq!(pairs.intersections(), [[0, 2, 1, 1], [2, 0, 1, 1], [1, 1, 0, 2], [1, 1, 2, 0]]);
}

#[test]
fn the_newton_boundary_is_raised_as_far_as_coordinates_allow() {
    let cases = [
        ("x^3+y^7+x*y^50", vec![(0, 7), (3, 0)], 12, true, 1),
        ("(x+y+y^2)^2*(x-y)+y^9", vec![(0, 9), (2, 1), (3, 0)], 10, true, 1),
        ("(x^2-2*y^2)^2+y^7", vec![(0, 7), (2, 2), (7, 0)], 15, true, 2),
        ("(x^2+y^3)^2+x*y^5", vec![(0, 6), (4, 0)], 15, false, 1),
        ("(x^3-2*y^3)^2+y^9", vec![(0, 9), (2, 4), (4, 2), (9, 0)], 31, false, 6),
        ("x*y", vec![(1, 1)], 1, true, 1),
    ];
    for (text, vertices, newton_number, is_nondegenerate, field_degree) in cases {
        let boundary = newton_boundary(&plane(text), &Limits::new()).unwrap();
        let degree = boundary.minimal_polynomial().map_or(1, |minimal| minimal.terms().last().unwrap().exponent(0));
        assert_eq!((boundary.vertices(), boundary.newton_number()), (&vertices[..], newton_number), "{text}");
        assert_eq!((boundary.is_nondegenerate(), degree), (is_nondegenerate, field_degree), "{text}");
    }
    assert_eq!(newton_boundary(&plane("x^3+y^7+x*y^50"), &Limits::new()).unwrap().germ().to_string(), "x^3+y^7+x*y^50");
}

#[test]
fn the_conductor_takes_the_short_side_of_the_polygon() {
    assert_eq!(local_conductor(&plane("x*y*(x+y^999999)"), &Limits::new()).unwrap().len(), 3);
}

#[test]
fn conductor_and_normalization_are_small() {
    let cases = [
        ("y+x^2", "1", "1"),
        ("x^3+y^7", "y^4 x*y^2 x^2", "y^4 x*y^2 x^2"),
        ("x*y", "x y", "x+y y"),
        ("x*(x-y^3)", "y^3 x", "y^3 x"),
        ("x*y+x^1000000", "y x", "x+y y"),
        ("x^2+y^1000001", "y^500000 x", "y^500000 x"),
    ];
    let joined = |generators: &[Polynomial]| generators.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ");
    for (text, conductor, numerators) in cases {
        assert_eq!(joined(&local_conductor(&plane(text), &Limits::new()).unwrap()), conductor);
        assert_eq!(joined(local_normalization(&plane(text), &Limits::new()).unwrap().numerators()), numerators);
    }
}
