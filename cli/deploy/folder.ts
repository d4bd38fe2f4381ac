import { createHash } from "node:crypto";
import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { EviError } from "../../src/errors.js";

const MARKER = ".evi-deploy.json";
const FORMAT = 1;

/** The SHA-256 of each file that we wrote, by its path with forward slashes. */
type Written = Record<string, string>;

/**
 * Writes the files into a new or empty folder, or updates one written here before. It replaces or removes only files
 * that are still as it left them, and checks them all before it changes anything.
 */
export function writeFolder(folder: string, files: ReadonlyMap<string, Uint8Array | string>): void {
  const before = readMarker(folder);
  const after: Written = Object.fromEntries([...files].map(([path, content]) => [path, digest(content)]));
  const isOurs = (path: string): boolean => {
    const file = join(folder, path);
    const isFile = lstatSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
    return isFile && [before[path], after[path]].includes(digest(readFileSync(file)));
  };
  const taken = [...files.keys()].find(
    (path) => lstatSync(join(folder, path), { throwIfNoEntry: false }) && !isOurs(path),
  );
  if (taken) {
    throw new EviError(
      `${join(folder, taken)} was added or changed since the last deployment and would be overwritten, ` +
        "so nothing was written. Move it away, or choose another folder.",
    );
  }
  const obsolete = Object.keys(before).filter((path) => !files.has(path) && isOurs(path));

  mkdirSync(folder, { recursive: true });
  // Marked first, so that a run that is cut short can be repeated.
  writeMarker(folder, before);
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  for (const path of obsolete) rmSync(join(folder, path));
  writeMarker(folder, after);
}

function digest(content: Uint8Array | string): string {
  return createHash("sha256").update(content).digest("hex");
}

function writeMarker(folder: string, files: Written): void {
  writeFileSync(join(folder, MARKER), `${JSON.stringify({ format: FORMAT, files }, null, 2)}\n`);
}

function readMarker(folder: string): Written {
  if (!existsSync(folder) || readdirSync(folder).length === 0) return {};
  const file = join(folder, MARKER);
  const remedy = "Choose a new or empty folder.";
  if (!existsSync(file)) throw new EviError(`${folder} holds files that "evi deploy" did not write. ${remedy}`);
  const { format, files } = parseJson(readFileSync(file, "utf8")) ?? {};
  if (typeof format === "number" && format > FORMAT) {
    throw new EviError(`${folder} was written by a newer version of EVI. Use that version, or another folder.`);
  }
  const leavesFolder = (path: string): boolean => path.split(/[\\/]/).includes("..");
  if (format !== FORMAT || typeof files !== "object" || files === null || Object.keys(files).some(leavesFolder)) {
    throw new EviError(`${file} is damaged, so our files cannot be told from yours. ${remedy}`);
  }
  return files as Written;
}

function parseJson(text: string): { format?: unknown; files?: unknown } | null {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
