//! Arnold's classification: the reduction to a short form, and the normal forms that it gives.
//!
//! A germ stays over its own field until a few coefficients are left, and no standard basis is used.
//!
//! 1. **Split.** A congruence diagonalizes the Hessian, with pivots in the order of the variables. Newton's iteration
//!    solves `df/dv = 0` for the non-degenerate variables `v`, and `f` on that solution is the residual. The precision
//!    is raised on demand.
//! 2. **Principal part.** The most repeated tangent becomes `x = 0`, and repeated factors `x - c*y^k` are sheared away.
//!    The face that is left names the type or the series.
//! 3. **Reduce.** Weight by weight, a small linear system gives a vector field whose flow removes all but Arnold's
//!    monomials.
//! 4. **Series.** The index and the moduli of a series are the order and the first coefficients of `f` along the branch
//!    of `df/dx = 0`. For a second modulus, step 3 first fixes the parameter of that branch. A certificate runs step 3
//!    up to the determinacy instead, and checks that both routes give the same form.
//! 5. **Read off.** Scaling makes each modulus a root of a binomial, and Capelli's criterion finds the root of least
//!    degree. Over the reals, sign changes give the other equations. `X[9]` and real `J[10]` come from an even sextic
//!    in the modulus, which equates the invariants of the quartic or the cubic. Complex `J[10]`, `J[3,0]` and `Z[1,0]`
//!    first need one shear over a quadratic field.
//!
//! The Milnor number follows from the type. So does the determinacy, once it is known which moduli vanish.
//!
//! At corank 3 the same steps run in three variables. Step 2 then starts from the cubic form `C`, its Hessian `H` and
//! Aronhold's invariants.
//!
//! | `C` | Seen by | Then |
//! |---|---|---|
//! | smooth | its discriminant | the modulus is a root of a polynomial of degree 12, which equates the j-invariants |
//! | with nodes | the discriminant vanishes, and the invariants do not | one combination of `C` and `H` is a triangle, and the polar branch at each corner gives an exponent. Conjugate corners share one branch over their field |
//! | cuspidal, or a conic and its tangent | both invariants vanish | `H` shows the singular point, and the weights follow as at corank 2 |
//! | three concurrent lines | `H = 0` | the quartic terms along the vertex decide |
//!
//! `Q[2,0]` and `U[1,0]` need a root of a cubic before scaling. `U[12]` and `U[16]` do not: modulo the derivatives of
//! the binary cubic, each quadric is a multiple of its Hessian, and that multiple carries over to Arnold's cubic.

pub mod classify;
pub mod reduce;
