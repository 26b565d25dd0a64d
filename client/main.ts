import { parseQuery } from "../common/link.ts";
import { App } from "./app/app.ts";
import { createScriptApi } from "./app/script_api.ts";
import { showPage } from "./ui/shell/page.tsx";

const app = new App();
const query = parseQuery(location.search);

const hasOwnDocument = location.hash.length > 1 || query.has("preset");

async function start(): Promise<void> {
  await app.start();
  if (query.has("bare")) document.body.replaceChildren(app.canvas);
  else showPage(app);
  if (!query.has("embed")) app.attend(hasOwnDocument);
  await app.loaded();
  await app.player.checked();
  const isLed = app.store.isFollowing.value && app.connection.parts.value;
  if (!isLed) app.player.isPlaying.value = !query.has("paused");
}

globalThis.tumblebox = createScriptApi(app, start());
// Until the first picture, index.html shows every error as the reason why there is none.
tumblebox.ready.then(() => app.player.firstPicture).then(
  () => document.documentElement.dataset.started = "",
  (error) => dispatchEvent(new ErrorEvent("error", { error, message: String(error) })),
);
