import { linkSync, readdirSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { LIMITS } from "../../common/limits.ts";
import { assert, assertAbove } from "../support/checks.ts";
import { TestServer } from "../support/server.ts";
import { Listener } from "../support/sockets.ts";

/** These tests need a Unix shell's tools. */
const ignore = Deno.build.os === "windows";

async function send(server, method, path, body) {
  const response = await fetch(`${server.url}${path}?key=${server.key}`, {
    method,
    body: JSON.stringify(body),
  });
  return { status: response.status, text: await response.text() };
}

const save = (server, text, replaces) => send(server, "PUT", "files/shaders/a.frag", { text, replaces });
const handIn = (server, notes) =>
  send(server, "POST", "hand-ins", { name: "a", document: { version: 1, notes } });
const textOf = (number) => `${number}\n`.repeat(150_000);

/** Kills the process that writes, which is the launcher's child, once `work` has gone round `rounds` times. */
async function killDuring(server, rounds, work) {
  const child = Number(
    new TextDecoder().decode(
      new Deno.Command("pgrep", { args: ["-P", `${server.pid}`] }).outputSync().stdout,
    ),
  );
  assertAbove(child, 1);
  for (let round = 0; round < rounds; round++) await work();
  // The draft of a file has appeared, so its writing has begun.
  using watcher = Deno.watchFs(server.folder);
  const working = (async () => {
    while (await work().then(() => true, () => false));
  })();
  for await (const { paths } of watcher) if (paths[0].endsWith(".tmp")) break;
  Deno.kill(child, "SIGKILL");
  await working;
  await server.ended();
  await server.listen();
}

Deno.test("a kill in the middle of a save leaves the old text or the new, whole", { ignore }, async () => {
  await using server = await TestServer.start({ "shaders/a.frag": textOf(0) });
  let saved = 0;
  for (const rounds of [0, 1, 2]) {
    await killDuring(server, rounds, async () => {
      assert.equal((await save(server, textOf(saved + 1), textOf(saved))).status, 204);
      saved++;
    });
    const text = server.read("shaders/a.frag");
    assert.ok(text === textOf(saved) || text === textOf(++saved));
    const { changes, problems } = await (await fetch(`${server.url}files.json`)).json();
    assert.deepEqual([Object.keys(changes), problems], [["shaders/a.frag"], []]);
  }
  assert.equal((await save(server, "last", textOf(saved))).status, 204);
});

Deno.test("a kill in the middle of a hand-in loses none that had its receipt", { ignore }, async () => {
  await using server = await TestServer.startClass();
  let receipts = 0;
  await killDuring(
    server,
    2,
    async () => receipts += Number((await handIn(server, textOf(1))).status === 201),
  );
  const listed = JSON.parse((await send(server, "GET", "hand-ins")).text);
  assert.ok(receipts >= 2 && [receipts, receipts + 1].includes(listed.length));
  for (const { file } of listed) {
    assert.ok(JSON.parse(server.read(`hand-ins/${file}`)).document.notes === textOf(1));
  }
});

Deno.test(
  "when no more can be written, a save and a hand-in say so and spoil nothing",
  { ignore },
  async () => {
    await using server = await TestServer.startClass({ "shaders/a.frag": "old" });
    await server.stop();
    server.wrapper = ["bash", "-c", 'trap "" XFSZ; ulimit -f 100; exec "$@"', "bash"];
    await server.listen();
    assert.match((await save(server, textOf(1), "old")).text, /a.frag could not be written: File too large/);
    assert.match((await handIn(server, textOf(1))).text, /could not store this \(File too large\)/);
    assert.deepEqual([readdirSync(server.path("shaders")), readdirSync(server.path("hand-ins"))], [
      ["a.frag"],
      [],
    ]);
    assert.equal((await save(server, "new", "old")).status, 204);
  },
);

Deno.test("a read-only workspace is served, and a save there says why it failed", { ignore }, async () => {
  await using server = new TestServer();
  server.write("shaders/a.frag", "old");
  // Root may write anywhere, unless it gives that up.
  if (Deno.uid() === 0) server.wrapper = ["setpriv", "--bounding-set=-dac_override"];
  Deno.chmodSync(server.path("shaders"), 0o555);
  await server.listen();
  const { status, text } = await save(server, "new", "old");
  Deno.chmodSync(server.path("shaders"), 0o755);
  assert.deepEqual([status, server.read("shaders/a.frag")], [500, "old"]);
  assert.match(text, /a.frag could not be written: Permission denied/);
});

Deno.test("a change that the system never reports arrives all the same", async () => {
  await using server = await TestServer.start({ "shaders/a.frag": "old" });
  // Written under its other name, a file tells no watcher of this folder.
  linkSync(server.path("shaders/a.frag"), server.path("other name"));
  await using page = new Listener(server);
  await page.next();
  await sleep(100);
  server.write("other name", "new");
  assert.deepEqual((await page.next()).changes, { "shaders/a.frag": "new" });
});

Deno.test("a socket that sends too much or too often is closed with the cause, and the class goes on", async () => {
  await using server = await TestServer.startClass();
  await using student = await Listener.join(server);
  const [large, eager] = [await Listener.join(server, server.key), await Listener.join(server, server.key)];
  large.lead({ notes: "x".repeat(2 * LIMITS.messageBytes) });
  assert.match((await large.closed).reason, /A message may be at most 5 MB/);
  for (let sent = 0; sent < 3 * LIMITS.messagesEachSecond; sent++) eager.lead({}, false);
  assert.match((await eager.closed).reason, /at most 1000 messages a second/);
  await using teacher = await Listener.join(server, server.key);
  teacher.lead({ title: "On" });
  assert.deepEqual((await student.next(({ type }) => type === "lead")).parts, { title: "On" });
});
