import * as monaco from "monaco-editor/editor";
import { KEYWORDS } from "../../glsl/built_ins.ts";

export const GLSL = "glsl";

const TYPE = /(?:void|bool|u?int|float|[biu]?vec[234]|mat[234](?:x[234])?|[iu]?sampler\w+)\b/;

export function registerGlsl(): void {
  monaco.languages.register({ id: GLSL });
  monaco.languages.setLanguageConfiguration(GLSL, {
    comments: { lineComment: "//", blockComment: ["/*", "*/"] },
    brackets: [["{", "}"], ["[", "]"], ["(", ")"]],
    autoClosingPairs: ["{}", "[]", "()"].map(([open, close]) => ({ open, close, notIn: ["comment"] })),
  });
  monaco.languages.setMonarchTokensProvider(GLSL, {
    keywords: KEYWORDS,
    tokenizer: {
      root: [
        [/\/\/\s*(?=@)/, "comment", "@annotations"],
        [/\/\/.*/, "comment"],
        [/\/\*/, "comment", "@blockComment"],
        [/^\s*#\s*\w+/, "keyword"],
        [/"[^"]*"/, "string"],
        [TYPE, "type"],
        [/[a-zA-Z_]\w*(?=\s*\()/, { cases: { "@keywords": "keyword", "@default": "function" } }],
        [/[a-zA-Z_]\w*/, { cases: { "@keywords": "keyword", "@default": "identifier" } }],
        [/0[xX][\da-fA-F]+[uU]?|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?[uUfF]?/, "number"],
      ],
      annotations: [
        [/[@]\w*/, { cases: { "@eos": { token: "annotation", next: "@pop" }, "@default": "annotation" } }],
        [/[^@]+/, { cases: { "@eos": { token: "comment", next: "@pop" }, "@default": "comment" } }],
      ],
      blockComment: [[/\*\//, "comment", "@pop"], [/[^*]+|\*/, "comment"]],
    },
  });
}
