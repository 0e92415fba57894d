import hand from './contenders/hand.mjs';
import prewire from './contenders/prewire.mjs';
import { transients } from './graphs.mjs';
import { sourcesOf } from './projects.mjs';

// A singleton holds a function that builds the tree of transients.
const holder = (marker, type) => `import { A } from './A.js';
  ${marker} export class Holder { constructor(readonly makeA: ${type}) {} }`;
const WORK = 'export const work = () => holder.makeA();';

export const providerSources = {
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
