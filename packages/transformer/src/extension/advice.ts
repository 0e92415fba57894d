import type { SourceFile } from '../emit/source-file.js';
import type { Component, Need } from '../model/component.js';
import type { Method } from '../model/methods.js';

/** What a layer writes its code with. */
export interface LayerSite {
  readonly file: SourceFile;
  /** The name of the function that gives what the layer needs. It is `undefined` at run time if that is switched off. */
  readonly need: string;
  /** The name of the runtime's `Call`, for a layer that `seesCall`. */
  readonly call: string;
  /** The expression for the rest of the call. */
  readonly rest: string;
  /** A constant that is made once for a container. */
  constant(name: string, value: string): string;
}

/** Something that is put around a method, as an aspect's advice or a transaction is. */
export interface Layer {
  /** Unique among the layers of a method, and the same on every component that has this layer. */
  readonly id: string;
  readonly method: Method;
  /** Compared item by item. The lowest is outermost. */
  readonly rank: readonly number[];
  /** It must be `later`. */
  readonly need: Need;
  /** What generated code calls the function that gives that, and the function's type. */
  readonly getter: { readonly name: string; type(file: SourceFile): string };
  /** It looks at the call's arguments, and may change them. */
  readonly seesCall?: boolean;
  /** The expression that runs the layer, and `rest` within it. */
  write(site: LayerSite): string;
}

const ADVICE = '@prewire/advice';

export const layersOf = ({ data }: Component): readonly Layer[] => (data[ADVICE] ?? []) as readonly Layer[];

/** Puts layers around some methods of a component. */
export function advise(component: Component, layers: readonly Layer[]): Component {
  if (layers.length === 0) return component;
  return {
    ...component,
    needs: [...new Set([...component.needs, ...layers.map(({ need }) => need)])],
    data: { ...component.data, [ADVICE]: [...layersOf(component), ...layers] },
  };
}
