// The built site on localhost, in a real Chromium.

import { execFileSync } from "node:child_process";
import { context } from "esbuild";
import { chromium, type BrowserContextOptions, type Page } from "playwright-core";

export interface Site {
  /** Opens the page at a `hash`, and waits for its answer. */
  open: (hash: string, options?: BrowserContextOptions) => Promise<Page>;
  /** Errors of the pages' scripts, and requests other than those for the site's own files. */
  faults: string[];
  close: () => Promise<void>;
}

export async function site(): Promise<Site> {
  const server = await context({});
  const { port } = await server.serve({ servedir: "../target/web", host: "127.0.0.1", port: 0 });
  const origin = `http://127.0.0.1:${port}/`;
  const executablePath = execFileSync("sh", ["-c", 'command -v "${CHROMIUM:-chromium}"'], { encoding: "utf8" }).trim();
  const browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
  const faults: string[] = [];
  const open: Site["open"] = async (hash, options) => {
    const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"], ...options });
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => {
      const isOwnFile = request.method() === "GET" && request.url().startsWith(origin) && !request.url().includes("?");
      if (!isOwnFile) faults.push(request.url());
    });
    await page.goto(origin + hash);
    await answered(page);
    return page;
  };
  const close = async (): Promise<void> => {
    await browser.close();
    await server.dispose();
  };
  return { open, faults, close };
}

export async function answered(page: Page): Promise<void> {
  await page.locator("output:not([aria-busy]):not(:has([aria-busy]))").waitFor({ state: "attached" });
}
