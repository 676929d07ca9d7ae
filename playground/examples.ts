import bouncingBall from '../examples/bouncing-ball.tt?raw';
import hello from '../examples/hello.tt?raw';
import logAnalyser from '../examples/log-analyser.tt?raw';
import requests from '../examples/requests.log?raw';
import tour from '../examples/tour.tt?raw';
import workshopReport from '../examples/workshop-report.tt?raw';
import orders from './examples/orders.csv?raw';
import rides from './examples/rides.txt?raw';
import sales from './examples/sales.tt?raw';
import unitMistake from './examples/unit-mistake.tt?raw';
import welcome from './examples/welcome.tt?raw';
import type { Snippet } from './snippet.js';

export const WELCOME = { title: 'Welcome', snippet: { source: welcome, input: rides } };

export const EXAMPLES: readonly { readonly title: string; readonly snippet: Snippet }[] = [
  WELCOME,
  { title: 'Hello, world', snippet: { source: hello, input: '' } },
  { title: 'A unit mistake', snippet: { source: unitMistake, input: '' } },
  { title: 'Sales from CSV', snippet: { source: sales, input: orders } },
  { title: 'Language tour', snippet: { source: tour, input: '' } },
  { title: 'Bouncing ball', snippet: { source: bouncingBall, input: '' } },
  { title: 'Log analyser', snippet: { source: logAnalyser, input: requests } },
  { title: 'Workshop report', snippet: { source: workshopReport, input: '' } },
];
