export const DOES_NOT_HOLD: number = 1;
export const BAD_INPUT: number = 2;
export const OTHER_FAILURE: number = 3;
