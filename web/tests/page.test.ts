import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { after, afterEach, test } from "node:test";
import type { Locator, Page } from "playwright-core";
import { toHash, type Settings } from "../page/address.js";
import { GALLERY } from "../page/gallery.js";
import { answered, site } from "./browser.js";
import { germkit } from "./built.js";
import { COMMAND } from "./sample.js";

const { open, faults, close } = await site();
after(close);
afterEach(() => {
  assert.deepEqual(faults.splice(0), []);
});

function ask(input: string, options: Settings = {}, task = ""): Promise<Page> {
  return open(toHash({ task, input, options }));
}

/** Waits until the answer has these words. The text of a formula includes its LaTeX. */
async function shows(page: Page, words: string | RegExp, part = "output"): Promise<void> {
  await page.locator(part).first().filter({ hasText: words }).waitFor();
  await answered(page);
}

function section(page: Page, title: string): Locator {
  return page.locator("section", { has: page.getByRole("heading", { name: title }) });
}

async function copied(page: Page, within: Locator, label: string): Promise<string> {
  await within.getByRole("button", { name: label }).click();
  await within.getByRole("button", { name: "Copied" }).first().waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

test("each example of the gallery is answered and typeset, on a phone too", async () => {
  const page = await open("", { viewport: { width: 360, height: 740 }, colorScheme: "dark" });
  for (const { title, question } of GALLERY) {
    await page.getByRole("link", { name: title }).click();
    await page.waitForFunction((input) => document.querySelector("textarea")?.value === input, question.input);
    await answered(page);
    assert.deepEqual(await page.locator(".refusal, .katex-error").allTextContents(), [], title);
    assert.ok((await page.locator("output .katex").count()) > 0, title);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, title);
  }
});

test("typing gives the reading, the picture, the points and the genus, and the back button undoes it", async () => {
  const page = await ask("x^4+y^4=1");
  await page.getByRole("textbox").first().fill("y² = x³ + x²");
  await shows(page, "genus 0");
  assert.equal(await page.locator("#reading annotation").first().textContent(), "-x^{2}+y^{2}-x^{3} = 0");
  assert.equal(await page.locator("output svg .curve").count(), 1);
  assert.match(await page.locator("output tbody").innerText(), /2 real branches/);
  await page.goBack();
  await shows(page, "genus 3");
  assert.equal(await page.getByRole("textbox").first().inputValue(), "x^4+y^4=1");
});

test("an address is read as a program or a person writes it", async () => {
  await shows(await open("#task=family&f=x%5E4%2Bt*x&parameters=t&critical="), /A_\{3\}.*cusp/);
  await shows(await open("#task=curve&f=x^2+y^5"), "Milnor number 4");
  await shows(await open("#task=curve&f=x%5E2+%2B+y%5E5"), "Milnor number 4");
  await shows(await open("#task=real&f=x^2&topology="), "it belongs to curve");
  await shows(await open("#f=x^2&topology="), "choose a task");
});

test("with no task, a potential gets its minima, a family its diagram, and an analytic input its germ", async () => {
  await shows(await ask("x^4-2x^2"), "minimum");
  await shows(await ask("V(q) = q^4+t*q^2"), "2 minima");
  await shows(await ask("y^2 = x^3-3x+t"), /Diagram.*Special members.*One member/s);
  await shows(await ask("y^2 = exp(x^3)-1"), "Milnor number 2");
});

test("an error points at its column, and text stays text", async () => {
  const input = "𝑥^2 + <img src=x onerror=alert(1)>";
  const page = await ask(input);
  assert.equal(await page.locator("#reading mark").textContent(), "<");
  assert.equal(await page.locator("main img").count(), 0);
  assert.equal(await page.getByRole("textbox").first().inputValue(), input);
});

test("every task and option of the table has a control", async () => {
  const page = await ask("y^2-x^3");
  await page.getByText("Options").click();
  for (const { name, options } of germkit.tasks) {
    await page.getByLabel("Task").selectOption(name);
    const names = await page.locator("#options input").evaluateAll((all) => all.map((own) => own.getAttribute("name")));
    assert.deepEqual(
      names,
      options.map((option) => option.name),
    );
  }
  await page.getByLabel("Task").selectOption("curve");
  await page.locator("[name=conductor]").check();
  await shows(page, "conductor:");
  assert.match(page.url(), /task=curve.*conductor=/);
});

test("a point opens its germ, over any field", async () => {
  const cases: [string, Settings, string][] = [
    ["y^3 = (x^2-2)^2", {}, "Milnor number 2"],
    ["y^2 = (x^2-sqrt(2))^5", {}, "Milnor number 4"],
    ["y^2 = (x-sqrt(2))^4*x", {}, "Milnor number 3"],
    ["y^2*z^3 = (x-z)^5", { projective: true }, "Milnor number 4"],
    ["y^2 = (x^2+1)^3", { characteristic: "7" }, "Milnor number 2"],
    ["y^2 = (x^2-g)^3", { field: "g^2+2", characteristic: "5" }, "Milnor number 2"],
    ["(x^2-3)^4+y^2+1", { critical: true }, "Milnor number 1"],
  ];
  for (const [input, options, words] of cases) {
    const page = await ask(input, options);
    await page.locator("output td a").first().click();
    await shows(page, "Invariants");
    assert.ok((await section(page, "Invariants").textContent())?.includes(words), input);
    await page.close();
  }
});

test("a mark in the picture opens the germ at that real point", async () => {
  const page = await ask("y^2 = x*(x^2-2)^2");
  await page.getByRole("link", { name: /^The germ at \(-1.41/ }).click();
  await shows(page, /Resolution.*Real normal form.*inertia index 0.*Branches/s);
  await page.goBack();
  await page.getByRole("link", { name: /^The germ at \(1.41/ }).click();
  await shows(page, "inertia index 1");
});

test("a picture is drawn anew as it is moved and zoomed, and can be saved", async () => {
  const page = await ask("y^2 = x^3+x^2", { window: "-2,2,-2,2" });
  const drawn = (window: RegExp | string): Promise<unknown> =>
    page.waitForURL((url) => decodeURIComponent(url.hash).match(window) !== null);
  await page.locator(".stage").press("+");
  await drawn("window=-1.6,1.6,-1.6,1.6");
  const frame = await page.locator("rect[data-window]").boundingBox();
  assert.ok(frame);
  await page.mouse.move(frame.x + frame.width * 0.6, frame.y + 30);
  await page.mouse.down();
  await page.mouse.move(frame.x + frame.width * 0.1, frame.y + 30);
  await page.mouse.up();
  await drawn(/window=[^,]*,3\.(2|19)/);
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("Save SVG").click()]);
  assert.match(readFileSync(await download.path(), "utf8"), /^<svg .*data-window="[^,]*,3\.(2|19)/s);
});

test("a slider snaps to the special values, exactly", async () => {
  const page = await ask("x^4-x^2+t*x", { parameters: "t", critical: true });
  const slider = page.getByRole("slider");
  const [track, tick] = [await slider.boundingBox(), await page.locator(".ticks span").last().boundingBox()];
  assert.ok(track && tick);
  await slider.click({ position: { x: tick.x - track.x + 3, y: track.height / 2 } });
  await shows(page, "A_{2}", "div.member");
  assert.equal(await page.getByLabel("The value of t").inputValue(), "≈0.544331054");
  await page.waitForURL(/member\.t=/);
  await page.reload();
  await shows(page, "A_{2}", "div.member");
  await slider.press("ArrowRight");
  await shows(page, "1 real", "div.member");
});

test("with two parameters, each slider stops at the walls", async () => {
  const page = await open(
    toHash({ task: "", input: "V(x) = x^4+a*x^2+b*x", options: {}, member: { a: "-6", b: "1" } }),
  );
  await page.getByRole("button", { name: "Set b to the special value 8" }).click();
  await shows(page, "A_{2}", "div.member");
});

test("the copies and the calls give the answer of the command", async () => {
  const [input, options] = ["-x^4+t*x", { parameters: "t", critical: true }] as const;
  const page = await ask(input, options, "family");
  const answer = page.locator("section").first();
  const json = germkit.json("family", input, options);
  assert.equal(await copied(page, answer, "Copy JSON"), json);
  assert.match(await copied(page, answer, "Copy LaTeX"), /\\hline/);
  await answer.getByText("The same call").click();
  const [command = "", python, singular] = await answer.locator("pre").allTextContents();
  const env = {
    PATH: `${dirname(resolve(COMMAND))}:${process.env.PATH ?? ""}`,
    SINGULARPATH: resolve("../target/singular"),
  };
  assert.equal(execFileSync("sh", ["-c", command], { env, encoding: "utf8" }), await copied(page, answer, "Copy text"));
  assert.equal(python, 'import germkit\ngermkit.family("-x^4+t*x", parameters="t", critical=True)');
  assert.match(execFileSync("Singular", ["-q", "--no-rc"], { env, input: singular, encoding: "utf8" }), /A\[3\]/);
});

test("long work can be stopped, and the page goes on", async () => {
  const page = await open("");
  const field = page.getByRole("textbox").first();
  const slow = "(x^2+y^2+z^2+w^2+1)^9+(x*y+z+3)^7*w+(x+2*y*w+z^2)^8";
  await field.fill(slow);
  await page.getByRole("button", { name: "Stop" }).click();
  await shows(page, "was stopped");
  assert.equal(await field.inputValue(), slow);
  await field.press("Enter");
  await page.getByRole("button", { name: "Stop" }).waitFor();
  await field.fill("x^5+y^5=1");
  await shows(page, "genus 6");
});
