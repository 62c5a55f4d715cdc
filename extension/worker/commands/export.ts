import { fileNameOf, withoutEnding } from "../file-names";
import { Refusal } from "../refusal";
import { UnoError } from "../uno/bridge";
import type { Office } from "../uno/office";
import { toProperties } from "../uno/values";
import { pickFile } from "./file-picker";
import type { Request } from "./request";

/** The file types on offer, and the filter option of each. */
const MODES: ReadonlyMap<string, string> = new Map([
  ["BSVX workbook", ""],
  ["BSVX, values of this sheet only", "values"],
  ["BSVX base format, values of this sheet only", "base"],
]);

/** Saves a copy. The document keeps its name. */
export function exportFile(office: Office, { Document: document, URL, FilterOptions = "" }: Request): undefined {
  const near = document.getURL();
  const proposedName = `${withoutEnding(fileNameOf(near)) || "Untitled"}.bsvx`;
  const types = [...MODES.keys()].map((title) => [title, "*.bsvx"] as const);
  const choice = URL ? { url: URL, type: "" } : pickFile(office, { title: "Export BSVX", types, near, proposedName });
  if (!choice) return;
  const StatusIndicator = document.CurrentController?.Frame.createStatusIndicator();
  const options = { FilterName: "BSVX", FilterOptions: MODES.get(choice.type) ?? FilterOptions };
  try {
    document.storeToURL(choice.url, toProperties({ ...options, ...(StatusIndicator && { StatusIndicator }) }));
  } catch (error) {
    if (!(error instanceof UnoError)) throw error;
    throw new Refusal(
      `${fileNameOf(choice.url)} was not exported. Check that you may write to its folder, and that the disk is not full.`,
    );
  }
}
