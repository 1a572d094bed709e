#!/usr/bin/env node
// On Windows, npm starts a command with the program that its first line names, and there is no sh.
require('./vimbue');
