import type { Upload } from "../pictures/photos.ts";
import type { HttpRequest } from "./http.ts";

const BOUNDARY = "bench-7f3a9c1e5b2d4086a1c3e5f7";

/** `fields` come before the file, as the GraphQL multipart specification asks. */
export function multipart(to: HttpRequest, fields: Record<string, string>, name: string, file: Upload): HttpRequest {
  const part = (field: string) => `--${BOUNDARY}\r\ncontent-disposition: form-data; name="${field}"`;
  const texts = Object.entries(fields).map(([field, value]) => `${part(field)}\r\n\r\n${value}\r\n`);
  const head = `${part(name)}; filename="${file.name}"\r\ncontent-type: ${file.photo.mimeType}\r\n\r\n`;
  return {
    url: to.url,
    headers: { ...to.headers, "content-type": `multipart/form-data; boundary=${BOUNDARY}` },
    body: [texts.join("") + head, ...file.pieces, `\r\n--${BOUNDARY}--\r\n`],
  };
}

export function graphql(to: HttpRequest, query: string, variables?: object): HttpRequest {
  const headers = { ...to.headers, "content-type": "application/json" };
  return { url: to.url, headers, body: [JSON.stringify({ query, variables })] };
}

/** `query` takes the file as `$file`. */
export function graphqlUpload(to: HttpRequest, query: string, file: Upload): HttpRequest {
  const fields = { operations: JSON.stringify({ query, variables: { file: null } }), map: '{"0":["variables.file"]}' };
  return multipart({ ...to, headers: { ...to.headers, "apollo-require-preflight": "true" } }, fields, "0", file);
}

export function dataOf<T>(body: Buffer): T {
  const { data, errors } = JSON.parse(body.toString());
  if (errors) throw new Error(`GraphQL error: ${errors[0]?.message}`);
  return data;
}
