import type ts from 'typescript';
import { editorPlugin } from './doors/editor/editor.js';
import { transformProgram } from './doors/plugin/plugin.js';

/** The entry of the plugin. ts-patch calls it with a program, and the editor's language server with its compiler. */
function prewire(...args: unknown[]): unknown {
  const { typescript } = args[0] as { typescript?: typeof ts };
  return typescript ? editorPlugin(typescript) : transformProgram(...(args as Parameters<typeof transformProgram>));
}

export = prewire;
