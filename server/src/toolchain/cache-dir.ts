// Where the cache lives.
import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";

/** `FERRULE_CACHE_DIR`, or Ferrule's folder in the platform's usual place for caches. */
export function cacheDirectory(env: NodeJS.ProcessEnv = process.env, platform = process.platform): string {
  if (env.FERRULE_CACHE_DIR) return resolve(env.FERRULE_CACHE_DIR);
  if (platform === "win32") return join(env.LOCALAPPDATA || join(homedir(), "AppData", "Local"), "ferrule", "cache");
  if (platform === "darwin") return join(homedir(), "Library", "Caches", "ferrule");
  // The XDG specification has a relative path ignored.
  const base = env.XDG_CACHE_HOME && isAbsolute(env.XDG_CACHE_HOME) ? env.XDG_CACHE_HOME : join(homedir(), ".cache");
  return join(base, "ferrule");
}
