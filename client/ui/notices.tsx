import { signal, useSignal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { formatProblem, messageOf, type Problem } from "../../common/problem.ts";
import type { App } from "../app/app.ts";
import { IconButton } from "./buttons.tsx";
import { layout } from "./layout.ts";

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
      <Standing app={app} />
      <ModelNotices app={app} />
      <EnvironmentNotices app={app} />
      {notice.value && <Notice {...notice.value} dismiss={() => notice.value = undefined} />}
    </div>
  );
}

/** What stays true until something is done about it. */
function Standing({ app: { drafts, suspects, address, connection, gpu } }: { app: App }): VNode {
  const [offer, held] = [drafts.offer.value, suspects.held.value];
  return (
    <>
      {!gpu.inspector.value && (
        <Notice isError text="The graphics context was lost, and is being restored. Your work is safe." />
      )}
      {held.length > 0 && (
        <Notice isError text={`${held.join(", ")} may have cost the graphics context, and is held back.`}>
          <button
            type="button"
            onClick={() =>
              suspects.release()}
          >
            Run it again
          </button>
        </Notice>
      )}
      {offer && layout.value === "page" && (
        <Notice
          text={`You have unsaved changes to ${
            drafts.unsavedIn(offer).join(", ")
          } from earlier. They stay under Drafts.`}
          dismiss={() => drafts.decline(offer)}
        >
          <button
            type="button"
            class="primary"
            onClick={() => attempt(() => address.navigate(() => drafts.restore(offer, false)))}
          >
            Restore
          </button>
        </Notice>
      )}
      {drafts.isFailing.value && (
        <Notice
          isError
          text="This browser will not store a draft. Save your shaders, or delete old drafts."
          dismiss={() => drafts.isFailing.value = false}
        />
      )}
      {connection.isOffline.value && (
        <Notice
          text="Reconnecting to the server…"
          dismiss={() => connection.isOffline.value = false}
        />
      )}
    </>
  );
}

/** Warnings past this many are left to the editor's list. */
const MOST_WARNINGS = 3;

function ModelNotices({ app: { models } }: { app: App }): VNode {
  const [progress, problems] = [models.progress.value, models.problems.value];
  const dismissed = useSignal<readonly Problem[]>([]);
  const shown = problems.slice(0, MOST_WARNINGS).filter((problem) => !dismissed.value.includes(problem));
  if (progress) {
    return (
      <Notice text={`${progress.stage}…`}>
        <progress aria-label="Loading the model" value={progress.share} />
        <button type="button" onClick={() => models.cancel()}>Cancel</button>
      </Notice>
    );
  }
  return (
    <>
      {shown.map((problem) => (
        <Notice
          key={formatProblem(problem)}
          text={formatProblem(problem)}
          isError={!problem.isWarning}
          dismiss={() => dismissed.value = [...dismissed.value, problem]}
        />
      ))}
    </>
  );
}

function EnvironmentNotices({ app: { photographs, transfers } }: { app: App }): VNode {
  const [progress, unbaked, unloaded] = [
    transfers.progress.value,
    transfers.problem.value,
    photographs.problem.value,
  ];
  return (
    <>
      {photographs.isLoading.value && <Notice text="Opening the environment…" />}
      {unloaded && <Notice text={formatProblem(unloaded)} isError />}
      {progress && (
        <Notice text={`${progress.stage}…`}>
          <progress aria-label="Baking" value={progress.share} />
          <button type="button" onClick={() => transfers.cancel()}>Cancel</button>
        </Notice>
      )}
      {unbaked && (
        <Notice text={unbaked.message}>
          <button type="button" onClick={() => transfers.retry()}>Bake</button>
        </Notice>
      )}
    </>
  );
}

interface NoticeProps {
  text: string;
  isError?: boolean;
  dismiss?(): void;
  children?: ComponentChildren;
}

function Notice({ text, isError, dismiss, children }: NoticeProps): VNode {
  return (
    <div class={isError ? "notice error" : "notice"} role={isError ? "alert" : "status"}>
      <p>{text}</p>
      {children}
      {dismiss && <IconButton icon="close" label="Dismiss" onClick={dismiss} />}
    </div>
  );
}
