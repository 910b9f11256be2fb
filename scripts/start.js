// npm start -- ARGS: installs and builds as needed, then runs `spanners ARGS`.
import { ready } from './bootstrap/ready.js';

await ready('bundled');
// npm runs a script in the package's root, but the user's paths are relative to where they typed.
process.chdir(process.env.INIT_CWD ?? '.');
if (process.argv.length === 2) process.argv.push('demo');
await import(new URL('../apps/graph-spanners/dist/cli.js', import.meta.url).href);
