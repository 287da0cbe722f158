import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { built, germkit } from "./built.js";
import { COMMAND, commandLines, sample } from "./sample.js";

const ROUNDS = Number(process.env.GERMKIT_TEST_ROUNDS ?? 1) * 8;

test("the module gives the JSON of the command", () => {
  const batches = sample(2027, ROUNDS);
  const tasks = germkit.tasks.filter((task) => !task.isPicture).map((task) => task.name);
  assert.deepEqual(new Set(batches.map((batch) => batch.task)), new Set(tasks));
  for (const batch of batches) {
    const lines = commandLines(batch);
    assert.ok(
      lines.some((line) => line.includes('"proved":')),
      lines[0],
    );
    for (const [index, input] of batch.inputs.entries()) {
      const ask = (): string => germkit.json(batch.task, input, batch.options);
      const { error } = JSON.parse(lines[index] ?? "") as { error?: { kind: string } };
      assert.notEqual(error?.kind, "internal", input);
      if (error) assert.throws(ask, error, input);
      else assert.equal(ask(), lines[index]);
    }
  }
});

test("the module draws the pictures of the command", () => {
  for (const task of germkit.tasks.filter((own) => own.isPicture)) {
    const input = "(y^2-x^3)*(y-x)+x^6";
    assert.equal(germkit.text(task.name, input), execFileSync(COMMAND, [task.name, input], { encoding: "utf8" }));
  }
});

test("a refusal names its cause, and the module goes on", () => {
  const slow = "(x^2+y^2+z^2+w^2+1)^9+(x*y+z+3)^7*w+(x+2*y*w+z^2)^8";
  assert.throws(() => germkit.answer("points", "x^2 + * y"), { name: "GermkitError", kind: "syntax", column: 7 });
  assert.throws(() => germkit.answer("knots", "x"), /no task `knots`/);
  assert.throws(() => germkit.answer("real", "x^2", { topology: true }), /it belongs to `curve`/);
  assert.throws(() => germkit.answer("points", slow, {}, { timeout: 0.05 }), { kind: "timed_out" });
  assert.throws(() => germkit.answer("points", "x", {}, { timeout: -1 }), built.GermkitError);
  assert.equal(germkit.answer("curve", "y^2-x^5", { topology: false }).delta, 2);
});

test("a call that is cut short leaves a working module", () => {
  const onProgress = (): never => {
    throw new RangeError("as if the stack had run out");
  };
  const input = "(x^2+y^2+z^2-3)^2-(x*y*z-1)^2";
  assert.throws(
    () => germkit.answer("points", input, { critical: true, locus: true }, { onProgress }),
    /too little memory/,
  );
  assert.equal(germkit.answer("curve", "y^2-x^5").delta, 2);
});

test("a program in TypeScript finds the package with its types", (context) => {
  const folder = mkdtempSync(join(tmpdir(), "germkit-"));
  context.after(() => {
    rmSync(folder, { recursive: true });
  });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(resolve("../target/npm"), join(folder, "node_modules/germkit"));
  const program = `import { load } from "germkit";
    const found = (await load()).answer("genus", "x^4+y^4-1");
    const isProved: boolean = found.proved;
    console.log(found.genus, isProved);`;
  writeFileSync(join(folder, "use.mts"), program);
  execFileSync(resolve("node_modules/.bin/tsc"), ["--strict", "--module", "nodenext", "use.mts"], {
    cwd: folder,
    stdio: "inherit",
  });
  assert.equal(execFileSync(process.execPath, ["use.mjs"], { cwd: folder, encoding: "utf8" }), "3 true\n");
});
