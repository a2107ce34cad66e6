import { constants, open } from "node:fs/promises";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { errorCode, SetupError } from "../../model/errors.ts";

const PATIENCE = 10 * 60_000;
const MACOS_O_EXLOCK = 0x20;

/**
 * Runs `work` while no other process of this machine does under the same name. The lock is something that the kernel
 * takes back from a dead process, so it is never stale.
 */
export async function exclusively<T>(name: string, work: () => Promise<T>): Promise<T> {
  const unlock = await waitForLock(`hashframe-${name}`);
  try {
    return await work();
  } finally {
    await unlock();
  }
}

async function waitForLock(name: string): Promise<() => Promise<unknown>> {
  const deadline = Date.now() + PATIENCE;
  while (Date.now() < deadline) {
    try {
      return await (process.platform === "darwin" ? lockFile(name) : lockSocketName(name));
    } catch (error) {
      if (errorCode(error) !== "EADDRINUSE" && errorCode(error) !== "EAGAIN") throw error;
      await sleep(20);
    }
  }
  throw new SetupError(
    "Another Hashframe command has been starting or stopping the embedded database for ten minutes.",
  );
}

async function lockFile(name: string): Promise<() => Promise<unknown>> {
  const file = await open(`/tmp/${name}.lock`, constants.O_CREAT | constants.O_NONBLOCK | MACOS_O_EXLOCK);
  return () => file.close();
}

/** Neither an abstract socket nor a named pipe leaves a file. */
function lockSocketName(name: string): Promise<() => Promise<unknown>> {
  // Padded to the full length, because Node versions disagree on how to pad it.
  const path = process.platform === "win32" ? `\\\\.\\pipe\\${name}` : `\0${name}`.padEnd(108, "-");
  const server = createServer((socket) => socket.destroy());
  return new Promise((resolve, reject) => {
    server.once("error", reject);
    server.listen({ path, exclusive: true }, () => resolve(() => new Promise((closed) => server.close(closed))));
  });
}
