import { errorCode } from "../model/errors.ts";

/** Null when the path is not there. Any other failure, such as a denied permission, stays a failure. */
export async function unlessMissing<T>(operation: Promise<T>): Promise<T | null> {
  try {
    return await operation;
  } catch (error) {
    const code = errorCode(error);
    if (code === "ENOENT" || code === "ENOTDIR") return null;
    throw error;
  }
}
