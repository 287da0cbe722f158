// Classical questions, as a way in.

import type { Question, Settings } from "./address.js";

export interface Example {
  readonly title: string;
  readonly remark: string;
  readonly question: Question;
}

function example(title: string, remark: string, input: string, options: Settings = {}, task = ""): Example {
  return { title, remark, question: { task, input, options } };
}

export const GALLERY: readonly Example[] = [
  example("Deltoid", "three cusps, and genus 0", "(x^2+y^2)^2 + 18(x^2+y^2) = 8(x^3-3x y^2) + 27"),
  example("Lissajous figure", "a curve given by its parametrization", "x = cos(3t), y = sin(2t)", { by: "t" }),
  example("Cassini's ovals", "one oval, a lemniscate, or two", "(x^2+y^2)^2 - 2(x^2-y^2) + 1 = t", { parameters: "t" }),
  example("Trott's quartic", "four ovals, none nested", "144(x^4+y^4) - 225(x^2+y^2) + 350x^2 y^2 + 81", {}, "shape"),
  example("Bernoulli's lemniscate", "a rational parametrization", "(x^2+y^2)^2 = x^2 - y^2", {}, "parametrize"),
  example("Cayley's cubic", "a surface with four nodes", "x*y*z + x*y*w + x*z*w + y*z*w", { projective: true }),
  example("Poincaré's sphere", "the germ whose link it is", "x^2 + y^3 + z^5", { at: "0,0,0" }),
  example(
    "Hesse's pencil",
    "Kodaira's fibres",
    "x^3 + y^3 + z^3 = 3t*x*y*z",
    { parameters: "t", projective: true },
    "fibres",
  ),
  example(
    "Klein's quartic",
    "24 points over a field of 8",
    "x^3*y + y^3*z + z^3*x",
    { projective: true, field: "GF(8)", places: true },
    "points",
  ),
  example("Cusp catastrophe", "one minimum or two", "V(x) = x^4 + a*x^2 + b*x", { parameters: "a,b", critical: true }),
  example("Landau's free energy", "a transition of first order", "(T-1)*m^2/2 - m^4/4 + m^6/6", {
    parameters: "T",
    critical: true,
    maxwell: true,
  }),
  example("Hénon and Heiles", "a well with three passes", "V = (x^2+y^2)/2 + x^2*y - y^3/3"),
];
