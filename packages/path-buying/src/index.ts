export { pathBuyingJobs } from './jobs';
export { pathBuying, pathBuyingConstruction, type PathBuyingOptions } from './path-buying';
export { prune } from './prune';
