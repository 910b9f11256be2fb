export { families, type FamilyId, type FamilyOptions, generate } from './generate';
