// What the compiler emits for a module that exports two functions from `.pipeable`.

export declare const built: <T>(size: number) => (xs: T[]) => T[][];
export declare const settled: <T>(x: T) => (xs: T[]) => T[];
