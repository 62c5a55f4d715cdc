import { afterAll, beforeAll, describe, expect, test } from "@jest/globals";
import { buildSync } from "esbuild";
import { strFromU8, unzipSync } from "fflate";
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { version } from "../../package.json";
import { inProject } from "../../scripts/project";

const NOT_SOURCE = [".git", ".profile", "dist", "node_modules"];
/** What `npm test` and a git hook put in the environment would tie npm and git to the checkout. */
const ENV = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_config_(local_)?prefix|npm_package_.*|GIT_.*)$/.test(name)),
);

const root = mkdtempSync(join(tmpdir(), "bsvx-package-"));
afterAll(() => rmSync(root, { recursive: true, force: true, maxRetries: 3 }));

function run(cwd, program, ...args) {
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, env: ENV, encoding: "utf8" });
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed:\n${error ?? stdout + stderr}`);
  return stdout;
}

/** Packing builds, which would rewrite the dist/ that other tests are using. */
function copyOfSource(name) {
  const folder = join(root, name);
  cpSync(inProject(), folder, { recursive: true, filter: (path) => !NOT_SOURCE.includes(relative(inProject(), path)) });
  return folder;
}

function tarball() {
  const folder = copyOfSource("packed");
  symlinkSync(inProject("node_modules"), join(folder, "node_modules"));
  run(folder, "npm", "pack");
  return join(folder, `bsvx-${version}.tgz`);
}

function gitUrl() {
  const folder = copyOfSource("repository");
  const settings = ["user.name=Test", "user.email=test@example.org", "commit.gpgSign=false"];
  run(folder, "git", "init");
  run(folder, "git", "add", ".");
  run(folder, "git", ...settings.flatMap((setting) => ["-c", setting]), "commit", "--no-verify", "--message", "All");
  return `git+${pathToFileURL(folder).href}`;
}

const IMPORTS = `import * as bsvx from "bsvx"; import * as csv from "bsvx/csv"; import * as functions from "bsvx/functions";`;
const REQUIRES = `const bsvx = require("bsvx"), csv = require("bsvx/csv"), functions = require("bsvx/functions");`;
const USES = `
  const rows = csv.parseCsv(Buffer.from("a,b\\ncaf\\xe9,12", "latin1"));
  const [header, [text, number]] = bsvx.decode(bsvx.encode(rows));
  console.log(header instanceof bsvx.Header, text, functions.GCD_EXCEL2003(number, 18), functions.TEXT(0.5, "0%"));`;
const TYPED_USES = `
  const rows: bsvx.Row[] = csv.parseCsv("a,b", { header: true });
  const divisor: number | functions.FormulaError = functions.GCD_EXCEL2003(12, 18);
  // @ts-expect-error
  bsvx.decode("text");
  // @ts-expect-error
  csv.formatCsv(rows, { lineEnd: "crlf" });
  // @ts-expect-error
  functions.SQRT();`;

describe.each([
  ["the tarball", tarball],
  ["a git URL", gitUrl],
])("installed in an empty folder from %s", (name, source) => {
  const folder = join(root, name);
  const write = (file, text) => writeFileSync(join(folder, file), text);
  const node = (...args) => run(folder, process.execPath, ...args);

  beforeAll(() => {
    mkdirSync(folder);
    run(folder, "npm", "install", "--prefix", ".", "--prefer-offline", "--no-audit", "--no-fund", source());
  }, 900_000);

  test("it brings no other package", () => {
    expect(readdirSync(join(folder, "node_modules")).filter((entry) => !entry.startsWith("."))).toEqual(["bsvx"]);
  });

  test("the command works", () => {
    const bsvx = (...args) => run(folder, join(folder, "node_modules/.bin/bsvx"), ...args);
    write("in.csv", "00501,1.10\r\n");
    bsvx("convert", "in.csv", "out.bsvx");
    expect(bsvx("convert", "out.bsvx", "-", "--to", "csv")).toBe("00501,1.10\r\n");
    expect(bsvx("--version")).toBe(`${version}\n`);
  });

  test.each([
    ["import", "uses.mjs", IMPORTS],
    ["require", "uses.cjs", REQUIRES],
  ])("the three entry points work by %s", (_, file, opening) => {
    write(file, opening + USES);
    expect(node(file)).toBe("true café 6 50%\n");
  });

  test("a program that uses them can be bundled", () => {
    write("program.mjs", IMPORTS + USES);
    const outfile = join(folder, "bundle/program.cjs");
    buildSync({ entryPoints: [join(folder, "program.mjs")], bundle: true, platform: "node", outfile });
    expect(node(outfile)).toBe("true café 6 50%\n");
  });

  test("import and require give the same exports", () => {
    write(
      "same.cjs",
      `for (const name of ["bsvx", "bsvx/csv", "bsvx/functions"]) {
        import(name).then((imported) => assert.deepStrictEqual({ ...imported }, { ...require(name) }));
      }
      const assert = require("node:assert");`,
    );
    expect(node("same.cjs")).toBe("");
  });

  test("the types hold by import and by require, with no types of Node.js", () => {
    const files = ["typed.mts", "typed.cts"];
    for (const file of files) write(file, IMPORTS + TYPED_USES);
    const flags = ["--noEmit", "--strict", "--module", "node16", "--target", "es2022"];
    expect(node(inProject("node_modules/typescript/bin/tsc"), ...flags, ...files)).toBe("");
  });

  test("the extension is there", () => {
    const files = unzipSync(readFileSync(node("--print", 'require.resolve("bsvx/dist/bsvx.oxt")').trim()));
    expect(strFromU8(files["description.xml"])).toContain(`<version value="${version}"/>`);
    expect(Object.keys(files)).toEqual(
      expect.arrayContaining(["worker.cjs", "iconv-lite.cjs", "chardet.cjs", "META-INF/manifest.xml"]),
    );
  });
});
