import { defineConfig } from "vitest/config";
import base from "./vitest.config.ts";

export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ["test/browser/**/*.test.ts"],
    exclude: [],
    globalSetup: ["test/support/global-setup.ts", "test/browser/support/build.ts"],
    maxWorkers: 1,
    expect: { poll: { timeout: 30_000 } },
  },
});
