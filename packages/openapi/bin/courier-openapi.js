#!/usr/bin/env node
// Not built, so that a package manager can link the command before the build has run.
import '../dist/main.js'
