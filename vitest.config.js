import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: "100%",
    projects: [
      {
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: ["test/built/**", "test/package/**"],
          setupFiles: ["test/support/seed-properties.ts"],
          testTimeout: 60_000,
        },
      },
      {
        test: {
          name: "built",
          include: ["test/built/**/*.test.ts"],
          // Loading Playwright once, and not for every file.
          isolate: false,
          globalSetup: ["test/support/unpack-browser.ts"],
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
    ],
  },
});
