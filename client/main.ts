import { signal } from "@preact/signals";
import { parseQuery } from "../common/link.ts";
import { createApp } from "./app/app.ts";
import { Follower } from "./app/classroom/follower.ts";
import { Leader } from "./app/classroom/leader.ts";
import { createScriptApi } from "./app/script_api.ts";
import type { FixedSize } from "./glsl/buffers.ts";
import { showPage } from "./ui/shell/page.tsx";

const query = parseQuery(location.search);
const hasOwnDocument = location.hash.length > 1 || query.has("preset");
const fixedSize = signal<FixedSize | undefined>(undefined);

const started = createApp(fixedSize).then(async (app) => {
  if (query.has("bare")) document.body.replaceChildren(app.canvas);
  else showPage(app);
  // The server may hold a class, or come back with one.
  app.files.role.subscribe((role) => {
    if (query.has("embed")) return;
    if (role === "teacher") app.leader.value ??= new Leader(app);
    if (role === "student") app.follower.value ??= new Follower(app, hasOwnDocument);
  });
  await app.loaded();
  await app.player.checked();
  const isLed = app.store.isFollowing.value && app.connection.parts.value;
  if (!isLed) app.player.isPlaying.value = !query.has("paused");
  return app;
});

globalThis.tumblebox = createScriptApi(started, fixedSize);
// Until the first picture, index.html shows every error as the reason why there is none.
started.then((app) => app.player.firstPicture).then(
  () => document.documentElement.dataset.started = "",
  (error) => dispatchEvent(new ErrorEvent("error", { error, message: String(error) })),
);
