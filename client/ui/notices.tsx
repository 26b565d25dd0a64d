import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { messageOf } from "../../common/problem.ts";
import type { App } from "../app/app.ts";
import { IconButton } from "./buttons.tsx";

const NEWS_MS = 3500;

const notice = signal<{ text: string; isError: boolean } | undefined>(undefined);

/** Good news goes away by itself. */
export function announce(text: string): void {
  const news = notice.value = { text, isError: false };
  setTimeout(() => notice.value === news && (notice.value = undefined), NEWS_MS);
}

/** Runs what a user asked for. If it fails, the reason stays on the page until it is dismissed. */
export async function attempt(action: () => unknown): Promise<void> {
  notice.value = undefined;
  try {
    await action();
  } catch (error) {
    notice.value = { text: messageOf(error), isError: true };
  }
}

export function Notices({ app }: { app: App }): VNode {
  const lasting = [app.address.problem, app.presets.problem];
  return (
    <div class="notices">
      {lasting.map((problem) => {
        if (!problem.value) return null;
        const { file, line, message } = problem.value;
        const text = file === "link" ? message : `${file}:${line}: ${message}`;
        return <Notice key={file} text={text} isError dismiss={() => problem.value = undefined} />;
      })}
      {notice.value && <Notice {...notice.value} dismiss={() => notice.value = undefined} />}
    </div>
  );
}

function Notice({ text, isError, dismiss }: { text: string; isError: boolean; dismiss(): void }): VNode {
  return (
    <div class={isError ? "notice error" : "notice"} role={isError ? "alert" : "status"}>
      <p>{text}</p>
      <IconButton icon="close" label="Dismiss" onClick={dismiss} />
    </div>
  );
}
