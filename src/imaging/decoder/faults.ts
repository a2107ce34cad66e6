import { errorCode } from "../../model/errors.ts";

const OUT_OF_RESOURCES = /out of memory|memory ?allocation ?failed|insufficient memory|no space left/i;

/** After a trap, WebAssembly's memory is in no state to judge another file. */
export const isCrash = (error: unknown) => !(error instanceof Error) || error.name === "RuntimeError";

/** A fault of this machine or of the decoder, which says nothing about the file. */
export function isOwnFault(error: unknown): boolean {
  return (
    isCrash(error) || /^E[A-Z]+$|MODULE_NOT_FOUND/.test(errorCode(error) ?? "") || OUT_OF_RESOURCES.test(String(error))
  );
}
