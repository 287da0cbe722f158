// Times the module beside the native core, and the gallery in Chromium. `make bench PARTS=web` runs it.

import { toHash } from "./page/address.js";
import { GALLERY } from "./page/gallery.js";
import { site } from "./tests/browser.js";
import { germkit } from "./tests/built.js";
import { commandLines, sample } from "./tests/sample.js";

const [INPUTS, RUNS] = [40, 3];

/** The least of a few runs, in milliseconds. */
function timed(work: () => unknown): number {
  const once = (): number => {
    const start = performance.now();
    work();
    return performance.now() - start;
  };
  return Math.min(...Array.from({ length: RUNS }, once));
}

function compareWithCommand(): void {
  process.env.RAYON_NUM_THREADS = "1";
  const startUp = timed(() => commandLines({ task: "real", options: {}, inputs: [] }));
  const ratios = [];
  console.log("| Task and options | Command, ms an input | Module | Ratio |\n|---|---|---|---|");
  for (const batch of sample(1, INPUTS)) {
    const lines = commandLines(batch);
    const inputs = batch.inputs.filter((_, index) => lines[index]?.includes('"proved":'));
    const native = (timed(() => commandLines({ ...batch, inputs })) - startUp) / inputs.length;
    const module = timed(() => inputs.map((input) => germkit.json(batch.task, input, batch.options))) / inputs.length;
    ratios.push(module / native);
    const name = [batch.task, ...Object.keys(batch.options)].join(" --");
    console.log(`| ${name} | ${native.toFixed(2)} | ${module.toFixed(2)} | ${(module / native).toFixed(1)} |`);
  }
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  console.log(`Geometric mean of the ratios: ${mean.toFixed(1)}\n`);
}

/** Each example is the first question of a fresh page, from the change of the address until all is shown. */
async function timeGallery(): Promise<void> {
  const { open, close } = await site();
  console.log("| Example | ms |\n|---|---|");
  for (const { title, question } of GALLERY) {
    const page = await open("");
    const wait = (hash: string): Promise<number> =>
      new Promise((resolve) => {
        const [start, output] = [performance.now(), document.getElementsByTagName("output")[0] as HTMLElement];
        new MutationObserver(() => {
          if (!output.ariaBusy) resolve(performance.now() - start);
        }).observe(output, { attributes: true });
        location.hash = hash;
      });
    console.log(`| ${title} | ${(await page.evaluate(wait, toHash(question))).toFixed(0)} |`);
    await page.close();
  }
  await close();
}

compareWithCommand();
await timeGallery();
