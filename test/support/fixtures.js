import { dump } from "./builder.js";
import { brokenServer, server, updatedServer } from "./server.js";

export const builtFixtures = {
  "fixtures/server.bin": dump(server()),
  "fixtures/broken-server.bin": dump(brokenServer()),
  "fixtures/updated-server.bin": dump(updatedServer()),
};
