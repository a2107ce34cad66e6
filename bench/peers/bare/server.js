import { readFileSync } from "node:fs";
import { createServer } from "node:http";

const { FILES, HOST, PORT } = process.env;
const bodies = new Map();

function load(name) {
  const body = readFileSync(`${FILES}/${name}`);
  bodies.set(name, body);
  return body;
}

// The ceiling for a Node server: bytes from memory, with no check of any kind.
createServer((request, response) => {
  const name = request.url.slice(1);
  if (!/^\d+\.webp$/.test(name)) return response.writeHead(404).end();
  const body = bodies.get(name) ?? load(name);
  response.writeHead(200, { "content-type": "image/webp", "content-length": body.length }).end(body);
}).listen(Number(PORT), HOST);
