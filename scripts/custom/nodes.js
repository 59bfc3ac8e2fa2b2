// How often each mode changes sign. `modes` is an array of rows, and its columns are the modes.
export function nodes(modes) {
  return modes[0].map((_, k) => {
    let changes = 0;
    for (let i = 1; i < modes.length; i++) {
      if (modes[i][k] * modes[i - 1][k] < 0) changes++;
    }
    return changes;
  });
}
