import { ServerResponse } from "node:http";
import { watchWrites } from "./write-steps.ts";

// The command line, but once it has had SIGUSR2 it kills itself right after the step that CRASH_AFTER names.

let armed = false;
process.on("SIGUSR2", () => {
  armed = true;
  console.error("armed");
});

function crashAfter(step) {
  if (armed && step === process.env.CRASH_AFTER) process.kill(process.pid, "SIGKILL");
}

watchWrites(crashAfter);
const { writeHead } = ServerResponse.prototype;
ServerResponse.prototype.writeHead = function (...args) {
  crashAfter("commit");
  return writeHead.apply(this, args);
};

await import("../../src/cli/main.ts");
