import { fileURLToPath } from "node:url";
import { buildConsole } from "../../../scripts/build-console.js";

export function setup() {
  return buildConsole(fileURLToPath(new URL("../../../dist/console", import.meta.url)));
}
