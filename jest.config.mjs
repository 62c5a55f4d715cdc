const common = {
  roots: ["<rootDir>/test"],
  transform: { "\\.ts$": "<rootDir>/test/support/transform.mjs" },
  // Without this every use of Math goes through the sandbox's slow global object.
  sandboxInjectedGlobals: ["Math"],
};

export default {
  reporters: ["default", "<rootDir>/test/support/summary.mjs"],
  testTimeout: 300_000,
  projects: [
    { ...common, displayName: "node", testMatch: ["**/*.test.ts", "!**/test/office/**"] },
    {
      ...common,
      displayName: "office",
      testMatch: ["**/test/office/**/*.test.ts"],
      globalSetup: "<rootDir>/test/support/office-setup.ts",
    },
  ],
};
