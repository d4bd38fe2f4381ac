import {
  AsyncObject,
  BaseFunction,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  SetFormulaCalculationStopMutation,
  type BaseValueObject,
  type IFunctionInfo,
} from "@univerjs/preset-sheets-core";
import { catalog } from "../../functions/catalog.js";
import type { WorksheetFunction } from "../../functions/definition.js";
import { callInWorker } from "../../functions/worker/client.js";
import { EviError } from "../../functions/worksheet.js";
import type { Spreadsheet } from "../spreadsheet.js";
import { fromUniver, toUniver } from "./values.js";

/** Makes every function of the catalog a formula, with its help. */
export function registerFunctions({ api, services }: Spreadsheet): void {
  // Univer stops a calculation when the user asks, or edits a cell that it was started for.
  let calculation = new AbortController();
  api.addEvent(api.Event.CommandExecuted, ({ id }) => {
    if (id !== SetFormulaCalculationStopMutation.id) return;
    calculation.abort(new EviError("The calculation was stopped. Enter the formula again.", "unavailable"));
    calculation = new AbortController();
  });
  const formulas = catalog.map((definition) => new Formula(definition, () => calculation.signal));
  services.get(IFunctionService).registerExecutors(...formulas);
  services.get(IDescriptionService).registerDescriptions(catalog.map(helpFor));
}

/** Built like Univer's own functions: those of its `registerFunction` get blanks as 0 and errors as text. */
class Formula extends BaseFunction {
  constructor(
    private readonly definition: WorksheetFunction,
    private readonly signal: () => AbortSignal,
  ) {
    super(nameOf(definition));
  }

  override isAsync(): boolean {
    return true;
  }

  override calculate(...args: BaseValueObject[]): AsyncObject {
    return new AsyncObject(this.call(args).then(toUniver, (error: unknown) => toUniver(asEviError(error))));
  }

  private async call(args: BaseValueObject[]): ReturnType<typeof callInWorker> {
    const names = this.definition.parameters.map(({ name }) => name);
    if (args.length > names.length) {
      throw new EviError(`There are too many arguments. Write ${this.name}(${names.join(", ")}).`);
    }
    return callInWorker(this.definition, args.map(fromUniver), { signal: this.signal() });
  }
}

/** A rejected call would halt every other formula too. */
function asEviError(error: unknown): EviError {
  if (error instanceof EviError) return error;
  reportError(error);
  return new EviError(`EVI failed unexpectedly: ${String(error)}`);
}

function nameOf({ id }: WorksheetFunction): string {
  return `EVI.${id}`;
}

function helpFor(definition: WorksheetFunction): IFunctionInfo {
  return {
    functionName: nameOf(definition),
    functionType: FunctionType.User,
    abstract: definition.description,
    description: definition.description,
    functionParameter: definition.parameters.map(({ name, description, optional }) => ({
      name,
      detail: description,
      example: name,
      require: optional ? 0 : 1,
      repeat: 0,
    })),
  };
}
