export default {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.ts$": "<rootDir>/test/support/transform.mjs" },
  // Without this every use of Math goes through the sandbox's slow global object.
  sandboxInjectedGlobals: ["Math"],
  testTimeout: 300_000,
};
