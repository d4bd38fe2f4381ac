import { main } from "../../cli/main.js";

export async function evi(...args: string[]) {
  const [out, error] = [[], []];
  const status = await main(args, { out: (text) => out.push(text), error: (text) => error.push(text) });
  return { status, out: out.join("\n"), error: error.join("\n") };
}
