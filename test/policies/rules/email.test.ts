import { createSocket } from "node:dgram";
import { once } from "node:events";
import { afterAll, beforeAll, expect, it } from "vitest";
import { tryText } from "../trial.ts";

const encodeName = (name) =>
  Buffer.concat(
    [...name.split(".").filter(Boolean), ""].map((label) => Buffer.from([label.length, ...Buffer.from(label)])),
  );

const EXCHANGES = {
  "mail.test": ["mx.mail.test"],
  "xn--mller-kva.test": ["mx.mail.test"],
  "null.test": [""],
  "web.test": [],
};
const NO_SUCH_DOMAIN = 3;
const dns = createSocket("udp4");
let queries = 0;

dns.on("message", (query, from) => {
  queries++;
  const question = query.subarray(12, query.indexOf(0, 12) + 5);
  if (question.includes("silent")) return;
  const exchanges = Object.entries(EXCHANGES).find(([name]) => question.subarray(0, -4).equals(encodeName(name)))?.[1];
  const header = [
    query[0],
    query[1],
    0x81,
    0x80 | (exchanges ? 0 : NO_SUCH_DOMAIN),
    0,
    1,
    0,
    exchanges?.length ?? 0,
    0,
    0,
    0,
    0,
  ];
  const answers = (exchanges ?? [])
    .map(encodeName)
    .map((name) => [0xc0, 12, 0, 15, 0, 1, 0, 0, 0, 60, 0, name.length + 2, 0, 10, ...name]);
  dns.send(Buffer.from([...header, ...question, ...answers.flat()]), from.port, from.address);
});

beforeAll(() => once(dns.bind(0, "127.0.0.1"), "listening"));
afterAll(() => dns.close());

const lookUp = (address, options = {}) =>
  tryText({ rule: "email", mx: true, timeout: "20s", servers: `127.0.0.1:${dns.address().port}`, ...options }, address);

it.each(["a@mail.test", "a@müller.test"])("passes %s, whose domain has a mail server", async (address) => {
  expect(await lookUp(address, { onTimeout: "refuse" })).toEqual([]);
});

it.each(["a@nowhere.test", "a@web.test", "a@null.test"])("refuses %s, whose domain has none", async (address) => {
  expect(await lookUp(address)).toMatchObject([
    { code: "INVALID_VALUE", message: expect.stringContaining("no mail server") },
  ]);
});

it("asks nothing about a malformed address", async () => {
  const before = queries;
  expect(await lookUp("a b@mail.test")).toHaveLength(1);
  expect(queries).toBe(before);
});

it("accepts the address when DNS misses the deadline, unless told to refuse", async () => {
  expect(await lookUp("a@silent.test", { timeout: "50ms" })).toEqual([]);
  const [error] = await lookUp("a@silent.test", { timeout: "50ms", onTimeout: "refuse" });
  expect(error.message).toContain("could not be checked");
});
