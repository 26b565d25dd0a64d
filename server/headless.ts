import { Buffer } from "node:buffer";
import type { Page } from "playwright-core";
import type { Pixels } from "../common/pixels.ts";
import { errorText } from "../common/problem.ts";
import "../common/script_api.ts";

/** What a page threw, without the browser's stack. */
export function causeOf(error: unknown): string {
  return errorText(error).split("\n")[0].replace(/^page\.evaluate: (\w*Error: |\w: )?/, "");
}

/** Reads a buffer out of a page. It travels as base64, since an array of numbers is a hundred times slower. */
export async function readBuffer(page: Page, buffer: string): Promise<Pixels> {
  const { width, height, base64 } = await page.evaluate(async (name) => {
    const { width, height, data } = await tumblebox.read(name);
    const bytes = new Uint8Array(data.buffer);
    let binary = "";
    for (let start = 0; start < bytes.length; start += 8192) {
      binary += String.fromCharCode(...bytes.subarray(start, start + 8192));
    }
    return { width, height, base64: btoa(binary) };
  }, buffer);
  return { width, height, data: new Float32Array(new Uint8Array(Buffer.from(base64, "base64")).buffer) };
}
