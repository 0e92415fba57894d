import type { Kernel } from '../core/kernel/owner.js';
import { Conversion } from './convert.js';
import type { Form } from './form.js';
import { pathOf } from './keys.js';
import { SettingsError, Tree, type Layer } from './layer.js';
import { textOf, valueAt } from './placeholders.js';
import { comparable } from '../core/scalars.js';
import { fileSourcesIn, layersOf } from './sources.js';

/** Who needs a value, and where else it may come from. */
export interface Use {
  /** The id of the component. */
  readonly for: string;
  /** Whether that is switched on. */
  readonly when?: boolean;
  /** The component's own file, which every other source wins over. */
  readonly file?: (directory: string | undefined, above: readonly Layer[]) => Layer;
  /** Fills the members that no source has. */
  readonly defaults?: object;
}

/** The profiles and settings of one container, while it starts. */
export class Settings {
  private readonly faults = new Set<string>();

  constructor(
    private readonly container: Kernel,
    private readonly profiles: readonly string[],
    private readonly layers: readonly Layer[],
    private readonly directory: string | undefined,
  ) {}

  hasProfile(name: string): boolean {
    return this.profiles.includes(name);
  }

  /** Whether a setting has a value, or without one whether it is set and not false. Letter case does not count. */
  matches(key: string, equals?: string): boolean {
    const path = pathOf(key);
    const found = valueAt(this.layers, path);
    if (!found) return equals === undefined && this.layers.some((layer) => layer instanceof Tree && layer.at(path));
    const text = this.guard(key, () => textOf(found, this.layers, key).trim()) ?? '';
    const value = comparable(text);
    return equals === undefined ? value !== '' && value !== 'false' : value === equals;
  }

  /** Converts a value. It is of use only once `verify` has passed, and only if its component is built. */
  read<T>(key: string, form: Form, { for: id, when = true, file, defaults }: Use): T {
    if (!when || this.container.overrides?.has(id)) return undefined as T;
    const own = file && this.guard(key, () => file(this.directory, this.layers));
    const conversion = new Conversion([
      ...this.layers,
      ...(own ? [own] : []),
      ...(defaults ? [new Tree().add(pathOf(key), defaults, 'its default')] : []),
    ]);
    const value = file && !own ? undefined : conversion.read(form, pathOf(key));
    conversion.faults.forEach((fault) => this.faults.add(fault));
    return value as T;
  }

  /** Notes that these profiles and settings leave the wiring broken. */
  refuse(reason: string): void {
    this.faults.add(
      `With ${this.profiles.length ? `the profiles ${this.profiles.join(', ')}` : 'no profile active'}, ${reason}`,
    );
  }

  /** Throws one error for all that is wrong. */
  verify(): void {
    if (this.faults.size) {
      throw new SettingsError(['The application cannot start with this configuration:', ...this.faults].join('\n  - '));
    }
  }

  private guard<T>(key: string, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof SettingsError)) throw error;
      this.faults.add(`${key} cannot be read: ${error.message}`);
      return undefined;
    }
  }
}

function profilesIn(config: object | undefined): string[] {
  const conversion = new Conversion(layersOf(config, []));
  const profiles = conversion.read({ optional: { list: 'string' } }, ['prewire', 'profiles']) as string[] | undefined;
  if (conversion.faults.length) throw new SettingsError(conversion.faults.join('\n'));
  return profiles ?? [];
}

/** Opens a container's settings. `known` are the profiles that the build has seen.  */
export function readSettings(container: Kernel, known: readonly string[]): Settings {
  const { profiles: given, config } = container.options ?? {};
  if (given !== undefined && !Array.isArray(given)) {
    throw new SettingsError("The option 'profiles' must be a list of names.");
  }
  const profiles: readonly string[] = given ?? profilesIn(config);
  const files = fileSourcesIn(config);
  const unknown = profiles.find(
    (profile) => !known.includes(profile) && !files.some((source) => source.hasProfile(profile)),
  );
  if (unknown !== undefined) {
    throw new SettingsError(
      `Unknown profile '${unknown}': no component and no config file names it. The build knows ${known.length ? known.join(', ') : 'none'}.`,
    );
  }
  return new Settings(container, profiles, layersOf(config, profiles), files[0]?.directory);
}
