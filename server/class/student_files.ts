import { createHash } from "node:crypto";
import type { Changes, Snapshot, Update } from "../../common/messages.ts";
import { shaderPathOf } from "../../common/paths.ts";
import type { FileSource } from "../sockets.ts";

/**
 * Students have the shaders as they were when the class began. A text that is saved later may hang a GPU, so it
 * reaches them only by way of the teacher's page, once it has drawn there.
 */
export class StudentFiles implements FileSource {
  readonly #shaders: Changes;
  readonly #stamp: string;

  constructor(private readonly workspace: FileSource) {
    this.#shaders = only(workspace.snapshot().changes, true);
    this.#stamp = createHash("sha256").update(JSON.stringify(this.#shaders)).digest("hex").slice(0, 8);
  }

  get revision(): string {
    return `${this.workspace.revision}-${this.#stamp}`;
  }

  snapshot(): Snapshot {
    const whole = this.#forStudents(this.workspace.snapshot());
    return { ...whole, role: "student", changes: { ...whole.changes, ...this.#shaders } };
  }

  subscribe(listener: (update: Update) => void): () => void {
    return this.workspace.subscribe((update) => listener(this.#forStudents(update)));
  }

  #forStudents<Message extends Snapshot | Update>(message: Message): Message {
    return { ...message, revision: this.revision, changes: only(message.changes, false), problems: [] };
  }
}

function only(changes: Changes, areShaders: boolean): Changes {
  return Object.fromEntries(
    Object.entries(changes).filter(([file]) => Boolean(shaderPathOf(file)) === areShaders),
  );
}
