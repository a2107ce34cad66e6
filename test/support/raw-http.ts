import { once } from "node:events";
import { connect } from "node:net";

export const BOUNDARY = "the-boundary";
export const CLOSING = `--${BOUNDARY}--\r\n`;

export const field = (name, value) =>
  `--${BOUNDARY}\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${typeof value === "string" ? value : JSON.stringify(value)}\r\n`;

export const fileHead = (name, filename = "a.png") =>
  `--${BOUNDARY}\r\nContent-Disposition: form-data; name="${name}"; filename="${filename}"\r\n\r\n`;

export const joined = (...parts) => Buffer.concat(parts.flat().map((part) => Buffer.from(part)));

export const filePart = (name, bytes) => joined(fileHead(name), bytes, "\r\n");

/** A multipart POST whose body the test writes, or withholds, by hand. */
export async function openPost(url, key, length) {
  const { hostname, port, host } = new URL(url);
  const socket = connect(Number(port), hostname).on("error", () => {});
  await once(socket, "connect");
  const head = [
    `POST /graphql HTTP/1.1`,
    `Host: ${host}`,
    `Content-Type: multipart/form-data; boundary=${BOUNDARY}`,
    `Content-Length: ${length}`,
  ];
  socket.write(
    `${[...head, key ? `Authorization: Bearer ${key}` : "Apollo-Require-Preflight: 1"].join("\r\n")}\r\n\r\n`,
  );

  let text = "";
  const answer = new Promise((resolve) => {
    socket.setEncoding("utf8").on("data", (chunk) => {
      text += chunk;
      const [, status, body] = /^HTTP\/1.1 (\d+).*?\r\n\r\n.*?(\{.*\})\s*(?:0\s*)?$/s.exec(text) ?? [];
      if (body) resolve({ status: Number(status), ...JSON.parse(body) });
    });
  });
  return { socket, answer };
}
