import { Buffer } from "node:buffer";
import type { Browser } from "playwright-core";
import type { Pixels } from "../common/pixels.ts";
import { encodePng } from "../server/image_files.ts";

export interface Shot {
  caption: string;
  screen: Pixels;
}

/** A JPEG of pictures that have one size. */
export async function contactSheet(
  browser: Browser,
  shots: readonly Shot[],
  columns: number,
): Promise<Uint8Array> {
  const figures = shots.map(({ caption, screen }) => {
    const source = `data:image/png;base64,${Buffer.from(encodePng(screen)).toString("base64")}`;
    return `<div><img src="${source}" style="display: block">${caption}</div>`;
  });
  await using page = await browser.newPage();
  await page.setContent(
    `<main style="display: inline-grid; grid-template-columns: repeat(${columns}, auto); gap: 6px;
      font: 20px sans-serif">${figures.join("")}</main>`,
  );
  return await page.locator("main").screenshot({ type: "jpeg", quality: 88 });
}
