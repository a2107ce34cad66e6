import { deflateSync } from "node:zlib";
import sharp from "sharp";
import { afterAll, expect, it } from "vitest";
import { randomBytes } from "../support/pictures.ts";
import { quarters } from "../support/quarters.ts";
import { openDarkroom } from "./darkroom.ts";
import { fixture, jpeg, jpegSegment, pngChunk, splice, svg } from "./kinds.ts";

const darkroom = openDarkroom();
afterAll(darkroom.close);

const GPS = { IFD3: { GPSLatitudeRef: "N", GPSLatitude: "48/1 51/1 30/1" } };
const xmp = (attributes, children = "") =>
  `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description xmlns:exif="http://ns.adobe.com/exif/1.0/" ${attributes}>${children}</rdf:Description></rdf:RDF></x:xmpmeta>`;
const XMP = xmp('exif:GPSLatitude="48,51.5N"');

const withExif = (format, exif = GPS) => quarters().withExif(exif).toFormat(format).toBuffer();
const withXmp = (format, packet = XMP) => quarters().withXmp(packet).toFormat(format).toBuffer();

async function pngEndingIn(chunk) {
  const file = await quarters().png().toBuffer();
  return splice(file, file.length - 12, chunk);
}

async function rawProfile() {
  const { exif } = await sharp(await withExif("jpeg")).metadata();
  const text = `\nexif\n     ${exif.length}\n${exif.toString("hex").replace(/.{72}/g, "$&\n")}\n`;
  return pngEndingIn(pngChunk("zTXt", "Raw profile type exif\0\0", deflateSync(text)));
}

async function gifWithXmp() {
  const file = await quarters().gif().toBuffer();
  const ramp = Buffer.from([1, ...Array.from({ length: 256 }, (_, index) => 255 - index), 0]);
  return splice(file, file.length - 1, Buffer.from(`!\xff\x0bXMP DataXMP${XMP}`, "latin1"), ramp);
}

/** sharp writes no EXIF into a TIFF, so its last tag is made to point at a GPS directory. */
async function tiffWithGps() {
  const file = await quarters().tiff({ compression: "lzw" }).toBuffer();
  const directory = file.readUInt32LE(4);
  const last = directory + 2 + 12 * (file.readUInt16LE(directory) - 1);
  Buffer.from("2588040001000000", "hex").copy(file, last);
  file.writeUInt32LE(file.length, last + 8);
  return Buffer.concat([file, Buffer.from("0100" + "0200050003000000" + "08000000" + "00000000", "hex")]);
}

const followedBy = async (...parts) => Buffer.concat([await jpeg(), ...parts]);

it.each([
  ...["jpeg", "png", "webp", "avif"].map((format) => [`EXIF in ${format}`, () => withExif(format)]),
  ...["jpeg", "png", "webp", "avif", "tiff"].map((format) => [`XMP in ${format}`, () => withXmp(format)]),
  ["EXIF in HEIC", () => fixture("located.heic")],
  ["EXIF in TIFF", tiffWithGps],
  ["XMP in GIF", gifWithXmp],
  ["an XMP element", () => withXmp("jpeg", xmp("", "<exif:GPSLongitude>2,17.6E</exif:GPSLongitude>"))],
  ["compressed XMP in PNG", () => pngEndingIn(pngChunk("iTXt", "XML:com.adobe.xmp\0\x01\0\0\0", deflateSync(XMP)))],
  ["EXIF as hex in PNG", rawProfile],
  ["extended XMP", async () => splice(await jpeg(), 2, jpegSegment(0xe1, "http://ns.adobe.com/xmp/extension/\0", XMP))],
  ["a picture far behind the first", async () => followedBy(randomBytes(9_000_000, 1), await withExif("jpeg"))],
  ["a motion photo's video", () => followedBy(Buffer.from("\xa9xyz\0\x12\x15\xc7+48.8583+002.2944/", "latin1"))],
  [
    "a photograph inside an SVG",
    async () => svg(undefined, `<image href="data:image/jpeg;base64,${(await withExif("jpeg")).toString("base64")}"/>`),
  ],
])("finds a location in %s, and leaves it out of variants", async (_name, make) => {
  const picture = await darkroom.upload(await make());
  expect(picture.content.hasLocation).toBe(true);
  const { exif, xmp, icc, iptc } = await sharp(await picture.render({ width: 96, format: "JPEG" })).metadata();
  expect([exif, xmp, icc, iptc]).toEqual([undefined, undefined, undefined, undefined]);
});

it.each([
  ["EXIF without GPS", () => withExif("jpeg", { IFD0: { ImageDescription: "Latitude and longitude" } })],
  ["a GPS directory without coordinates", () => withExif("jpeg", { IFD3: { GPSMapDatum: "WGS-84" } })],
  ["an empty XMP coordinate", () => withXmp("jpeg", xmp('exif:GPSLatitude=""'))],
])("finds none in %s", async (_name, make) => {
  expect((await darkroom.upload(await make())).content.hasLocation).toBe(false);
});
