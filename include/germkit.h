/* germkit: exact classification of isolated singularities. SPDX-License-Identifier: MIT OR Apache-2.0
 * Generated from src/ffi by `make header`; do not edit.
 *
 * Conventions
 * - A call that can fail returns a germkit_status. On success it writes `*result` and nothing else.
 *   On failure it writes only `*error`, which the caller frees; `error` may be null.
 * - `limits` may be null, for no deadline and no cancelling.
 * - What is written to a `result` is the caller's, to be freed with the `_free` function of its type.
 *   A `const` pointer that is returned lives as long as the handle it came from.
 * - Every `_free` takes null. A function that reads a handle returns 0 or null for a null handle,
 *   and for an index out of range. Indices count from 0.
 * - There is no global state. Any number of threads may use a handle through `const` pointers at once.
 * - A call needs 128 KB of stack, and 2 KB more for each variable. Brackets in text take none.
 */

#ifndef GERMKIT_H
#define GERMKIT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/** A failure: its code and message. */
typedef struct germkit_error germkit_error;
/** A deadline and a cancel flag. */
typedef struct germkit_limits germkit_limits;
/** The answer to a task. */
typedef struct germkit_answer germkit_answer;
/** A part of an answer. */
typedef struct germkit_value germkit_value;
/** A rational number of any size. */
typedef struct germkit_rational germkit_rational;
/** Q, a number field, or the rational functions in one parameter. */
typedef struct germkit_field germkit_field;
/** A polynomial over a field; as a germ, taken at the origin. */
typedef struct germkit_polynomial germkit_polynomial;
/** Collects the terms of a polynomial. */
typedef struct germkit_builder germkit_builder;
/** The invariants and normal form equations of a germ. */
typedef struct germkit_classification germkit_classification;
/** Corank, inertia index and residual. */
typedef struct germkit_splitting germkit_splitting;
/** A rational normal form and the coordinate change to it. */
typedef struct germkit_certificate germkit_certificate;
/** Milnor number, delta and number of branches of a plane curve. */
typedef struct germkit_invariants germkit_invariants;
/** The topological type of a plane curve. */
typedef struct germkit_branches germkit_branches;
/** A plane curve with the highest Newton number in its class. */
typedef struct germkit_boundary germkit_boundary;
/** A list of generators. */
typedef struct germkit_ideal germkit_ideal;
/** The numerical invariants of a germ in any number of variables. */
typedef struct germkit_germ germkit_germ;
/** Monomial bases of the Milnor and Tjurina algebras. */
typedef struct germkit_bases germkit_bases;
/** All singular or critical points of a polynomial. */
typedef struct germkit_points germkit_points;
/** A set of conjugate points: one for each root `a` of a polynomial. */
typedef struct germkit_point germkit_point;
/** One real point of such a set. */
typedef struct germkit_real_point germkit_real_point;
/** Puiseux series of branches or places. */
typedef struct germkit_series germkit_series;
/** An affine plane curve with its singular points resolved. */
typedef struct germkit_normalized germkit_normalized;
/** A basis of the integral closure of K[x] in the function field of a curve. */
typedef struct germkit_integral_basis germkit_integral_basis;

/**
 * A flag of `germkit_singular_points`: read a homogeneous polynomial as a projective hypersurface,
 * and take the closure of any other.
 */
#define GERMKIT_POINTS_PROJECTIVE 1

/**
 * A flag of `germkit_singular_points`: take all critical points of the function, with their values.
 */
#define GERMKIT_POINTS_CRITICAL 2

/**
 * A flag of `germkit_singular_points`: prove a large answer too.
 */
#define GERMKIT_POINTS_PROVE 4

/**
 * The outcome of a call. The numbers never change; later versions may add more.
 */
typedef enum {
  /**
   * Success.
   */
  GERMKIT_OK = 0,
  /**
   * A pointer that is required is null.
   */
  GERMKIT_NULL_POINTER = 1,
  /**
   * An argument does not fit the call, such as a curve in three variables.
   */
  GERMKIT_INVALID_ARGUMENT = 2,
  /**
   * The text is not a polynomial over the field that the call expects, or can be read in more than one way.
   */
  GERMKIT_SYNTAX = 3,
  /**
   * The polynomial is zero.
   */
  GERMKIT_ZERO = 4,
  /**
   * The polynomial has a constant term or, where a singularity is needed, a linear term.
   */
  GERMKIT_NOT_SINGULAR = 5,
  /**
   * The singularity is proved not to be isolated.
   */
  GERMKIT_NOT_ISOLATED = 6,
  /**
   * The corank is above 2 over the reals. Over the complex numbers it is above 3, or 3 with a modality above 2.
   */
  GERMKIT_CORANK_TOO_HIGH = 7,
  /**
   * The modality is above 1 over the reals, or above 2 with a Newton boundary that is degenerate in all coordinates.
   */
  GERMKIT_MODALITY_TOO_HIGH = 8,
  /**
   * Two germs outside the classified range agree in every invariant that was computed.
   */
  GERMKIT_UNDECIDED = 9,
  /**
   * A size limit was reached. This says nothing about the germ.
   */
  GERMKIT_LIMIT_REACHED = 10,
  /**
   * The deadline passed.
   */
  GERMKIT_TIMED_OUT = 11,
  /**
   * `germkit_limits_cancel` was called.
   */
  GERMKIT_CANCELLED = 12,
  /**
   * A check of germkit's own work failed. Please report the input.
   */
  GERMKIT_INTERNAL = 13,
} germkit_status;

/**
 * What a value is. The numbers never change; later versions may add more.
 */
typedef enum {
  /**
   * There is none, or it is not known. So is a null pointer.
   */
  GERMKIT_VALUE_NULL = 0,
  /**
   * True or false, which read as the integers 1 and 0.
   */
  GERMKIT_VALUE_TRUTH = 1,
  /**
   * A count.
   */
  GERMKIT_VALUE_INTEGER = 2,
  /**
   * A name, a fraction, a decimal or a series.
   */
  GERMKIT_VALUE_TEXT = 3,
  /**
   * A polynomial, with its own variables and field.
   */
  GERMKIT_VALUE_POLYNOMIAL = 4,
  /**
   * Items in order.
   */
  GERMKIT_VALUE_LIST = 5,
  /**
   * Items with keys.
   */
  GERMKIT_VALUE_RECORD = 6,
} germkit_kind;

/**
 * How a real function behaves near a critical point. The numbers never change.
 */
typedef enum {
  /**
   * It is not decided.
   */
  GERMKIT_EXTREMUM_UNKNOWN = 0,
  /**
   * The function is larger at all points nearby.
   */
  GERMKIT_EXTREMUM_MINIMUM = 1,
  /**
   * It is smaller at all points nearby.
   */
  GERMKIT_EXTREMUM_MAXIMUM = 2,
  /**
   * It takes both larger and smaller values.
   */
  GERMKIT_EXTREMUM_SADDLE = 3,
} germkit_extremum;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Frees a string that a function returned as `char *`.
 */
void germkit_text_free(char *text);

/**
 * The version of the library, such as `"0.1.0"`.
 */
const char *germkit_version(void);

/**
 * Limits with no deadline, not yet cancelled.
 */
germkit_limits *germkit_limits_new(void);

/**
 * Sets the deadline to `milliseconds` from now. No call may be using `limits` meanwhile.
 */
void germkit_limits_set_timeout(germkit_limits *limits, uint64_t milliseconds);

/**
 * Ends all calls that use `limits`, now or later, with `GERMKIT_CANCELLED`.
 * It may be called from any thread, and from a signal handler.
 */
void germkit_limits_cancel(const germkit_limits *limits);

/**
 * Frees limits.
 */
void germkit_limits_free(germkit_limits *limits);

/**
 * Does what the subcommand `task` does for `text`.
 *
 * `options` is null, or strings such as `"projective"` and `"at=1,0"` with a null pointer after the last. They are the
 * subcommand's flags. No thread is started without `"threads=N"`, where 0 means one for each processor.
 */
germkit_status germkit_ask(const char *task,
                           const char *text,
                           const char *const *options,
                           const germkit_limits *limits,
                           germkit_answer **result,
                           germkit_error **error);

/**
 * The same for `count` equations that are polynomials already.
 */
germkit_status germkit_ask_about(const char *task,
                                 const germkit_polynomial *const *equations,
                                 size_t count,
                                 const char *const *options,
                                 const germkit_limits *limits,
                                 germkit_answer **result,
                                 germkit_error **error);

/**
 * Frees an answer.
 */
void germkit_answer_free(germkit_answer *answer);

/**
 * As the command prints it. Free it with `germkit_text_free`.
 */
char *germkit_answer_text(const germkit_answer *answer);

/**
 * A record with the keys of the command's JSON.
 */
const germkit_value *germkit_answer_tree(const germkit_answer *answer);

/**
 * Which reader fits.
 */
germkit_kind germkit_value_kind(const germkit_value *value);

/**
 * An item of a list or a record; null after the last.
 */
const germkit_value *germkit_value_item(const germkit_value *value, size_t index);

/**
 * The key of an item of a record. Free it with `germkit_text_free`.
 */
char *germkit_value_key(const germkit_value *value, size_t index);

/**
 * The item of a record with this key, or null.
 */
const germkit_value *germkit_value_member(const germkit_value *value, const char *key);

/**
 * Writes an integer or a truth and returns true, if the value is one and fits.
 */
bool germkit_value_integer(const germkit_value *value, int64_t *integer);

/**
 * Null for any other kind.
 */
const germkit_polynomial *germkit_value_polynomial(const germkit_value *value);

/**
 * The number, if the text is an exact fraction such as a spectral number. Null for any other value.
 */
const germkit_rational *germkit_value_rational(const germkit_value *value);

/**
 * A text or a polynomial as it is, and any other value as JSON. Free it with `germkit_text_free`.
 */
char *germkit_value_text(const germkit_value *value);

/**
 * Starts a polynomial over Q with no terms. The variables are called `x, y, z`, or `x_1, x_2, ...` if there are more.
 */
germkit_status germkit_builder_new(size_t variable_count,
                                   germkit_builder **result,
                                   germkit_error **error);

/**
 * Like `germkit_builder_new`, over `field`. Unless that is Q, each term has one more exponent, for its generator.
 */
germkit_status germkit_builder_new_over(const germkit_field *field,
                                        size_t variable_count,
                                        germkit_builder **result,
                                        germkit_error **error);

/**
 * Gives each variable a name, for text and messages.
 */
germkit_status germkit_builder_set_names(germkit_builder *builder,
                                         const char *const *names,
                                         germkit_error **error);

/**
 * Adds a term. `exponents` has one entry for each variable, and then one for the generator of the field, if any.
 * Terms may come in any order, and repeat.
 */
germkit_status germkit_builder_add(germkit_builder *builder,
                                   const uint32_t *exponents,
                                   int64_t numerator,
                                   int64_t denominator,
                                   germkit_error **error);

/**
 * Adds a term whose coefficient is a rational number in text, such as `"-3/2"` or `"1.5"`.
 */
germkit_status germkit_builder_add_text(germkit_builder *builder,
                                        const uint32_t *exponents,
                                        const char *coefficient,
                                        germkit_error **error);

/**
 * Adds a term whose coefficient is given by its sign and by the 64-bit words of its parts, lowest first.
 */
germkit_status germkit_builder_add_words(germkit_builder *builder,
                                         const uint32_t *exponents,
                                         bool is_negative,
                                         const uint64_t *numerator,
                                         size_t numerator_count,
                                         const uint64_t *denominator,
                                         size_t denominator_count,
                                         germkit_error **error);

/**
 * The sum of the terms so far. The builder is then empty, and can be used again.
 */
germkit_status germkit_builder_finish(germkit_builder *builder,
                                      germkit_polynomial **result,
                                      germkit_error **error);

/**
 * Frees a builder.
 */
void germkit_builder_free(germkit_builder *builder);

/**
 * Every real normal form equation in the class of `f`, for modality at most 2, and so corank at most 3.
 */
germkit_status germkit_classify_real(const germkit_polynomial *f,
                                     const germkit_limits *limits,
                                     germkit_classification **result,
                                     germkit_error **error);

/**
 * The complex normal form equation of least field degree, for modality at most 2, and so corank at most 3.
 * At corank 2 the modality may be any, if some coordinates make the Newton boundary non-degenerate.
 */
germkit_status germkit_classify_complex(const germkit_polynomial *f,
                                        const germkit_limits *limits,
                                        germkit_classification **result,
                                        germkit_error **error);

/**
 * Like `germkit_classify_complex`, but with no equation, and so without the cost of the moduli.
 */
germkit_status germkit_complex_type(const germkit_polynomial *f,
                                    const germkit_limits *limits,
                                    germkit_classification **result,
                                    germkit_error **error);

/**
 * `germkit_classify_real` for `count` germs on `threads` threads; 0 means one for each processor.
 *
 * For each germ, one of `results[i]` and `errors[i]` is set and the other becomes null; `errors` may be null.
 * The status is that of the batch as a whole: `GERMKIT_OK` even if germs failed.
 */
germkit_status germkit_classify_real_batch(const germkit_polynomial *const *germs,
                                           size_t count,
                                           size_t threads,
                                           const germkit_limits *limits,
                                           germkit_classification **results,
                                           germkit_error **errors);

/**
 * Like `germkit_classify_real_batch`, over the complex numbers.
 */
germkit_status germkit_classify_complex_batch(const germkit_polynomial *const *germs,
                                              size_t count,
                                              size_t threads,
                                              const germkit_limits *limits,
                                              germkit_classification **results,
                                              germkit_error **errors);

/**
 * Frees a classification.
 */
void germkit_classification_free(germkit_classification *classification);

/**
 * Arnold's complex name, such as `"E[12]"` or `"W#[1,3]"`. It is empty where he has none.
 */
const char *germkit_classification_complex_type(const germkit_classification *classification);

/**
 * The dimension of the kernel of the Hessian.
 */
uint64_t germkit_classification_corank(const germkit_classification *classification);

/**
 * The number of negative squares that split off; 0 over a field with no chosen real root.
 */
uint64_t germkit_classification_inertia_index(const germkit_classification *classification);

/**
 * The codimension of the Jacobian ideal.
 */
uint64_t germkit_classification_milnor_number(const germkit_classification *classification);

/**
 * The least k with m^(k+1) inside m^2 J.
 */
uint64_t germkit_classification_determinacy(const germkit_classification *classification);

/**
 * The number of moduli of each equation.
 */
uint64_t germkit_classification_modality(const germkit_classification *classification);

/**
 * The number of equations.
 */
size_t germkit_classification_equation_count(const germkit_classification *classification);

/**
 * The type of one equation; over the reals with the signs of the subtype, such as `"X[14]--"`.
 */
const char *germkit_classification_type(const germkit_classification *classification, size_t equation);

/**
 * One equation, as a polynomial whose last variable is the algebraic number `a`.
 * The others are `x` and `y`, and at corank 3 also `z`.
 *
 * It is over Q, unless the germ has a parameter; then it is over the field of the germ, and `a` does not occur.
 */
const germkit_polynomial *germkit_classification_equation(const germkit_classification *classification,
                                                          size_t equation);

/**
 * The irreducible polynomial that `a` is a root of; null if the moduli are rational.
 *
 * For a complex equation of a germ over a number field, `a` generates that field too.
 */
const germkit_polynomial *germkit_classification_minimal_polynomial(const germkit_classification *classification,
                                                                    size_t equation);

/**
 * For a complex equation of a germ over a number field: the generator of that field, as a polynomial in `a`.
 * It is `a` itself if the moduli lie in that field. Null for any other equation.
 */
const germkit_polynomial *germkit_classification_generator(const germkit_classification *classification,
                                                           size_t equation);

/**
 * The lower (`end` 0) or upper (`end` 1) end of an open interval that holds a real modulus
 * and no other root of its minimal polynomial. Null for an equation that is complex or has no modulus.
 */
const germkit_rational *germkit_classification_interval(const germkit_classification *classification,
                                                        size_t equation,
                                                        size_t end);

/**
 * The value of one modulus, as a polynomial in `a`.
 */
const germkit_polynomial *germkit_classification_modulus(const germkit_classification *classification,
                                                         size_t equation,
                                                         size_t modulus);

/**
 * The exponent of `x`, `y` or `z` (`variable` 0, 1 or 2) in the monomial that carries a modulus.
 */
uint32_t germkit_classification_modulus_exponent(const germkit_classification *classification,
                                                 size_t equation,
                                                 size_t modulus,
                                                 size_t variable);

/**
 * One modulus to about ten digits, for display. Free it with `germkit_text_free`.
 */
char *germkit_classification_modulus_decimal(const germkit_classification *classification,
                                             size_t equation,
                                             size_t modulus);

/**
 * The numerical invariants of the reduced plane curve `f = 0` at the origin.
 */
germkit_status germkit_curve_invariants(const germkit_polynomial *f,
                                        const germkit_limits *limits,
                                        germkit_invariants **result,
                                        germkit_error **error);

/**
 * Frees invariants.
 */
void germkit_invariants_free(germkit_invariants *invariants);

/**
 * The codimension of the Jacobian ideal.
 */
uint64_t germkit_invariants_milnor_number(const germkit_invariants *invariants);

/**
 * The codimension of the local ring in its normalization.
 */
uint64_t germkit_invariants_delta(const germkit_invariants *invariants);

/**
 * The number of branches over the complex numbers.
 */
uint64_t germkit_invariants_branches(const germkit_invariants *invariants);

/**
 * The sets of conjugate branches of a plane curve, and how all branches meet.
 */
germkit_status germkit_curve_branches(const germkit_polynomial *f,
                                      const germkit_limits *limits,
                                      germkit_branches **result,
                                      germkit_error **error);

/**
 * Frees branches.
 */
void germkit_branches_free(germkit_branches *branches);

/**
 * The number of sets of conjugate branches.
 */
size_t germkit_branches_set_count(const germkit_branches *branches);

/**
 * The number of branches in one set.
 */
uint64_t germkit_branches_count(const germkit_branches *branches, size_t set);

/**
 * The multiplicity of each branch in one set.
 */
uint64_t germkit_branches_multiplicity(const germkit_branches *branches, size_t set);

/**
 * The delta invariant of each branch in one set.
 */
uint64_t germkit_branches_delta(const germkit_branches *branches, size_t set);

/**
 * The number of characteristic exponents, which is also that of semigroup generators.
 */
size_t germkit_branches_exponent_count(const germkit_branches *branches, size_t set);

/**
 * One characteristic exponent; the first is the multiplicity.
 */
uint64_t germkit_branches_exponent(const germkit_branches *branches, size_t set, size_t index);

/**
 * One minimal generator of the semigroup of values.
 */
uint64_t germkit_branches_semigroup_generator(const germkit_branches *branches, size_t set, size_t index);

/**
 * The intersection multiplicity of two branches, which are numbered set by set; 0 for a branch with itself.
 */
uint64_t germkit_branches_intersection(const germkit_branches *branches, size_t first, size_t second);

/**
 * An equivalent plane curve with the highest Newton number.
 */
germkit_status germkit_newton_boundary(const germkit_polynomial *f,
                                       const germkit_limits *limits,
                                       germkit_boundary **result,
                                       germkit_error **error);

/**
 * Frees a boundary.
 */
void germkit_boundary_free(germkit_boundary *boundary);

/**
 * The equivalent germ, in the two variables of the curve and the generator of a number field.
 */
const germkit_polynomial *germkit_boundary_germ(const germkit_boundary *boundary);

/**
 * The minimal polynomial of that generator; null if the germ is defined over Q.
 */
const germkit_polynomial *germkit_boundary_minimal_polynomial(const germkit_boundary *boundary);

/**
 * For a curve over a number field: the generator of that field, as a polynomial in the new one. Otherwise null.
 */
const germkit_polynomial *germkit_boundary_generator(const germkit_boundary *boundary);

/**
 * The number of vertices. They are ordered by rising power of the first variable.
 */
size_t germkit_boundary_vertex_count(const germkit_boundary *boundary);

/**
 * The exponent of `variable` 0 or 1 at one vertex.
 */
uint64_t germkit_boundary_vertex(const germkit_boundary *boundary, size_t vertex, size_t variable);

/**
 * At most the Milnor number.
 */
uint64_t germkit_boundary_newton_number(const germkit_boundary *boundary);

/**
 * Whether no face polynomial has a repeated root.
 */
bool germkit_boundary_is_nondegenerate(const germkit_boundary *boundary);

/**
 * The Newton diagram of a polynomial in two variables, as SVG. Free it with `germkit_text_free`.
 */
germkit_status germkit_newton_diagram_svg(const germkit_polynomial *f,
                                          const germkit_limits *limits,
                                          char **result,
                                          germkit_error **error);

/**
 * The conductor of the local ring of a plane curve.
 */
germkit_status germkit_local_conductor(const germkit_polynomial *f,
                                       const germkit_limits *limits,
                                       germkit_ideal **result,
                                       germkit_error **error);

/**
 * An ideal U such that U/d is the normalization of the local ring, where d is the first generator of U.
 */
germkit_status germkit_local_normalization(const germkit_polynomial *f,
                                           const germkit_limits *limits,
                                           germkit_ideal **result,
                                           germkit_error **error);

/**
 * Frees an ideal.
 */
void germkit_ideal_free(germkit_ideal *ideal);

/**
 * The number of generators.
 */
size_t germkit_ideal_generator_count(const germkit_ideal *ideal);

/**
 * One generator.
 */
const germkit_polynomial *germkit_ideal_generator(const germkit_ideal *ideal, size_t index);

/**
 * The number field that a root of `minimal_polynomial` generates. The root has the name of its one variable.
 *
 * The polynomial must be irreducible over Q or its prime field. If it has just one real root, that is the chosen one.
 */
germkit_status germkit_field_new(const germkit_polynomial *minimal_polynomial,
                                 const germkit_limits *limits,
                                 germkit_field **result,
                                 germkit_error **error);

/**
 * The field of `p` elements, for a prime below 2^63. `germkit_field_new` extends it by a polynomial over it.
 *
 * Coefficients are written and read as integers, which stand for their residues.
 */
germkit_status germkit_field_prime(uint64_t p, germkit_field **result, germkit_error **error);

/**
 * Zero, or the prime of a finite field.
 */
uint64_t germkit_field_characteristic(const germkit_field *field);

/**
 * The rational functions over Q in one parameter. Results over them hold for all but finitely many of its values.
 */
germkit_status germkit_field_with_parameter(const char *name,
                                            germkit_field **result,
                                            germkit_error **error);

/**
 * The same number field, with the real root chosen that is nearest to `value`, such as `"1.26"` or `"-3/2"`.
 */
germkit_status germkit_field_with_root_near(const germkit_field *field,
                                            const char *value,
                                            germkit_field **result,
                                            germkit_error **error);

/**
 * The same number field, with the real root from `lower` to `upper` chosen. Fails unless there is exactly one.
 */
germkit_status germkit_field_with_root_between(const germkit_field *field,
                                               const char *lower,
                                               const char *upper,
                                               germkit_field **result,
                                               germkit_error **error);

/**
 * Frees a field that was written to a `result`. Polynomials and builders over it stay valid.
 */
void germkit_field_free(germkit_field *field);

/**
 * The degree over Q or the prime field; 0 for the rational functions.
 */
size_t germkit_field_degree(const germkit_field *field);

/**
 * The name of the generator or parameter; null for Q and a prime field. Free it with `germkit_text_free`.
 */
char *germkit_field_generator_name(const germkit_field *field);

/**
 * The minimal polynomial of the generator of a number field, with coprime integer coefficients.
 */
germkit_status germkit_field_minimal_polynomial(const germkit_field *field,
                                                germkit_polynomial **result,
                                                germkit_error **error);

/**
 * The number of real roots of the minimal polynomial of a number field.
 */
germkit_status germkit_field_real_root_count(const germkit_field *field,
                                             const germkit_limits *limits,
                                             size_t *result,
                                             germkit_error **error);

/**
 * The lower (`end` 0) or upper (`end` 1) end of an open interval that holds the chosen real root and no other,
 * such as `"5/4"`; null if none is chosen. Free it with `germkit_text_free`.
 */
char *germkit_field_root_interval(const germkit_field *field,
                                  size_t end);

/**
 * The real splitting lemma, with the residual up to the determinacy.
 */
germkit_status germkit_split(const germkit_polynomial *f,
                             const germkit_limits *limits,
                             germkit_splitting **result,
                             germkit_error **error);

/**
 * The real splitting lemma, with the residual up to `degree`. For any singular germ.
 */
germkit_status germkit_split_to_degree(const germkit_polynomial *f,
                                       uint64_t degree,
                                       const germkit_limits *limits,
                                       germkit_splitting **result,
                                       germkit_error **error);

/**
 * The residual of `germkit_split_to_degree` alone. It needs no signs, so any field will do.
 */
germkit_status germkit_residual(const germkit_polynomial *f,
                                uint64_t degree,
                                const germkit_limits *limits,
                                germkit_polynomial **result,
                                germkit_error **error);

/**
 * Frees a splitting.
 */
void germkit_splitting_free(germkit_splitting *splitting);

/**
 * The dimension of the kernel of the Hessian.
 */
uint64_t germkit_splitting_corank(const germkit_splitting *splitting);

/**
 * The number of negative squares.
 */
uint64_t germkit_splitting_inertia_index(const germkit_splitting *splitting);

/**
 * The degree up to which the residual is given.
 */
uint64_t germkit_splitting_degree(const germkit_splitting *splitting);

/**
 * The residual, in the first variables of the germ.
 */
const germkit_polynomial *germkit_splitting_residual(const germkit_splitting *splitting);

/**
 * A short polynomial over the field of `f` that is equivalent to it, with the coordinate change that proves it:
 * `f(images)` agrees with the form up to the degree.
 */
germkit_status germkit_rational_normal_form(const germkit_polynomial *f,
                                            const germkit_limits *limits,
                                            germkit_certificate **result,
                                            germkit_error **error);

/**
 * Frees a certificate.
 */
void germkit_certificate_free(germkit_certificate *certificate);

/**
 * A few terms in the first variables, at most five up to corank 2, and squares of the others.
 */
const germkit_polynomial *germkit_certificate_form(const germkit_certificate *certificate);

/**
 * The image of one variable.
 */
const germkit_polynomial *germkit_certificate_image(const germkit_certificate *certificate, size_t variable);

/**
 * At least the determinacy.
 */
uint64_t germkit_certificate_degree(const germkit_certificate *certificate);

/**
 * Whether a real coordinate change takes `f` to `g`. Where no invariant differs, and neither normal forms
 * nor jets decide, the call fails with `GERMKIT_UNDECIDED`.
 */
germkit_status germkit_real_equivalent(const germkit_polynomial *f,
                                       const germkit_polynomial *g,
                                       const germkit_limits *limits,
                                       bool *result,
                                       germkit_error **error);

/**
 * Like `germkit_real_equivalent`, over the complex numbers.
 */
germkit_status germkit_complex_equivalent(const germkit_polynomial *f,
                                          const germkit_polynomial *g,
                                          const germkit_limits *limits,
                                          bool *result,
                                          germkit_error **error);

/**
 * The Milnor number; always proved. It is 0 if `f` has a linear term, and does not depend on the constant term.
 */
germkit_status germkit_milnor_number(const germkit_polynomial *f,
                                     const germkit_limits *limits,
                                     uint64_t *result,
                                     germkit_error **error);

/**
 * The Tjurina number; always proved. It is 0 if `f` has a constant or a linear term.
 */
germkit_status germkit_tjurina_number(const germkit_polynomial *f,
                                      const germkit_limits *limits,
                                      uint64_t *result,
                                      germkit_error **error);

/**
 * The least k with m^(k+1) inside m^2 J, for the Jacobian ideal J; always proved.
 */
germkit_status germkit_determinacy(const germkit_polynomial *f,
                                   const germkit_limits *limits,
                                   uint64_t *result,
                                   germkit_error **error);

/**
 * The invariants of an isolated singularity or a smooth point, in any number of variables.
 *
 * Unless `must_prove` is set, a large answer is only confirmed modulo further primes, and says so.
 */
germkit_status germkit_local_invariants(const germkit_polynomial *f,
                                        bool must_prove,
                                        const germkit_limits *limits,
                                        germkit_germ **result,
                                        germkit_error **error);

/**
 * Frees the invariants of a germ.
 */
void germkit_germ_free(germkit_germ *germ);

/**
 * The lowest degree of a term.
 */
uint64_t germkit_germ_multiplicity(const germkit_germ *germ);

/**
 * The dimension of the kernel of the Hessian; 0 at a smooth point.
 */
uint64_t germkit_germ_corank(const germkit_germ *germ);

/**
 * The codimension of the Jacobian ideal J.
 */
uint64_t germkit_germ_milnor_number(const germkit_germ *germ);

/**
 * The codimension of J + (f).
 */
uint64_t germkit_germ_tjurina_number(const germkit_germ *germ);

/**
 * The least k with m^(k+1) inside m^2 J.
 */
uint64_t germkit_germ_determinacy(const germkit_germ *germ);

/**
 * Arnold's name; null at a smooth point and beyond the classification. Free it with `germkit_text_free`.
 */
char *germkit_germ_complex_type(const germkit_germ *germ);

/**
 * If not, several primes agree on the numbers.
 */
bool germkit_germ_is_proved(const germkit_germ *germ);

/**
 * Monomial bases of the Milnor and Tjurina algebras, by rising degree. `must_prove` is that of
 * `germkit_local_invariants`.
 */
germkit_status germkit_local_bases(const germkit_polynomial *f,
                                   bool must_prove,
                                   const germkit_limits *limits,
                                   germkit_bases **result,
                                   germkit_error **error);

/**
 * Frees bases.
 */
void germkit_bases_free(germkit_bases *bases);

/**
 * The size of the basis of the Milnor algebra.
 */
size_t germkit_bases_milnor_count(const germkit_bases *bases);

/**
 * One monomial of that basis.
 */
const germkit_polynomial *germkit_bases_milnor_monomial(const germkit_bases *bases, size_t index);

/**
 * The size of the basis of the Tjurina algebra.
 */
size_t germkit_bases_tjurina_count(const germkit_bases *bases);

/**
 * One monomial of that basis.
 */
const germkit_polynomial *germkit_bases_tjurina_monomial(const germkit_bases *bases, size_t index);

/**
 * If not, several primes agree on the bases.
 */
bool germkit_bases_is_proved(const germkit_bases *bases);

/**
 * Resolves the singular points of the reduced affine curve `f = 0`. All that is read from the result is proved.
 *
 * The curve may be reducible, but no factor may be free of `y`, the second variable.
 */
germkit_status germkit_normalize_curve(const germkit_polynomial *f,
                                       const germkit_limits *limits,
                                       germkit_normalized **result,
                                       germkit_error **error);

/**
 * Frees a normalized curve. What was made from it stays valid.
 */
void germkit_normalized_free(germkit_normalized *curve);

/**
 * The conductor of the affine curve, as an ideal of the polynomial ring that holds its equation.
 */
germkit_status germkit_normalized_conductor(const germkit_normalized *curve,
                                            germkit_ideal **result,
                                            germkit_error **error);

/**
 * Polynomials `h` such that the `h dx / (df/dy)` are a basis of the holomorphic differentials. There may be none.
 */
germkit_status germkit_normalized_differentials(const germkit_normalized *curve,
                                                const germkit_limits *limits,
                                                germkit_ideal **result,
                                                germkit_error **error);

/**
 * A basis over `K[x]` of the integral closure of `K[x]` in the function field.
 */
germkit_status germkit_normalized_integral_basis(const germkit_normalized *curve,
                                                 const germkit_limits *limits,
                                                 germkit_integral_basis **result,
                                                 germkit_error **error);

/**
 * Frees an integral basis.
 */
void germkit_integral_basis_free(germkit_integral_basis *basis);

/**
 * The number of elements, which is the degree of the curve in `y`.
 */
size_t germkit_integral_basis_count(const germkit_integral_basis *basis);

/**
 * The numerator of one element. It has the degree `index` in `y`, and is monic if the curve is.
 */
const germkit_polynomial *germkit_integral_basis_numerator(const germkit_integral_basis *basis, size_t index);

/**
 * The denominator of one element: a monic polynomial in `x`.
 */
const germkit_polynomial *germkit_integral_basis_denominator(const germkit_integral_basis *basis,
                                                             size_t index);

/**
 * The numerators over their least common denominator, which is the first of them.
 */
germkit_status germkit_integral_basis_over_one_denominator(const germkit_integral_basis *basis,
                                                           const germkit_limits *limits,
                                                           germkit_ideal **result,
                                                           germkit_error **error);

/**
 * The number of points in the set: the degree of their field over that of the input.
 */
uint64_t germkit_point_count(const germkit_point *point);

/**
 * The irreducible polynomial over Q that `a` is a root of; null if the point and the input are rational.
 */
const germkit_polynomial *germkit_point_minimal_polynomial(const germkit_point *point);

/**
 * For an input over a number field: its generator, as a polynomial in `a` with no denominator. Otherwise null.
 */
const germkit_polynomial *germkit_point_generator(const germkit_point *point);

/**
 * The numerator of one coordinate, as a polynomial in `a`. There is one for each variable of
 * `germkit_points_polynomial`. The last non-zero coordinate of a projective point is 1.
 */
const germkit_polynomial *germkit_point_coordinate(const germkit_point *point, size_t variable);

/**
 * What the coordinates and the value are to be divided by: a polynomial in `a`, which is 1 unless that would make
 * them long.
 */
const germkit_polynomial *germkit_point_denominator(const germkit_point *point);

/**
 * For a critical point: the numerator of the value of the function. Otherwise null.
 */
const germkit_polynomial *germkit_point_value(const germkit_point *point);

/**
 * Arnold's name; null beyond the classification. Free it with `germkit_text_free`.
 */
char *germkit_point_complex_type(const germkit_point *point);

/**
 * The lowest degree in the germ.
 */
uint64_t germkit_point_multiplicity(const germkit_point *point);

/**
 * The dimension of the kernel of the Hessian.
 */
uint64_t germkit_point_corank(const germkit_point *point);

/**
 * The codimension of the Jacobian ideal of the germ.
 */
uint64_t germkit_point_milnor_number(const germkit_point *point);

/**
 * The codimension of the ideal of the germ and its derivatives.
 */
uint64_t germkit_point_tjurina_number(const germkit_point *point);

/**
 * For a germ in two variables: the codimension of its local ring in the normalization. Otherwise 0.
 */
uint64_t germkit_point_delta(const germkit_point *point);

/**
 * For a germ in two variables: the number of its branches over C. Otherwise 0.
 */
uint64_t germkit_point_branches(const germkit_point *point);

/**
 * The input less its value, with the point moved to the origin, over the field of `a`.
 * A projective point is taken in the chart of its last non-zero coordinate, whose variable is left out.
 */
germkit_status germkit_point_germ(const germkit_point *point,
                                  const germkit_limits *limits,
                                  germkit_polynomial **result,
                                  germkit_error **error);

/**
 * The prime ideal of the set, over the field of the input and in the variables of `germkit_points_polynomial`.
 * It is homogeneous if the points are projective.
 */
germkit_status germkit_point_ideal(const germkit_point *point,
                                   const germkit_limits *limits,
                                   germkit_ideal **result,
                                   germkit_error **error);

/**
 * The number of real points in the set; 0 unless the field of the input is Q or has a chosen real root.
 */
size_t germkit_point_real_count(const germkit_point *point);

/**
 * One real point. They are ordered by rising `a`.
 */
const germkit_real_point *germkit_point_real(const germkit_point *point, size_t index);

/**
 * One coordinate to about ten digits, for display. Free it with `germkit_text_free`.
 */
char *germkit_real_point_coordinate(const germkit_real_point *point, size_t variable);

/**
 * For a critical point: the value, for display. Otherwise null. Free it with `germkit_text_free`.
 */
char *germkit_real_point_value(const germkit_real_point *point);

/**
 * The lower (`end` 0) or upper (`end` 1) end of an open interval that holds `a` and no other root of its
 * minimal polynomial, such as `"5/4"`; null if there is no `a`. Free it with `germkit_text_free`.
 */
char *germkit_real_point_interval(const germkit_real_point *point, size_t end);

/**
 * The number of negative squares that split off the germ.
 */
uint64_t germkit_real_point_inertia_index(const germkit_real_point *point);

/**
 * The number of distinct names of the real type; 0 beyond the real classification.
 */
size_t germkit_real_point_type_count(const germkit_real_point *point);

/**
 * One such name, such as `"D[4]-"`. Free it with `germkit_text_free`.
 */
char *germkit_real_point_type(const germkit_real_point *point, size_t index);

/**
 * For a germ in two variables: the number of its real branches. Otherwise 0.
 */
uint64_t germkit_real_point_branches(const germkit_real_point *point);

/**
 * How the function, or the equation of the chart, behaves nearby.
 */
germkit_extremum germkit_real_point_extremum(const germkit_real_point *point);

/**
 * Finds and classifies all singular points over C of `f = 0`. Fails with `GERMKIT_NOT_ISOLATED` if they are not
 * finitely many.
 *
 * `flags` is 0 or a sum of `GERMKIT_POINTS_` flags. `threads` is 0 for one thread on each processor; with 1 none
 * is started.
 */
germkit_status germkit_singular_points(const germkit_polynomial *f,
                                       uint32_t flags,
                                       size_t threads,
                                       const germkit_limits *limits,
                                       germkit_points **result,
                                       germkit_error **error);

/**
 * The arithmetic genus of a plane curve less all its delta invariants, at infinity too; always proved.
 *
 * `f` has two variables, or is homogeneous in three. The genus is negative for some reducible curves.
 */
germkit_status germkit_curve_genus(const germkit_polynomial *f,
                                   const germkit_limits *limits,
                                   int64_t *result,
                                   germkit_error **error);

/**
 * Frees points.
 */
void germkit_points_free(germkit_points *points);

/**
 * The number of sets of conjugate points.
 */
size_t germkit_points_set_count(const germkit_points *points);

/**
 * One set of conjugate points. The small sets come first.
 */
const germkit_point *germkit_points_set(const germkit_points *points, size_t set);

/**
 * The input; or, if its projective closure was taken, its homogenization by one more variable.
 */
const germkit_polynomial *germkit_points_polynomial(const germkit_points *points);

/**
 * For the singular points of a plane curve: writes what `germkit_curve_genus` gives, and returns true.
 */
bool germkit_points_genus(const germkit_points *points, int64_t *genus);

/**
 * For the singular points of a plane curve: the number of its components over C. Otherwise 0.
 */
uint64_t germkit_points_components(const germkit_points *points);

/**
 * If not, some part of a large answer was only confirmed modulo further primes.
 */
bool germkit_points_is_proved(const germkit_points *points);

/**
 * Reads a polynomial over Q from UTF-8 text, in the notation of Singular, Python, Mathematica, LaTeX or Unicode.
 *
 * `variables` is a list such as `"x,y,z"`, or null for the variables in the text.
 */
germkit_status germkit_polynomial_parse(const char *text,
                                        const char *variables,
                                        const germkit_limits *limits,
                                        germkit_polynomial **result,
                                        germkit_error **error);

/**
 * Like `germkit_polynomial_parse`, over `field`, whose generator may occur in the text and is no variable.
 *
 * If `field` is null or Q, it becomes the one that the radicals in the text generate, such as `sqrt(2)`, `2^(1/3)`
 * and `I`.
 */
germkit_status germkit_polynomial_parse_over(const char *text,
                                             const char *variables,
                                             const germkit_field *field,
                                             const germkit_limits *limits,
                                             germkit_polynomial **result,
                                             germkit_error **error);

/**
 * The germ at a point, as the polynomial `f(x + point)`.
 *
 * `point` holds `count` constant polynomials, one for each variable. They and `f` are over one field, or over Q.
 */
germkit_status germkit_polynomial_at(const germkit_polynomial *f,
                                     const germkit_polynomial *const *point,
                                     size_t count,
                                     const germkit_limits *limits,
                                     germkit_polynomial **result,
                                     germkit_error **error);

/**
 * The quotient by a constant polynomial, which is over the same field or over Q.
 */
germkit_status germkit_polynomial_divided_by(const germkit_polynomial *f,
                                             const germkit_polynomial *divisor,
                                             germkit_polynomial **result,
                                             germkit_error **error);

/**
 * Frees a polynomial that was written to a `result`.
 */
void germkit_polynomial_free(germkit_polynomial *f);

/**
 * Such as `"x^3+3/2*x*y^5+y^7"`. Free it with `germkit_text_free`.
 */
char *germkit_polynomial_text(const germkit_polynomial *f);

/**
 * The number of variables, including those that occur in no term. The generator of the field is none.
 */
size_t germkit_polynomial_variable_count(const germkit_polynomial *f);

/**
 * The name of a variable. Free it with `germkit_text_free`.
 */
char *germkit_polynomial_variable_name(const germkit_polynomial *f, size_t variable);

/**
 * Whether the last variable stands for an algebraic number, as the `a` of an answer does, and is none of the input's.
 */
bool germkit_polynomial_has_root_variable(const germkit_polynomial *f);

/**
 * The number of terms. They are ordered by rising degree in the variables.
 *
 * Each is a rational number times powers of the variables and of the generator of the field, if there is one.
 */
size_t germkit_polynomial_term_count(const germkit_polynomial *f);

/**
 * The exponent of one variable in one term. The generator of the field follows the last variable.
 */
uint32_t germkit_polynomial_exponent(const germkit_polynomial *f, size_t term, size_t variable);

/**
 * The rational factor of one term.
 */
const germkit_rational *germkit_polynomial_coefficient(const germkit_polynomial *f, size_t term);

/**
 * The field of the coefficients.
 */
const germkit_field *germkit_polynomial_field(const germkit_polynomial *f);

/**
 * What all terms are to be divided by: over the rational functions a polynomial over Q whose one variable
 * is the parameter, and otherwise 1.
 */
germkit_status germkit_polynomial_denominator(const germkit_polynomial *f,
                                              germkit_polynomial **result,
                                              germkit_error **error);

/**
 * Series `x(s)` and `y(s)` in Duval's rational form, for each set of conjugate branches of a plane curve at the
 * origin.
 *
 * Each goes to at least `order`, and far enough to set its branch apart and to show every characteristic exponent.
 */
germkit_status germkit_curve_puiseux(const germkit_polynomial *f,
                                     uint64_t order,
                                     const germkit_limits *limits,
                                     germkit_series **result,
                                     germkit_error **error);

/**
 * Like `germkit_curve_puiseux`, for all places above `x = x0`, those where `y` has a pole included.
 *
 * `x0` is a constant polynomial, over the field of `f` or over Q.
 */
germkit_status germkit_places_over(const germkit_polynomial *f,
                                   const germkit_polynomial *x0,
                                   uint64_t order,
                                   const germkit_limits *limits,
                                   germkit_series **result,
                                   germkit_error **error);

/**
 * Like `germkit_places_over`, for the places where `x` has a pole.
 */
germkit_status germkit_places_at_infinity(const germkit_polynomial *f,
                                          uint64_t order,
                                          const germkit_limits *limits,
                                          germkit_series **result,
                                          germkit_error **error);

/**
 * Frees series.
 */
void germkit_series_free(germkit_series *series);

/**
 * The number of sets of conjugate branches or places.
 */
size_t germkit_series_set_count(const germkit_series *series);

/**
 * For the series of a germ: its branches, with the sets in the same order. Otherwise null.
 */
const germkit_branches *germkit_series_branches(const germkit_series *series);

/**
 * The number of branches or places in one set: the degree of its field over that of the curve.
 */
uint64_t germkit_series_count(const germkit_series *series, size_t set);

/**
 * `x` (`variable` 0) or `y` (`variable` 1), as a polynomial in `s` over the field of `a`.
 * It is to be divided by the power of `s` that `germkit_series_pole` gives.
 */
const germkit_polynomial *germkit_series_coordinate(const germkit_series *series,
                                                    size_t set,
                                                    size_t variable);

/**
 * The order of the pole of `x` (`variable` 0) or `y` (`variable` 1). At a germ both are 0.
 */
uint64_t germkit_series_pole(const germkit_series *series, size_t set, size_t variable);

/**
 * The `e` in `x = x0 + c*s^e`, or in `x = c/s^e` at infinity; 0 on the branch `x = 0`.
 */
uint64_t germkit_series_ramification(const germkit_series *series, size_t set);

/**
 * After the division by its pole, `y` is right below this power of `s`.
 */
uint64_t germkit_series_order(const germkit_series *series, size_t set);

/**
 * The irreducible polynomial over Q that `a` is a root of; null if the series is over Q.
 */
const germkit_polynomial *germkit_series_minimal_polynomial(const germkit_series *series, size_t set);

/**
 * For a curve over a number field: its generator, as a polynomial in `a`. Otherwise null.
 */
const germkit_polynomial *germkit_series_generator(const germkit_series *series, size_t set);

/**
 * Such as `"-3/2"`. Free it with `germkit_text_free`.
 */
char *germkit_rational_text(const germkit_rational *value);

/**
 * -1, 0 or 1.
 */
int germkit_rational_sign(const germkit_rational *value);

/**
 * Writes the number in lowest terms and returns true, if both parts fit 64 bits.
 */
bool germkit_rational_to_int64(const germkit_rational *value, int64_t *numerator, int64_t *denominator);

/**
 * Returns how many 64-bit words the absolute value of the numerator has, and writes
 * up to `capacity` of them, lowest first. This is the layout of GMP's limbs.
 */
size_t germkit_rational_numerator(const germkit_rational *value, uint64_t *words, size_t capacity);

/**
 * Like `germkit_rational_numerator`, for the denominator.
 */
size_t germkit_rational_denominator(const germkit_rational *value, uint64_t *words, size_t capacity);

/**
 * The code of an error; `GERMKIT_OK` for a null pointer.
 */
germkit_status germkit_error_status(const germkit_error *error);

/**
 * The cause, in words; `""` for a null pointer. The wording may change.
 */
const char *germkit_error_message(const germkit_error *error);

/**
 * For an error in text, the character it points at, counted from 1; otherwise 0.
 */
size_t germkit_error_column(const germkit_error *error);

/**
 * Frees an error.
 */
void germkit_error_free(germkit_error *error);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* GERMKIT_H */
