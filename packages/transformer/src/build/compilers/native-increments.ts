import type ts from 'typescript';
import { writeWhole } from '../disk.js';
import { differences, type Config, type Overlay } from './compiler.js';
import type { Sync } from './native-api.js';

/** A program, and what it was made from. */
export interface Opened {
  readonly config: Config;
  readonly overlay: Overlay;
  readonly program: Sync.Program;
}

type Emitted = Pick<Sync.EmitResult, 'emitSkipped' | 'diagnostics'>;

/**
 * Knows which files a watcher has to check and emit again, for the API of TypeScript 7 has no builder. As for `tsc`,
 * an edit that leaves a file's declarations alone concerns no other file.
 */
export class Increments {
  /** The last round, if all its files but the `open` ones are emitted and have no error. */
  private last: (Opened & { readonly open: readonly string[] }) | undefined;

  /** The files that are due, or nothing if all are. */
  dueIn({ config, overlay, program }: Opened): readonly string[] | undefined {
    const { last } = this;
    if (last?.config !== config) return undefined;
    const changed = differences(last.overlay, overlay);
    if (changed.length === 0) return last.open;
    const declared = declarationsOf(program, changed);
    return declared !== undefined && declared === declarationsOf(last.program, changed)
      ? [...new Set([...last.open, ...changed])]
      : undefined;
  }

  /** Notes how a round has ended. */
  note(opened: Opened, due: readonly string[] | undefined, isClean: boolean): void {
    const open = isClean ? [] : due;
    this.last = open && { ...opened, open };
  }
}

/** The declarations of some files, if each has some that can be written. */
function declarationsOf(program: Sync.Program, files: readonly string[]): string | undefined {
  const { outputFiles, diagnostics } = program.getDeclarationEmit(files);
  const texts = [...outputFiles].filter(([path]) => !path.endsWith('.map')).map(([, { text }]) => text);
  return diagnostics.length === 0 && texts.length === files.length ? texts.join('\0') : undefined;
}

/** Writes the output of some files, or without `files` of all. */
export function emit(
  program: Sync.Program,
  options: ts.CompilerOptions,
  files: readonly string[] | undefined,
): Emitted {
  if (!files) return program.emit();
  const outputs = [
    ...(options.emitDeclarationOnly ? [] : [program.getJavaScriptEmit(files)]),
    ...(options.declaration || options.composite ? [program.getDeclarationEmit(files)] : []),
  ];
  if (outputs.some(({ emitSkipped, diagnostics }) => emitSkipped || diagnostics.length)) return program.emit();
  try {
    for (const [path, { text }] of outputs.flatMap(({ outputFiles }) => [...outputFiles])) writeWhole(path, text);
    return { emitSkipped: false, diagnostics: [] };
  } catch {
    // TypeScript has its own message for a file that cannot be written.
    return program.emit();
  }
}
