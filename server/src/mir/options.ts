// The names that users choose among. Front ends import this file without loading the rest of mir/.

export const PASS_NAMES = ["CopyProp", "GVN", "DestinationPropagation", "SimplifyCfg", "SimplifyLocals"] as const;
export type PassName = (typeof PASS_NAMES)[number];

export const DATAFLOW_NAMES = [
  "liveness",
  "borrowed-locals",
  "storage-liveness",
  "maybe-init",
  "maybe-uninit",
  "definitely-init",
] as const;
export type DataflowName = (typeof DATAFLOW_NAMES)[number];

export const FORMATS = ["text", "json", "dot", "svg"] as const;
export type Format = (typeof FORMATS)[number];

/** A question about MIR that cannot be answered as it was put. The message is for the user. */
export class MirRefusal extends Error {}

export function passNamed(name: string): PassName {
  return choose(PASS_NAMES, name, "pass of Ferrule's", (spelling) =>
    spelling.replace(/^destprop$/, "destinationpropagation"),
  );
}

/** rustc's spellings (`maybe_init`, `MaybeInitializedPlaces`, `MaybeLiveLocals`) and shorter ones are taken too. */
export function dataflowNamed(name: string): DataflowName {
  return choose(DATAFLOW_NAMES, name, "analysis", (spelling) =>
    spelling
      .replace(/initiali[sz]ed(places)?$/, "init")
      .replace(/^(maybe)?live(locals)?$/, "liveness")
      .replace(/^(maybe)?borrowed(locals)?$/, "borrowedlocals")
      .replace(/^(maybe)?storage(live)?$/, "storageliveness"),
  );
}

export function formatNamed(name: string): Format {
  return choose(FORMATS, name, "format", (spelling) => spelling);
}

function choose<T extends string>(
  names: readonly T[],
  name: string,
  what: string,
  expand: (spelling: string) => string,
): T {
  const wanted = expand(looseSpelling(name));
  const found = names.find((candidate) => looseSpelling(candidate) === wanted);
  if (found === undefined) throw new MirRefusal(`no ${what} is named \`${name}\`; choose from ${names.join(", ")}`);
  return found;
}

export function looseSpelling(name: string): string {
  return name.toLowerCase().replace(/[-_\s]/g, "");
}
