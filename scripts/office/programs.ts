import { realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { findUnopkg, thisMachine } from "../../cli/office/find";

const NO_OFFICE =
  "LibreOffice was not found. Install it, with Calc and its Python support: from libreoffice.org, or as your system's " +
  "packages (Fedora: libreoffice-calc and libreoffice-pyuno; Arch: libreoffice-fresh). A Flatpak or Snap will not do here.";

export function officeProgram(name: "soffice" | "unopkg"): string {
  const unopkg = findUnopkg(thisMachine());
  if (!unopkg) throw new Error(NO_OFFICE);
  return join(dirname(realpathSync(unopkg)), process.platform === "win32" ? `${name}.com` : name);
}
