import tseslint from "typescript-eslint"

export default tseslint.config(
  { ignores: ["dist", "src/schema.ts", "eslint.config.mjs"] },
  tseslint.configs.recommendedTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/no-floating-promises": [
        "error",
        { allowForKnownSafeCalls: [{ from: "package", package: "node:test", name: ["describe", "it"] }] },
      ],
      curly: "error",
      eqeqeq: "error",
      "max-len": ["error", 150],
    },
  }
)
