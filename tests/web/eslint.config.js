import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { files: ["crates/**/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
  { files: ["benches/*.mjs", "tests/web/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
