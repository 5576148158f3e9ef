#!/usr/bin/env node
// Runs on any Node. Before version 22 the database module crashes the process, so this starts again under the
// runtime that the optional dependency "node" installed.
'use strict';
const { spawn } = require('child_process');
const { existsSync } = require('fs');
const { dirname, join } = require('path');

const LEAST_NODE = 22;

function pinnedRuntime() {
  try {
    const manifest = require.resolve('node/package.json');
    const { version, bin } = require(manifest);
    const path = join(dirname(manifest), bin.node);
    return parseInt(version, 10) >= LEAST_NODE && existsSync(path) ? path : null;
  } catch (_notInstalled) {
    return null;
  }
}

function refuse() {
  console.error(`Rotorsmith needs Node ${LEAST_NODE} or later, and this is Node ${process.versions.node}.`);
  process.exitCode = 1;
}

function startAgain(runtime) {
  const child = spawn(runtime, [__filename, ...process.argv.slice(2)], { stdio: 'inherit' });
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  for (const signal of signals) process.on(signal, () => child.kill(signal));
  child.on('error', refuse).on('exit', (code, signal) => {
    for (const name of signals) process.removeAllListeners(name);
    if (signal) process.kill(process.pid, signal);
    else process.exitCode = code;
  });
}

if (parseInt(process.versions.node, 10) >= LEAST_NODE) {
  require('./run.cjs');
} else {
  const runtime = pinnedRuntime();
  if (runtime) startAgain(runtime);
  else refuse();
}
