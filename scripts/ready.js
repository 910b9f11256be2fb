// node scripts/ready.js installed|bundled|typed
import { ready } from './bootstrap/ready.js';

await ready(process.argv[2]);
