import { PublicError } from "../model/errors.ts";
import { GUEST, type Viewer } from "../model/viewer.ts";
import { keyHolder } from "./api-keys.ts";
import type { Media } from "./media.ts";

/** No credential makes a guest. A wrong one is an error, so that a client learns to get a new one. */
export async function authenticate(media: Media, credential: string | null): Promise<Viewer> {
  if (credential === null) return GUEST;
  const viewer = await keyHolder(media, credential);
  if (!viewer) throw new PublicError("UNAUTHENTICATED", "The API key is not valid, or was revoked.");
  return viewer;
}
