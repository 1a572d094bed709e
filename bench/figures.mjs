export const quantile = (samples, share) =>
  samples.toSorted((a, b) => a - b)[Math.ceil(samples.length * share) - 1];
export const median = (samples) => quantile(samples, 0.5);
export const ratio = (a, b) => `${(a / b).toFixed(a / b < 10 ? 2 : 0)}x`;

export function printTable(head, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  console.log(`\n${[head, head.map(() => '---'), ...rows].map(line).join('\n')}`);
}
