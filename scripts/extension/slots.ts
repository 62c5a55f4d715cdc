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
    type: position < fixed.length ? typeOf(param, position > 0 && position === required - 1 && !rest) : "any",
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

/**
 * An `any` looks the same whether it is left out or left empty. Formulas often end in an empty switch, meaning FALSE,
 * so that one is a `double`: Calc then passes 0 if it is empty, and reports it if it is left out.
 */
function typeOf({ shape, isSwitch, asText, fallback }: Param, isLastRequired: boolean): string {
  if (shape === "reference") return "com::sun::star::table::XCellRange";
  // An array, since within SUMPRODUCT Calc would take just one cell of a range for a plain `string`.
  if (asText && !fallback) return "sequence< sequence<string> >";
  return isSwitch && isLastRequired ? "double" : "any";
}
