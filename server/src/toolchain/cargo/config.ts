// Cargo's configuration as it applies in one directory: its config files, merged, under its environment variables.
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { isFile } from "../files.ts";
import { ancestorsOf } from "../paths.ts";
import type { Environment } from "../process.ts";
import { asString, asStrings, isTable, readToml, type Table, tableAt } from "../toml.ts";

interface Layer {
  readonly table: Table;
  /** What relative paths start from: the directory that holds `.cargo`. */
  readonly base: string;
}

export class CargoConfig {
  readonly home: string;
  /** Every file that has a say, or would have if it existed. */
  readonly files: string[] = [];
  /** Highest precedence first. */
  private readonly layers: Layer[] = [];

  constructor(
    private readonly directory: string,
    private readonly environment: Environment,
  ) {
    this.home = resolve(directory, environment.CARGO_HOME || join(homedir(), ".cargo"));
    for (const folder of new Set([...ancestorsOf(directory).map((above) => join(above, ".cargo")), this.home])) {
      const candidates = [join(folder, "config"), join(folder, "config.toml")];
      this.files.push(...candidates);
      const file = candidates.find(isFile);
      if (file) this.addLayer(file);
    }
  }

  /** A value as the strongest source gives it; those from the environment are strings. */
  value(...keys: readonly string[]): unknown {
    return this.definitions(keys)[0]?.value;
  }

  path(...keys: readonly string[]): string | undefined {
    const [found] = this.definitions(keys);
    return typeof found?.value === "string" ? resolve(found.base, found.value) : undefined;
  }

  /** A bare name is left for a search of `PATH`. */
  program(...keys: readonly string[]): string | undefined {
    const name = asString(this.value(...keys));
    return name && /[\\/]/.test(name) ? this.path(...keys) : name;
  }

  /** The keys that any file sets in a table. */
  keysOf(...keys: readonly string[]): string[] {
    return [...new Set(this.layers.flatMap((layer) => Object.keys(tableAt(layer.table, ...keys))))].sort();
  }

  /** Arrays are joined, the strongest last; a string is split at white space and hides weaker files. */
  list(...keys: readonly string[]): string[] {
    const words: string[] = [];
    for (const { value, fromFile } of this.definitions(keys)) {
      words.unshift(...(typeof value === "string" ? splitWords(value) : asStrings(value)));
      if (fromFile && typeof value === "string") break;
    }
    return words;
  }

  /** What the `[env]` table gives to rustc. */
  variables(): Record<string, string> {
    const variables: Record<string, string> = {};
    for (const { table, base } of this.layers.toReversed()) {
      for (const [name, entry] of Object.entries(tableAt(table, "env"))) {
        const options = isTable(entry) ? entry : { value: entry };
        const value = asString(options.value);
        if (value === undefined) continue;
        const inherited = options.force === true ? undefined : this.environment[name];
        variables[name] = inherited ?? (options.relative === true ? resolve(base, value) : value);
      }
    }
    return variables;
  }

  private definitions(keys: readonly string[]): { value: unknown; base: string; fromFile: boolean }[] {
    const variable = ["CARGO", ...keys].join("_").replace(/[-.]/g, "_").toUpperCase();
    return [
      { value: this.environment[variable] || undefined, base: this.directory, fromFile: false },
      ...this.layers.map(({ table, base }) => {
        return { value: tableAt(table, ...keys.slice(0, -1))[keys[keys.length - 1]], base, fromFile: true };
      }),
    ].filter(({ value }) => value !== undefined);
  }

  private addLayer(file: string): void {
    const table = readToml(file)?.table ?? {};
    this.layers.push({ table, base: dirname(dirname(file)) });
    for (const entry of Array.isArray(table.include) ? table.include.toReversed() : []) {
      const included = resolve(dirname(file), asString(isTable(entry) ? entry.path : entry) ?? file);
      if (this.files.includes(included)) continue;
      this.files.push(included);
      this.addLayer(included);
    }
  }
}

export function splitWords(text: string): string[] {
  return text.split(/\s+/).filter((word) => word !== "");
}
