// Bundles the site into target/web, and the npm package into target/npm. `make web` has built the module before.

import { execFileSync } from "node:child_process";
import { copyFile, readFile, rm, writeFile } from "node:fs/promises";
import { build, type Plugin } from "esbuild";

const [SITE, PACKAGE] = ["../target/web", "../target/npm"];
const MODULE = "package/generated/germkit_bg.wasm";
const LICENCES = ["LICENSE-MIT", "LICENSE-APACHE"];

// Each browser that has WebAssembly reads WOFF2, so KaTeX's other two copies of each font stay out.
const onlyWoff2: Plugin = {
  name: "only-woff2",
  setup(bundler) {
    bundler.onLoad({ filter: /katex\.min\.css$/ }, async ({ path }) => ({
      contents: (await readFile(path, "utf8")).replace(/,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, ""),
      loader: "css",
    }));
  },
};

async function buildSite(): Promise<void> {
  await build({
    entryPoints: ["page/index.html", "page/icon.svg", "page/main.ts", "page/worker.ts", "page/style.css"],
    loader: { ".html": "copy", ".svg": "copy", ".woff2": "file" },
    assetNames: "fonts/[name]",
    plugins: [onlyWoff2],
    bundle: true,
    minify: true,
    format: "esm",
    outdir: SITE,
  });
  await copyFile("node_modules/katex/LICENSE", `${SITE}/LICENSE-KATEX`);
}

async function buildPackage(): Promise<void> {
  const entry = "package/germkit.ts";
  await build({ entryPoints: [entry], bundle: true, format: "esm", external: ["node:*"], outdir: PACKAGE });
  execFileSync("node_modules/.bin/tsc", ["--project", "package/types.json", "--outDir", PACKAGE], { stdio: "inherit" });
  const version = /^version = "(.*)"$/m.exec(await readFile("../Cargo.toml", "utf8"))?.[1];
  const manifest = JSON.parse(await readFile("package/manifest.json", "utf8")) as object;
  await writeFile(`${PACKAGE}/package.json`, JSON.stringify({ ...manifest, version }, null, 2));
}

for (const [folder, fill] of [
  [SITE, buildSite],
  [PACKAGE, buildPackage],
] as const) {
  await rm(folder, { recursive: true, force: true });
  await fill();
  await copyFile(MODULE, `${folder}/germkit.wasm`);
  await Promise.all(LICENCES.map((name) => copyFile(`../${name}`, `${folder}/${name}`)));
}
