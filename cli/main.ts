#!/usr/bin/env node
import { Bundle } from './system/bundle.js';

// This file runs only as CommonJS, in the bundle.
new Bundle(__dirname, require).load('command.js');
