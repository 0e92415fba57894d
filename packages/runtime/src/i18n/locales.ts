export function canonical(locale: string): string | undefined {
  try {
    return new Intl.Locale(locale.replaceAll('_', '-')).baseName;
  } catch {
    return undefined;
  }
}

/**
 * The locales among `known` to look in for one, the nearest first. Those in its own script come before the bare
 * language in another, so `zh-HK` finds `zh-TW` before `zh`.
 */
export function fallbacksOf(locale: string, known: readonly string[]): string[] {
  const parts = locale.split('-');
  const shorter = parts.map((_, index) => parts.slice(0, parts.length - index).join('-'));
  const full = (one: string): Intl.Locale => new Intl.Locale(one).maximize();
  const { language, script, region } = full(locale);
  const kin = known.filter(
    (one) => canonical(one) === one && full(one).language === language && full(one).script === script,
  );
  const regionOf = (one: string): string | undefined => new Intl.Locale(one).region;
  const isUsualScript = full(language).script === script;
  const regional = kin.filter((one) => regionOf(one) === new Intl.Locale(locale).region && one.split('-').length < 4);
  const others = isUsualScript
    ? []
    : kin.toSorted((a, b) => Number(regionOf(b) === region) - Number(regionOf(a) === region));
  return [
    ...shorter.filter((one) => regionOf(one)),
    ...regional,
    ...kin.filter((one) => !regionOf(one)).sort((a, b) => b.length - a.length),
    ...others,
    ...shorter,
    '',
  ];
}
