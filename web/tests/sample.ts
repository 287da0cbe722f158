// A seeded sample of questions for all tasks, and the command's answers to them.

import { spawnSync } from "node:child_process";
import type { Options } from "../package/question.js";

export interface Batch {
  readonly task: string;
  readonly options: Options;
  readonly inputs: readonly string[];
}

export const COMMAND = process.env.GERMKIT ?? "../target/release/germkit";

/** The lines that the command prints for a batch. */
export function commandLines({ task, options, inputs }: Batch): string[] {
  const flags = Object.entries(options).map(([name, value]) =>
    value === true ? `--${name}` : `--${name}=${String(value)}`,
  );
  const input = inputs.join("\n") + "\n";
  const finished = spawnSync(COMMAND, [task, "--json", ...flags], { input, encoding: "utf8", maxBuffer: 1 << 30 });
  if (finished.error ?? finished.status === 2) throw finished.error ?? new Error(finished.stderr);
  return finished.stdout.trimEnd().split("\n");
}

const PLANE_GERMS = [
  "x^2+y^7",
  "x^2*y-y^5",
  "x^3+y^7+2*x*y^5",
  "x^4-3*x^2*y^2+y^4",
  "x^3+x^2*y^3+y^9+x*y^7",
  "(x^2+y^3)^2+x*y^6",
  "x^3*y+y^8+x*y^6",
  "x^5+x^2*y^2+y^6",
];
const SPACE_GERMS = [
  "x^3+y^3+z^3+2*x*y*z",
  "x^3+y*z^2+y^4+3*x*y^3",
  "x^2*z+y*z^2+y^4+y^3*z",
  "x*y*z+x^4+y^4-z^5",
  "x^3+y^3+z^4+x*y*z^2",
  "x^2+y^3+z^7",
];

export function sample(seed: number, count: number): Batch[] {
  // Park and Miller's generator.
  let state = seed;
  const below = (bound: number): number => (state = (state * 48271) % 2147483647) % bound;
  const pick = (all: readonly string[]): string => all[below(all.length)] ?? "";
  const number = (): string => `(${below(2) ? "-" : ""}${1 + below(5)})`;
  const dense = (monomials: string): string =>
    monomials
      .split(" ")
      .map((term) => `${number()}*${term}`)
      .join("+");
  const moved = (germ: string, terms: Record<string, string>): string =>
    germ.replace(/[xyz]/g, (name) => `(${name}+${dense(terms[name] ?? "")})`);

  const planeGerm = (): string => moved(pick(PLANE_GERMS), { x: "y y^2", y: "x^2" });
  const spaceGerm = (): string => moved(pick(SPACE_GERMS), { x: "y z^2", y: "z", z: "x*y" });
  const germ = (): string => (below(2) ? planeGerm() : spaceGerm());
  const conic = (): string => `(${dense("x^2 x*y y^2 x y 1")})`;
  const curve = (): string =>
    pick([
      `${conic()}*${conic()}`,
      `${conic()}^2+(${dense("x y 1")})^3`,
      dense("x^4 y^4 x^2*y y^3 x*y x^2"),
      `y^2-(${dense("x^2 1")})^2*x`,
    ]);
  const rational = (): string => pick([conic(), dense("x^3 y^3 x*y x^2"), dense("x^4 x*y^3 y^3 x^3 x^2*y")]);
  const potential = (): string => dense("x^4 y^2 x^2 x*y x");
  const traced = (): string => `(${dense("t^2 t^3")}, ${dense("t^4 t^3 t")})`;
  const weierstrass = (): string => `y^2-x^3+(${dense("t^2 t")})*x+${dense("t^3 t^2")}`;
  const chebyshev = (x: string): string => `128*${x}^8-256*${x}^6+160*${x}^4-32*${x}^2+1`;
  const manyNodes = (): string => ["x", "y", `(z+${number()})`].map(chebyshev).join("+") + "+1";
  const wide = "4611686018427387847";

  const kinds: [string, Options, () => string][] = [
    ["real", { certificate: true }, germ],
    ["complex", { certificate: true }, germ],
    ["complex", {}, () => `x^3+${number()}*y^${3001 + 3 * below(9)}+x^2*y^2`],
    ["real", { field: "a^3-2" }, () => `${planeGerm()}+a*x^2*y^3`],
    ["equivalent", { to: "x^3+y^7+2*x*y^5", real: true }, planeGerm],
    ["invariants", { basis: true, spectrum: true, real: true, threshold: true }, planeGerm],
    ["invariants", { resolution: true }, spaceGerm],
    ["invariants", {}, () => `x^${2000 + below(99)}+y^2000+z^2000`],
    ["invariants", { characteristic: wide }, germ],
    ["invariants", {}, () => `${dense("x^2 y^2 z^3")}, ${dense("x*y z^2")}`],
    ["curve", { topology: true, puiseux: 8, conductor: true, normalization: true, charts: true }, planeGerm],
    ["curve", { topology: true, characteristic: 3 }, planeGerm],
    ["curve", { branches: true }, () => `sin(x)^2-${number()}*(exp(y)-1)^${3 + below(4)}`],
    ["points", {}, curve],
    ["points", { projective: true }, () => `sqrt(2)*x^3+${dense("y^3 x*y*z x^2*z")}`],
    ["points", {}, manyNodes],
    ["points", { characteristic: wide }, curve],
    ["points", { field: "GF(49)", places: true }, curve],
    ["points", { critical: true }, potential],
    ["points", { on: "x^2+y^2+z^2=1" }, () => dense("x*y z^2 x")],
    ["points", { locus: true }, () => `(${dense("x^2 y^2 z 1")})*(${dense("x y*z 1")})`],
    ["points", { by: "t" }, traced],
    ["genus", {}, () => `${dense("x^2 y^2 z^2 1")}, ${dense("x*y z x")}`],
    ["family", { parameters: "t", points: true }, () => `y^2+${dense("x^3 t*x^2 x t")}`],
    ["family", { parameters: "t", critical: true, maxwell: true }, () => `x^6+${dense("x^4 t*x^2")}`],
    ["family", { parameters: "a,b", critical: true }, () => dense("x^4 a*x^2 b*x x^3")],
    ["fibres", { parameters: "t" }, weierstrass],
    ["normalize", { differentials: true }, curve],
    ["parametrize", {}, rational],
    ["dual", {}, rational],
    ["shape", {}, curve],
  ];
  return kinds.map(([task, options, input]) => ({ task, options, inputs: Array.from({ length: count }, input) }));
}
