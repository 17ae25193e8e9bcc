// `rust-analyzer/viewMir` and `ferrule/mir`. Their work is loaded only when one is first asked for.
import { mirRequest, viewMirRequest } from "../extensions.ts";
import { route } from "../route.ts";

export const viewMir = route({
  type: viewMirRequest,
  handle: async (params, context) => (await import("../mir-requests.ts")).viewMir(params, context),
});

export const mir = route({
  type: mirRequest,
  handle: async (params, context) => (await import("../mir-requests.ts")).mir(params, context),
});
