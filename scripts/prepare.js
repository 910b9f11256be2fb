// An install from a git URL cannot resolve workspace packages, so it gets the command as a bundle.
import { ready } from './bootstrap/ready.js';
import { runQuietly } from './bootstrap/run.js';

// npm sets this during such an install, and at no other time.
if (process.env._PACOTE_NO_PREPARE_) {
  await ready('compiled');
  runQuietly('Bundling the command', 'tsup --config scripts/tsup.command.ts');
}
