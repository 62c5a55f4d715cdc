import { buildExtension } from "./build-extension";
import { buildLibrary } from "./build-library";

buildExtension();
buildLibrary();
