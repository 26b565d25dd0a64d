import type { VNode } from "preact";
import type { Document } from "../../../common/document.ts";
import { lessonIn } from "../../../common/lesson.ts";
import { encodePath, isThumbnailFile } from "../../../common/paths.ts";
import { BUILT_IN_PRESETS, COURSE } from "../../../common/presets.ts";
import type { Address } from "../../app/document/address.ts";
import type { Presets } from "../../app/document/presets.ts";
import type { Files } from "../../app/workspace/files.ts";
import { closeDialog, Dialog, showDialog } from "../shell/dialogs.tsx";
import { attempt } from "../shell/notices.tsx";

export interface GalleryDeps {
  address: Address;
  files: Files;
  presets: Presets;
}

export const SHELVES: readonly { title: string; has(name: string): boolean }[] = [
  { title: "This workspace", has: (name) => !BUILT_IN_PRESETS.includes(name) },
  { title: "The course", has: (name) => COURSE.includes(name) },
  {
    title: "Scenes and techniques",
    has: (name) => BUILT_IN_PRESETS.includes(name) && !COURSE.includes(name),
  },
];

export function showGallery(app: GalleryDeps): void {
  showDialog(<Gallery app={app} />);
}

function Gallery({ app: { presets, address, files } }: { app: GalleryDeps }): VNode {
  const thumbnails = Object.entries(files.models.value).filter(([file]) => isThumbnailFile(file));
  function thumbnailOf(name: string): VNode {
    const [file, { stamp } = { stamp: "" }] =
      thumbnails.find(([file]) => file.replace(/\.\w+$/, "") === `presets/${name}`) ?? [];
    return file ? <img alt="" loading="lazy" src={`${encodePath(file)}?${stamp}`} /> : <span class="blank" />;
  }
  function open(name: string): void {
    closeDialog();
    attempt(() => address.navigate(() => presets.open(name)));
  }
  return (
    <Dialog title="Lessons" isWide>
      {SHELVES.slice(0, 2).map(({ title, has }) => {
        const entries = files.presets.value.filter(({ name }) => has(name));
        return entries.length > 0 && (
          <section key={title} class="gallery" aria-label={title}>
            <h3>{title}</h3>
            {entries.map(({ name, title, document }) => (
              <button
                type="button"
                key={name}
                onClick={() => open(name)}
              >
                {thumbnailOf(name)}
                <b>{title}</b>
                <small>{kindOf(document)}</small>
              </button>
            ))}
          </section>
        );
      })}
    </Dialog>
  );
}

function kindOf(document?: Document): string {
  if (!document) return "It has a mistake";
  if (document.exercise) return `Write ${document.exercise.function}`;
  const { length } = lessonIn(document.notes).steps;
  return length === 0 ? "Preset" : length === 1 ? "1 step" : `${length} steps`;
}
