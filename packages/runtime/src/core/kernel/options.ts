/** What may stand in for a `T`: its public members are enough. */
type StandIn<T> = T | (T extends (...args: never) => unknown ? never : { [Member in keyof T]: T[Member] });

/** The options that every `createContainer()` takes. */
export interface ContainerOptions<Components> {
  /** Stand-ins by component name. The real component is not built, and no hook runs on its stand-in. */
  readonly overrides?: { readonly [Name in keyof Components]?: StandIn<Components[Name]> } | undefined;
  /** The active profiles. Without them, the setting `prewire.profiles` is read. */
  readonly profiles?: readonly string[] | undefined;
  /** The settings: an object, a source, or a list of them in which the first hit wins. The default is the environment. */
  readonly config?: object | undefined;
}
