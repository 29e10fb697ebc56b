// The part that we use of a library that has no types of its own.
declare module "@prantlf/railroad-diagrams/lib/index.mjs" {
  export interface Track {
    width: number;
    attrs: Record<string, string>;
  }

  export const Options: { CHAR_WIDTH: number; COMMENT_CHAR_WIDTH: number; INTERNAL_ALIGNMENT: string };

  const railroad: {
    Diagram(track: Track): {
      format(top: number, right: number, bottom: number, left: number): { toSVG(): SVGSVGElement };
    };
    Sequence(...tracks: Track[]): Track;
    Stack(...tracks: Track[]): Track;
    Choice(straight: number, ...tracks: Track[]): Track;
    Optional(track: Track): Track;
    OneOrMore(track: Track, back?: Track): Track;
    Group(track: Track, label: string): Track;
    Terminal(text: string): Track;
    NonTerminal(text: string): Track;
    Comment(text: string): Track;
    Skip(): Track;
  };
  export default railroad;
}
