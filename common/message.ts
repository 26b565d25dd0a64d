/** What the user is told, as an id with arguments. It is plain data, and becomes words only where it is shown. */
import { EN } from "./locales/en.ts";

export type MessageId = keyof typeof EN;
export type Catalog = Readonly<Record<MessageId, string>>;

/** A string is never translated: it is a name, a value, or another program's words. Nothing is an empty text. */
export type MessageArg = string | number | Message | readonly Message[] | undefined;

export interface Message {
  id: MessageId;
  args?: Readonly<Record<string, MessageArg>>;
}

/** The names in braces, so that the compiler checks a message's arguments against its text. */
type ArgNames<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? (Name extends `${string} ${string}` ? never : Name) | ArgNames<Rest>
  : never;
type ArgsOf<Id extends MessageId, Names extends string = ArgNames<typeof EN[Id]>> = [Names] extends [never]
  ? []
  : [Record<Names, MessageArg>];

export function msg<Id extends MessageId>(id: Id, ...[args]: ArgsOf<Id>): Message {
  return args ? { id, args } : { id };
}

/** Words that are not ours, such as a driver's. */
export function verbatim(text: string): Message {
  return msg("text.verbatim", { text });
}

export function formatMessage({ id, args = {} }: Message, catalog: Catalog = EN): string {
  const textOf = (arg: MessageArg = ""): string =>
    typeof arg !== "object"
      ? String(arg)
      : [arg].flat().map((each) => formatMessage(each, catalog)).join(" ");
  return catalog[id].replace(/\{(\w+)\}/g, (_, name) => textOf(args[name]));
}

/** For what has come over a network, perhaps from another release. */
export function isMessage(value: unknown): value is Message {
  const { id, args = {} } = Object(value);
  return Object.hasOwn(EN, id) &&
    Object.values(args).flat().every((arg) => typeof arg !== "object" || isMessage(arg));
}
