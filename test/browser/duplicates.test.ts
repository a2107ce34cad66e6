import sharp from "sharp";
import { expect, it } from "vitest";
import { photo } from "../support/pictures.ts";
import { button, useConsole } from "./support/console.ts";

const { open, person, server } = useConsole();

async function openDuplicates(kind) {
  const page = await open(await person("boss", "ADMIN"));
  await page.getByRole("link", { name: "Duplicates" }).click();
  const section = page.getByRole("region", { name: kind });
  const keep = (name) => button(section.getByRole("listitem").filter({ hasText: name }), "Keep this one").click();
  return { page, section, keep };
}

it("charts the saving, keeps one exact copy of more than it shows, and undoes that", async () => {
  const ann = await person("ann");
  const bytes = await photo({ seed: 1 });
  for (let copy = 0; copy < 20; copy++) await ann.upload(`copy-${copy}.jpg`, bytes);
  const { page, section, keep } = await openDuplicates("Exact duplicates");

  const chart = page.getByRole("region", { name: "Space saved" });
  await chart.getByText("95% of what was uploaded").waitFor();
  const widths = await chart.locator(".track span").evaluateAll((bars) => bars.map((bar) => bar.style.width));
  expect(widths).toEqual(["100%", "5%", "95%"]);

  await keep("copy-10.jpg");
  await page.getByText("No space is freed").waitFor();
  expect(await ann.filenames()).toHaveLength(20);
  await button(page, "Delete 19 files").click();
  await section.getByText("No exact duplicates").waitFor();
  expect(await ann.filenames()).toEqual(["copy-10.jpg"]);

  await button(page, "Undo").click();
  await section.getByText("20 copies").waitFor();
});

it("keeps one version of a picture, naming everything that goes", async () => {
  const [ben, cleo] = [await person("ben"), await person("cleo")];
  const full = await photo({ seed: 2 });
  const small = await sharp(full).resize(450).webp().toBuffer();
  await ben.upload("full.jpg", full);
  await ben.upload("small.webp", small);
  await cleo.upload("small-again.webp", small);
  const { page, keep } = await openDuplicates("Near duplicates");

  await keep("full.jpg");
  const doomed = page.getByRole("dialog").getByRole("listitem").locator("span");
  await expect.poll(async () => (await doomed.allTextContents()).sort()).toEqual(["small-again.webp", "small.webp"]);
  await button(page, "Delete 2 files").click();
  await page.getByText("Deleted 2 files").waitFor();
  expect([await ben.filenames(), await cleo.filenames()]).toEqual([["full.jpg"], []]);
});

it("deletes nothing when the one to keep has gone meanwhile", async () => {
  const dan = await person("dan");
  const bytes = await photo({ seed: 3 });
  const id = await dan.upload("gone.jpg", bytes);
  await dan.upload("last.jpg", bytes);
  const { page, section, keep } = await openDuplicates("Exact duplicates");
  await section.getByText("gone.jpg").waitFor();

  await dan.run("mutation ($id: ID!) { deleteAsset(id: $id) { __typename } }", { id });
  await keep("gone.jpg");
  await page.getByText("gone.jpg has been deleted meanwhile.").waitFor();
  expect(await page.getByRole("button", { name: /^Delete/ }).count()).toBe(0);
});

it("tells a user that the page is for admins", async () => {
  const page = await open(await person("eve"));
  await page.goto(`${server().url}/#/duplicates`);
  await expect.poll(() => page.getByRole("main").textContent()).toContain("Duplicates are for admins");
});
