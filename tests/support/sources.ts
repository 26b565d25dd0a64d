import { readdirSync } from "node:fs";
import { CHECKOUT } from "../../server/checkout.ts";

/** The paths of the checkout's files that lie under these folders and match. */
export const filesIn = (folders: string[], pattern = /\.tsx?$/) =>
  folders.flatMap((folder) =>
    readdirSync(`${CHECKOUT}/${folder}`, { recursive: true })
      .map((name) => `${folder}/${name.replaceAll("\\", "/")}`).filter((file) => pattern.test(file))
  ).sort();

export const SHADER_FILE = /\.(frag|vert|glsl)$/;
