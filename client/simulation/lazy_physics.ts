import { msg } from "../../common/message.ts";
import { InputError, messageOf } from "../../common/problem.ts";

/** What `start` gives, once it has. A load that failed may be tried again. */
export function lazyPhysics<Factory>(
  start: () => Promise<Factory>,
): { loaded?: Factory; load(): Promise<void> } {
  let starting: Promise<Factory> | undefined;
  const lazy = {
    loaded: undefined as Factory | undefined,
    async load(): Promise<void> {
      try {
        lazy.loaded = await (starting ??= start());
      } catch (error) {
        starting = undefined;
        throw new InputError(msg("physics.notLoaded", { cause: messageOf(error) }));
      }
    },
  };
  return lazy;
}
