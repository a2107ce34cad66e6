import { builder } from "./builder.ts";
import "./types/scalars.ts";
import "./types/attachment.ts";
import "./queries/assets.ts";
import "./queries/duplicates.ts";
import "./queries/near-duplicates.ts";
import "./queries/policies.ts";
import "./queries/storage-stats.ts";
import "./queries/upload-log.ts";
import "./queries/viewer.ts";
import "./mutations/api-keys.ts";
import "./mutations/claim-upload.ts";
import "./mutations/manage.ts";
import "./mutations/reuse-content.ts";
import "./mutations/upload.ts";
import "./mutations/upload-token.ts";

export const schema = builder.toSchema();
