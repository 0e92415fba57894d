import { openText } from '../../build/disk.js';
import { isGenerated } from '../../build/output.js';
import type { Session } from '../../build/session.js';
import { groupBy } from '../../model/groups.js';
import { shortNameOfId } from '../../model/type-ref.js';
import { MarkerFinder } from '../../read/markers.js';
import { Project } from '../../read/project.js';
import { convertFile } from './convert.js';

export interface ToComments {
  readonly markers: number;
  readonly manual: readonly { file: string; line: number; reason: string }[];
  readonly changed: readonly { file: string; save(): void }[];
}

/** Works out how to rewrite a project's markers as tags in doc comments. It writes nothing itself. */
export function planComments(session: Session): ToComments {
  const config = session.config();
  const program = session.compiler.load(config);
  const project = new Project(program, [], ({ text }) => isGenerated(text));
  const finder = new MarkerFinder(project);
  const names = groupBy(session.build(config, program).markers ?? [], (id) => shortNameOfId(id));
  const ambiguous = new Set([...names].filter(([, ids]) => ids.length > 1).map(([name]) => name));
  const results = project.files.map((source) => ({
    source,
    file: project.relative(source),
    ...convertFile(project, finder, source, ambiguous),
  }));
  return {
    markers: results.reduce((sum, { count }) => sum + count, 0),
    manual: results.flatMap(({ file, manual }) => manual.map((note) => ({ file, ...note }))),
    changed: results
      .filter(({ count }) => count > 0)
      .map(({ source, file, text }) => ({ file, save: () => openText(source.fileName)!.save(text) })),
  };
}
