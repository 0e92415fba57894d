import fc from 'fast-check';
import { asDate } from './cells.js';

test('a date reads as it was written, and a day that does not exist is none', () => {
  const dates = fc.date({ min: new Date('0900-01-01'), max: new Date('3100-01-01'), noInvalidDate: true });
  const reads = (date) => void expect(asDate(date.toISOString())).toEqual(date);
  fc.assert(fc.property(dates, reads), { seed: 1, numRuns: 2000 });
  const exists = (day) => asDate(`${day}T00:00:00.000Z`) !== undefined;
  expect(['2028-02-29', '2030-02-29', '2030-04-31', '2030-08-31', '2030-11-31'].map(exists)).toEqual([
    true,
    false,
    false,
    true,
    false,
  ]);
});
