/** A whole number with its thousands marked. Intl would take longer to load than a small run. */
export function count(value: number): string {
  return String(value).replace(/^\d+/, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, ','));
}

export function counted(value: number, one: string, many: string = `${one}s`): string {
  return `${count(value)} ${value === 1 ? one : many}`;
}

/** A length or ratio, to the digits that a reader wants. */
export function figure(value: number, digits: number = 6): string {
  return count(value >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

export function percent(part: number, whole: number): string {
  const share = whole === 0 ? 100 : (100 * part) / whole;
  return `${share > 0 && share < 1 ? figure(share, 2) : share.toFixed(1)}%`;
}

export function duration(milliseconds: number): string {
  const seconds = milliseconds / 1000;
  if (seconds < 1) return `${Math.ceil(milliseconds)} ms`;
  if (seconds < 120) return `${seconds.toFixed(seconds < 10 ? 1 : 0)} s`;
  if (seconds < 7200) return `${Math.round(seconds / 60)} minutes`;
  return seconds < 172_800
    ? `${Math.round(seconds / 3600)} hours`
    : `${Math.round(seconds / 86_400)} days`;
}
