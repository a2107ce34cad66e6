import type { IncomingMessage, ServerResponse } from "node:http";

const EXPOSED = "Content-Disposition, Content-Range, Accept-Ranges, ETag, Retry-After";

const EXPOSED_BY_API = `${EXPOSED}, Location, Tus-Resumable, Tus-Version, Tus-Extension, Tus-Max-Size, Upload-Offset, Upload-Length, Upload-Defer-Length, Upload-Metadata, Upload-Expires`;

export const OPEN_CORS_HEADERS = { "access-control-allow-origin": "*", "access-control-expose-headers": EXPOSED };

/** Set before anything can fail, so that a page can also read a refusal and its `Retry-After`. */
export function applyOpenCors(response: ServerResponse): void {
  for (const [name, value] of Object.entries(OPEN_CORS_HEADERS)) response.setHeader(name, value);
}

/** Cookies are allowed only for origins that are named, never through `*`. */
export function applyCors(origins: string[], request: IncomingMessage, response: ServerResponse): void {
  const { origin } = request.headers;
  if (origins.some((allowed) => allowed !== "*")) response.setHeader("vary", "Origin");
  if (origin !== undefined && origins.includes(origin)) {
    response.setHeader("access-control-allow-origin", origin);
    response.setHeader("access-control-allow-credentials", "true");
  } else if (origins.includes("*")) {
    response.setHeader("access-control-allow-origin", "*");
  } else {
    return;
  }
  response.setHeader("access-control-expose-headers", EXPOSED_BY_API);
}

export function answerPreflight(request: IncomingMessage, response: ServerResponse, methods = "GET, HEAD, POST"): void {
  response.writeHead(204, {
    "access-control-allow-methods": methods,
    "access-control-allow-headers": request.headers["access-control-request-headers"] ?? "",
    "access-control-max-age": "7200",
  });
  response.end();
}
