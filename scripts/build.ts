import { buildExtension } from "./build-extension";

buildExtension();
