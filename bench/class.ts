import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import type { ServerMessage } from "../common/protocol.ts";
import { builtIn, TestServer } from "../tests/support/server.ts";
import { connectDeaf, Listener } from "../tests/support/sockets.ts";
import type { Benchmark } from "./measure.ts";

/** A minute, at the pace of the teacher's page. It types and drags by turns. */
const [MESSAGES, EVERY_MS, MESSAGES_A_TURN] = [1200, 50, 100];
const SHADER = "path/path_tracer.frag";

interface Lecture {
  median: number;
  slowest: number;
  megabytes: number;
}

export const lecture: Benchmark = {
  title: "From the teacher's socket to a student's",
  async run() {
    const [few, many] = [await lectureTo(30), await lectureTo(300)];
    const row = (name: string, own: Lecture, figure: "median" | "slowest") => ({
      name,
      value: own[figure],
      ratio: own[figure] / few[figure],
    });
    return [
      row(`30 students, median (the server peaks at ${few.megabytes} MB)`, few, "median"),
      row(`300 students, median (${many.megabytes} MB)`, many, "median"),
      row("30 students, 99th percentile", few, "slowest"),
      row("300 students, 99th percentile, with its ratio to the line above", many, "slowest"),
    ];
  },
};

/** One more student never reads. Throws unless all others end on the teacher's last document. */
async function lectureTo(size: number): Promise<Lecture> {
  await using server = await TestServer.startClass();
  await using teacher = await Listener.join(server, server.key);
  using _deaf = await connectDeaf(server);
  const [sentAt, delays]: number[][] = [[], []];
  const students = [];
  while (students.length < size) {
    const student = { listener: await Listener.join(server), parts: { turn: -1 } };
    student.listener.socket.onmessage = ({ data }) => {
      const message: ServerMessage = JSON.parse(data);
      if (message.type !== "lead") return;
      // A change that was skipped has arrived only now, with the one that replaced it.
      const missing = student.parts.turn + 1;
      Object.assign(student.parts, message.parts);
      for (let turn = missing; turn <= student.parts.turn; turn++) {
        delays.push(performance.now() - sentAt[turn]);
      }
    };
    students.push(student);
  }

  const shown = {};
  let [text, megabytes] = [builtIn(`shaders/${SHADER}`), 0];
  const errorTracker = setInterval(async () => megabytes = Math.max(await memoryOf(server), megabytes), 5000);
  for (let turn = 0; turn < MESSAGES; turn++) {
    const change = Math.floor(turn / MESSAGES_A_TURN) % 2 === 0
      ? { turn, [`shader:${SHADER}`]: text += "x", caret: { path: SHADER, line: 1, column: turn } }
      : { turn, "field:params": { "physics.gravity": turn / 100 } };
    Object.assign(shown, change);
    sentAt.push(performance.now());
    teacher.lead(change, turn === 0);
    await sleep(EVERY_MS);
  }
  await sleep(1000);
  clearInterval(errorTracker);
  for (const { parts } of students) assert.deepEqual(parts, shown);
  await Promise.all(students.map(({ listener }) => listener[Symbol.asyncDispose]()));
  delays.sort((a, b) => a - b);
  return { median: delays[delays.length >> 1], slowest: delays[Math.floor(0.99 * delays.length)], megabytes };
}

/** Resident, of the server and the process that started it. */
async function memoryOf({ pid }: TestServer): Promise<number> {
  const { stdout } = await promisify(execFile)("ps", ["-A", "-o", "pid=,ppid=,rss="]);
  const rows = stdout.trim().split("\n").map((line) => line.trim().split(/\s+/).map(Number));
  const own = rows.filter(([id, parent]) => id === pid || parent === pid);
  return Math.round(own.reduce((sum, [, , kilobytes]) => sum + kilobytes, 0) / 1024);
}
