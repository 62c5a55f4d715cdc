import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, join } from "node:path";

/** What the search depends on, so that each system's can be tested on any. */
export interface Machine {
  readonly platform: NodeJS.Platform;
  readonly env: NodeJS.ProcessEnv;
  readonly home: string;
  readonly root: string;
}

export function thisMachine(): Machine {
  return { platform: process.platform, env: process.env, home: homedir(), root: "/" };
}

/** Where the programs lie, from the installation's folder or the macOS bundle. */
const PROGRAM_FOLDERS = ["program", "Contents/MacOS", "."];

/** The unopkg of the installation at a path, which may be its folder or one of its programs. */
export function unopkgAt(path: string, { platform }: Machine): string | undefined {
  if (!existsSync(path)) return undefined;
  const real = realpathSync(path);
  const folder = statSync(real).isDirectory() ? real : dirname(real);
  // On Windows only the .com writes to a console.
  const name = platform === "win32" ? "unopkg.com" : "unopkg";
  return PROGRAM_FOLDERS.map((part) => join(folder, part, name)).find((file) => existsSync(file));
}

export function findUnopkg(machine: Machine): string | undefined {
  const program = machine.platform === "win32" ? "soffice.exe" : "soffice";
  const onPath = (machine.env.PATH ?? "")
    .split(delimiter)
    .filter(Boolean)
    .map((folder) => join(folder, program));
  return [...onPath, ...usualPlaces(machine)].map((place) => unopkgAt(place, machine)).find(Boolean);
}

function usualPlaces({ platform, env, home, root }: Machine): string[] {
  if (platform === "win32") return officesIn([env.ProgramFiles, env.ProgramW6432, env["ProgramFiles(x86)"]]);
  if (platform === "darwin") return officesIn([join(root, "Applications"), join(home, "Applications")]);
  return officesIn(["usr/lib", "usr/lib64", "usr/local/lib", "opt"].map((folder) => join(root, folder)));
}

/** Folders such as LibreOffice.app and libreoffice24.8, the newest first. */
function officesIn(parents: (string | undefined)[]): string[] {
  return parents.flatMap((parent) =>
    parent && existsSync(parent)
      ? readdirSync(parent)
          .filter((name) => /^libreoffice/i.test(name))
          .sort((a, b) => b.localeCompare(a, "en", { numeric: true }))
          .map((name) => join(parent, name))
      : [],
  );
}

/** The kind of any LibreOffice here that runs in a sandbox, and so can neither be set up from outside nor start our Node.js. */
export function findSandboxed({ home, root }: Machine): string | undefined {
  const flatpak = "flatpak/app/org.libreoffice.LibreOffice";
  if (existsSync(join(root, "var/lib", flatpak)) || existsSync(join(home, ".local/share", flatpak))) return "Flatpak";
  return existsSync(join(root, "snap/libreoffice")) ? "Snap" : undefined;
}
