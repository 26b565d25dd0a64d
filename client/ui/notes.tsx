import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { ParameterTable } from "../../common/parameters.ts";
import type { Store } from "../app/store.ts";
import { sought } from "./controls.tsx";

export function Notes({ store }: { store: Store }): VNode | null {
  const notes = store.notes.value;
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (notes) {
      import("./markdown.ts").then(({ renderMarkdown }) =>
        body.current?.replaceChildren(withKeysLinked(renderMarkdown(notes), store.outline.peek().table))
      );
    }
  }, [notes]);
  if (!notes) return null;
  return (
    <details class="notes" open>
      <summary>Notes</summary>
      <div ref={body} />
    </details>
  );
}

/** A click on a parameter's key finds its control, and a second click shows all controls again. */
function withKeysLinked(text: DocumentFragment, table: ParameterTable): DocumentFragment {
  for (const code of text.querySelectorAll(":not(pre, a) > code")) {
    const key = code.textContent ?? "";
    if (!Object.hasOwn(table, key)) continue;
    const link = Object.assign(document.createElement("button"), {
      type: "button",
      title: "Find this control",
    });
    link.addEventListener("click", () => sought.value = sought.value === key ? "" : key);
    code.replaceWith(link);
    link.append(code);
  }
  return text;
}
