/** How a generated file must write its imports. */
export interface ModuleStyle {
  /** `./clock`, `./clock.js` or `./clock.ts`. */
  readonly extension: 'none' | 'emitted' | 'source';
  readonly preservesJsx: boolean;
  readonly commonJs: boolean;
  /** The file is CommonJS under `verbatimModuleSyntax`, where `import` and `export` are errors. */
  readonly rejectsImports: boolean;
  /** CommonJS may load an ES module. */
  readonly requiresModules: boolean;
}
