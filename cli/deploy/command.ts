import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { counted, quoted } from "../../src/wording.js";
import { UsageError, type Arguments, type Command } from "../command.js";
import { DIST, readdressed, requireBuilt } from "../site.js";
import { columns, printable, type Terminal } from "../terminal.js";
import { writeFolder } from "./folder.js";
import { templatesFor, type Installation } from "./templates.js";

const NEXT_STEP = {
  central: "Upload manifest.xml in the Microsoft 365 admin center, under Integrated apps.",
  share: "Put manifest.xml in the shared folder.",
  sideload: "Sideload manifest.xml into Excel.",
};

export const deploy: Command = {
  name: "deploy",
  purpose: "Write the add-in, its help, manifest and templates for any static host.",
  options: {
    url: { takes: "URL", description: "The HTTPS address at which the folder will be found. Required." },
    out: { takes: "DIR", description: "A new or empty folder, or one that this command wrote before. Required." },
    install: {
      takes: Object.keys(NEXT_STEP),
      description: "How users will get the add-in, which the templates must know. central by default.",
    },
    share: { takes: "PATH", description: "The shared folder that holds the manifest. Implies --install share." },
  },
  examples: [
    "evi deploy --url https://tools.example.com/evi --out site",
    String.raw`evi deploy --url https://tools.example.com/evi --out site --share "\\server\addins"`,
  ],
  run,
};

function run({ options }: Arguments, terminal: Terminal): void {
  const { url, out } = options;
  if (!url || !out) throw new UsageError("deploy needs both --url and --out.");
  const address = parseAddress(url);
  const installation = parseInstallation(options);
  for (const file of ["taskpane.html", "help/index.html"]) requireBuilt(file);

  const files = new Map<string, Uint8Array | string>([...builtFiles(), ...readdressed(address)]);
  const manifest = readFileSync(join(DIST, "manifest.xml"), "utf8");
  for (const { name, bytes } of templatesFor(manifest, installation)) files.set(`templates/${name}`, bytes);
  writeFolder(out, files);

  const steps = [
    `Publish the folder at ${address.href}`,
    'Have the host send "Access-Control-Allow-Origin: *" with functions.json.',
    NEXT_STEP[installation.install],
  ];
  terminal.out(printable(`Wrote ${counted(files.size, "file")} to ${out}. Next:`));
  terminal.out(columns(steps.map((step, i) => [`  ${i + 1}.`, step])).join("\n"));
}

function parseAddress(text: string): URL {
  const refuse = (fault: string): never => {
    throw new UsageError(`--url ${fault}. Give the folder's address, such as https://tools.example.com/evi.`);
  };
  if (!URL.canParse(text)) refuse(`${quoted(text)} is not an address`);
  const address = new URL(text);
  if (address.protocol !== "https:") refuse("must start with https://, as Excel loads nothing else");
  if (address.username || address.password) refuse("must not hold a user name or password");
  if (/[?#]/.test(address.href)) refuse('must not hold a "?" or "#"');
  if (/\.(html?|xml)$/i.test(address.pathname)) refuse("names a file");
  return address;
}

function parseInstallation({ share, install = share ? "share" : "central" }: Arguments["options"]): Installation {
  if (install !== "share") {
    if (share) throw new UsageError(`--share does not go with --install ${install}.`);
    return { install: install as "central" | "sideload" };
  }
  if (share && /^\\\\[^\\]+\\[^\\]/.test(share)) return { install, share };
  throw new UsageError(String.raw`--share must give the shared folder as users trust it in Excel: \\server\folder.`);
}

function builtFiles(): [string, Uint8Array][] {
  return readdirSync(DIST, { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => !/^(playground|templates)\//.test(path) && statSync(join(DIST, path)).isFile())
    .sort()
    .map((path) => [path, readFileSync(join(DIST, path))]);
}
