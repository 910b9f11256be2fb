/** The name that the user most likely meant, or undefined if none is close. */
export function nearestName(typed: string, names: Iterable<string>): string | undefined {
  const text = typed.slice(0, 64).toLowerCase();
  let nearest: string | undefined;
  let fewest = Math.max(2, text.length / 2) + 1;
  for (const name of names) {
    const edits = editDistance(text, name.toLowerCase());
    if (edits < fewest && edits < Math.max(text.length, name.length)) {
      nearest = name;
      fewest = edits;
    }
  }
  return nearest;
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + (a[i] === b[j] ? 0 : 1)));
    }
    above = row;
  }
  return above[b.length];
}
