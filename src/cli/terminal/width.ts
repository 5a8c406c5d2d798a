/** Narrower than this, a label would leave no room for its text. */
const narrowest = 40;

/** The terminal's width. It opens a stream of its own, since a worker's `process.stdout` is never a terminal. */
function terminalColumns(): number | undefined {
  const { WriteStream } = process.getBuiltinModule("node:tty");
  return new WriteStream(1).columns;
}

/** Where a line should break: at COLUMNS, or else at the terminal's edge. A pipe has no edge. */
export function widthFor(terminal: boolean): number | undefined {
  const wanted = Number(process.env.COLUMNS);
  if (Number.isInteger(wanted) && wanted > 0) return Math.max(wanted, narrowest);
  // A serial console says that it has no columns.
  return terminal ? Math.max(terminalColumns() || 80, narrowest) : undefined;
}

/** The width of text that is laid out in columns, and that only people read. */
export const pageWidthFor = (terminal: boolean): number => Math.min(widthFor(terminal) ?? 80, 100);
