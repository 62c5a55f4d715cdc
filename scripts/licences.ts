import type { Metafile } from "esbuild";
import { readdirSync, readFileSync } from "node:fs";
import { inProject } from "./project";

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
}

/**
 * The licences of the packages whose code is in some bundles, as one text. They must have been built with the
 * project as esbuild's working folder. Packages with the same words share one copy of them.
 */
export function bundledLicences(...metafiles: Metafile[]): string {
  const files = metafiles.flatMap(({ outputs }) => Object.values(outputs)).flatMap(({ inputs }) => Object.keys(inputs));
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file) ?? []));
  const packagesByText = new Map<string, string[]>();
  for (const folder of [...folders].sort()) {
    const { name, version, license } = JSON.parse(readFileSync(inProject(folder, "package.json"), "utf8")) as Manifest;
    if (/GPL/.test(license ?? "")) throw new Error(`${name} is under ${license}, and may not be bundled`);
    const text = readdirSync(inProject(folder))
      .filter((file) => LICENCE_FILE.test(file))
      .map((file) => readFileSync(inProject(folder, file), "utf8").trim())
      .join("\n\n");
    if (!text) throw new Error(`${name} is bundled, but has no licence file`);
    packagesByText.set(text, [...(packagesByText.get(text) ?? []), `${name} ${version}`]);
  }
  const sections = [...packagesByText].map(([text, packages]) => `${packages.join("\n")}\n\n${text}\n`);
  return ["BSVX includes code from the packages below, under their own licences.\n", ...sections].join(
    `\n${"=".repeat(80)}\n`,
  );
}
