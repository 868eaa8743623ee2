const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const DAY_IN_MS = 86_400_000;
const DAYS_BEFORE_1970 = { from1900: 25_569, from1904: 24_107 };
const LAST_SERIAL = 2_958_465;

/** The built-in number formats that show dates and times (ECMA-376, 18.8.30). */
export function builtInFormat(id: number): string {
  if (id === 16) return 'd-mmm';
  if (id === 17) return 'mmm-yy';
  const isDate = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
  return isDate ? 'yyyy-mm-dd' : '';
}

/** How a style shows a number: dates as dates, padded ids with their zeros, the rest in full. */
export function numberShower(format: string, startsIn1904: boolean): (value: number) => string {
  if (/^0{2,20}$/.test(format)) {
    return (value) => String(value).padStart(/^\d+$/.test(String(value)) ? format.length : 0, '0');
  }
  const code = format.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '').toLowerCase();
  const [hasDay, hasYear] = [code.includes('d'), code.includes('y')];
  if (!hasDay && !hasYear) return String;
  const epoch = startsIn1904 ? DAYS_BEFORE_1970.from1904 : DAYS_BEFORE_1970.from1900;
  return (serial) => {
    if (serial < 0 || serial > LAST_SERIAL) return String(serial);
    const date = new Date(Math.round((serial - epoch) * DAY_IN_MS));
    const iso = date.toISOString();
    const month = MONTHS[date.getUTCMonth()];
    if (!hasYear) return `${date.getUTCDate()}-${month}`;
    if (!hasDay) return `${month}-${iso.slice(2, 4)}`;
    return shortIsoDate(iso);
  };
}

export function shortIsoDate(iso: string): string {
  return iso.replace(/(\.0+)?Z?$/, '').replace('T00:00:00', '');
}

/** A workbook spells a character that XML forbids as `_x000D_`. */
export function unescapeText(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}
