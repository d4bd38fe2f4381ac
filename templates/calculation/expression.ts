import { parse, tokenize, type AstExpression } from "@borgar/fx";
import { EviError, type functions, type ResultCell } from "../../functions/worksheet.js";
import { BUILT_INS, unsupported } from "./built-ins.js";
import { negate, OPERATORS } from "./operators.js";
import { caught, CellError, fail, isTrue, type Matrix, type Value } from "./values.js";

export const NAMESPACE = "EVI.";

export interface Scope {
  readonly functions: typeof functions;
  read(reference: string): Matrix;
}

export function evaluateFormula(formula: string, scope: Scope): Matrix {
  return evaluate(parse(tokenize(formula)), scope).map((row) => row.map((value) => value ?? 0));
}

function evaluate(node: AstExpression, scope: Scope): Matrix {
  const result = caught(() => step(node, scope));
  return result instanceof CellError ? [[result]] : result;
}

function step(node: AstExpression, scope: Scope): Matrix {
  const all = (nodes: AstExpression[]): Matrix[] => nodes.map((operand) => evaluate(operand, scope));
  if (node.type === "Literal") return [[node.value]];
  if (node.type === "ReferenceIdentifier") return scope.read(node.value);
  if (node.type === "UnaryExpression" && node.operator === "-") return negate(...all(node.arguments));
  if (node.type === "BinaryExpression")
    return (OPERATORS[node.operator] ?? unsupported(node.operator))(...all(node.arguments));
  if (node.type !== "CallExpression") return unsupported(node.type);
  const { name } = node.callee;
  if (name === "IF") {
    const [test, ifTrue, ifFalse] = node.arguments;
    return evaluate(isTrue(evaluate(test, scope)[0][0]) ? ifTrue : ifFalse, scope);
  }
  if (!name.startsWith(NAMESPACE)) return (BUILT_INS[name] ?? unsupported(name))(...all(node.arguments));
  return callAddIn(scope.functions[name.slice(NAMESPACE.length)] ?? fail("#NAME?"), all(node.arguments));
}

function callAddIn(call: Scope["functions"][string], operands: Matrix[]): Matrix {
  try {
    const result = call(...operands);
    return Array.isArray(result) ? result.map((row) => row.map(asValue)) : [[result]];
  } catch (error) {
    if (error instanceof EviError) return [[asValue(error)]];
    throw error;
  }
}

function asValue(cell: ResultCell): Value {
  return cell instanceof EviError ? new CellError(cell.kind === "invalid" ? "#VALUE!" : "#N/A") : cell;
}
