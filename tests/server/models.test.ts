import { join } from "node:path";
import { Files } from "../../client/app/workspace/files.ts";
import { CHECKOUT } from "../../server/checkout.ts";
import { grantFor } from "../../server/launch.ts";
import { Workspace } from "../../server/workspace.ts";
import { assert } from "../support/checks.ts";
import { TestServer } from "../support/server.ts";

const snapshotOf = async (server) => (await fetch(`${server.url}files.json`)).json();

async function get(server, path) {
  const response = await fetch(server.url + path);
  return { status: response.status, headers: response.headers, text: await response.text() };
}

Deno.test("model files are listed and served under any name, and nothing else is", async () => {
  const served = ["models/a b#1.OBJ", "models/100%.mtl", "models/%41?.zip", "models/茶壶/木.png"];
  const others = ["models/notes.txt", "models/.a.obj", "models/.git/a.obj", "shaders/a.obj", "private/a.obj"];
  await using server = await TestServer.start(Object.fromEntries([...served, ...others].map((f) => [f, f])));
  await Deno.symlink(server.path("private"), server.path("models/linked"));
  await server.stop();
  await server.listen();

  const { models, problems } = await snapshotOf(server);
  for (const file of served) {
    const { text, headers } = await get(server, file.split("/").map(encodeURIComponent).join("/"));
    assert.deepEqual([text, headers.get("cache-control")], [file, "no-cache"]);
    assert.equal(models[file].bytes, new Blob([file]).size);
  }
  for (const file of [...others, "models/linked/a.obj", "models/..%2Fprivate%2Fa.obj", "models/%"]) {
    assert.equal(models[file], undefined);
    assert.equal((await get(server, file)).status, 404, file);
  }
  assert.deepEqual(problems.map(({ file }) => file), ["models/linked"]);
  assert.equal((await fetch(`${server.url}models/100%25.mtl`, { method: "HEAD" })).status, 200);
});

Deno.test("the server may read models but not write them", () => {
  const { flags: [read, write] } = grantFor(
    { name: "start", workspace: CHECKOUT, host: "localhost", port: 0 },
    "b",
  );
  assert.ok(read.includes(join(CHECKOUT, "models")));
  assert.doesNotMatch(write, /models/);
});

Deno.test("a workspace's models lie over the built-in ones, and each change is an update", async () => {
  await using below = new TestServer();
  await using above = new TestServer();
  below.write("models/a.obj", "built in");
  const workspace = await Workspace.open(above.folder, below.folder);
  using _ = { [Symbol.dispose]: workspace.close };
  const read = async () => new Response((await workspace.openModel("models/a.obj")).readable).text();
  const after = (change) =>
    new Promise((resolve) => {
      workspace.files.subscribe(resolve);
      change();
    });
  assert.equal(await read(), "built in");

  const added = await after(() => above.write("models/a.obj", "mine"));
  assert.equal(added.models["models/a.obj"].bytes, 4);
  assert.equal(await read(), "mine");
  const touched = await after(() => above.write("models/a.obj", "ours"));
  assert.notEqual(touched.models["models/a.obj"].stamp, added.models["models/a.obj"].stamp);
  assert.notEqual(touched.revision, added.revision);
  await after(() => Deno.removeSync(above.path("models"), { recursive: true }));
  assert.equal(await read(), "built in");
});

Deno.test("the page's listing keeps its identity until a model changes", async () => {
  const message = (type, stamp) => ({
    type,
    builtIn: {},
    changes: {},
    problems: [],
    models: { "models/a.obj": { stamp } },
  });
  let listener;
  const files = new Files({
    request: () => Response.json(message("snapshot", "1")),
    open: (own) => listener = own,
  });
  await files.open();
  const first = files.models.value;
  listener.receive(message("update", "1"));
  assert.equal(files.models.value, first);
  listener.receive(message("update", "2"));
  assert.equal(files.models.value["models/a.obj"].stamp, "2");
});
