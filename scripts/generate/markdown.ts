const notice = "<!-- Made by `npm run generate`. Do not edit. -->";

export const code = (text: string): string => `\`${text}\``;

export function markdownTable(headings: string[], rows: string[][]): string {
  const line = (cells: string[]) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [line(headings), line(headings.map(() => "---")), ...rows.map(line)].join("\n");
}

export const page = (title: string, ...blocks: string[]): string =>
  `${[`# ${title}`, notice, ...blocks].join("\n\n")}\n`;
