/**
 * Added to the environment of the engine's process, which takes it out again before script can see
 * it. Without a fixed threshold, glibc keeps some 20 MB that start-up has freed.
 */
export const ALLOCATOR_SETTING = { name: 'MALLOC_TRIM_THRESHOLD_', value: '131071' } as const;
