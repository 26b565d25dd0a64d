import { batch } from "@preact/signals";
import type { VNode } from "preact";
import { isPanoramaPath } from "../../../common/paths.ts";
import type { App } from "../../app/app.ts";
import { droppedNames, labelOfDrop } from "../../app/assets/drops.ts";
import { ENVIRONMENT } from "../../render/old/environment/sky.ts";
import { attempt } from "../shell/notices.tsx";
import { OpenButton } from "../widgets/open_button.tsx";

const MAPS = ENVIRONMENT["environment.map"].options.filter((name) => name !== "auto");

/** Chooses among the built-in environments and the workspace's, or opens a file as dropping it does. */
export function EnvironmentPicker({ app }: { app: App }): VNode | null {
  const { store, files, photographs, address } = app;
  const { hasSky, withModel } = store.scene.value;
  if (!withModel) return null;
  const [map, own] = [store.get("environment.map") as string, store.withoutShaders.value.environment];
  const current = !hasSky ? "" : map === "auto" ? own ?? MAPS[0] : map;
  const inWorkspace = Object.keys(files.models.value).filter((file) =>
    file.startsWith("environments/") && isPanoramaPath(file)
  );

  const choose = (menu: HTMLSelectElement): void => {
    const environment = menu.value;
    if (MAPS.includes(environment)) {
      return batch(() => {
        if (!hasSky) photographs.choose(own);
        store.set("environment.map", environment);
      });
    }
    menu.value = current;
    attempt(async () => {
      await photographs.prepare({ version: 1, scene: "studio", environment });
      photographs.choose(environment);
    });
  };
  return (
    <section class="model-picker" aria-label="Environment">
      <select aria-label="Environment" value={current} onChange={(event) => choose(event.currentTarget)}>
        {[
          ...new Set([
            ...MAPS,
            ...inWorkspace.sort(),
            ...droppedNames("environment"),
            own ?? current,
            current,
          ]),
        ].map((name) => (
          <option key={name} value={name}>
            Environment: {labelOfDrop(name.replace(/^environments\//, "")) || "none"}
          </option>
        ))}
      </select>
      <OpenButton
        label="Map…"
        title="An .hdr or .exr map of latitude and longitude. It can also be dropped on the page."
        accept=".hdr,.exr"
        open={([file]) => attempt(async () => address.navigate(await photographs.prepareDrop(file)))}
      />
    </section>
  );
}
