/** `npm start`: builds, installs the extension in a profile of the project's own, and opens the example. */

import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, rmSync } from "node:fs";
import { buildExtension } from "./build-extension";
import { buildLibrary } from "./build-library";
import { Profile } from "./office/profile";
import { officeProgram } from "./office/programs";
import { inProject } from "./project";

const EXAMPLE = "examples/bonds.bsvx";
const FOLDER = inProject(".profile");
/** An office that was started from here finds the Node.js that runs this. */
const ENV = { BSVX_NODE: process.execPath };

function hasDisplay(): boolean {
  return ["win32", "darwin"].includes(process.platform) || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

function openInWindow(profile: Profile): void {
  const copy = `${FOLDER}/bonds.bsvx`;
  if (!existsSync(copy)) copyFileSync(inProject(EXAMPLE), copy);
  console.log(`Opening a copy of ${EXAMPLE} in Calc.`);
  const options = { stdio: "inherit", env: { ...process.env, ...ENV } } as const;
  process.exitCode = spawnSync(officeProgram("soffice"), [...profile.flags, "--norestore", copy], options).status ?? 1;
}

function calculateHeadless(profile: Profile): void {
  const saved = `${FOLDER}/saved/bonds.bsvx`;
  rmSync(saved, { force: true });
  console.log(`There is no display, so Calc runs headless: it opens ${EXAMPLE}, calculates it and saves it.`);
  const { stderr } = profile.headless(["--convert-to", "bsvx", "--outdir", `${FOLDER}/saved`, inProject(EXAMPLE)], ENV);
  if (!existsSync(saved) || stderr.includes("BSVX: ")) throw new Error(`Calc could not do that.\n${stderr}`);
  console.log("Saved as .profile/saved/bonds.bsvx:\n");
  execFileSync(process.execPath, [inProject("dist/lib/cli.cjs"), "cat", saved], { stdio: "inherit" });
}

try {
  console.log("Building dist/bsvx.oxt, and installing it in the LibreOffice profile .profile.");
  buildExtension();
  buildLibrary();
  mkdirSync(FOLDER, { recursive: true });
  const profile = new Profile(FOLDER);
  profile.install(inProject("dist/bsvx.oxt"));
  (hasDisplay() ? openInWindow : calculateHeadless)(profile);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
