import { Tab, useBrowser } from "../support/browser.ts";
import { assert } from "../support/checks.ts";
import {
  appendText,
  button,
  canvasWith,
  goToLine,
  IMAGE,
  onPage,
  paste,
  replaceText,
  shadertoy,
  untilColor,
  untilEditorShows,
} from "../support/page.ts";
import { TestServer } from "../support/server.ts";

// Under this name the loopback server is an insecure origin, as a teacher's laptop is.
const rig = useBrowser(undefined, {}, [
  "--host-resolver-rules=MAP class.test 127.0.0.1",
  "--no-proxy-server",
]);

const [RED, GREEN, BLUE] = ["1, 0, 0", "0, 1, 0", "0, 0, 1"].map((rgb) => `color = vec4(${rgb}, 1);`);
const addressOf = (server) => server.url.replace("127.0.0.1", "class.test");
const sees = (tab, words) => tab.page.getByText(words).waitFor();

async function teach(server, document) {
  const at = `?key=${server.key}&paused&preset=canvas`;
  const tab = await Tab.open(rig.browser, addressOf(server), { at, size: 32 });
  await sees(tab, "You are leading");
  await tab.draw(document);
  return tab;
}

const attend = (server) => Tab.open(rig.browser, addressOf(server), { at: "?paused", size: 32 });

Deno.test("on plain http, students follow, leave, hand in, copy a link, rejoin and outlast a restart", async () => {
  await using server = await TestServer.startClass();
  await using teacher = await teach(server, canvasWith(RED, { title: "Colours" }));
  await using first = await attend(server);
  await using second = await attend(server);
  assert.equal(await first.page.evaluate(() => isSecureContext), false);
  assert.ok(!teacher.page.url().includes(server.key));
  await button(teacher, "QR code").click();
  await teacher.page.getByRole("dialog").getByText("2 students have joined").waitFor();
  await teacher.page.getByRole("dialog").getByText(addressOf(server)).first().waitFor();
  await teacher.page.keyboard.press("Escape");
  await untilColor(second, 0.5, 0.5, [255, 0, 0]);

  await first.call("set", "quality", "low");
  await replaceText(teacher, shadertoy(GREEN));
  for (const student of [first, second]) await student.untilShader(IMAGE, shadertoy(GREEN));
  assert.deepEqual([(await first.params()).quality, (await second.params()).quality], ["low", undefined]);

  await untilEditorShows(first, GREEN);
  await appendText(first, "// mine");
  await sees(first, "You are working alone");
  const own = `${shadertoy(GREEN)}// mine`;
  await replaceText(teacher, shadertoy(BLUE));
  await second.untilShader(IMAGE, shadertoy(BLUE));
  assert.equal((await first.call("document")).shaders[IMAGE], own);

  const name = '<img src="x.png"> & 李';
  await button(first, "Hand in").click();
  await first.page.getByLabel("Your name").fill(name);
  await button(first, "Send").click();
  await sees(first, `Handed in as ${name}`);
  await first.page.keyboard.press("Escape");

  await button(first, "Share").click();
  await sees(first, "Copied.");
  await first.page.keyboard.press("Escape");
  await button(first, "Hand in").click();
  await first.page.getByLabel("Your name").evaluate((input) => input.removeAttribute("maxlength"));
  await first.page.keyboard.press("ControlOrMeta+a");
  await first.page.keyboard.press("ControlOrMeta+v");
  assert.equal(await first.page.getByLabel("Your name").inputValue(), await first.call("link"));
  await first.page.keyboard.press("Escape");

  await button(first, "Rejoin").click();
  await first.untilShader(IMAGE, shadertoy(BLUE));

  await server.stop("SIGKILL");
  await sees(second, "Waiting for the teacher");
  await replaceText(teacher, shadertoy(RED));
  await server.listen();
  for (const student of [first, second]) await student.untilShader(IMAGE, shadertoy(RED));
  await button(first, "My version").click();
  await first.untilShader(IMAGE, own);

  await button(teacher, "Hand-ins (1)").click();
  await teacher.page.getByRole("dialog").getByText(name).waitFor();
  await button(teacher, "Open").click();
  await second.untilShader(IMAGE, own);
});

Deno.test("a student gets the teacher's file, caret, buffer and clock, but no shader that has not drawn", async () => {
  await using server = await TestServer.startClass();
  const padding = "\n".repeat(150);
  const good = `${shadertoy(RED)}${padding}// far down\n`;
  const notes = '```step Look\n{ "show": "mine", "open": "blue.frag" }\n```\nWords of the step';
  const mine =
    "out vec4 mine; // @view display\nuniform sampler2D screen;\nvoid main() { mine = vec4(0, 0, 1, 1); }";
  const shaders = { "blue.frag": mine, [IMAGE]: good };
  await using teacher = await teach(server, { scene: "canvas", shaders, passes: ["blue.frag"], notes });
  await using student = await attend(server);
  await student.untilShader(IMAGE, good);
  await goToLine(teacher, 154);
  await untilEditorShows(student, "// far down");

  for (const body of ["color = nothing;", "for (int i = 0; i >= 0; i *= 1) color += pixel.xyxy;"]) {
    await teacher.page.keyboard.press("ControlOrMeta+a");
    await paste(teacher, shadertoy(body));
    await teacher.until(
      (word) => tumblebox.problems()[0]?.message.includes(word),
      body.includes("for") ? "loop" : "nothing",
    );
    await teacher.call("set", "loops.budget", 50_000 + body.length);
    await student.until(
      (budget) => tumblebox.document().params?.["loops.budget"] === budget,
      50_000 + body.length,
    );
    assert.equal((await student.call("document")).shaders[IMAGE], good);
  }

  await button(teacher, "Look").click();
  await sees(student, "Words of the step");
  await untilEditorShows(student, "out vec4 mine");
  await untilColor(student, 0.5, 0.5, [0, 0, 255]);
  await teacher.call("play");
  await button(student, "Pause").waitFor();
  await sees(student, "You are following the teacher");
});

Deno.test("a student sees the teacher's drag and comparison", async () => {
  await using server = await TestServer.startClass();
  const params = { "gi.technique": "none", "bloom.technique": "none", "path.samples": 1, "tumbler.count": 1 };
  await using teacher = await teach(server, { params });
  await using student = await attend(server);
  await student.until(() => tumblebox.bodies().length === 1);
  const [x, y, z] = (await teacher.call("bodies"))[0].position;
  await teacher.call("play");
  await teacher.page.mouse.move(...await onPage(teacher, [x, y - 0.05, z]));
  await teacher.page.mouse.down();
  await teacher.page.mouse.move(...await onPage(teacher, [x - 0.4, y - 0.05, z]), { steps: 4 });
  await student.until((x) => tumblebox.bodies()[0].position[0] < x - 0.3, x);
  await teacher.page.mouse.up();
  await button(teacher, "Compare with truth").click();
  await sees(student, /^Error \d/);
  await sees(student, "You are following the teacher");
});

Deno.test("a student whose socket died in its sleep catches up", async () => {
  await using server = await TestServer.startClass();
  await using teacher = await teach(server, canvasWith(RED));
  await using student = await attend(server);
  let isAsleep = false;
  await student.page.routeWebSocket(/ws/, (socket) => {
    const isDoomed = !isAsleep;
    socket.connectToServer().onMessage((message) => isDoomed && isAsleep || socket.send(message));
  });
  await student.page.clock.install();
  await student.page.reload();
  await student.ready(32);
  await student.untilShader(IMAGE, shadertoy(RED));
  isAsleep = true;
  await teacher.draw(canvasWith(GREEN));
  await student.page.clock.fastForward(60_000);
  await student.untilShader(IMAGE, shadertoy(GREEN));
});
