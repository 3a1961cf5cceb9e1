/** Told of each finished step of a long stage. */
export type Progress = (stage: string, done: number, total: number) => void;
