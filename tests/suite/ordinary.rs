//! Inputs that have a short route of their own, with values that are known without it.

use serde_json::json;

use crate::support::{answer, assert_says};

#[test]
fn the_tjurina_number_of_a_sum_follows_from_its_summands() {
    let sum = |count: usize| Vec::from_iter((1..=count).map(|i| format!("y_{i}^7-x_{i}^9+x_{i}^4*y_{i}^4"))).join("+");
    for field in ["--characteristic=0", "--characteristic=32003"] {
        let found = answer(&["invariants", field, &sum(6)]);
        assert_eq!(
            (&found["milnor_number"], &found["tjurina_number"]),
            (&json!(48u64.pow(6)), &json!(6_149_898_240u64))
        );
    }
    // The second text mixes the variables, and so takes the general route.
    let [apart, mixed] = ["x^4+y^5+x^2*y^3+z^3", "x^4+y^5+x^2*y^3+(z+x)^3"].map(|f| answer(&["invariants", f]));
    assert_eq!(apart["tjurina_number"], mixed["tjurina_number"]);
}

#[test]
fn loci_need_neither_all_minors_nor_dear_slices() {
    assert_says(&[
        (&["points", "--locus", "a*(e*i-f*h)-b*(d*i-f*g)+c*(d*h-e*g)"], "dimension 5, degree 6, transversally A[1]"),
        (&["points", "--locus", "--prove", "(x*y*z*w-1)^2"], "dimension 3, degree 4, transversally A[1]"),
        (
            &["points", "--locus", "--characteristic=101", "(x^3+y^3+z^3-1)*(x^3+2*y^2*z+z+x-3)"],
            "dimension 1, degree 9",
        ),
        (&["points", "--projective", "y-x^2, z-x^3, w-x^4, u-x^5, v-x^6"], "no singular point; genus 0"),
    ]);
    let axes = Vec::from_iter((1..=8).flat_map(|i| (1..i).map(move |j| format!("x_{i}*x_{j}")))).join(", ");
    assert_eq!(answer(&["curve", &axes])["delta"], 7);
    assert_eq!(answer(&["genus", "y-x^10, z-x^21"])["proved"], true);
}

#[test]
fn a_bent_family_of_space_curves_has_the_transversal_numbers_of_one() {
    // The curve (t^3, t^4, t^5) has delta 2, and is moved along a twisted cubic.
    let surface = "(x-w^2)*z-(y-w^3)^2, (x-w^2)^3-z*(y-w^3), (y-w^3)*(x-w^2)^2-z^2";
    assert_says(&[
        (&["points", "--locus", surface], "dimension 1, degree 3, transversally of Milnor number 4"),
        (
            &["points", "--locus", "--characteristic=32003", surface],
            "dimension 1, degree 3, transversally of multiplicity 3",
        ),
    ]);
}

#[test]
fn large_inputs_keep_their_classical_values() {
    assert_eq!(answer(&["points", "--places", "--field=GF(256)", "y^16+y-x^17"])["rational_places"], 16 * 16 * 16 + 1);
    assert_eq!(
        answer(&["invariants", "--characteristic=32003", "(x+y+z)^2+(y-z+x^2)^3+(z+x*y)^20"])["milnor_number"],
        38
    );
    assert_eq!(answer(&["real", "--critical", "--at=pi/180,0", "cos(180*x)+sin(x)*y^3"])["complex_type"], "A[2]");
    assert_says(&[(
        &["family", "--parameters=t", "--projective", "x^5+y^5+z^5+u^5+v^5-5*t*x*y*z*u*v"],
        "t = 1: 125 A[1]",
    )]);
}
