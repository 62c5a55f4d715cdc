import type { Param } from "../../addin-functions/core";
import type { Declaration } from "../../addin-functions/core/declaration";
import { Signature } from "../../addin-functions/core/signature";
import { NAMED_REPEATS } from "../../extension/worker/add-in/repeats";
import { labelOf } from "./labels";

/** A parameter of an add-in's method. */
export interface Slot {
  readonly type: string;
  readonly label: string;
  readonly help: string;
}

export function slotsOf({ params }: Declaration): Slot[] {
  const { fixed, rest, required } = new Signature(params);
  // The wizard calls every parameter of an add-in optional, so the help says which are not.
  const slotOf = (param: Param, position: number, suffix = ""): Slot => ({
    type: position < fixed.length ? typeOf(param) : "any",
    label: labelOf(param) + suffix,
    help: position < required && !param.fallback ? `Required. ${param.description}` : param.description,
  });
  const slots = fixed.map((param, position) => slotOf(param, position));
  if (!rest) return slots;
  const { members } = rest;
  for (let index = 0; index < NAMED_REPEATS; index++) {
    slots.push(slotOf(members[index % members.length], slots.length, ` ${1 + Math.floor(index / members.length)}`));
  }
  return [...slots, { type: "sequence<any>", label: "More ", help: "Further arguments, in the same order." }];
}

function typeOf({ shape, asText, fallback }: Param): string {
  if (shape === "reference") return "com::sun::star::table::XCellRange";
  // An array, since within SUMPRODUCT Calc would take just one cell of a range for a plain `string`.
  return asText && !fallback ? "sequence< sequence<string> >" : "any";
}
