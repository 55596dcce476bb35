import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

// It runs from the root, so that it reaches the npm package too.
export default defineConfig(
  { ignores: ["www/dist", "www/pkg", "www/test-results"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["www/src/**/*.{ts,tsx}", "www/build/*.ts", "bindings/npm/*.ts"],
    ignores: ["**/*.test.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
);
