export { type Level, sampleHierarchy } from './hierarchy';
export { greedyNet } from './net';
export { type Random, seeded } from './random';
export { sampleVertices } from './sample-vertices';
export { hittingSet } from './hitting-set';
export { lightInitialization } from './light-initialization';
