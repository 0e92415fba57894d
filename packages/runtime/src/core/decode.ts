/** The characters from 0x80 on. A space stands where there is none. */
const WINDOWS_1252 = '€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ';

function unicodeFormOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? 'utf-16be' : 'utf-8';
}

/** Decodes by the byte-order mark, by the zeros of UTF-16, as UTF-8 if that is valid, and else as Latin-1. */
export function decode(bytes: Uint8Array, name: string): string {
  let text: string;
  try {
    text = new TextDecoder(unicodeFormOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    // Some versions of Node decode this code page as Latin-1, which has control characters in their place.
    text = Buffer.from(bytes)
      .toString('latin1')
      .replace(/[\x80-\x9f]/g, (mark) => WINDOWS_1252[mark.charCodeAt(0) - 0x80]!);
    assertLatin(bytes, name);
  }
  if (text.includes('\0')) {
    throw new Error(`${name} is not text in UTF-8, UTF-16 or Latin-1. Save it as UTF-8.`);
  }
  return text;
}

/** Any bytes decode as Latin-1. A word made of accents, or UTF-8 among them, shows that they are something else. */
function assertLatin(bytes: Uint8Array, name: string): void {
  const raw = Buffer.from(bytes).toString('latin1');
  const odd =
    /[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]|[\xc2-\xc5\xd0\xd1][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|(?:\x83[^]){2}/.exec(
      raw,
    );
  if (odd) {
    throw new Error(
      `${name}:${raw.slice(0, odd.index).split('\n').length}: the file is neither UTF-8 nor Latin-1. Save it as UTF-8.`,
    );
  }
}
