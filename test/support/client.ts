import { print } from "graphql";
import { CreateApiKeyDocument, UploadFileDocument } from "../generated/graphql.ts";

export const asFile = (bytes, name = "picture.jpg") => new File([bytes], name);

/** The body of a GraphQL multipart request, or null when the operations hold no file. */
export function toFormData(operations) {
  const paths = new Map();
  const withoutFiles = (value, path) => {
    if (value instanceof Blob) {
      paths.set(value, [...(paths.get(value) ?? []), path.join(".")]);
      return null;
    }
    if (typeof value !== "object" || value === null) return value;
    const entries = Object.entries(value).map(([key, item]) => [key, withoutFiles(item, [...path, key])]);
    return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  };
  const form = new FormData();
  form.set("operations", JSON.stringify(withoutFiles(operations, [])));
  form.set("map", JSON.stringify({ ...[...paths.values()] }));
  for (const [index, file] of [...paths.keys()].entries()) form.set(String(index), file);
  return paths.size > 0 ? form : null;
}

/** A plain FormData client. A document is a typed one or a string. */
export function createClient(url, key, ownHeaders = {}) {
  const headers = { "apollo-require-preflight": "true", ...(key && { authorization: `Bearer ${key}` }), ...ownHeaders };
  const client = {
    key,
    headers,
    withHeaders: (more) => createClient(url, key, { ...ownHeaders, ...more }),

    /** `{ status, headers, data, errors }` */
    async request(document, variables = {}) {
      const operation = { query: typeof document === "string" ? document : print(document), variables };
      const form = toFormData(operation);
      const response = await fetch(`${url}/graphql`, {
        method: "POST",
        headers: form ? headers : { ...headers, "content-type": "application/json" },
        body: form ?? JSON.stringify(operation),
      });
      return { status: response.status, headers: response.headers, ...(await response.json()) };
    },

    /** The data. A GraphQL error is thrown, with its `code`. */
    async run(document, variables = {}) {
      const { data, errors } = await client.request(document, variables);
      if (errors) throw Object.assign(new Error(errors[0].message), { code: errors[0].extensions?.code });
      return data;
    },

    /** The new asset; a refusal is thrown. */
    async upload(bytes, details = {}, input = {}) {
      const { uploadFile } = await client.run(UploadFileDocument, {
        input: { file: asFile(bytes), details, ...input },
      });
      if (!uploadFile.asset) throw new Error(`Refused: ${JSON.stringify(uploadFile.errors)}`);
      return uploadFile.asset;
    },
  };
  return client;
}

export function clientsOf(url, adminKey) {
  const admin = createClient(url, adminKey);
  return {
    admin,
    guest: createClient(url, null),
    user: async (owner) => createClient(url, (await admin.run(CreateApiKeyDocument, { owner })).createApiKey.secret),
  };
}

/** The bytes of a URL that must answer 200. */
export async function download(url, headers = {}) {
  const response = await fetch(url, { headers });
  const bytes = Buffer.from(await response.arrayBuffer());
  if (response.status !== 200) throw new Error(`${response.status} ${bytes} from ${url}`);
  return bytes;
}

export async function statusOf(url, init = {}) {
  const response = await fetch(url, init);
  await response.arrayBuffer();
  return response.status;
}
