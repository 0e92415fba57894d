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
  /** The files and packages whose default export is a member of what importing the default gives. */
  readonly wrappedDefaults?: readonly string[];
  /** Import cycles that load only if `entry` is imported first, and the files that lead into each. */
  readonly cycles?: readonly { readonly entry: string; readonly reachedFrom: readonly string[] }[];
}
