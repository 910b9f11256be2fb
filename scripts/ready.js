// node scripts/ready.js installed|compiled|bundled|typed
import { ready } from './bootstrap/ready.js';

await ready(process.argv[2]);
