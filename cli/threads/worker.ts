// The entry point of the thread with the large stack.
import { Bundle } from '../system/bundle.js';

// This file runs only as CommonJS, in the bundle.
new Bundle(__dirname, require).load('job-server.js');
