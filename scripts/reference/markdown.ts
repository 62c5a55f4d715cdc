/** Plain text, with the signs that Markdown would act on made harmless. */
export function escaped(text: string): string {
  return text.replace(/[\\*<|$~`[]|(?<![A-Z])_/g, "\\$&");
}

export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** The anchor that GitHub gives one of a page's headings. It drops dots, and numbers those that are then alike. */
export function anchorOf(heading: string, headings: readonly string[]): string {
  const slug = (text: string): string => text.toLowerCase().replaceAll(".", "");
  const earlier = headings.slice(0, headings.indexOf(heading)).filter((other) => slug(other) === slug(heading));
  return slug(heading) + (earlier.length > 0 ? `-${earlier.length}` : "");
}

export function page(blocks: readonly (string | undefined)[]): string {
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
