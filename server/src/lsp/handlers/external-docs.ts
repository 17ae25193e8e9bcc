// `experimental/externalDocs`: the links to the documentation of what is at the cursor.
import { externalDocs } from "../../ide/external-docs.ts";
import { externalDocsRequest, supports } from "../extensions.ts";
import { route } from "../route.ts";

export const documentationLinks = route({
  type: externalDocsRequest,
  capabilities: { experimental: { externalDocs: true } },
  handle(params, { session, db, convert, client }) {
    const { path, offset } = convert.filePosition(params);
    const links = externalDocs(db, path, offset, session.project.docRoots);
    return supports(client, "localDocs") ? links : (links.web ?? null);
  },
});
