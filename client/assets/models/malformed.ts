import { type Message, type MessageArg, msg } from "../../../common/message.ts";
import { InputError, type Place } from "../../../common/problem.ts";

export function malformed(place: Place, found: MessageArg, wanted: Message): InputError {
  return new InputError(msg("model.malformed", { found, wanted }), { file: place.file, line: place.line });
}
