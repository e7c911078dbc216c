// The entry for `workerd test`.
import { runSuite } from "../suite/index.js";

export default {
  async test() {
    console.log(JSON.stringify(await runSuite()));
  },
};
