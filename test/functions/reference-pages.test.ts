import { readdirSync, readFileSync } from "node:fs";
import { inProject } from "../../scripts/project";
import { referencePages } from "../../scripts/reference/pages";
import { CALC_FUNCTIONS } from "../support/function-list";

const pages = referencePages();
const sections = new Map(
  [...pages.values()].flatMap((page) => page.split("\n## ").map((text) => [text.slice(0, text.indexOf("\n")), text])),
);

test("docs/functions is what `npm run build:reference` writes", () => {
  expect(readdirSync(inProject("docs/functions")).sort()).toEqual([...pages.keys()].sort());
  for (const [file, text] of pages) expect(readFileSync(inProject("docs/functions", file), "utf8")).toBe(text);
});

test("every function of Calc's has its syntax, an example and its old name, or says to use Calc's own", () => {
  for (const { name, group, oldName } of CALC_FUNCTIONS) {
    const parts = group === "host" ? [`use Calc's own ${name}.`] : [`\`BSVX.${name}(`, `\n=BSVX.${name}(`];
    if (oldName) parts.push(`Old name: ${oldName};`);
    for (const part of parts) expect(sections.get(name)).toContain(part);
  }
});
