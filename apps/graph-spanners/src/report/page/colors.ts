/** The colours that `page.css` defines, for what is drawn by script. */
export function color(name: 'ink' | 'muted' | 'paper' | 'kept' | 'detour' | 'bad'): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}
