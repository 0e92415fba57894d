import { IntlMessageFormat } from 'intl-messageformat';

export type Part = ReturnType<IntlMessageFormat['getAst']>[number];

/** The styles that have a name, by the parser's number for a number, a date and a time. */
const STYLES: Readonly<Record<number, RegExp>> = {
  2: /^(integer|percent)$/,
  3: /^(short|medium|long|full)$/,
  4: /^(short|medium|long|full)$/,
};

/** The parts of a message, those inside its plurals and selects too. */
export const partsOf = (parts: readonly Part[]): Part[] =>
  parts.flatMap((part) => [
    part,
    ...('options' in part ? Object.values(part.options).flatMap(({ value }) => partsOf(value)) : []),
  ]);

/** Parses a message. The library would pass over a pattern that it does not know, so that is refused here. */
export function formatOf(text: string, locale: string): IntlMessageFormat {
  const format = new IntlMessageFormat(text, locale, undefined, { ignoreTag: true });
  for (const part of partsOf(format.getAst())) {
    const { style } = part as { style?: unknown };
    if (typeof style === 'string' && !STYLES[part.type]?.test(style)) {
      throw new Error(
        `the pattern '${style}' is not supported. Write a skeleton, such as ${part.type === 2 ? '::.00 or ::currency/EUR' : '::yyyyMMdd'}`,
      );
    }
  }
  return format;
}
