import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import type { App } from "../app/app.ts";
import type { Draft } from "../app/drafts.ts";
import { IconButton } from "./buttons.tsx";
import { closeDialog, Dialog } from "./dialogs.tsx";
import { attempt } from "./notices.tsx";

export function DraftsDialog({ app }: { app: App }): VNode {
  const { drafts } = app;
  const all = useSignal(drafts.list());
  const newer = drafts.countNewer();
  function remove(draft: Draft): void {
    const unsaved = drafts.unsavedIn(draft);
    if (unsaved.length > 0 && !confirm(`Delete the only copy of your changes to ${unsaved.join(", ")}?`)) {
      return;
    }
    drafts.delete(draft);
    all.value = drafts.list();
  }
  return (
    <Dialog title="Drafts">
      <ul class="drafts">
        {all.value.map((draft) => (
          <li key={draft.id}>
            <span>
              <b>{draft.document.title ?? "Untitled"}</b> {whenOf(draft)}
              <small>{Object.keys(draft.document.shaders ?? {}).join(", ") || "Settings only"}</small>
            </span>
            {draft.id === drafts.id.value ? "Open now" : (
              <>
                <button
                  type="button"
                  onClick={() => {
                    closeDialog();
                    attempt(() => app.address.navigate(() => drafts.restore(draft, false)));
                  }}
                >
                  Open
                </button>
                <IconButton icon="close" label="Delete this draft" onClick={() => remove(draft)} />
              </>
            )}
          </li>
        ))}
      </ul>
      <p>
        Every change is kept in this browser as you make it.{all.value.length + newer === 0 &&
          " There are none yet."}
      </p>
      {newer > 0 && (
        <p>{newer} more {newer === 1 ? "is" : "are"} from a newer Tumblebox, and can be opened only there.</p>
      )}
    </Dialog>
  );
}

export function whenOf({ time }: { time: number | string }): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}
