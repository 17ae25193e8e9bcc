// `ferrule/inactiveRanges`: the code that `cfg` leaves out, for the editor to dim.
import { inactiveRanges } from "../../ide/diagnostics.ts";
import { inactiveRangesRequest } from "../extensions.ts";
import { route } from "../route.ts";

export const inactiveCode = route({
  type: inactiveRangesRequest,
  capabilities: { experimental: { inactiveRanges: true } },
  followsEdits: true,
  handle: (params, { db, convert }) =>
    inactiveRanges(db, convert.path(params)).map(({ range, reason }) => ({ range: convert.range(range), reason })),
});
