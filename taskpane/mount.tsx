import { render, type JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { reference } from "../templates/addresses.js";
import "./styles/pane.css";
import type { Workbook } from "./workbook.js";

function Selection({ workbook }: { workbook: Workbook }): JSX.Element {
  const [text, setText] = useState("");
  useEffect(() => {
    const show = (): void =>
      void workbook.selection().then((areas) => setText(areas.map((area) => reference(area.sheet, area)).join(", ")));
    show();
    return workbook.onSelectionChanged(show);
  }, [workbook]);
  return <p class="evi-pane">{text || "Select a column of numbers."}</p>;
}

/** Shows the task pane inside `root`, which sets its width and height. */
export function mountPane(root: HTMLElement, workbook: Workbook): void {
  render(<Selection workbook={workbook} />, root);
}
