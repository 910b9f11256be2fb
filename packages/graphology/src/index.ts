export {
  type Conversion,
  fromGraphology,
  type GraphologyGraph,
  type WeightOptions,
} from './from-graphology';
export { toGraphology } from './to-graphology';
