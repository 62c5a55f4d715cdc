import type { Param } from "../../addin-functions/core";
import type { Declaration } from "../../addin-functions/core/declaration";
import { Signature } from "../../addin-functions/core/signature";

/** `firstCoupon` is "First coupon", and `data1` is "Data 1". */
export function labelOf({ name }: Param): string {
  const words = name.replace(/[A-Z](?=[a-z])/g, (capital) => ` ${capital.toLowerCase()}`).replace(/[A-Z]|\d+/g, " $&");
  return words[0].toUpperCase() + words.slice(1);
}

/** The parameters as a manual writes them: `Rate; [Guess]`, or `Number 1; [Number 2]; …`. */
export function syntaxOf({ params }: Declaration): string {
  const { fixed, rest } = new Signature(params);
  const parts = fixed.map((param) => (param.fallback ? `[${labelOf(param)}]` : labelOf(param)));
  if (rest) {
    const group = (count: number): string => rest.members.map((member) => `${labelOf(member)} ${count}`).join("; ");
    for (let count = 1; count <= rest.atLeast; count++) parts.push(group(count));
    parts.push(`[${group(rest.atLeast + 1)}]`, "…");
  }
  return parts.join("; ");
}
