import { supportedMimeTypes } from "file-type";
import { describe, expect, it } from "vitest";
import { codes, file, picture, policyOf, tryFile } from "../trial.ts";

describe("size", () => {
  const rule = { rule: "size", min: "1kB", max: "1MB" };

  it.each([1024, 1024 ** 2])("passes exactly %i bytes", async (bytes) => {
    expect(await tryFile(rule, picture(1, 1, { bytes }))).toEqual([]);
  });

  it.each([
    [1023, "FILE_TOO_SMALL", "me.png is 1023 B; it must be at least 1 kB."],
    [1024 ** 2 + 1, "FILE_TOO_LARGE", "me.png is 1048577 bytes; the limit is 1 MB."],
    [1.5 * 1024 ** 2, "FILE_TOO_LARGE", "me.png is 1.5 MB; the limit is 1 MB."],
  ])("refuses %i bytes", async (bytes, code, message) => {
    expect(await tryFile(rule, picture(1, 1, { bytes }))).toEqual([
      { type: "FileSizeError", code, message, path: ["file"], minBytes: 1024, maxBytes: 1024 ** 2, actualBytes: bytes },
    ]);
  });
});

it.each([
  [{ allow: ".JPG, *.png" }, ["a.jpg", "A.PNG", "a.b.jpg"], ["a.gif", "jpg", "a.jpg.exe"]],
  [{ allow: ["JPG"], caseSensitive: true }, ["a.JPG"], ["a.jpg"]],
  [{ allow: "tar.gz" }, ["a.tar.gz"], ["a.gz"]],
  [{ deny: "exe" }, ["a.txt", "blob", "exe"], ["a.EXE", "a.exe.", ".exe"]],
])("judges extensions by %j", async (options, passing, failing) => {
  const judge = async (name) => codes(await tryFile({ rule: "extension", ...options }, picture(), name));
  for (const name of passing) expect(await judge(name), name).toEqual([]);
  for (const name of failing) expect(await judge(name), name).toEqual(["EXTENSION_NOT_ALLOWED"]);
});

it("reports the extension and the allowed ones", async () => {
  expect(await tryFile({ rule: "extension", allow: "jpg, png" }, picture(), "a.GIF")).toMatchObject([
    { type: "ExtensionError", extension: "gif", allowedExtensions: ["jpg", "png"] },
  ]);
});

it.each([
  ["image/jpeg", "jpg JPEG jfif", "png txt xyzzy"],
  ["image/png", "png apng", "jpg"],
  ["image/tiff", "tif tiff", "jpg"],
  ["image/heic", "heic heif", "jpg"],
  ["image/x-icon", "ico", "png"],
  ["image/bmp", "bmp dib", "png"],
  ["image/svg+xml", "svg", "txt"],
  ["text/plain", "txt csv md json yaml log xyzzy", "jpg pdf svg exe"],
  ["text/html", "html htm", "txt"],
  ["application/xml", "xml gpx", "svg"],
  ["application/pdf", "pdf", "doc"],
  ["application/gzip", "gz tgz", "zip"],
  ["application/x-cfb", "doc xls", "docx"],
  ["video/x-ms-asf", "wmv asf", "avi"],
  ["video/quicktime", "mov", "avi"],
  ["audio/mpeg", "mp3", "wav"],
  ["application/octet-stream", "bin xyzzy", "jpg pdf"],
])("knows which extensions fit %s", async (type, passing, failing) => {
  const judge = async (name) => codes(await tryFile({ rule: "extensionMatchesContent" }, file(type), name));
  for (const ending of passing.split(" ")) expect(await judge(`a.${ending}`), ending).toEqual([]);
  for (const ending of failing.split(" ")) expect(await judge(`a.${ending}`), ending).toEqual(["EXTENSION_MISMATCH"]);
  expect(await judge("blob")).toEqual(["EXTENSION_MISMATCH"]);
});

it.each([
  [{ rule: "mimeType", allow: "image, application/PDF" }, ["image/png", "application/pdf"], ["video/mp4"]],
  [{ rule: "mimeType", allow: "image/*", deny: "image/svg+xml" }, ["image/gif"], ["image/svg+xml", "text/plain"]],
  [{ rule: "mimeType", allow: "image/jpg, video/x-ms-wmv" }, ["image/jpeg", "video/x-ms-asf"], ["image/png"]],
  [{ rule: "mimeType", allow: "*", deny: "video" }, ["text/plain"], ["video/webm"]],
  [
    { rule: "compressed" },
    ["application/zip", "application/x-rar-compressed", "application/gzip"],
    ["application/pdf"],
  ],
  [{ rule: "image" }, [], ["application/pdf", "image/vnd.adobe.photoshop"]],
])("judges types by %j", async (rule, passing, failing) => {
  for (const type of passing) expect(await tryFile(rule, file(type)), type).toEqual([]);
  for (const detectedType of failing) {
    expect(await tryFile(rule, file(detectedType))).toMatchObject([{ code: "UNSUPPORTED_TYPE", detectedType }]);
  }
});

it("can name every type that detection gives", async () => {
  const rule = { rule: "mimeType", allow: [...supportedMimeTypes] };
  for (const type of ["image/icns", "video/MP2P"]) expect(await tryFile(rule, file(type))).toEqual([]);
});

it("tells text formats apart by name, but never takes the name's word against the bytes", async () => {
  const rule = { rule: "mimeType", allow: "text/csv, image/png" };
  expect(await tryFile(rule, file("text/plain"), "a.csv")).toEqual([]);
  expect(await tryFile(rule, file("text/plain"), "a.md")).toHaveLength(1);
  expect(await tryFile(rule, file("text/plain"), "a.png")).toHaveLength(1);
  expect(await tryFile(rule, file("application/pdf"), "a.csv")).toHaveLength(1);
});

it("holds each side to its bounds", async () => {
  const rule = { rule: "dimensions", minWidth: 100, maxWidth: 200, minHeight: 50 };
  expect(await tryFile(rule, picture(100, 50))).toEqual([]);
  expect(await tryFile(rule, picture(200, 5000))).toEqual([]);
  expect(await tryFile(rule, picture(201, 50))).toMatchObject([
    {
      code: "IMAGE_TOO_LARGE",
      width: 201,
      height: 50,
      maxWidth: 200,
      message: "me.png is 201 × 50 pixels; the limit is 200 pixels in width.",
    },
  ]);
  expect(codes(await tryFile(rule, picture(99, 49)))).toEqual(["IMAGE_TOO_SMALL"]);
  expect(await tryFile(rule, file("application/pdf"))).toEqual([]);
});

it.each([
  [{ ratio: "16:9" }, [1366, 768], [1600, 1000]],
  [{ ratio: "1:1, 4/3" }, [400, 300], [300, 400]],
  [{ ratio: 1, tolerance: 0 }, [500, 500], [501, 500]],
  [{ ratio: 1.5, tolerance: "10%" }, [160, 100], [170, 100]],
  [{ min: 1 }, [100, 100], [90, 100]],
  [{ max: "2:1" }, [200, 100], [210, 100]],
])("judges the aspect ratio by %j", async (options, passing, failing) => {
  expect(await tryFile({ rule: "aspectRatio", ...options }, picture(...passing))).toEqual([]);
  expect(codes(await tryFile({ rule: "aspectRatio", ...options }, picture(...failing)))).toEqual(["ASPECT_RATIO"]);
});

it.each([
  ["crc32", "e8b7be43"],
  ["md5", "0cc175b9c0f1b6a831c399e269772661"],
  ["sha1", "86f7e437faa5a7fce15d1ddcb9eaeaea377667b8"],
  ["sha256", "ca978112ca1bbdcafac231b39a23dc4da786eff8147c4e72b9807785afee48bb"],
])("allows and denies by %s", async (algorithm, hash) => {
  const [a, b] = [file("text/plain", "a"), file("text/plain", "b")];
  expect(await tryFile({ rule: "hash", algorithm, deny: [hash.toUpperCase()] }, a)).toMatchObject([
    { type: "ChecksumError", code: "CHECKSUM_MISMATCH", algorithm, actualHash: hash },
  ]);
  expect(await tryFile({ rule: "hash", algorithm, deny: hash }, b)).toEqual([]);
  expect(await tryFile({ rule: "hash", allow: hash }, a)).toEqual([]);
  expect(await tryFile({ rule: "hash", allow: hash }, b)).toHaveLength(1);
});

it("holds a batch to its count and total size", async () => {
  const batch = [
    { rule: "count", min: 2, max: 3 },
    { rule: "totalSize", min: "1kB", max: "2kB" },
  ];
  const policy = await policyOf({ batch });
  const judge = (...sizes) => policy.checkBatch(sizes, { language: "en" });
  expect(judge(512, 512)).toEqual([]);
  expect(judge(1024, 512, 512)).toEqual([]);
  expect(codes(judge(5))).toEqual(["TOO_FEW_FILES", "TOTAL_TOO_SMALL"]);
  expect(judge(1000, 1000, 1000, 1000)).toMatchObject([
    { code: "TOO_MANY_FILES", minFiles: 2, maxFiles: 3, actualFiles: 4 },
    { code: "TOTAL_TOO_LARGE", maxBytes: 2048, actualBytes: 4000 },
  ]);
  const stopping = await policyOf({ batch: [{ ...batch[0], stop: true }, batch[1]] });
  expect(codes(stopping.checkBatch([5], { language: "en" }))).toEqual(["TOO_FEW_FILES"]);
});
