import * as monaco from "monaco-editor/editor";

/** For each kind of token, its colour in the dark theme and in the light. Comments are the lesson, so they are not dim. */
const TOKENS = {
  "comment": ["93a1ad", "5c6873"],
  "annotation": ["f2b661", "9a5800"],
  "keyword": ["f28b7d", "b8321f"],
  "type": ["78c5d6", "0b6a80"],
  "function": ["c3a6f5", "6a3fbd"],
  "number": ["b1d98b", "3a7314"],
  "string": ["b1d98b", "3a7314"],
  "key": ["78c5d6", "0b6a80"],
};

/** The backgrounds are --panel of the page's own styles. */
export function defineThemes(): void {
  const themes = [["dark", "vs-dark", "#191b1f"], ["light", "vs", "#ffffff"]] as const;
  themes.forEach(([name, base, background], index) => {
    monaco.editor.defineTheme(`tumblebox-${name}`, {
      base,
      inherit: true,
      rules: Object.entries(TOKENS).map(([token, colors]) => ({ token, foreground: colors[index] })),
      colors: {
        "editor.background": background,
        "editorLineNumber.foreground": index === 0 ? "#828a94" : "#6b747e",
      },
    });
  });
}
