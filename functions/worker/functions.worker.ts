import type { ResultCell } from "../definition.js";
import { functions } from "../worksheet.js";
import { flatten, type FlatTable } from "./flat-table.js";
import { unpackArguments } from "./pack-arguments.js";
import { serve } from "./serve.js";

const api = {
  call(id: string, args: readonly unknown[]): number | string | FlatTable<ResultCell> {
    const result = functions[id](...unpackArguments(args));
    return Array.isArray(result) ? flatten(result) : result;
  },
};

export type FunctionsApi = typeof api;

serve(api);
