// Lets Node.js import the sources. tsx would do, but it names every closure as it is made, which slows the numerics.
// Vitest applies no source map to these files, so a stack trace counts the lines of the code without its types.
import { transform } from "esbuild";
import { existsSync, readFileSync } from "node:fs";
import { register } from "node:module";
import { fileURLToPath } from "node:url";

if (!import.meta.url.endsWith("?hooks")) register(`${import.meta.url}?hooks`);

export function resolve(specifier, context, next) {
  const source = specifier.replace(/\.js$/, ".ts");
  return next(specifier.startsWith(".") && existsSync(new URL(source, context.parentURL)) ? source : specifier);
}

export async function load(url, context, next) {
  if (!url.endsWith(".ts")) return next(url);
  const sourcefile = fileURLToPath(url);
  const { code } = await transform(readFileSync(sourcefile), { loader: "ts", sourcefile });
  return { format: "module", source: code, shortCircuit: true };
}
