import type { ResultCell } from "../definition.js";
import { functions } from "../worksheet.js";
import { flatten, isFlatTable, unflatten, type FlatTable } from "./flat-table.js";
import { serve } from "./serve.js";

const api = {
  call(id: string, args: readonly unknown[]): number | string | FlatTable<ResultCell> {
    const result = functions[id](...args.map((arg) => (isFlatTable(arg) ? unflatten(arg) : arg)));
    return Array.isArray(result) ? flatten(result) : result;
  },
};

export type FunctionsApi = typeof api;

serve(api);
