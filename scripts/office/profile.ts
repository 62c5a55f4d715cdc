import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { EXTENSION_ID } from "../../cli/office/office";
import { officeProgram } from "./programs";

/** Values by their path in the office's configuration, such as `Setup/L10N/ooLocale`. */
export type Configuration = Readonly<Record<string, string | number | boolean>>;

export const IN_US_ENGLISH: Configuration = {
  "Setup/L10N/ooLocale": "en-US",
  "Setup/L10N/ooSetupSystemLocale": "en-US",
};

/** An office that believes it has been upgraded tests its graphics for seconds, at every headless start. */
const NOT_UPGRADED: Configuration = { "Setup/Product/ooSetupLastVersion": "999.0" };

const NO_ITEMS =
  '<?xml version="1.0"?>\n<oor:items xmlns:oor="http://openoffice.org/2001/registry" xmlns:xs="http://www.w3.org/2001/XMLSchema">\n</oor:items>\n';
const LONGEST_RUN = 300_000;

/** A folder with the settings and extensions of a private office, which leaves the user's own alone. */
export class Profile {
  constructor(readonly folder: string) {}

  /** Root may only install for all users, so that layer is moved into the folder too. */
  get flags(): string[] {
    const url = (path: string): string => pathToFileURL(join(this.folder, path)).href;
    return [
      `-env:UserInstallation=${url("office")}`,
      `-env:UNO_SHARED_PACKAGES_CACHE=${url("shared")}`,
      `-env:SHARED_EXTENSIONS_USER=${url("office/user/extensions/shared")}`,
    ];
  }

  copyTo(folder: string): Profile {
    cpSync(this.folder, folder, { recursive: true, preserveTimestamps: true });
    return new Profile(folder);
  }

  configure(configuration: Configuration): void {
    const file = join(this.folder, "office/user/registrymodifications.xcu");
    const items = Object.entries(configuration).map(([path, value]) => {
      const [, node, name] = /(.*)\/(.*)/.exec(path) ?? [];
      // With its type, a text can also be a new entry of a list.
      const type = typeof value === "string" ? ' oor:op="fuse" oor:type="xs:string"' : "";
      return `<item oor:path="/org.openoffice.${node}"><prop oor:name="${name}"${type}><value>${value}</value></prop></item>\n`;
    });
    mkdirSync(join(file, ".."), { recursive: true });
    const before = existsSync(file) ? readFileSync(file, "utf8") : NO_ITEMS;
    writeFileSync(file, before.replace("</oor:items>", `${items.join("")}</oor:items>`));
  }

  install(oxt: string): void {
    this.unopkg("add", "--force", oxt);
  }

  uninstall(): void {
    this.unopkg("remove", EXTENSION_ID);
  }

  unopkg(command: string, ...args: string[]): string {
    const layer = process.getuid?.() === 0 ? ["--shared"] : [];
    const { status, stdout, stderr } = this.run("unopkg", [command, ...layer, ...args]);
    if (status !== 0) throw new Error(`unopkg ${command} failed:\n${stdout}${stderr}`);
    return stdout;
  }

  /** Runs the office with no window, to its end. */
  headless(args: readonly string[], env: NodeJS.ProcessEnv = {}): SpawnSyncReturns<string> {
    return this.run("soffice", ["--headless", "--norestore", ...args], env);
  }

  private run(
    program: "soffice" | "unopkg",
    args: readonly string[],
    env: NodeJS.ProcessEnv = {},
  ): SpawnSyncReturns<string> {
    const done = spawnSync(officeProgram(program), [...args, ...this.flags], {
      encoding: "utf8",
      env: { ...process.env, ...env },
      stdio: ["ignore", "pipe", "pipe"],
      timeout: LONGEST_RUN,
    });
    if (done.error) throw new Error(`Could not run LibreOffice's ${program}: ${done.error.message}`);
    return done;
  }
}

/** A profile that has the extension, if one is given, and is past the office's slow first start. */
export function prepareProfile(folder: string, oxt?: string): Profile {
  const profile = new Profile(folder);
  profile.configure({ ...IN_US_ENGLISH, ...NOT_UPGRADED });
  if (oxt) profile.install(oxt);
  profile.headless(["--terminate_after_init"]);
  return profile;
}
