import type { Index } from '../core/kernel/catalog.js';

/** Reads the `needs` of format 1: for each entry the slots that it needs, with commas between entries. */
export function needsById({ entries }: Index, needs: string): Record<string, string[]> {
  const idsIn = (slots: string): string[] => (slots.match(/\d+/g) ?? []).map((slot) => entries[Number(slot)]!.id);
  return Object.fromEntries(needs.split(',').map((slots, slot) => [entries[slot]?.id ?? '', idsIn(slots)]));
}
