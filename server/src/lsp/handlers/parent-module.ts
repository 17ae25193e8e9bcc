// `experimental/parentModule`: where the module around the cursor is declared.
import { parentModules } from "../../ide/parent-module.ts";
import { parentModuleRequest } from "../extensions.ts";
import { route } from "../route.ts";

export const enclosingModule = route({
  type: parentModuleRequest,
  capabilities: { experimental: { parentModule: true } },
  handle(params, { db, convert }) {
    const { path, offset } = convert.filePosition(params);
    return parentModules(db, path, offset).map((range) => convert.location(range));
  },
});
