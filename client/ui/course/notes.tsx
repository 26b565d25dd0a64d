import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Control } from "../document/controls.tsx";
import { togglePresenting } from "../shell/layout.ts";
import { attempt } from "../shell/notices.tsx";
import { IconButton } from "../widgets/buttons.tsx";
import { ExerciseBar, type ExerciseDeps } from "./exercise.tsx";
import { type GalleryDeps, showGallery } from "./gallery.tsx";
import { Prose } from "./prose.tsx";

export interface NotesDeps extends ExerciseDeps, GalleryDeps {
}

/** To the next step or the one before, if there is one. */
export function moveOn({ lessons }: NotesDeps, by: 1 | -1): void {
  const number = lessons.at.value + by;
  if (number >= 0 && number <= lessons.lesson.value.steps.length) attempt(() => lessons.go(number));
}

export function Notes({ app }: { app: NotesDeps }): VNode | null {
  const { store, lessons } = app;
  const [{ introduction, steps }, at] = [lessons.lesson.value, lessons.at.value];
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => list.current?.querySelector(".current")?.scrollIntoView({ block: "nearest" }), [at]);
  if (!store.notes.value && !store.exercise.value) return null;
  return (
    <details class="notes" open>
      <summary>{store.exercise.value ? "Exercise" : steps.length > 0 ? "Lesson" : "Notes"}</summary>
      <ExerciseBar app={app} />
      <Prose text={introduction} store={store} />
      {steps.length > 0 && (
        <ol class="steps" ref={list}>
          {steps.map(({ title, text }, index) => (
            <li key={index} class={at === index + 1 ? "current" : undefined}>
              <button
                type="button"
                aria-current={at === index + 1 && "step"}
                onClick={() =>
                  attempt(() =>
                    lessons.go(index + 1)
                  )}
              >
                {title}
              </button>
              {at === index + 1 && <StepBody app={app} text={text} />}
            </li>
          ))}
        </ol>
      )}
    </details>
  );
}

/** One step at a time, for the back of the room. */
export function Slide({ app }: { app: NotesDeps }): VNode {
  const { store, lessons } = app;
  const [{ introduction, steps }, at] = [lessons.lesson.value, lessons.at.value];
  const [title = "Untitled", step] = [store.document.value.title, steps[at - 1]];
  return (
    <section class="slide" aria-label="Slide">
      <div class="words" key={at}>
        {step && <p class="subject">{title}</p>}
        <h2>{step?.title ?? title}</h2>
        <ExerciseBar app={app} />
        <StepBody app={app} text={step?.text ?? introduction} />
      </div>
      <nav aria-label="Steps">
        {steps.length > 0 && (
          <>
            <IconButton
              icon="back"
              label="Step before"
              hotkey="←"
              isDisabled={at === 0}
              onClick={() => moveOn(app, -1)}
            />
            <span>{at} / {steps.length}</span>
            <IconButton
              icon="forward"
              label="Next step"
              hotkey="→"
              isDisabled={at >= steps.length}
              onClick={() => moveOn(app, 1)}
            />
          </>
        )}
        <span class="spacer" />
        <IconButton icon="lessons" label="Lessons" onClick={() => showGallery(app)} />
        <IconButton icon="close" label="Stop presenting" hotkey="P" onClick={togglePresenting} />
      </nav>
    </section>
  );
}

/** Under its words are the controls that they name. */
function StepBody({ app: { store }, text }: { app: NotesDeps; text: string }): VNode {
  const { table } = store.schema.value;
  const keys = new Set(
    [...text.matchAll(/`([\w.]+)`/g)].map(([, key]) => key).filter((key) => Object.hasOwn(table, key)),
  );
  return (
    <>
      <Prose text={text} store={store} />
      {[...keys].map((key) => (
        <Control
          key={key}
          id={`${key} in step`}
          name={key}
          parameter={table[key]}
          value={store.get(key)}
          set={(value) => store.set(key, value)}
        />
      ))}
    </>
  );
}
