import type { Argument } from "./calls.js";

const TOKEN = /"(?:[^"]|"")*"|EVI\.\w+\(|(?:'(?:[^']|'')+'!)?[^\s,()"']+|\S/g;

export interface FormulaContext {
  cellsAt(address: string): Argument;
  call(name: string, args: Argument[]): Promise<Argument>;
}

/** Computes a formula made of EVI calls, references and literals. The playground's engine is there for all others. */
export async function evaluateFormula(formula: string, context: FormulaContext): Promise<Argument> {
  const tokens = formula.replace(/^=/, "").match(TOKEN) ?? [];
  const refuse = (): never => {
    throw new Error(`The simulated host cannot compute ${formula}`);
  };
  const term = async (): Promise<Argument> => {
    if (tokens[0] === "," || tokens[0] === ")") return null;
    const token = tokens.shift() ?? refuse();
    if (token.startsWith('"')) return token.slice(1, -1).replaceAll('""', '"');
    if (token === "TRUE" || token === "FALSE") return token === "TRUE";
    if (!Number.isNaN(Number(token))) return Number(token);
    if (!token.endsWith("(")) return tokens[0] === "(" ? refuse() : context.cellsAt(token);
    const args: Argument[] = [];
    for (let separator: string | undefined = ","; separator !== ")"; separator = tokens.shift()) {
      args.push(separator === "," ? await term() : refuse());
    }
    return context.call(token.slice("EVI.".length, -1), args);
  };
  const value = await term();
  return tokens.length === 0 ? value : refuse();
}
