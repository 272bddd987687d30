#!/usr/bin/env node
import { Command } from 'commander';
import { description, version } from '../../package.json';
import { addConvertCommand } from './convert';
import { addDoctorCommand } from './doctor';
import { addInfoCommand } from './info';
import { addLayoutCommand } from './layout';
import { addMetricsCommand } from './metrics';
import { addOpenCommand } from './open';
import { addPathCommand } from './path';
import { addSampleCommand } from './sample';
import { addServeCommand } from './serve';
import { fail, leaveQuietlyOnClosedPipes } from './terminal/failure';
import { needsRestart, restartInLessSpace } from './terminal/restart';

const program = new Command('heavytail')
  .description(`${description}.`)
  .version(version)
  .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'heavytail:')) });

addOpenCommand(program);
addServeCommand(program);
addInfoCommand(program);
addConvertCommand(program);
addLayoutCommand(program);
addMetricsCommand(program);
addPathCommand(program);
addSampleCommand(program);
addDoctorCommand(program);

leaveQuietlyOnClosedPipes();
process.on('uncaughtException', fail);
if (needsRestart()) restartInLessSpace(fail);
else program.parseAsync().catch(fail);
