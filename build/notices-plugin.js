import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const FILE = "THIRD-PARTY-NOTICES.txt";
const PACKAGE_FOLDER = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const NOTICE_FILE = /^(licen[cs]e|notice|copying)(\.(md|txt))?$/i;
const RULE = `\n\n${"=".repeat(80)}\n\n`;

/** Writes the licences of the libraries in a bundle beside it, as they require. */
export function noticesPlugin({ hooks, webpack }) {
  hooks.thisCompilation.tap(FILE, (compilation) =>
    compilation.hooks.additionalAssets.tap(FILE, () => {
      const folders = [...compilation.modules].map((module) => PACKAGE_FOLDER.exec(module.resource ?? "")?.[0]);
      const text = notices([...new Set(folders.filter(Boolean))].sort());
      compilation.emitAsset(FILE, new webpack.sources.RawSource(text));
    }),
  );
}

/** Libraries with the same text share one copy of it. */
function notices(folders) {
  const librariesByText = new Map();
  for (const folder of folders) {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const files = readdirSync(folder).filter((file) => NOTICE_FILE.test(file));
    const texts = files.sort().map((file) => readFileSync(join(folder, file), "utf8").trim());
    const text = texts.join("\n\n") || `Licensed under ${license}. The package holds no licence text.`;
    librariesByText.set(text, [...(librariesByText.get(text) ?? []), `${name} ${version}`]);
  }
  const sections = [...librariesByText].map(([text, libraries]) => `${libraries.join("\n")}\n\n${text}`);
  const own = `EVI\n\n${readFileSync(new URL("../LICENSE", import.meta.url), "utf8").trim()}`;
  return `${["The licences of EVI and of the libraries bundled with it.", own, ...sections].join(RULE)}\n`;
}
