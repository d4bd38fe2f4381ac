import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { usePane } from "../context.js";

/** Keeps its height while k is dragged, so that the plot below does not move from under the pointer. */
export function Steady({ children }: { children: ComponentChildren }): JSX.Element {
  const { dragging } = usePane();
  const block = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const { style, offsetHeight } = block.current as HTMLDivElement;
    Object.assign(style, dragging ? { height: `${offsetHeight}px`, overflow: "hidden" } : { height: "", overflow: "" });
  }, [dragging]);
  return (
    <div class="evi-stack" ref={block}>
      {children}
    </div>
  );
}
