import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { FILTERXML } from "../../addin-functions";
import { expectResult } from "../support/results";

const INVALID = { error: "#VALUE!" };
const listOf = (count) => `<list>${Array.from({ length: count }, (_, index) => `<i>${index}</i>`).join("")}</list>`;

test.each(["", "<a>", "<a></b>", "<a b=1/>", "<a/><a/>", "<a>&nbsp;</a>"])("%j is not XML", (xml) => {
  expectResult(FILTERXML(xml, "/*"), INVALID);
});

test("a prefix means what the root element says", () => {
  expect(FILTERXML('<a xmlns:p="urn:p"><p:b>1</p:b><b>2</b></a>', "//p:b")).toEqual([["1"]]);
});

test("a file that the XML names is not read", () => {
  const folder = mkdtempSync(join(tmpdir(), "bsvx-xml-"));
  const fileWith = (name, content) => (
    writeFileSync(join(folder, name), content),
    pathToFileURL(join(folder, name)).href
  );
  const entity = `<!DOCTYPE a [<!ENTITY e SYSTEM "${fileWith("note.txt", "private")}">]>`;
  const outerType = `<!DOCTYPE a SYSTEM "${fileWith("a.dtd", '<!ENTITY e "private">')}">`;
  const results = [`${entity}<a>&e;</a>`, `${outerType}<a>&e;</a>`, `${outerType}<a>own</a>`].map((xml) =>
    FILTERXML(xml, "/a"),
  );
  rmSync(folder, { recursive: true });
  expectResult(results, [INVALID, INVALID, [["own"]]]);
});

test("entities that multiply are not expanded", () => {
  const levels = Array.from({ length: 12 }, (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`);
  expectResult(FILTERXML(`<!DOCTYPE a [<!ENTITY e0 "x">${levels.join("")}]><a>&e12;</a>`, "/a"), INVALID);
});

test("a large document gives all its matches, in order", () => {
  expect(FILTERXML(listOf(20_000), "//i")).toEqual(Array.from({ length: 20_000 }, (_, index) => [String(index)]));
});

test.each(["//*[//*[//*[//*[//*]]]]", "//*/following::*/preceding::*/following::*/preceding::*"])(
  "%s is stopped",
  (path) => {
    expectResult(FILTERXML(listOf(300), path), { error: "Err:502" });
  },
);
