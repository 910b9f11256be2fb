import { basename } from 'node:path';
import { writeAtomically } from '../files/atomic-write';
import type { ReportInput } from '../report/render-report';

export async function writeReport(
  path: string,
  graphPath: string,
  input: Omit<ReportInput, 'title'>,
): Promise<void> {
  // The page's libraries are large, so only a run that asks for it loads them.
  const { renderReport } = await import('../report/render-report');
  const title = graphPath === '-' ? 'standard input' : basename(graphPath);
  await writeAtomically(path, [await renderReport({ ...input, title })]);
}
