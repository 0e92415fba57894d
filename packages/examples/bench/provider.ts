import hand from './contenders/hand.js';
import prewire from './contenders/prewire.js';
import { transients } from './graphs.js';
import { sourcesOf, type Sources } from './projects.js';

// A singleton holds a function that builds the tree of transients.
const holder = (marker: string, type: string): string => `import { A } from './A.js';
  ${marker} export class Holder { constructor(readonly makeA: ${type}) {} }`;
const WORK = 'export const work = () => holder.makeA();';

export const providerSources: Readonly<Record<string, Sources>> = {
  [hand.name]: {
    ...sourcesOf(hand, transients),
    main: `import { create } from './wiring.js';
      ${holder('', '() => A')}
      const holder = new Holder(create().a);
      ${WORK}`,
  },
  [prewire.name]: {
    ...sourcesOf(prewire, transients),
    main: `import { Component, type Provider } from '@prewire/runtime';
      import { createContainer } from './container.generated.js';
      ${holder('@Component', 'Provider<A>')}
      const holder = createContainer().get(Holder);
      ${WORK}`,
  },
};
