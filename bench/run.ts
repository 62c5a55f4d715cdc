/** `npm run bench` runs every file in suites/, and `npm run bench -- NAME...` those named. Each exports `run`. */

import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";

async function main(chosen: string[]): Promise<void> {
  const folder = join(__dirname, "suites");
  const suites = readdirSync(folder).map((file) => basename(file, ".ts"));
  const unknown = chosen.find((name) => !suites.includes(name));
  if (unknown !== undefined) {
    console.error(`There is no suite "${unknown}". The suites: ${suites.join(", ")}.`);
    process.exit(2);
  }
  console.log(`Node.js ${process.version} on ${cpus().length} x ${cpus()[0].model}`);
  for (const name of chosen.length > 0 ? chosen : suites) {
    console.log(`\n${name}`);
    const suite = (await import(pathToFileURL(join(folder, `${name}.ts`)).href)) as { run(): unknown };
    await suite.run();
  }
}

void main(process.argv.slice(2));
