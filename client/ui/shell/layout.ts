import { signal } from "@preact/signals";
import { parseQuery } from "../../../common/link.ts";

const query = parseQuery(location.search);

/** The whole page; large type for a projector; or the picture and its controls inside another page. */
export const layout = signal<"page" | "presenting" | "embedded">(
  query.has("embed") ? "embedded" : query.has("present") ? "presenting" : "page",
);

export function togglePresenting(): void {
  if (layout.value === "embedded") return;
  layout.value = layout.value === "page" ? "presenting" : "page";
  const url = new URL(location.href);
  if (layout.value === "page") url.searchParams.delete("present");
  else url.searchParams.set("present", "");
  history.replaceState(history.state, "", url);
}
