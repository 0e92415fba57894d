import { component, declared, member, type Component, type Extension } from '@prewire/transformer/extension';

const SCHEDULED = 'src/scheduler.ts#Scheduled';
const SCHEDULER = 'src/scheduler.ts#Scheduler';

const jobsOf = (components: readonly Component[]) =>
  components
    .filter(({ recipe }) => recipe.kind !== 'injector')
    .flatMap((owner) =>
      owner.members.flatMap((method) =>
        method.markers.filter(({ id }) => id === SCHEDULED).map((marker) => ({ owner, method, marker })),
      ),
    );

/** Runs each `@Scheduled(milliseconds)` method for as long as the container is open. */
const scheduled: Extension = {
  name: 'scheduled',

  transform(components) {
    const jobs = jobsOf(components);
    if (!jobs[0]) return components;
    const scheduler = component({
      key: SCHEDULER,
      label: 'Scheduler',
      name: 'scheduler',
      place: jobs[0].marker.place,
      recipe: { kind: 'extension', extension: 'scheduled', parameters: [], data: jobs },
      types: [declared(SCHEDULER)],
      needs: jobs.map(({ owner, method }) => ({ key: owner.key, label: `@Scheduled ${method.name}` })),
      disposable: true,
    });
    return [...components, scheduler];
  },

  check(plan, { report }) {
    for (const { method, marker } of jobsOf(plan.components)) {
      if (Number(marker.args[0]) > 0 && method.parameters.length === 0) continue;
      report({
        id: 'invalid-schedule',
        place: marker.place,
        message: `${method.name} cannot be scheduled.`,
        details: ['Give it a positive interval and no parameters.'],
      });
    }
  },

  construct({ component: { key, recipe } }, { needs }, { file }) {
    if (key !== SCHEDULER || recipe.kind !== 'extension') return undefined;
    const jobs = (recipe.data as ReturnType<typeof jobsOf>).map(({ method, marker }, index) => {
      const run = `(owner) => ${member('owner', method.name, method.hidden)}()`;
      return `.every(${Number(marker.args[0])}, ${needs[index]}, ${run})`;
    });
    return `new ${file.value(SCHEDULER)}()${jobs.join('')}`;
  },
};

export default scheduled;
