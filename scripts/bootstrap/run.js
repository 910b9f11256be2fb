import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/**
 * Runs one of our own command lines in the checkout, and shows its output only if it fails:
 * standard input and output belong to the command that the user asked for.
 * @param {string} doing
 * @param {string} command
 */
export function runQuietly(doing, command) {
  console.error(`${doing}…`);
  // npm hands its flags down, and those of `npm install --global` would misdirect npx.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(path|npm_config_(global|prefix|loglevel))$/i.test(name),
  );
  const { status, stdout, stderr, error } = spawnSync(command, {
    cwd: ROOT,
    shell: true,
    stdio: ['ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
    env: {
      ...Object.fromEntries(inherited),
      PATH: [join(ROOT, 'node_modules', '.bin'), process.env.PATH].join(delimiter),
      npm_config_loglevel: 'warn',
      TURBO_TELEMETRY_DISABLED: '1',
      // Keeps pnpm's install from running `prepare` again.
      _PACOTE_NO_PREPARE_: '',
    },
  });
  if (status === 0) return;
  console.error(`${stdout ?? ''}${stderr ?? error}\n${doing} failed. The command was: ${command}`);
  process.exit(3);
}
