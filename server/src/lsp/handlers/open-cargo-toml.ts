// `experimental/openCargoToml`: the manifest of a file's package.
import { manifestOfFile } from "../../ide/manifest.ts";
import { openCargoTomlRequest } from "../extensions.ts";
import { route } from "../route.ts";

export const cargoManifest = route({
  type: openCargoTomlRequest,
  capabilities: { experimental: { openCargoToml: true } },
  followsEdits: true,
  handle(params, { db, convert }) {
    const manifest = manifestOfFile(db, convert.path(params));
    return manifest ? convert.location(manifest) : null;
  },
});
