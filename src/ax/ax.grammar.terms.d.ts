export const tightDot: number;
