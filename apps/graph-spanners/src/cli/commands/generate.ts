import { DEFAULT_SEED, type OptionSpec } from '@graph-spanners/core';
import { families, type FamilyId, generate } from '@graph-spanners/generators';
import { Command } from 'commander';
import { counted } from '../figures';
import { flagOf } from '../flag-names';
import {
  addOutputFlags,
  examples,
  givenFlags,
  type OutputFlags,
  seedFlag,
  specFlag,
} from '../flags';
import { checkOutputs, writeResult } from '../outputs';
import { table } from '../table';
import { harmless, printJson, printLines, printWarnings } from '../terminal';

export function generateCommand(): Command {
  const specs = new Map(
    Object.values(families).flatMap(({ options }) => Object.entries<OptionSpec>(options)),
  );
  const command = new Command('generate')
    .summary('write a seeded graph')
    .description('Writes a graph of the family, the same for the same options and seed.')
    .argument('<FAMILY>', 'one of the families below')
    .optionsGroup('Shape:');
  for (const [name, spec] of specs)
    command.addOption(specFlag(name, spec, 'see the families below'));
  return addOutputFlags(command.addOption(seedFlag()))
    .optionsGroup('Options:')
    .addHelpText('after', ['', 'Families:', ...describeFamilies()].join('\n'))
    .addHelpText(
      'after',
      examples({
        'generate geometric --vertices 500 -o points.graphml': 'with coordinates',
        'generate random --vertices 400 --edges 9000 --max-weight 50': 'to standard output',
      }),
    )
    .action((family: FamilyId, flags: OutputFlags) =>
      runGenerate(family, givenFlags(command, [...specs.keys(), 'seed']), flags),
    );
}

function describeFamilies(): string[] {
  const rows = Object.entries(families).flatMap(([id, { summary, options }]) => [
    [`  ${id}`, summary],
    ...Object.entries<OptionSpec>(options).map(([name, spec]) => [
      `    ${flagOf(name)}`,
      `  ${spec.description}${spec.default === null ? '' : ` (default: ${spec.default})`}`,
    ]),
  ]);
  return table(rows);
}

async function runGenerate(
  family: FamilyId,
  options: { seed?: number },
  flags: OutputFlags,
): Promise<void> {
  checkOutputs(flags, []);
  const graph = generate(family, options);
  const destination = flags.output ?? (flags.json ? undefined : '-');
  const warnings = printWarnings(await writeResult(graph, destination, flags));
  if (flags.json) {
    const { seed = DEFAULT_SEED } = options;
    printJson({ family, vertices: graph.order, edges: graph.size, seed, warnings });
  } else if (flags.output !== undefined && flags.output !== '-') {
    const counts = `${counted(graph.order, 'vertex', 'vertices')} and ${counted(graph.size, 'edge')}`;
    printLines(process.stderr, [`Saved ${counts} to ${harmless(flags.output)}`]);
  }
}
