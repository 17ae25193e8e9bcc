// The long fuzzing run: `npm run fuzz -- [TARGET...] [--count N] [--seed N]`.
import { Argument, Command } from "commander";
import { print } from "../harness/print.ts";
import { targets } from "./targets.ts";

new Command("npm run fuzz --")
  .addArgument(new Argument("[targets...]", "all of them by default").choices(targets.map(({ name }) => name)))
  .option("--count <number>", "inputs for each target", Number, 100_000)
  .option("--seed <number>", "the seed of the inputs", Number, 1)
  .action((names: string[], { count, seed }: { count: number; seed: number }) => {
    for (const target of targets.filter(({ name }) => names.length === 0 || names.includes(name))) {
      const start = performance.now();
      target.run(seed, count);
      print(`${target.name}: ${count} inputs passed in ${((performance.now() - start) / 1000).toFixed(0)} s`);
    }
  })
  .parse();
