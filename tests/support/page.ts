/** Works the page as a user does. */
import { project } from "./picture.ts";

export const FULL_PAGE = { at: "?paused", size: 64 };

/** Where on the page the picture shows a point of the room. */
export async function onPage({ page }, point: number[]) {
  const box = await page.locator(".picture canvas").boundingBox();
  const [x, y] = project(point);
  return [box.x + x * box.width, box.y + (1 - y) * box.height];
}

/** Puts the caret at the end of the line with this number in the editor's open tab. */
export async function goToLine({ page }, line: number) {
  await page.locator(".monaco-editor .view-lines").click();
  await page.keyboard.press("Control+g");
  await page.locator(".quick-input-box input").fill(`:${line}:9999`);
  await page.keyboard.press("Enter");
}

export async function appendText({ page }, text: string) {
  await page.locator(".monaco-editor .view-lines").click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.insertText(text);
}

export async function replaceText({ page }, text: string) {
  await page.locator(".monaco-editor .view-lines").click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.activeElement.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
}

/** Waits until these words can be seen in the editor. */
export function untilEditorShows(tab, words: string) {
  return tab.until(
    (words) => document.querySelector(".view-lines")?.textContent.replaceAll("\u00a0", " ").includes(words),
    words,
  );
}

export function button({ page }, name: string) {
  return page.getByRole("button", { name, exact: true });
}
