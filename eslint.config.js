import js from "@eslint/js";
import globals from "globals";

const READS_HTML = "innerHTML|outerHTML|insertAdjacentHTML|setHTMLUnsafe|createContextualFragment|srcdoc";

export default [
  { ignores: ["target/", "windlass-data/"] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "max-lines": ["error", 300],
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      "no-restricted-syntax": [
        "error",
        {
          selector: `Identifier[name=/^(${READS_HTML})$/]`,
          message: "Users' text must stay text: build nodes with h().",
        },
      ],
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  { files: ["src/main/**"], languageOptions: { globals: globals.browser } },
  { files: ["src/test/**"], languageOptions: { globals: globals.node } },
];
