/** `npm run package [-- PLATFORM...]` writes dist/bsvx-PLATFORM.oxt: the extension with a Node.js of its own. */

import { zipSync } from "fflate";
import { mkdirSync, writeFileSync } from "node:fs";
import { type Contents, extensionContents } from "./extension/contents";
import { fileOfBuild, NODE_BUILDS, type NodeBuild } from "./extension/node-builds";
import { inProject } from "./project";

export function selfContained(build: NodeBuild): Contents {
  return {
    ...extensionContents(build.officePlatform),
    [`node/${build.program}`]: fileOfBuild(build, `bin/${build.program}`),
    // The package for Windows has no licence file.
    "node/LICENSE": fileOfBuild(build.program === "node.exe" ? NODE_BUILDS["linux-x64"] : build, "LICENSE"),
    "node/VERSION": Buffer.from(`${build.version}-${build.officePlatform}`),
  };
}

function main(chosen: string[]): void {
  const platforms = Object.keys(NODE_BUILDS);
  const unknown = chosen.find((platform) => !platforms.includes(platform));
  if (unknown) {
    console.error(`There is no platform "${unknown}". The platforms: ${platforms.join(", ")}.`);
    process.exit(2);
  }
  mkdirSync(inProject("dist"), { recursive: true });
  for (const platform of chosen.length > 0 ? chosen : platforms) {
    const zip = zipSync(selfContained(NODE_BUILDS[platform]));
    writeFileSync(inProject(`dist/bsvx-${platform}.oxt`), zip);
    console.log(`dist/bsvx-${platform}.oxt  ${Math.round(zip.length / 1e6)} MB`);
  }
}

if (require.main === module) main(process.argv.slice(2));
