export { type Random, seeded } from './random';
export { sampleVertices } from './sample-vertices';
