/**
 * The libraries for legacy encodings are 700 kB of tables, which Node.js would parse at every start if they were in a
 * bundle. So each is a file beside it, and is read at its first use.
 */

import { type BuildOptions, buildSync, type Metafile } from "esbuild";
import { basename } from "node:path";
import { inProject } from "./project";

const NAMES = ["iconv-lite", "chardet"];

/** What makes a bundle load them from its own folder. */
export const WITHOUT_ENCODING_LIBRARIES = {
  alias: Object.fromEntries(NAMES.map((name) => [name, `./${name}.cjs`])),
  external: NAMES.map((name) => `./${name}.cjs`),
} satisfies BuildOptions;

export function bundleEncodingLibraries(): { files: Record<string, Uint8Array>; metafile: Metafile } {
  const { outputFiles, metafile } = buildSync({
    absWorkingDir: inProject(),
    entryPoints: Object.fromEntries(NAMES.map((name) => [name, name])),
    outdir: ".",
    outExtension: { ".js": ".cjs" },
    bundle: true,
    platform: "node",
    target: "node20",
    metafile: true,
    write: false,
  });
  return { files: Object.fromEntries(outputFiles.map(({ path, contents }) => [basename(path), contents])), metafile };
}
