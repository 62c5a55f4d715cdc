import { join } from "node:path";

/** An absolute path in the project. */
export function inProject(...parts: string[]): string {
  return join(__dirname, "..", ...parts);
}
