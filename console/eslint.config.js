import js from "@eslint/js";
import noUnsanitized from "eslint-plugin-no-unsanitized";
import globals from "globals";

export default [
  { ignores: ["*/target/"] },
  js.configs.recommended,
  // Names from a case must stay text, so nothing may be parsed as HTML.
  noUnsanitized.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, d3: "readonly", uPlot: "readonly" } },
    rules: { eqeqeq: ["error", "smart"], "no-shadow": "error", "no-var": "error", "prefer-const": "error" },
  },
];
