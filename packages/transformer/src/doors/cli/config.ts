import { keysOf, settingsOf } from '../../features/config/index.js';
import { groupBy } from '../../model/groups.js';
import { showShape } from '../../model/shape.js';
import { CONTAINER_OPTION, containerOf, sessionOf, type Command } from './command.js';

export const config: Command = {
  usage: 'config',
  summary: 'Lists the settings, with their types, defaults and doc comments.',
  options: CONTAINER_OPTION,
  run(call) {
    const build = sessionOf(call).build();
    const keys = keysOf(settingsOf(containerOf(build, call).plan)).filter(({ shape }) => shape.kind !== 'object');
    const settings = [...groupBy(keys, ({ key }) => key)].map(([key, uses]) => ({
      key,
      type: [...new Set(uses.map(({ shape }) => showShape(shape)))].join(' and '),
      required: uses.some(({ required }) => required),
      default: uses.find((use) => use.default !== undefined)?.default,
      summary: uses.find(({ summary }) => summary)?.summary ?? '',
      usedBy: [...new Set(uses.map(({ usedBy }) => usedBy))],
    }));
    const lines = settings.map(({ key, type, required, default: fallback, summary, usedBy }) => {
      const otherwise = fallback === undefined ? 'optional' : `default ${JSON.stringify(fallback)}`;
      const need = required ? 'required' : otherwise;
      return `${key}: ${type} (${need}; for ${usedBy.join(', ')})${summary && `\n  ${summary}`}`;
    });
    return {
      text: lines.join('\n') || 'No component asks for a setting.',
      data: { settings },
      problems: build.problems,
    };
  },
};
