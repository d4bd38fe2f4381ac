import js from "@eslint/js";
import tseslint from "typescript-eslint";

/** What each folder may import besides itself. Data flows one way, from the core outwards. */
const LAYERS = {
  src: [],
  functions: ["src"],
  templates: ["functions"],
  taskpane: ["src", "functions", "templates"],
  playground: ["taskpane", "functions"],
  cli: ["src", "functions", "templates"],
};
const FOLDERS = [...Object.keys(LAYERS), "bench", "build", "test", "docs"];
const HOST_GLOBALS = ["window", "document", "self", "navigator", "process", "Office", "Excel", "CustomFunctions"];

const layerRules = Object.entries(LAYERS).map(([folder, allowed]) => {
  const barred = FOLDERS.filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${barred.join("|")})/`,
      message: `${folder}/ may import: ${allowed.join(", ") || "itself"}.`,
    },
  ];
  if (folder !== "cli") patterns.push({ regex: "^node:", message: `${folder}/ also runs in the browser.` });
  if (folder !== "playground") patterns.push({ regex: "^@univerjs/", message: "Only the playground loads Univer." });
  return { files: [`${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
});

export default tseslint.config(
  { ignores: ["lib", "dist", ".cache"] },
  js.configs.recommended,
  tseslint.configs.strict,
  { rules: { eqeqeq: "error", "no-undef": "off" } },
  {
    files: Object.keys(LAYERS).map((folder) => `${folder}/**`),
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  ...layerRules,
  { files: ["src/**"], rules: { "no-restricted-globals": ["error", ...HOST_GLOBALS] } },
);
