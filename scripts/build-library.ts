import { buildSync, transformSync } from "esbuild";
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { bundleEncodingLibraries, WITHOUT_ENCODING_LIBRARIES } from "./encoding-libraries";
import { bundledLicences } from "./licences";
import { inProject } from "./project";

export const LIBRARY_FOLDER = inProject("dist/lib");

/** The modules that package.json exports, by the name of their built file. */
const ENTRY_POINTS = { index: "./codec/index", csv: "./codec/csv/index", functions: "./addin-functions/index" };

/** esbuild exports through getters, which every call from one chunk into another would pay for. */
const PLAIN_EXPORTS = "module.exports = { ...module.exports };";

/**
 * Writes the library's code and the command. There is one copy of each class, so that `instanceof` holds across entry
 * points and across `import` and `require`: the entry points share chunks, and each .mjs only passes on its .cjs.
 */
export function bundleLibrary(folder = LIBRARY_FOLDER): void {
  const { outputFiles, metafile } = buildSync({
    absWorkingDir: inProject(),
    entryPoints: { ...ENTRY_POINTS, cli: "./cli/main" },
    outdir: folder,
    outExtension: { ".js": ".cjs" },
    bundle: true,
    ...WITHOUT_ENCODING_LIBRARIES,
    // esbuild shares chunks only between ES modules, so they are made CommonJS afterwards.
    format: "esm",
    splitting: true,
    platform: "node",
    target: "node20",
    metafile: true,
    write: false,
  });
  mkdirSync(folder, { recursive: true });
  for (const { path, text } of outputFiles) {
    // A user's own bundler can follow a plain `require`, but not esbuild's stand-in for it.
    const { code } = transformSync(text.replaceAll('__require("', 'require("'), {
      format: "cjs",
      platform: "node",
      target: "node20",
      banner: '"use strict";',
      footer: basename(path).startsWith("chunk-") ? PLAIN_EXPORTS : "",
    });
    writeFileSync(path, code, { mode: code.startsWith("#!") ? 0o755 : 0o644 });
  }
  for (const name of Object.keys(ENTRY_POINTS))
    writeFileSync(join(folder, `${name}.mjs`), `export * from "./${name}.cjs";\n`);
  const libraries = bundleEncodingLibraries();
  for (const [name, code] of Object.entries(libraries.files)) writeFileSync(join(folder, name), code);
  writeFileSync(join(folder, "THIRD-PARTY-LICENSES.txt"), bundledLicences(metafile, libraries.metafile));
}

function declareTypes(): void {
  const config = join(LIBRARY_FOLDER, "tsconfig.json");
  const compilerOptions = {
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: inProject(),
    outDir: "types",
  };
  const files = Object.values(ENTRY_POINTS).map((module) => inProject(`${module}.ts`));
  writeFileSync(config, JSON.stringify({ extends: inProject("tsconfig.json"), compilerOptions, files, include: [] }));
  execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), "--project", config], { stdio: "inherit" });
  rmSync(config);
  for (const [name, module] of Object.entries(ENTRY_POINTS)) {
    for (const ending of ["d.cts", "d.mts"]) {
      writeFileSync(
        join(LIBRARY_FOLDER, `${name}.${ending}`),
        `export * from "./${posix.join("types", module)}.js";\n`,
      );
    }
  }
}

export function buildLibrary(): void {
  rmSync(LIBRARY_FOLDER, { recursive: true, force: true });
  bundleLibrary();
  declareTypes();
}
