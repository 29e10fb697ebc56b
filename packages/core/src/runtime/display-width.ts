/** How many columns of a terminal a text takes: two for an emoji or an East Asian character, none for an accent. */
function peg$displayWidth(text: string): number {
  const emoji =
    /\p{RI}{2}|(?:\p{Emoji_Presentation}|\p{Emoji}\ufe0f)(?:\p{Emoji_Modifier}|\ufe0f|\u200d\p{Emoji})*/gu;
  const combining = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/gu;
  const wide =
    /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/gu;
  return [...text.replace(emoji, "  ").replace(combining, "").replace(wide, "  ")].length;
}
