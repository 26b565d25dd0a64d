/** CSV that a spreadsheet opens as it is meant: UTF-8 with its mark, and no text taken for a formula. */
export function encodeCsv(rows: readonly (readonly (string | number)[])[]): Uint8Array {
  const cell = (value: string | number): string =>
    typeof value === "number"
      ? String(value)
      : `"${value.replace(/^(?=\s*[-=+@－＝＋＠]|[\t\r])/, "'").replaceAll('"', '""')}"`;
  return new TextEncoder().encode(`\ufeff${rows.map((row) => `${row.map(cell).join()}\r\n`).join("")}`);
}
