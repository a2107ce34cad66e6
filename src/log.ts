import { destination, pino, stdSerializers } from "pino";
import { rootCause } from "./model/errors.ts";
import type { Logger } from "./model/logger.ts";
import type { Settings } from "./model/settings.ts";

/** JSON lines on standard error, which leaves standard output to what a command prints. */
export function createLogger(level: Settings["logLevel"]): Logger {
  return pino({ level, serializers: { err: describeError } }, destination({ fd: 2, sync: true }));
}

/** Names its fields, because a driver's error also carries the query's values and the connection's options. */
function describeError(error: unknown): object {
  const cause = rootCause(error);
  if (!(cause instanceof Error)) return { message: String(cause) };
  const { type, message, stack, code } = stdSerializers.err(cause);
  return { type, message, code, stack };
}
