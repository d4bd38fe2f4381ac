import { element } from "./elements.js";

/** Asks the user to pick one of the answers. Undefined if they cancel. */
export function ask(title: string, detail: string, answers: readonly string[]): Promise<string | undefined> {
  const dialog = element<HTMLDialogElement>("question");
  element("question-title").textContent = title;
  element("question-detail").textContent = detail;
  element("question-answers").replaceChildren(
    ...answers.map((answer) => Object.assign(document.createElement("button"), { value: answer, textContent: answer })),
  );
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => resolve(dialog.returnValue || undefined), { once: true });
  });
}
