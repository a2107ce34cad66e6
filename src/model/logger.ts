type Log = (fields: object, message: string) => void;

/** The part of pino that Hashframe uses. */
export interface Logger {
  debug: Log;
  info: Log;
  warn: Log;
  error: Log;
}
