import { randomInt } from "node:crypto";
import { createServer } from "node:net";
import { SetupError } from "../../model/errors.ts";

export const HOST = "127.0.0.1";

/** A free port below the range of outgoing connections, so that none takes it while the server restarts. */
export async function choosePort(preferred: number | undefined): Promise<number> {
  if (preferred && (await isFree(preferred))) return preferred;
  for (let tries = 0; tries < 100; tries++) {
    const port = randomInt(20_000, 32_000);
    if (await isFree(port)) return port;
  }
  throw new SetupError(`The embedded database found no port on ${HOST} that it may listen on.`);
}

function isFree(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const server = createServer((socket) => socket.destroy());
    server.once("error", () => resolve(false));
    server.listen({ host: HOST, port, exclusive: true }, () => server.close(() => resolve(true)));
  });
}
