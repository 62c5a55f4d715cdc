/** The whole life of an office that never uses the extension: it starts, calculates a small sheet, saves it and ends. */

import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { prepareProfile, type Profile } from "../../scripts/office/profile";
import { compare } from "../harness";
import { profileWithExtension } from "../office";
import { inScratch } from "../workshop";

const SHEET = `<?xml version="1.0"?>
<office:document office:mimetype="application/vnd.oasis.opendocument.spreadsheet"
  xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
  xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
  xmlns:of="urn:oasis:names:tc:opendocument:xmlns:of:1.2">
  <office:body><office:spreadsheet><table:table><table:table-row>
    <table:table-cell table:formula="of:=SUM(1;2)"/>
  </table:table-row></table:table></office:spreadsheet></office:body>
</office:document>`;

export async function run(): Promise<void> {
  const [sheet, saved] = ["start.fods", "start.csv"].map(inScratch);
  writeFileSync(sheet, SHEET);
  const life = (profile: Profile) => (): void => {
    profile.headless(["--convert-to", "csv", "--outdir", inScratch(""), sheet]);
    if (readFileSync(saved, "utf8") !== "3\n") throw new Error("Calc did not calculate the sheet.");
    rmSync(saved);
  };
  await compare({
    name: "start, with the extension unused",
    peerName: "without it",
    ours: life(profileWithExtension()),
    peer: life(prepareProfile(inScratch("without-extension"))),
    reach: 1.1,
    aim: 1.02,
    rounds: 21,
  });
}
