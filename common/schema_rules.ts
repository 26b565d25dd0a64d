/** zod takes a text for what a value must be. These carry a message through it. */
import { type Message, verbatim } from "./message.ts";

export function rule(message: Message): string {
  return JSON.stringify(message);
}

export function ruleOf({ message }: { message: string }): Message {
  return message.startsWith("{") ? JSON.parse(message) : verbatim(message);
}
