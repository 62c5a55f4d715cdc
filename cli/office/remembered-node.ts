import { join } from "node:path";
import type { Machine } from "./find";

/** The file that names a Node.js for the extension, whose host looks in the same place (bsvx_host/node.py). */
export function rememberedNodeFile({ platform, env, home }: Machine): string {
  let settings = env.XDG_CONFIG_HOME || join(home, ".config");
  if (platform === "win32") settings = env.APPDATA || home;
  if (platform === "darwin") settings = join(home, "Library", "Application Support");
  return join(settings, "bsvx", "node-path");
}
