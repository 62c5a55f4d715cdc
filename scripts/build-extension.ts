import { zipSync } from "fflate";
import { mkdirSync, writeFileSync } from "node:fs";
import { extensionContents } from "./extension/contents";
import { inProject } from "./project";

export function buildExtension(): void {
  mkdirSync(inProject("dist"), { recursive: true });
  writeFileSync(inProject("dist/bsvx.oxt"), zipSync(extensionContents()));
}

if (require.main === module) buildExtension();
