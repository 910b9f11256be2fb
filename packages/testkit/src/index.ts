export { conformance, type ConformanceOptions } from './conformance';
export { type Claim, oracleDistances, oracleHeaviest, oracleViolation } from './oracle';
export { smallGraph } from './sample-graphs';
