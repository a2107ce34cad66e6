import { once } from "node:events";
import { Worker } from "node:worker_threads";
import pLimit from "p-limit";

const DEADLINE = 250;
const IDLE_LIFETIME = 30_000;

// Inline, so that it runs the same from the sources, a build and a host application's bundle.
const PROGRAM = `
  const { parentPort } = process.getBuiltinModule("node:worker_threads");
  const { Script, createContext } = process.getBuiltinModule("node:vm");
  const script = new Script("job.expression.test(job.text)");
  const context = createContext({});
  parentPort.on("message", (job) => {
    context.job = job;
    try {
      parentPort.postMessage(script.runInContext(context, { timeout: ${DEADLINE} }));
    } catch {
      parentPort.postMessage(false);
    }
  });
`;

const oneAtATime = pLimit(1);
let thread: Worker | undefined;
let retirement: NodeJS.Timeout | undefined;

function retire(): void {
  void thread?.terminate();
  thread = undefined;
}

/** Matches off the event loop, since a pattern can backtrack for ever. Running out of time is no match. */
export function matchesInTime(expression: RegExp, text: string): Promise<boolean> {
  return oneAtATime(async () => {
    clearTimeout(retirement);
    thread ??= new Worker(PROGRAM, { eval: true, execArgv: [] });
    try {
      thread.ref();
      thread.postMessage({ expression, text });
      const [matched] = await once(thread, "message");
      thread.unref();
      retirement = setTimeout(retire, IDLE_LIFETIME).unref();
      return matched === true;
    } catch (error) {
      retire();
      throw error;
    }
  });
}
