import DOMPurify from "dompurify";
import { Marked, type TokenizerAndRendererExtension } from "marked";

/** Nothing here can run, load from another host or restyle the page: notes arrive in anyone's link. */
const TAGS =
  "a blockquote br code del em h1 h2 h3 h4 h5 h6 hr li ol p pre strong table tbody td th thead tr ul samp var";

function asText(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

/** A formula waits as text in a `tag`, and is set only after the rest has been made safe. */
function formula(tag: string, pattern: RegExp): TokenizerAndRendererExtension {
  return {
    name: tag,
    level: "inline",
    start: (source) => source.indexOf("$"),
    tokenizer(source) {
      const [raw, text] = pattern.exec(source) ?? [];
      return raw ? { type: tag, raw, text } : undefined;
    },
    renderer: ({ text }) => `<${tag}>${asText(text)}</${tag}>`,
  };
}

const markdown = new Marked({
  // "$5 and $6" is no formula: the inner ends of one have no space, and no digit follows it.
  extensions: [
    formula("var", /^\$(?![\s$])((?:\\.|[^$\\])*?)(?<!\s)\$(?!\d)/),
    formula("samp", /^\$\$([^]+?)\$\$/),
  ],
  renderer: { html: ({ text }) => asText(text), image: ({ text }) => asText(text) },
});

export async function renderMarkdown(text: string): Promise<DocumentFragment> {
  const fragment = DOMPurify.sanitize(markdown.parse(text, { async: false }), {
    ALLOWED_TAGS: TAGS.split(" "),
    ALLOWED_ATTR: ["href", "start"],
    RETURN_DOM_FRAGMENT: true,
  }) ?? new DocumentFragment();
  for (const link of fragment.querySelectorAll("a")) {
    Object.assign(link, { target: "_blank", rel: "noreferrer" });
  }
  const formulas = fragment.querySelectorAll<HTMLElement>("var, samp");
  if (formulas.length > 0) await setFormulas(formulas);
  return fragment;
}

async function setFormulas(formulas: Iterable<HTMLElement>): Promise<void> {
  const { default: katex } = await import("katex");
  document.querySelector<HTMLLinkElement>("#maths-styles")!.media = "all";
  for (const element of formulas) {
    const displayMode = element.localName === "samp";
    // Without trust, it follows no link and loads no image.
    const options = {
      displayMode,
      trust: false,
      strict: false,
      throwOnError: false,
      maxSize: 10,
      maxExpand: 200,
    };
    katex.render(element.textContent ?? "", element, options);
  }
}
