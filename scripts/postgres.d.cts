export function findPostgres(): string | undefined;
export function freePort(): Promise<number>;
export function startPostgres(): Promise<{ url: string; stop(): void }>;
