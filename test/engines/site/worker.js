// For workerd.
import { MODULES } from './modules.js';
import { runJobs } from './run.js';

export default {
  async test() {
    console.log(JSON.stringify(await runJobs({ modules: MODULES })));
  },
};
