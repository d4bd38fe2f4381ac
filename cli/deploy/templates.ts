import { templateFiles } from "../../templates/xlsx/index.js";

export type Installation = { install: "central" | "sideload" } | { install: "share"; share: string };

/** A workbook finds the add-in by the manifest's id and by the way in which it was installed. */
export function templatesFor(manifest: string, installation: Installation): ReturnType<typeof templateFiles> {
  const element = (name: string): string => {
    const text = new RegExp(`<${name}>([^<]+)</${name}>`).exec(manifest)?.[1];
    if (!text) throw new Error(`manifest.xml has no ${name}.`);
    return text.trim();
  };
  return templateFiles({ id: element("Id"), version: element("Version"), ...installation });
}
