import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Store } from "../app/store.ts";

export function Notes({ store }: { store: Store }): VNode | null {
  const notes = store.notes.value;
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (notes) {
      import("./markdown.ts").then(({ renderMarkdown }) =>
        body.current?.replaceChildren(renderMarkdown(notes))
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
