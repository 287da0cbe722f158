// The same call for the command, Python and Singular.

import type { Question } from "./address.js";

const PYTHON_FUNCTIONS: Partial<Record<string, string>> = {
  points: "singular_points",
  real: "classify_real",
  complex: "classify_complex",
};

function shellWord(text: string): string {
  return /^[\w,./:=+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

export function commandCall({ task, input, options }: Question): string {
  const flags = Object.entries(options).map(([name, value]) =>
    value === true ? `--${name}` : `--${name}=${shellWord(value)}`,
  );
  return ["germkit", task, ...flags, ...(input.startsWith("-") ? ["--"] : []), shellWord(input)].join(" ");
}

function pythonValue(name: string, value: string | true): string {
  if (value === true) return "True";
  if (name === "window") return `(${value.split(/[,:]/).map(Number).join(", ")})`;
  const isInteger = ["characteristic", "puiseux"].includes(name) && /^[\d^*+ -]+$/.test(value);
  return isInteger ? value.replaceAll("^", "**") : JSON.stringify(value);
}

export function pythonCall({ task, input, options }: Question): string {
  const isCritical = task === "points" && ("critical" in options || "on" in options);
  // Python finds the generator in its polynomial, and has a function for critical points in place of the flag.
  const keywords = Object.entries(options)
    .filter(([name]) => name !== "generator" && !(isCritical && name === "critical"))
    .map(([name, value]) => `${name === "vars" ? "variables" : name.replace("-", "_")}=${pythonValue(name, value)}`);
  const name = isCritical ? "critical_points" : (PYTHON_FUNCTIONS[task] ?? task);
  return `import germkit\ngermkit.${name}(${[JSON.stringify(input), ...keywords].join(", ")})`;
}

export function singularCall({ task, input, options }: Question): string {
  const flags = Object.entries(options).map(([name, value]) => (value === true ? name : `${name}=${value}`));
  const strings = [task, input, ...flags].map((text) => `"${text.replace(/["\\]/g, "\\$&")}"`);
  return `LIB "germkit.lib";\nring R = 0, x, dp;\ngermkitAnswer(${strings.join(", ")});`;
}
