import { tsImport } from "tsx/esm/api";

/** Runs a module at build time and ships only the values that it exports, without the code that made them. */
export default async function constantsLoader() {
  const constants = Object.entries(await tsImport(this.resourcePath, import.meta.url));
  return constants.map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`).join("\n");
}
