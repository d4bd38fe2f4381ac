import { formatMarkdown } from "../../bench/report.js";
import { functionsPage } from "./functions-page.js";
import { methodsPage } from "./methods-page.js";

/** Each reference page's file, and the text that it should hold. */
export function referencePages(): Promise<{ file: URL; text: string }[]> {
  return Promise.all(
    Object.entries({ functions: functionsPage, methods: methodsPage }).map(async ([name, page]) => ({
      file: new URL(`../${name}.md`, import.meta.url),
      text: await formatMarkdown(page()),
    })),
  );
}
