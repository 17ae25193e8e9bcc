// `rust-analyzer/reloadWorkspace`: asks cargo again, and answers when the project has loaded.
import { reloadWorkspaceRequest } from "../extensions.ts";
import { route } from "../route.ts";

export const reloadWorkspace = route({
  type: reloadWorkspaceRequest,
  async handle(_params, { session }) {
    session.reloadEverything();
    await session.loaded();
    return null;
  },
});
