const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** `npm start` passes a Ctrl-C on to a process that has just had it from the terminal. */
const SAME_KEYPRESS = 1000;

/** Aborts at the first Ctrl-C or SIGTERM, so that a command can finish in order. A later one ends it at once. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  let firstAt: number | undefined;
  for (const signal of SIGNALS) {
    process.on(signal, () => {
      firstAt ??= Date.now();
      if (Date.now() - firstAt > SAME_KEYPRESS) process.exit(130);
      controller.abort(new Error(`Stopped by ${signal}.`));
    });
  }
  return controller.signal;
}
