import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { encode, Formula, Header } from "../../codec";
import { officeProgram } from "../../scripts/office/programs";
import { inProject } from "../../scripts/project";
import { rowsIn } from "../support/files";
import { newProfile, TestOffice } from "../support/office";
import { OrdinaryUser } from "../support/ordinary-user";

const ourFilesIn = (folder) => readdirSync(folder, { recursive: true }).filter((path) => path.endsWith("worker.cjs"));

test("the extension comes out again, with its functions, its filter and its files", () => {
  const profile = newProfile();
  expect(ourFilesIn(profile.folder)).toHaveLength(1);
  profile.uninstall();
  const calc = new TestOffice().start({}, profile);
  try {
    const book = calc.newBook();
    expect([book.evaluate("=BSVX.ABS(-1)"), book.evaluate("=ABS(-1)")]).toEqual([{ error: "#NAME?" }, 1]);
    const filters = calc.remote.context.ServiceManager.createInstance("com.sun.star.document.FilterFactory");
    expect([filters.hasByName("BSVX"), filters.hasByName("calc8")]).toEqual([false, true]);
    expect(ourFilesIn(profile.folder)).toEqual([]);
  } finally {
    calc.stop();
  }
});

describe("the self-contained package for Linux", () => {
  const oxt = inProject(`dist/bsvx-linux-${process.arch}.oxt`);
  const table = (result) => [new Header(["año", "mcd"]), ["007", new Formula(result, "=BSVX.GCD_EXCEL2003(12;18)")]];
  let user;

  beforeAll(() => void execFileSync("npm", ["run", "package", "--", `linux-${process.arch}`], { cwd: inProject() }));
  afterEach(() => user?.remove());

  async function expectMainJob(nodeFolder) {
    writeFileSync(join(user.home, "años 1.bsvx"), encode(table(0)));
    user.run("soffice", "--headless", "--convert-to", "bsvx", "--outdir", "saved", "años 1.bsvx");
    expect(rowsIn(join(user.home, "saved/años 1.bsvx"))).toEqual(table(6));
    expect(await user.nodeThatOpens("años 1.bsvx")).toContain(nodeFolder);
  }

  test("names its platform, and has the licences of what it bundles", () => {
    const files = unzipSync(readFileSync(oxt), { filter: ({ name }) => name !== "node/node" });
    expect(strFromU8(files["description.xml"])).toMatch(/<platform value="linux_(x86_64|aarch64)"\/>/);
    expect(strFromU8(files["node/LICENSE"])).toContain("Copyright Node.js contributors");
    expect(strFromU8(files["THIRD-PARTY-LICENSES.txt"])).toContain("numfmt");
    expect(strFromU8(files.LICENSE)).toContain("Mozilla Public License Version 2.0");
  });

  test("installs over an earlier version, and does the main job for an ordinary user", async () => {
    user = new OrdinaryUser();
    const earlier = unzipSync(readFileSync(inProject("dist/bsvx.oxt")));
    earlier["description.xml"] = strToU8(
      strFromU8(earlier["description.xml"]).replace(/<version value="[^"]*"/, '<version value="0.0.1"'),
    );
    writeFileSync(join(user.home, "earlier.oxt"), zipSync(earlier));
    user.run("unopkg", "add", "earlier.oxt");
    user.run("soffice", "--headless", "--terminate_after_init");
    expect(user.run("unopkg", "list")).toContain("Version: 0.0.1");

    copyFileSync(oxt, join(user.home, "bsvx-linux.oxt"));
    user.run("unopkg", "add", "--force", "bsvx-linux.oxt");
    expect(user.run("unopkg", "list")).not.toContain("Version: 0.0.1");
    await expectMainJob(join(user.home, ".config/libreoffice"));
  });

  test("does it from a read-only installation for all users", async () => {
    const shared = mkdtempSync(join(tmpdir(), "bsvx-shared-"));
    const flags = [`-env:UNO_SHARED_PACKAGES_CACHE=${pathToFileURL(shared).href}`];
    try {
      user = new OrdinaryUser(flags);
      const administrator = `-env:UserInstallation=${pathToFileURL(shared).href}/administrator`;
      execFileSync(officeProgram("unopkg"), ["add", "--shared", oxt, administrator, ...flags]);
      execFileSync("chmod", ["-R", "a+rX,a-w", shared]);
      // The owner of a file can always make it runnable, and only root can install as someone else.
      await expectMainJob(process.getuid() === 0 ? join(user.home, ".cache/bsvx") : shared);
    } finally {
      execFileSync("chmod", ["-R", "u+w", shared]);
      rmSync(shared, { recursive: true, force: true });
    }
  });
});
