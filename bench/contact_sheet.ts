import { Buffer } from "node:buffer";
import type { Browser } from "playwright-core";
import type { Pixels } from "../common/pixels.ts";
import { encodePng } from "../server/image_files.ts";

export interface Shot {
  caption: string;
  screen: Pixels;
}

const GAP = 6;

/** A JPEG of pictures that have one size. It is as wide as the largest group, and no group is split. */
export async function contactSheet(browser: Browser, groups: readonly Shot[][]): Promise<Uint8Array> {
  const width = Math.max(...groups.map((shots) => shots.length * (shots[0].screen.width + GAP) - GAP));
  const row = `display: flex; flex-wrap: wrap; gap: ${GAP}px`;
  const sections = groups.map((shots) => `<section style="${row}">${shots.map(figureOf).join("")}</section>`);
  await using page = await browser.newPage();
  await page.setContent(
    `<main style="${row}; width: ${width}px; font: 20px sans-serif">${sections.join("")}</main>`,
  );
  return await page.locator("main").screenshot({ type: "jpeg", quality: 88 });
}

function figureOf({ caption, screen }: Shot): string {
  const source = `data:image/png;base64,${Buffer.from(encodePng(screen)).toString("base64")}`;
  return `<div><img src="${source}" style="display: block">${caption}</div>`;
}
