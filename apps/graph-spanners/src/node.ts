export type { GraphFile, ReadFormat, ReadOptions, WriteFormat } from '@graph-spanners/io';
export { readGraph } from './files/read-graph';
export { writeGraph } from './files/write-graph';
export { spannerAsync, type ThreadOptions, verifyAsync } from './threads/async';
