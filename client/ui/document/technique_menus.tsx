import type { VNode } from "preact";
import { formatMessage } from "../../../common/message.ts";
import type { Store } from "../../app/document/store.ts";
import { LIGHTING_SLOTS } from "../../render/pipelines/raster.ts";
import { Field } from "../widgets/fields.tsx";

/** The menus that a lesson changes most, where no scrolling is needed. */
export function TechniqueMenus({ store }: { store: Store }): VNode {
  return (
    <div class="technique-menus">
      {store.schema.value.groups.flatMap(({ title, parameters, note }) =>
        LIGHTING_SLOTS.filter((key) => key in parameters).map((key) => (
          <label key={key} title={note && formatMessage(note)}>
            {title}
            <Field
              id={`${key} menu`}
              parameter={parameters[key]}
              value={store.get(key)}
              set={(value) =>
                store.set(key, value)}
            />
          </label>
        ))
      )}
    </div>
  );
}
