import type { Match } from "./pattern";
import { refusePattern } from "./tree";

const SPECIAL = /\\(?:u(\p{AHex}{4})|U(00(?:0\p{AHex}|10)\p{AHex}{4})|(.?))|\$(?:\{(\w+)\}|(\d*))/gsu;

/** What replaces a match: `$1` and `${name}` stand for groups, and `\` makes the next character an ordinary one. */
export function expandReplacement(template: string, match: Match): string {
  return template.replace(
    SPECIAL,
    (_, unit?: string, code?: string, plain?: string, name?: string, digits?: string) => {
      const hex = unit ?? code;
      if (hex !== undefined) return String.fromCodePoint(parseInt(hex, 16));
      if (name === undefined) return plain ?? numberedGroup(digits ?? "", match);
      return match.groups[match.groupNames.get(name) ?? refusePattern(`No group is called ${name}.`)] ?? "";
    },
  );
}

/** As many digits count as still give a group's number: with two groups, `$10` is group 1 and a zero. */
function numberedGroup(digits: string, { groups }: Match): string {
  let length = 0;
  while (length < digits.length && +digits.slice(0, length + 1) < groups.length) length++;
  if (length === 0) refusePattern(`$${digits} in the replacement is not a group. Write \\$ for a dollar sign.`);
  return (groups[+digits.slice(0, length)] ?? "") + digits.slice(length);
}
