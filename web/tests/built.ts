// The npm package as `make web` has built it.

import type * as Package from "../package/germkit.js";

export const built = (await import(new URL("../../target/npm/germkit.js", import.meta.url).href)) as typeof Package;
export const germkit = await built.load();
