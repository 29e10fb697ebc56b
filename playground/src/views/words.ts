const NUMBER = new Intl.NumberFormat("en", { maximumFractionDigits: 1 });

export const number = (value: number): string => NUMBER.format(value);

export const count = (value: number, one: string, many = `${one}s`): string =>
  `${number(value)} ${value === 1 ? one : many}`;

export const kilobytes = (bytes: number): string => `${number(bytes / 1000)} kB`;

export const duration = (milliseconds: number): string =>
  milliseconds < 0.1
    ? "under 0.1 ms"
    : `${number(milliseconds < 10 ? milliseconds : Math.round(milliseconds))} ms`;

export const OBSTACLES: Record<"untrusted" | "faulty", [title: string, detail: string]> = {
  untrusted: ["Not run yet", "Read the grammar, and choose “Run it” above if you trust its code."],
  faulty: ["The grammar has errors", "They are listed below it."],
};
