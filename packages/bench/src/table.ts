export type Cell = number | undefined;

function geometricMean(cells: Cell[]): Cell {
  const known = cells.filter((cell) => cell !== undefined);
  return known.length === 0
    ? undefined
    : Math.exp(known.reduce((sum, cell) => sum + Math.log(cell), 0) / known.length);
}

export function ratio(dividend: Cell, divisor: Cell): Cell {
  return dividend === undefined || divisor === undefined ? undefined : dividend / divisor;
}

/** Prints a Markdown table, with the geometric mean of each column if `withMean`. */
export function printTable<Row extends { name: string }>(
  title: string,
  rows: Row[],
  columns: Record<string, (row: Row) => Cell>,
  withMean = true,
): void {
  const cells = Object.values(columns).map((cell) => rows.map(cell));
  const show = (cell: Cell): string =>
    cell === undefined ? "–" : cell.toFixed(cell < 10 ? 2 : cell < 100 ? 1 : 0);
  const lines = [
    ["", ...Object.keys(columns)],
    ...rows.map(({ name }, index) => [name, ...cells.map((column) => show(column[index]))]),
    ...(withMean ? [["**mean**", ...cells.map((column) => show(geometricMean(column)))]] : []),
  ];
  const widths = lines[0]!.map((_, index) => Math.max(...lines.map((line) => line[index]!.length)));
  const write = (line: string[]): string =>
    `| ${line.map((text, index) => text.padEnd(widths[index]!)).join(" | ")} |`;
  console.log(
    [
      `\n${title}\n`,
      write(lines[0]!),
      write(widths.map((width) => "-".repeat(width))),
      ...lines.slice(1).map(write),
    ].join("\n"),
  );
}
