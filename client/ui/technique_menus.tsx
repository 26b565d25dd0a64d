import type { VNode } from "preact";
import type { Store } from "../app/store.ts";
import { LIGHTING_SLOTS } from "../passes/raster.ts";
import { Field } from "./fields.tsx";

/** The menus that a lesson changes most, where no scrolling is needed. */
export function TechniqueMenus({ store }: { store: Store }): VNode {
  return (
    <div class="technique-menus">
      {store.outline.value.groups.flatMap(({ title, parameters, note }) =>
        LIGHTING_SLOTS.filter((key) => key in parameters).map((key) => (
          <label key={key} title={note}>
            {title}
            <Field
              id={`${key} menu`}
              parameter={parameters[key]}
              value={store.get(key)}
              set={(value) => store.set(key, value)}
            />
          </label>
        ))
      )}
    </div>
  );
}
